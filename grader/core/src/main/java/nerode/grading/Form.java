package nerode.grading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.answer.Note;
import nerode.answer.State;
import nerode.assignment.AnswerKind;
import nerode.assignment.Problem;
import nerode.automata.Dfa;
import nerode.automata.Minimization;
import nerode.grading.Finding.Kind;
import nerode.text.Text;

/**
 * Checks that an automaton is of the kind and size asked for, and names the place where it is not.
 */
final class Form {
  private static final int MOST_MERGES = 4;

  private final Draft draft;
  private final Problem problem;
  private final Machine machine;
  private final Dfa language;

  Form(Draft draft, Machine machine, Dfa language) {
    this.draft = draft;
    this.problem = draft.problem;
    this.machine = machine;
    this.language = language;
  }

  /** Records each kind of fault once, and tells whether there was none. */
  boolean check(boolean rightLanguage) {
    noteForeignSymbol();
    if (machine.starts().size() > 1) {
      draft.add(Kind.STARTS_ALL_TAKEN);
    }
    AnswerKind kind = problem.answer();
    if (kind == AnswerKind.REGEX) {
      draft.add(Kind.NOT_A_REGEX);
      return false;
    }
    boolean fine =
        kind.isDfa()
            ? isDeterministic() && isComplete()
            : kind != AnswerKind.EPSILON_FREE_NFA || hasNoEmptyMove();
    int most = problem.maxStates();
    if (most > 0 && machine.size() > most) {
      draft.add(Kind.TOO_MANY_STATES, "" + machine.size(), "" + most);
      fine = false;
    } else if (most > 0 && fine && machine.withoutWords().size() > most) {
      draft.add(Kind.WORDS_HIDE_STATES, "" + most);
    }
    if (kind == AnswerKind.MINIMAL_DFA
        && rightLanguage
        && machine.isDeterministic()
        && !isMinimal()) {
      draft.add(Kind.NOT_MINIMAL);
      fine = false;
    }
    return fine;
  }

  /**
   * Names an arrow whose symbol is outside the alphabet, if possible one that makes a difference.
   */
  private void noteForeignSymbol() {
    int k = problem.alphabet().size();
    for (int a = k; a < machine.alphabet().size(); a++) {
      int symbol = a;
      Edge edge =
          machine.edges().stream()
              .filter(
                  e ->
                      IntStream.range(0, e.word().length()).anyMatch(i -> e.word().at(i) == symbol))
              .findFirst()
              .orElseThrow();
      String[] facts = {
        machine.alphabet().symbol(a),
        machine.name(edge.from()),
        machine.name(edge.to()),
        problem.alphabet().toString()
      };
      int dead = language.deadState();
      boolean matters =
          a < language.alphabet().size()
              && IntStream.range(0, language.size())
                  .anyMatch(q -> language.next(q, symbol) != dead);
      if (!matters) {
        draft.notes.add(Note.of(Note.Kind.IDLE_FOREIGN_SYMBOL, facts));
      } else if (!draft.has(Kind.FOREIGN_SYMBOL)) {
        draft.addAt(edge.from(), Kind.FOREIGN_SYMBOL, facts);
      }
    }
  }

  private boolean isDeterministic() {
    if (machine.starts().size() > 1) {
      draft.add(Kind.SEVERAL_STARTS, Text.some(machine.names(State::start)));
    }
    machine.nondeterministicEdge().ifPresent(this::report);
    return machine.isDeterministic();
  }

  private boolean hasNoEmptyMove() {
    Optional<Edge> empty =
        machine.edges().stream().filter(edge -> edge.word().isEmpty()).findFirst();
    empty.ifPresent(this::report);
    return empty.isEmpty();
  }

  private void report(Edge edge) {
    String from = machine.name(edge.from());
    String to = machine.name(edge.to());
    String label = machine.alphabet().spell(edge.word());
    if (edge.word().isEmpty()) {
      draft.addAt(edge.from(), Kind.EMPTY_MOVE, from, to);
    } else if (edge.word().length() > 1) {
      draft.addAt(edge.from(), Kind.WORD_ARROW, from, label, to);
    } else {
      Edge twin =
          machine.edges().stream()
              .filter(e -> e.from() == edge.from() && e.word().equals(edge.word()))
              .findFirst()
              .orElseThrow();
      draft.addAt(edge.from(), Kind.TWO_ARROWS, from, label, machine.name(twin.to()), to);
    }
  }

  private boolean isComplete() {
    if (!problem.settings().needsEveryArrow()) {
      return true;
    }
    Dfa dfa = machine.toDfa();
    for (int q = 0; q < machine.size(); q++) {
      for (int a = 0; a < problem.alphabet().size(); a++) {
        if (dfa.next(q, a) == machine.size()) {
          draft.addAt(q, Kind.MISSING_ARROW, machine.name(q), problem.alphabet().symbol(a));
          return false;
        }
      }
    }
    return true;
  }

  /** Every drawn state is a class of its own. The dead state may be drawn or not. */
  private boolean isMinimal() {
    Minimization classes = minimization();
    BitSet seen = new BitSet();
    for (int q = 0; q < machine.size(); q++) {
      if (classes.classOf(q) < 0 || seen.get(classes.classOf(q))) {
        return false;
      }
      seen.set(classes.classOf(q));
    }
    return true;
  }

  /** For a right DFA: which states could merge, and which are never reached. */
  void explainSurplus() {
    if (!machine.isDeterministic()
        || !problem.answer().isDfa()
        || problem.answer() == AnswerKind.SUBSET_CONSTRUCTION) {
      return;
    }
    Minimization classes = minimization();
    Map<Integer, List<String>> members = new TreeMap<>();
    for (int q = 0; q < machine.size(); q++) {
      members.computeIfAbsent(classes.classOf(q), c -> new ArrayList<>()).add(machine.name(q));
    }
    List<String> unreachable = members.remove(-1);
    if (unreachable != null) {
      draft.add(Kind.UNREACHABLE, Text.some(unreachable));
    }
    members.values().stream()
        .filter(names -> names.size() > 1)
        .limit(MOST_MERGES)
        .forEach(names -> draft.add(Kind.MERGE, Text.some(names)));
  }

  private Minimization minimization() {
    return Minimization.of(machine.toDfa().over(problem.alphabet()));
  }
}
