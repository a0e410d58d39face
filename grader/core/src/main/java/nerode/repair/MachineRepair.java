package nerode.repair;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Limits;

/**
 * The fewest edits found that make an automaton right, checked by applying them.
 *
 * @param before the automaton, in the order of states that the edits refer to
 * @param edits those that add states come first
 * @param ofDfa whether the search was that for DFAs, which has no depth limit
 * @param mayBeSlip whether the search stopped before it had tried all small repairs
 */
public record MachineRepair(
    Machine before,
    Machine after,
    List<Edit> edits,
    boolean minimal,
    boolean ofDfa,
    boolean mayBeSlip) {
  public static boolean isTooLarge(Machine machine, Goal goal) {
    return Math.max(machine.size(), goal.reference().size()) > Limits.REPAIR_STATES
        || machine.edges().size() > Limits.REPAIR_ARROWS;
  }

  /** Whether two automata differ only in the names and order of their states. */
  public static boolean isSameShape(Machine one, Machine other) {
    if (one.size() != other.size() || one.size() > Limits.REPAIR_STATES) {
      return false;
    }
    Machine left = StateOrder.sorted(one);
    Machine right = StateOrder.sorted(other);
    return left.edges().equals(right.edges())
        && IntStream.range(0, one.size())
            .allMatch(q -> left.states().get(q).accepting() == right.states().get(q).accepting());
  }

  /** Scratch work is used only where that saves an edit. */
  public static Optional<MachineRepair> search(Machine drawn, Goal goal) {
    Machine reached = drawn.withoutScratch();
    Optional<MachineRepair> plain = searchAll(reached, goal);
    Optional<MachineRepair> thrifty =
        reached.size() < drawn.size() ? searchAll(usable(drawn, goal), goal) : Optional.empty();
    return thrifty.isPresent()
            && (plain.isEmpty() || thrifty.get().paidEdits() < plain.get().paidEdits())
        ? thrifty
        : plain;
  }

  private int paidEdits() {
    return edits.size() - addedStates();
  }

  /** Picks the search that suits the machine. */
  private static Optional<MachineRepair> searchAll(Machine drawn, Goal goal) {
    if (isTooLarge(drawn, goal)) {
      return Optional.empty();
    }
    Machine machine = StateOrder.sorted(drawn);
    boolean deterministic =
        machine.starts().size() <= 1 && machine.nondeterministicEdge().isEmpty();
    boolean asDfa = goal.deterministic() && deterministic;
    Optional<Found> found =
        !asDfa && !machine.hasWords() && machine.size() <= Limits.NFA_REPAIR_STATES
            ? NfaRepair.search(machine, goal)
            : Optional.empty();
    if (found.isEmpty() && deterministic) {
      Found repair = DfaRepair.search(machine, goal.reference(), asDfa && goal.everyArrow());
      found = Optional.of(new Found(repair.edits(), repair.minimal() && asDfa, repair.mayBeSlip()));
    }
    if (found.isEmpty() || found.get().edits().isEmpty()) {
      return Optional.empty();
    }
    Machine repaired = Edit.apply(found.get().edits(), machine, goal.reference().alphabet().size());
    if (!repaired
        .language(Budget.standard())
        .equals(goal.reference().over(machine.alphabet()).minimal())) {
      throw new IllegalStateException("a repair does not repair");
    }
    return Optional.of(
        new MachineRepair(
            machine,
            repaired,
            found.get().edits(),
            found.get().minimal(),
            asDfa,
            found.get().mayBeSlip()));
  }

  /** A repair may use scratch work, but not such of it as would make the result ill-formed. */
  private static Machine usable(Machine machine, Goal goal) {
    BitSet kept = machine.reached();

    BitSet faulty = new BitSet();
    Set<Machine.Edge> seen = new HashSet<>();
    for (Machine.Edge edge : machine.edges()) {
      boolean second = !seen.add(new Machine.Edge(edge.from(), edge.word(), 0));
      faulty.set(
          edge.from(),
          faulty.get(edge.from())
              || edge.word().length() > 1
              || (edge.word().isEmpty() && !goal.emptyMoves())
              || (second && goal.deterministic()));
    }
    boolean room = goal.deterministic() || machine.size() <= Limits.NFA_REPAIR_STATES;
    return machine.keeping(q -> kept.get(q) || (room && !faulty.get(q)));
  }

  public int addedStates() {
    return after.size() - before.size();
  }
}
