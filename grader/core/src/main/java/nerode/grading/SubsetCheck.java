package nerode.grading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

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
import nerode.answer.Machine;
import nerode.answer.State;
import nerode.answer.Subsets;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.automata.SubsetConstruction;
import nerode.automata.Words;
import nerode.grading.Finding.Kind;

/** Compares a DFA whose states are named by subsets with what the subset construction gives. */
final class SubsetCheck {
  private final Draft draft;
  private final Machine machine;
  private final Machine given;
  private final Nfa nfa;
  private final Dfa dfa;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<BitSet> subsets = new ArrayList<>();
  private boolean faultless = true;

  SubsetCheck(Draft draft, Machine machine) {
    this.draft = draft;
    this.machine = machine;
    this.given = draft.problem.givenMachine();
    this.nfa = given.toNfa();
    this.dfa = machine.toDfa();
    given.states().forEach(state -> numbers.put(state.name(), numbers.size()));
  }

  /** Records the first fault, going outward from the start, and tells whether there was none. */
  boolean check() {
    if (!readNames()) {
      return false;
    }
    // Missing arrows lead to the empty set.
    subsets.add(new BitSet());
    BitSet start = subsets.get(dfa.start());
    boolean rightStart = start.equals(nfa.initial());
    if (!rightStart) {
      boolean unclosed =
          start.cardinality() == given.starts().size()
              && given.starts().stream().allMatch(start::get);
      fault(
          dfa.start(),
          unclosed ? Kind.START_CLOSURE : Kind.START_SUBSET,
          machine.name(dfa.start()));
    }
    Words.Access access = Words.access(dfa);
    List<Integer> order =
        IntStream.range(0, machine.size())
            .filter(access::reaches)
            .boxed()
            .sorted(Comparator.comparing(access::to))
            .toList();
    Set<BitSet> rightRows = new HashSet<>();
    for (int q : order) {
      if (checkRow(q)) {
        rightRows.add(subsets.get(q));
      }
    }
    if (!faultless) {
      SubsetConstruction model = SubsetConstruction.of(nfa, Budget.standard());
      List<BitSet> rows =
          IntStream.range(0, model.dfa().size())
              .mapToObj(model::subset)
              .filter(subset -> !subset.isEmpty())
              .toList();
      new Credit(draft)
          .forItems((int) rows.stream().filter(rightRows::contains).count(), rows.size());
    }
    return faultless;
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
            Kind.NOT_A_SUBSET,
            state.name(),
            given.states().stream().limit(2).map(State::name).collect(joining(",", "{", "}")));
        return false;
      }
      Integer twin = seen.put(subset.get(), q);
      if (twin != null) {
        fault(q, Kind.SAME_SUBSET, machine.name(twin), state.name());
        return false;
      }
      subsets.add(subset.get());
    }
    return true;
  }

  private Optional<BitSet> subset(String name) {
    Map<String, Integer> known = numbers;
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
      fault(q, Kind.SUBSET_MARK, machine.name(q), dfa.isAccepting(q) ? "should not" : "should");
    }
    for (int a = 0; a < nfa.alphabet().size(); a++) {
      int target = dfa.next(q, a);
      if (!subsets.get(target).equals(nfa.step(subset, a))) {
        right = false;
        String symbol = nfa.alphabet().symbol(a);
        if (target == machine.size()) {
          fault(q, Kind.SUBSET_NO_ARROW, machine.name(q), symbol);
        } else {
          boolean unclosed = subsets.get(target).equals(nfa.move(subset, a));
          fault(
              q,
              unclosed ? Kind.SUBSET_CLOSURE : Kind.SUBSET_ARROW,
              machine.name(q),
              symbol,
              machine.name(target));
        }
      }
    }
    return right;
  }

  private void fault(int state, Kind kind, String... facts) {
    if (faultless) {
      draft.addAt(state, kind, facts);
    }
    faultless = false;
  }
}
