package nerode.grading;

import java.util.LinkedHashSet;
import java.util.Set;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.assignment.AnswerKind;
import nerode.assignment.Problem;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.grading.Finding.Kind;
import nerode.text.Flaw;

/** Gives an automaton its verdict, by its language and its form. */
final class MachineGrader {
  private final Draft draft;
  private final Problem problem;
  private final Judge judge;
  private final Budget budget = Budget.standard();

  MachineGrader(Draft draft, Judge judge) {
    this.draft = draft;
    this.problem = draft.problem;
    this.judge = judge;
  }

  void grade(Machine machine) {
    draft.notes.addAll(machine.notes());
    if (machine.starts().isEmpty()) {
      withoutStart(machine);
      return;
    }
    Dfa language = language(machine);
    draft.work = new Result.Work(machine, "", machine.size(), language.size());
    boolean right = judge.isRight(language);
    Form form = new Form(draft, machine, language);
    boolean wellFormed = form.check(right);
    boolean constructed =
        problem.answer() != AnswerKind.SUBSET_CONSTRUCTION
            || (machine.isDeterministic() && new SubsetCheck(draft, machine).check());
    draft.verdict = Verdict.of(right, wellFormed && constructed);
    if (right) {
      form.explainSurplus();
    } else {
      judge.explain(language, machine);
    }
    if (draft.verdict != Verdict.CORRECT) {
      tryWordsAsLists(machine);
      judge.score(language, reference -> Repairs.ofMachine(draft, machine, reference));
    }
  }

  /** The minimal DFA, over the problem's alphabet unless an accepted word has another symbol. */
  private Dfa language(Machine machine) {
    Dfa whole = machine.language(budget);
    if (whole.alphabet().equals(problem.alphabet())) {
      return whole;
    }
    Dfa inside = whole.over(problem.alphabet()).minimal();
    return inside.over(whole.alphabet()).minimal().equals(whole) ? inside : whole;
  }

  private void withoutStart(Machine machine) {
    draft.verdict = Verdict.UNREADABLE;
    draft.flaw = new Flaw("no state is marked as the start state", 0);
    draft.work = new Result.Work(machine, "", machine.size(), 0);
    for (int q = 0; q < Math.min(machine.size(), Limits.REPAIR_STATES); q++) {
      if (wouldBeRight(machine.startingAt(q))) {
        draft.addAt(q, Kind.START_WOULD_FIX, machine.name(q));
        return;
      }
    }
  }

  /** Many students write ab on an arrow for "a or b". */
  private void tryWordsAsLists(Machine machine) {
    if (!machine.hasWords()) {
      return;
    }
    Word example = Word.EMPTY;
    Set<Edge> edges = new LinkedHashSet<>();
    for (Edge edge : machine.edges()) {
      Word word = edge.word();
      example = example.isEmpty() && word.length() > 1 ? word : example;
      if (word.isEmpty()) {
        edges.add(edge);
      }
      for (int i = 0; i < word.length(); i++) {
        edges.add(new Edge(edge.from(), word.at(i), edge.to()));
      }
    }
    if (wouldBeRight(machine.withEdges(edges))) {
      Alphabet alphabet = machine.alphabet();
      draft.add(
          Kind.LIST_WOULD_FIX,
          alphabet.spell(example),
          String.join(" or ", alphabet.symbolsOf(example)));
    }
  }

  private boolean wouldBeRight(Machine otherReading) {
    try {
      return judge.isRight(language(otherReading));
    } catch (TooLargeException e) {
      return false;
    }
  }
}
