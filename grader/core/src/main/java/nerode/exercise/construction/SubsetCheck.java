package nerode.exercise.construction;

import static java.util.Objects.requireNonNull;
import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.answer.State;
import nerode.answer.StateNames;
import nerode.answer.Subsets;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.automata.SubsetConstruction;
import nerode.automata.Words;
import nerode.exercise.Finding;
import nerode.exercise.Level;

/** Compares a DFA whose states are named by subsets with what the subset construction gives. */
final class SubsetCheck {
  private static final Finding.Type NOT_A_SUBSET =
      Finding.lead(
          Level.VERDICT,
          "The name of your state {state} is not a set of the given NFA's states. Name each state"
              + " by its subset, as in {example}.");
  private static final Finding.Type SAME_SUBSET =
      Finding.lead(Level.VERDICT, "Your states {other} and {state} stand for the same subset.");
  private static final Finding.Type START =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your start state {state} is not the subset that the NFA starts in.");
  private static final Finding.Type START_CLOSURE =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your start state {state} lacks its ε-closure: add the states that empty moves reach from"
              + " it.");
  private static final Finding.Type ARROW =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "From {state} on `symbol`, the construction does not give {target}. Follow every such"
              + " arrow from every state of the subset, then any empty moves.");
  private static final Finding.Type CLOSURE =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "From {state} on `symbol` you go to {target}, which lacks its ε-closure: add the states"
              + " that empty moves reach from there.");
  private static final Finding.Type NO_ARROW =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your state {state} has no arrow on `symbol`, but in the NFA one of its states has.");
  private static final Finding.Type MARK =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your state {state} {should} be accepting: a subset accepts exactly when it holds an"
              + " accepting state of the NFA.");

  private final Machine machine;
  private final Machine given;
  private final Nfa nfa;
  private final Dfa dfa;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<BitSet> subsets = new ArrayList<>();
  private final Set<BitSet> rightRows = new HashSet<>();
  private final List<Finding> faults = new ArrayList<>();

  SubsetCheck(Machine given, Machine machine) {
    this.machine = machine;
    this.given = given;
    this.nfa = given.toNfa();
    this.dfa = machine.toDfa();
    given.states().forEach(state -> numbers.put(state.name(), numbers.size()));
    if (readNames()) {
      check();
    }
  }

  /** The whole construction, each state named by its subset. */
  static Machine model(Machine given) {
    SubsetConstruction subsets = SubsetConstruction.of(given.toNfa(), Budget.standard());
    return Machine.of(subsets.dfa().toNfa(), q -> given.names(subsets.subset(q)));
  }

  /** The first, going outward from the start. */
  Optional<Finding> fault() {
    return faults.stream().findFirst();
  }

  /** The subsets that the construction reaches, but for the empty one. */
  List<BitSet> rows() {
    SubsetConstruction model = SubsetConstruction.of(nfa, Budget.standard());
    return IntStream.range(0, model.dfa().size())
        .mapToObj(model::subset)
        .filter(subset -> !subset.isEmpty())
        .toList();
  }

  boolean isRightRow(BitSet subset) {
    return rightRows.contains(subset);
  }

  private void check() {
    // Missing arrows lead to the empty set.
    subsets.add(new BitSet());
    BitSet start = subsets.get(dfa.start());
    if (!start.equals(nfa.initial())) {
      boolean unclosed =
          start.cardinality() == given.starts().size()
              && given.starts().stream().allMatch(start::get);
      fault(dfa.start(), unclosed ? START_CLOSURE : START);
    }
    Words.Access access = Words.access(dfa);
    for (int q :
        IntStream.range(0, machine.size())
            .filter(access::reaches)
            .boxed()
            .sorted(Comparator.comparing(access::to))
            .toList()) {
      if (checkRow(q)) {
        rightRows.add(subsets.get(q));
      }
    }
  }

  private boolean readNames() {
    // JFLAP's own conversion keeps the names q0, q1, … and puts the subsets in labels, as numbers.
    boolean captions =
        machine.states().stream()
            .anyMatch(state -> !state.caption().isEmpty() && subset(state.caption()).isPresent());
    Map<BitSet, Integer> seen = new HashMap<>();
    for (int q = 0; q < machine.size(); q++) {
      State state = machine.states().get(q);
      Optional<BitSet> subset =
          subset(captions && !state.caption().isEmpty() ? state.caption() : state.name());
      if (subset.isEmpty()) {
        fault(
            q,
            NOT_A_SUBSET,
            "example",
            given.states().stream().limit(2).map(State::name).collect(joining(",", "{", "}")));
        return false;
      }
      Integer twin = seen.put(subset.get(), q);
      if (twin != null) {
        fault(q, SAME_SUBSET, "other", machine.name(twin));
        return false;
      }
      subsets.add(subset.get());
    }
    return true;
  }

  private Optional<BitSet> subset(String name) {
    Map<String, Integer> known = numbers;
    if (Subsets.split(name, known.keySet()).isEmpty()
        && !numbers.keySet().stream().allMatch(own -> own.equals(StateNames.fold(own)))
        && new StateNames(given).set(name).isPresent()) {
      return new StateNames(given).set(name);
    }
    if (Subsets.split(name, known.keySet()).isEmpty()) {
      if (List.of("empty", "dead", "trap", "trap state").contains(name.toLowerCase(Locale.ROOT))) {
        return Optional.of(new BitSet());
      }
      // {0, 1} and q01 for {q0, q1}.
      known = new HashMap<>();
      for (Map.Entry<String, Integer> entry : numbers.entrySet()) {
        if (entry.getKey().matches("q\\d+")) {
          known.put(entry.getKey().substring(1), entry.getValue());
        }
      }
      name = name.startsWith("q") && name.length() > 1 ? name.substring(1) : name;
    }
    Map<String, Integer> lookup = known;
    return Subsets.split(name, known.keySet())
        .map(
            members -> {
              BitSet subset = new BitSet();
              members.forEach(member -> subset.set(requireNonNull(lookup.get(member))));
              return subset;
            });
  }

  private boolean checkRow(int q) {
    BitSet subset = subsets.get(q);
    boolean right = dfa.isAccepting(q) == nfa.anyAccepting(subset);
    if (!right) {
      fault(q, MARK, "should", dfa.isAccepting(q) ? "should not" : "should");
    }
    for (int a = 0; a < nfa.alphabet().size(); a++) {
      int target = dfa.next(q, a);
      if (!subsets.get(target).equals(nfa.step(subset, a))) {
        right = false;
        String symbol = nfa.alphabet().symbol(a);
        if (target == machine.size()) {
          fault(q, NO_ARROW, "symbol", symbol);
        } else {
          boolean unclosed = subsets.get(target).equals(nfa.move(subset, a));
          fault(q, unclosed ? CLOSURE : ARROW, "symbol", symbol, "target", machine.name(target));
        }
      }
    }
    return right;
  }

  private void fault(int state, Finding.Type type, Object... facts) {
    if (faults.isEmpty()) {
      faults.add(
          type.with(
              Stream.concat(Stream.of("state", machine.name(state)), Stream.of(facts)).toArray()));
    }
  }
}
