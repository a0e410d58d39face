package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import nerode.assignment.AnswerKind;
import nerode.assignment.Assignment;
import nerode.assignment.Key;
import nerode.assignment.Problem;
import nerode.assignment.Sha256;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.format.Answer;
import nerode.format.Drawing;
import nerode.format.Expression;
import nerode.format.Flaw;
import nerode.format.Machine;
import nerode.format.Machine.Edge;
import nerode.format.Note;
import nerode.format.UnreadableException;
import nerode.grading.Finding.Kind;
import nerode.regex.Plus;
import nerode.regex.Regex;
import org.jspecify.annotations.Nullable;

/** Gives an automaton or a regex its verdict, by comparing minimal DFAs. */
final class LanguageGrader {
  private static final int GROUP_DIGITS = 10;

  private final Draft draft;
  private final Problem problem;
  private final Assignment assignment;
  private final Budget budget = Budget.standard();

  LanguageGrader(Draft draft, Assignment assignment) {
    this.draft = draft;
    this.problem = draft.problem;
    this.assignment = assignment;
  }

  void grade(Answer answer) throws UnreadableException {
    if (answer instanceof Drawing drawing) {
      grade(drawing.over(problem.alphabet()));
    } else {
      grade((Expression) answer);
    }
  }

  private void grade(Machine machine) {
    draft.notes.addAll(machine.notes());
    if (machine.starts().isEmpty()) {
      withoutStart(machine);
      return;
    }
    Dfa language = language(machine);
    draft.work = new Result.Work(machine, "", machine.size(), language.size());
    boolean right = isRight(language);
    Form form = new Form(draft, machine, language);
    boolean wellFormed = form.check(right);
    boolean constructed =
        problem.answer() != AnswerKind.SUBSET_CONSTRUCTION
            || (machine.isDeterministic() && new SubsetCheck(draft, machine).check());
    draft.verdict =
        !right
            ? Verdict.INCORRECT
            : wellFormed && constructed ? Verdict.CORRECT : Verdict.WRONG_FORM;
    if (right) {
      form.explainSurplus();
    } else {
      explain(language, machine);
    }
    if (draft.verdict != Verdict.CORRECT) {
      optionally(() -> tryWordsAsLists(machine));
      score(
          language,
          problem.answer() == AnswerKind.REGEX
              ? reference -> Optional.empty()
              : reference -> Repairs.ofMachine(draft, machine, reference));
    }
  }

  private void grade(Expression expression) throws UnreadableException {
    Alphabet alphabet = problem.alphabet();
    List<Plus> meanings = expression.meaningsOfPlus(alphabet, problem.settings().plus());
    Map<Plus, Regex> readings;
    try {
      readings = expression.readings(alphabet, meanings);
    } catch (UnreadableException e) {
      Flaw flaw = e.flaw();
      String lead =
          problem.answer() == AnswerKind.REGEX
              ? ""
              : "it is in no known format for automata, and read as a regex, ";
      draft.refuse(
          Verdict.UNREADABLE,
          new Flaw(lead + flaw.reason(), flaw.line(), flaw.column(), flaw.excerpt()));
      optionally(() -> tryOtherPlus(expression, meanings));
      return;
    }
    Map<Plus, Dfa> languages = languages(readings);
    Plus plus =
        languages.keySet().stream()
            .filter(p -> isRight(requireNonNull(languages.get(p))))
            .findFirst()
            .orElse(languages.keySet().iterator().next());
    Dfa language = requireNonNull(languages.get(plus));
    draft.notes.addAll(expression.notes(requireNonNull(readings.get(plus)), alphabet));
    if (meanings.size() > 1) {
      draft.notes.add(
          Note.of(plus == Plus.UNION ? Note.Kind.PLUS_AS_UNION : Note.Kind.PLUS_AS_REPEAT));
    }
    draft.work = new Result.Work(null, expression.text(alphabet), 0, language.size());
    boolean asked = problem.answer() == AnswerKind.REGEX;
    if (!asked) {
      draft.add(Kind.NOT_AN_AUTOMATON);
    }
    draft.verdict =
        !isRight(language) ? Verdict.INCORRECT : asked ? Verdict.CORRECT : Verdict.WRONG_FORM;
    if (draft.verdict == Verdict.INCORRECT) {
      explain(language, null);
      if (expression.mixesPlus(alphabet)) {
        draft.add(Kind.MIXED_PLUS);
      }
      optionally(() -> tryOtherPlus(expression, meanings));
    }
    if (draft.verdict != Verdict.CORRECT) {
      score(
          language,
          reference ->
              asked
                  ? Repairs.ofRegex(draft, expression, List.copyOf(readings.keySet()), reference)
                  : Optional.empty());
    }
  }

  /** A reading that is too large counts only if no other reading is right. */
  private Map<Plus, Dfa> languages(Map<Plus, Regex> readings) {
    Map<Plus, Dfa> languages = new LinkedHashMap<>();
    TooLargeException tooLarge = null;
    for (Map.Entry<Plus, Regex> reading : readings.entrySet()) {
      try {
        languages.put(
            reading.getKey(), reading.getValue().toNfa().determinize(Budget.standard()).minimal());
      } catch (TooLargeException e) {
        tooLarge = e;
      }
    }
    if (tooLarge != null && languages.values().stream().noneMatch(this::isRight)) {
      throw tooLarge;
    }
    return languages;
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

  /** Canonical minimal DFAs are isomorphic exactly when they are equal. */
  private boolean isRight(Dfa language) {
    return problem.key() instanceof Key.Seal seal
        ? seal.holds(List.of(language))
        : language.equals(problem.reference().orElseThrow());
  }

  private void explain(Dfa language, @Nullable Machine machine) {
    draft.group = group(language);
    if (!language.alphabet().equals(problem.alphabet())) {
      draft.add(Kind.FOREIGN_DECIDES);
    }
    if (problem.key() instanceof Key.Seal seal) {
      Mismatches.bySeal(draft, language, seal);
    } else {
      Dfa reference = problem.reference().orElseThrow();
      draft.mismatch = Mismatches.shortest(language, reference);
      optionally(() -> new Diagnosis(draft, assignment, language, reference).run(machine));
    }
  }

  private void score(Dfa language, Function<Dfa, Optional<Credit.Edits>> repair) {
    if (problem.key() instanceof Key.Reference key) {
      boolean wanted =
          draft.verdict == Verdict.INCORRECT || problem.settings().givesPartialCredit();
      new Credit(draft)
          .forLanguage(language, key, wanted ? repair.apply(key.language()) : Optional.empty());
    } else if (problem.settings().givesPartialCredit()) {
      draft.add(Kind.CREDIT_WHEN_GRADED);
    }
  }

  /** Begins with a letter, so that no spreadsheet takes it for a number. */
  private String group(Dfa language) {
    String hash = Sha256.of(language.table());
    return "abcdef".charAt(Character.digit(hash.charAt(0), 16) % 6)
        + hash.substring(1, GROUP_DIGITS);
  }

  private void withoutStart(Machine machine) {
    draft.verdict = Verdict.UNREADABLE;
    draft.flaw = new Flaw("no state is marked as the start state", 0);
    draft.work = new Result.Work(machine, "", machine.size(), 0);
    optionally(
        () ->
            IntStream.range(0, Math.min(machine.size(), Limits.REPAIR_STATES))
                .filter(q -> isRight(language(machine.startingAt(q))))
                .findFirst()
                .ifPresent(q -> draft.addAt(q, Kind.START_WOULD_FIX, machine.name(q))));
  }

  private void tryWordsAsLists(Machine machine) {
    Optional<Edge> word =
        machine.edges().stream().filter(edge -> edge.word().length() > 1).findFirst();
    if (word.isEmpty()) {
      return;
    }
    Set<Edge> edges = new LinkedHashSet<>();
    for (Edge edge : machine.edges()) {
      edges.addAll(
          edge.word().isEmpty()
              ? List.of(edge)
              : IntStream.range(0, edge.word().length())
                  .mapToObj(i -> new Edge(edge.from(), edge.word().at(i), edge.to()))
                  .toList());
    }
    if (isRight(language(machine.withEdges(edges)))) {
      Alphabet alphabet = machine.alphabet();
      draft.add(
          Kind.LIST_WOULD_FIX,
          alphabet.spell(word.get().word()),
          String.join(" or ", alphabet.symbolsOf(word.get().word())));
    }
  }

  private void tryOtherPlus(Expression expression, List<Plus> tried) {
    Plus other = tried.get(0) == Plus.UNION ? Plus.REPEAT : Plus.UNION;
    try {
      if (tried.size() == 1
          && expression.text(problem.alphabet()).contains("+")
          && isRight(
              expression.parse(problem.alphabet(), other).toNfa().determinize(budget).minimal())) {
        draft.add(Kind.PLUS_WOULD_FIX, other == Plus.UNION ? "or" : "one or more");
      }
    } catch (UnreadableException e) {
      // Then the other meaning is not the one intended.
    }
  }

  /** Runs something that adds to the feedback. Running out of budget there changes no verdict. */
  private static void optionally(Runnable extra) {
    try {
      extra.run();
    } catch (TooLargeException e) {
      // The feedback goes without it.
    }
  }
}
