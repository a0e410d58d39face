package nerode.repair;

import java.util.List;
import java.util.Optional;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Limits;

/**
 * The fewest edits found that make an automaton right, checked by applying them.
 *
 * @param before the automaton, in the order of states that the edits refer to
 * @param edits those that add states come first
 * @param ofDfa whether the search was that for DFAs, which has no depth limit
 */
public record MachineRepair(
    Machine before, Machine after, List<Edit> edits, boolean minimal, boolean ofDfa) {
  public static boolean isTooLarge(Machine machine, Goal goal) {
    return Math.max(machine.size(), goal.reference().size()) > Limits.REPAIR_STATES
        || machine.edges().size() > Limits.REPAIR_ARROWS;
  }

  /** Picks the search that suits the machine. */
  public static Optional<MachineRepair> search(Machine drawn, Goal goal) {
    if (isTooLarge(drawn, goal)) {
      return Optional.empty();
    }
    Machine machine = StateOrder.sorted(drawn);
    boolean asDfa = goal.deterministic() && machine.isDeterministic();
    Optional<Found> found =
        !asDfa && !machine.hasWords() && machine.size() <= Limits.NFA_REPAIR_STATES
            ? NfaRepair.search(machine, goal)
            : Optional.empty();
    if (found.isEmpty() && machine.isDeterministic()) {
      Found repair = DfaRepair.search(machine, goal.reference(), asDfa && goal.everyArrow());
      found = Optional.of(new Found(repair.edits(), repair.minimal() && asDfa));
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
        new MachineRepair(machine, repaired, found.get().edits(), found.get().minimal(), asDfa));
  }

  public int addedStates() {
    return after.size() - before.size();
  }
}
