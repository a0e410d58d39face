package nerode.exercise.construction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.answer.State;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.automata.Minimization;
import nerode.exercise.Finding;
import nerode.exercise.Level;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/** Whether an answer is of the kind and size asked for, and the first place where it is not. */
final class FormCheck {
  private static final int MOST_MERGES = 4;

  private static final Finding.Type NOT_AN_AUTOMATON =
      Finding.fault("This problem asks for an automaton, and you gave a regular expression.");
  private static final Finding.Type NOT_A_REGEX =
      Finding.fault("This problem asks for a regular expression, and you gave an automaton.");
  private static final Finding.Type A_GRAMMAR =
      Finding.fault("This problem asks for {what}, and you gave a grammar.");
  private static final Finding.Type REGEX_ARROW =
      Finding.fault("The arrow from {from} to {to} has the regex `label`. {advice}");
  private static final Finding.Type SEVERAL_STARTS =
      Finding.fault("A DFA has one start state, and yours has several: {states}.");
  private static final Finding.Type EMPTY_MOVE =
      Finding.fault(
          "The arrow from {from} to {to} is an empty move (ε), which this problem does not allow.");
  private static final Finding.Type WORD_ARROW =
      Finding.fault(
          "The arrow from {from} to {to} reads the word `label`, but each arrow of a DFA reads one"
              + " symbol.");
  private static final Finding.Type TWO_ARROWS =
      Finding.fault(
          "State {from} has two arrows on `label`, to {other} and to {to}, so this is not a DFA.");
  private static final Finding.Type MISSING_ARROW =
      Finding.fault(
          "State {state} has no arrow on `symbol`, and this problem wants every arrow drawn.");
  private static final Finding.Type TOO_MANY_STATES =
      Finding.fault("You drew {drawn} states, and the limit is {limit}.");
  private static final Finding.Type NOT_MINIMAL =
      Finding.fault("Your DFA is not minimal: one with fewer states accepts the same language.");
  private static final Finding.Type STRAY =
      Finding.fault("No arrow enters or leaves {states}, and a minimal DFA has no such state.");
  private static final Finding.Type FOREIGN_SYMBOL =
      Finding.lead(
          Level.VERDICT,
          "The arrow from {from} to {to} reads `symbol`, which is not in the alphabet {alphabet}.");
  private static final Finding.Type MERGE =
      Finding.help(Level.HINT, "These states accept the same suffixes and could be one: {states}.");

  private static final Finding.Type STARTS_ALL_TAKEN =
      Finding.review(
          Level.VERDICT,
          Finding.Cause.READING,
          "The automaton has several start states, and was run from all of them.");
  private static final Finding.Type WORDS_HIDE_STATES =
      Finding.review(
          Level.VERDICT,
          Finding.Cause.FORM,
          "The automaton keeps to {limit} states only because some arrows read whole words.");

  private final Construction exercise;
  private final Alphabet alphabet;
  private final @Nullable Machine drawn;
  private final List<Finding> faults = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();
  private final List<Finding> foreign = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private boolean ofAnotherKind;

  /** {@code drawn} is null for a regex. */
  FormCheck(Construction exercise, @Nullable Machine drawn, Dfa language, boolean rightLanguage) {
    this.exercise = exercise;
    this.alphabet = exercise.brief().alphabet();
    this.drawn = drawn;
    if (drawn != null) {
      findForeignSymbols(drawn, language);
      if (drawn.starts().size() > 1) {
        doubts.add(STARTS_ALL_TAKEN.with());
      }
    }
    boolean regexAsked = exercise.form() == Form.REGEX;
    Note label = drawn == null ? null : drawn.note(Note.Kind.REGEX_LABEL).orElse(null);
    if (label != null) {
      otherKind(
          REGEX_ARROW.with(
              "label",
              label.facts().get(0),
              "from",
              label.facts().get(1),
              "to",
              label.facts().get(2),
              "advice",
              regexAsked
                  ? "Go on until one arrow is left, and give its regex."
                  : "An arrow of an automaton reads one symbol, or a list as in a,b."));
    } else if (drawn != null && drawn.note(Note.Kind.GRAMMAR).isPresent()) {
      otherKind(A_GRAMMAR.with("what", regexAsked ? "a regular expression" : "an automaton"));
    } else if ((drawn == null) != regexAsked) {
      otherKind((drawn == null ? NOT_AN_AUTOMATON : NOT_A_REGEX).with());
    } else if (drawn != null) {
      Machine reached = drawn.withoutScratch();
      // Where the given DFA is to be minimized, finding such states is part of the work.
      if (reached.size() < drawn.size()
          && (exercise.form() != Form.MINIMAL_DFA || exercise.brief().givens().isEmpty())) {
        BitSet scratch = drawn.reached();
        scratch.flip(0, drawn.size());
        notes.add(
            Note.of(
                drawn.states().get(0).position() != null
                    ? Note.Kind.SCRATCH
                    : Note.Kind.TYPED_SCRATCH,
                Text.some(scratch.stream().mapToObj(drawn::name).toList())));
      }
      checkArrows(reached);
      faults.replaceAll(
          fault ->
              fault.state() < 0 ? fault : fault.at(drawn.indexOf(reached.name(fault.state()))));
      checkSize(drawn, rightLanguage);
    }
  }

  boolean isFine() {
    return faults.isEmpty();
  }

  /** Whether it is some other kind of thing, as an NFA is where a DFA was asked for. */
  boolean isOfAnotherKind() {
    return ofAnotherKind;
  }

  /** Whether it would be the minimal DFA without some states that no arrow touches. */
  boolean isMinimalButForStrays() {
    return faults.stream().anyMatch(fault -> fault.type().equals(STRAY));
  }

  /** Whether it has more states than any right answer may have. */
  boolean isTooBig(Dfa reference) {
    int limit = exercise.maxStates();
    return drawn != null
        && ((limit > 0 && drawn.size() > limit)
            || (exercise.form() == Form.MINIMAL_DFA && drawn.size() > reference.size()));
  }

  /** Each kind of fault once, then what staff should look at. */
  List<Finding> faults() {
    List<Finding> all = new ArrayList<>(faults);
    all.addAll(doubts);
    return all;
  }

  List<Note> notes() {
    return notes;
  }

  /** An arrow whose symbol is outside the alphabet and makes a difference. */
  Optional<Finding> foreignSymbol() {
    return foreign.isEmpty() ? Optional.empty() : Optional.of(foreign.get(0));
  }

  private void otherKind(Finding fault) {
    faults.add(fault);
    ofAnotherKind = true;
  }

  private void findForeignSymbols(Machine machine, Dfa language) {
    for (int a = alphabet.size(); a < machine.alphabet().size(); a++) {
      int symbol = a;
      Machine.Edge edge =
          machine.edges().stream()
              .filter(
                  e ->
                      IntStream.range(0, e.word().length()).anyMatch(i -> e.word().at(i) == symbol))
              .findFirst()
              .orElseThrow();
      String label = machine.alphabet().symbol(a);
      String from = machine.name(edge.from());
      String to = machine.name(edge.to());
      int dead = language.deadState();
      if (a < language.alphabet().size()
          && IntStream.range(0, language.size()).anyMatch(q -> language.next(q, symbol) != dead)) {
        foreign.add(
            FOREIGN_SYMBOL
                .with("symbol", label, "from", from, "to", to, "alphabet", alphabet)
                .at(edge.from()));
      } else {
        notes.add(Note.of(Note.Kind.IDLE_FOREIGN_SYMBOL, label, from, to, alphabet.toString()));
      }
    }
  }

  private void checkArrows(Machine machine) {
    if (exercise.form().isDfa()) {
      if (machine.starts().size() > 1) {
        otherKind(SEVERAL_STARTS.with("states", Text.some(machine.names(State::start))));
      }
      machine.nondeterministicEdge().ifPresent(edge -> otherKind(about(machine, edge)));
      if (exercise.needsEveryArrow() && machine.isDeterministic()) {
        missingArrow(machine).ifPresent(faults::add);
      }
    } else if (exercise.form() == Form.EPSILON_FREE_NFA) {
      machine.edges().stream()
          .filter(edge -> edge.word().isEmpty())
          .findFirst()
          .ifPresent(edge -> otherKind(about(machine, edge)));
    }
  }

  private static Finding about(Machine machine, Machine.Edge edge) {
    Machine.Edge twin =
        machine.edges().stream()
            .filter(e -> e.from() == edge.from() && e.word().equals(edge.word()))
            .findFirst()
            .orElseThrow();
    return (edge.word().isEmpty() ? EMPTY_MOVE : edge.word().length() > 1 ? WORD_ARROW : TWO_ARROWS)
        .with(
            "from",
            machine.name(edge.from()),
            "to",
            machine.name(edge.to()),
            "label",
            machine.alphabet().spell(edge.word()),
            "other",
            machine.name(twin.to()))
        .at(edge.from());
  }

  private Optional<Finding> missingArrow(Machine machine) {
    Dfa dfa = machine.toDfa();
    for (int q = 0; q < machine.size(); q++) {
      for (int a = 0; a < alphabet.size(); a++) {
        if (dfa.next(q, a) == machine.size()) {
          return Optional.of(
              MISSING_ARROW.with("state", machine.name(q), "symbol", alphabet.symbol(a)).at(q));
        }
      }
    }
    return Optional.empty();
  }

  private void checkSize(Machine machine, boolean rightLanguage) {
    int limit = exercise.maxStates();
    if (limit > 0 && machine.size() > limit) {
      faults.add(TOO_MANY_STATES.with("drawn", machine.size(), "limit", limit));
    } else if (limit > 0 && isFine() && machine.withoutWords().size() > limit) {
      doubts.add(WORDS_HIDE_STATES.with("limit", limit));
    }
    // Every drawn state is a class of its own. The dead state may be drawn or not.
    if (exercise.form() == Form.MINIMAL_DFA
        && rightLanguage
        && machine.withoutScratch().isDeterministic()) {
      int surplus = machine.size() - classes(machine.withoutScratch()).size();
      List<String> strays = strays(machine);
      if (surplus > strays.size()) {
        otherKind(NOT_MINIMAL.with());
      } else if (surplus > 0) {
        faults.add(STRAY.with("states", Text.some(strays)).at(machine.indexOf(strays.get(0))));
      }
    }
  }

  /** The states that no arrow touches, as a slip of the finger leaves them. */
  private static List<String> strays(Machine machine) {
    BitSet touched = machine.reached();
    machine
        .edges()
        .forEach(
            edge -> {
              touched.set(edge.from());
              touched.set(edge.to());
            });
    touched.flip(0, machine.size());
    return touched.stream().mapToObj(machine::name).toList();
  }

  /** For a right DFA: which states could merge. */
  List<Finding> surplus() {
    // To whoever hands back the DFA that was to be minimized, this would be the solution.
    boolean solves = exercise.form() == Form.MINIMAL_DFA && !exercise.brief().givens().isEmpty();
    Machine machine = drawn == null ? null : drawn.withoutScratch();
    if (machine == null
        || !machine.isDeterministic()
        || (exercise.form() != Form.DFA && exercise.form() != Form.MINIMAL_DFA)
        || (solves && exercise.brief().seal() != null)) {
      return List.of();
    }
    List<Finding> found = new ArrayList<>();
    for (List<String> names : classes(machine).values()) {
      if (names.size() > 1 && found.size() < MOST_MERGES) {
        found.add(
            MERGE.from(solves ? Level.SOLUTION : Level.HINT).with("states", Text.some(names)));
      }
    }
    return found;
  }

  /** The names of the states of each class. */
  private Map<Integer, List<String>> classes(Machine machine) {
    Minimization classes = Minimization.of(machine.toDfa().over(alphabet));
    Map<Integer, List<String>> members = new TreeMap<>();
    for (int q = 0; q < machine.size(); q++) {
      members.computeIfAbsent(classes.classOf(q), c -> new ArrayList<>()).add(machine.name(q));
    }
    return members;
  }
}
