package nerode.repair;

import java.util.ArrayList;
import java.util.List;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;

/**
 * The fewest edits that make a DFA right: branch and bound over {@link Labelling}s. It deepens on
 * cost while the answer may be a slip, and then starts from what {@link Annealing} finds.
 */
final class DfaRepair {
  /** Most slips are this small, and deepening finds them at once. */
  private static final int SHALLOW = 3;

  /**
   * Beyond so many edits, a proof that none fewer will do is costly and tells a student nothing.
   */
  private static final int NEAR = 8;

  private final Dfa dfa;
  private final Dfa reference;
  private final Labelling labelling;
  private final int stepsPerNode;
  private int[] bestLabels;
  private int best;

  private final boolean hasStart;

  private DfaRepair(Dfa dfa, boolean hasStart, Dfa reference, boolean needsEveryArrow) {
    this.hasStart = hasStart;
    this.dfa = dfa;
    this.reference = reference;
    labelling = new Labelling(dfa, hasStart, reference, needsEveryArrow);
    stepsPerNode = (dfa.size() + 2 * dfa.alphabet().size()) * (reference.size() + 1) / 2;
    bestLabels = labelling.label.clone();
    best = labelling.total();
  }

  static Found search(Machine machine, Dfa reference, boolean needsEveryArrow) {
    boolean hasStart = !machine.starts().isEmpty();
    DfaRepair search =
        new DfaRepair(
            (hasStart ? machine : machine.startingAt(0)).toDfa(),
            hasStart,
            reference,
            needsEveryArrow);
    int unit = search.labelling.unit;
    Budget budget = new Budget(Limits.HINT_WORK / 4 * 3);
    for (int edits = 0; edits <= SHALLOW; edits++) {
      if (!search.explore(edits * unit, budget)) {
        return new Found(search.edits(), false, true);
      }
      if (search.best <= edits * unit) {
        return new Found(search.edits(), true, false);
      }
    }
    if (search.explore(Integer.MAX_VALUE, new Budget(Limits.HINT_WORK / 256))) {
      return new Found(search.edits(), true, false);
    }
    Annealing annealing = new Annealing(search.labelling, search.dfa, hasStart, reference);
    if (annealing.leastCost < search.best) {
      search.best = annealing.leastCost;
      search.bestLabels = annealing.cheapest;
    }
    if (search.explore(
        Integer.MAX_VALUE, new Budget(Limits.HINT_WORK / (search.best <= NEAR * unit ? 4 : 128)))) {
      return new Found(search.edits(), true, false);
    }
    // Of repairs that are not known to be the smallest, the student gets the one that earns more.
    List<Edit> smallest = search.edits();
    search.bestLabels = annealing.kindest;
    List<Edit> kindest = search.edits();
    return new Found(Edit.paid(kindest) < Edit.paid(smallest) ? kindest : smallest, false, false);
  }

  /** Looks for anything cheaper than the best and at most {@code ceiling}; false if cut short. */
  private boolean explore(int ceiling, Budget budget) {
    int m = reference.size();
    // A choice that was taken, or its complement once it has been ruled out instead.
    int[] stack = new int[dfa.size() * m + 1];
    int depth = 0;
    while (true) {
      boolean affordable = budget.trySpend(stepsPerNode);
      int total = labelling.total();
      if (total < best) {
        best = total;
        bestLabels = labelling.label.clone();
      }
      int choice =
          affordable && labelling.lowerBound() <= Math.min(ceiling, best - 1)
              ? labelling.choice()
              : Labelling.NONE;
      if (choice != Labelling.NONE) {
        labelling.assign(choice / m, choice % m);
        stack[depth++] = choice;
        continue;
      }
      while (depth > 0 && stack[depth - 1] < 0) {
        choice = ~stack[--depth];
        labelling.forbid(choice / m, choice % m, -1);
      }
      if (depth == 0) {
        return affordable;
      }
      choice = stack[depth - 1];
      labelling.unassign(choice / m, choice % m);
      labelling.forbid(choice / m, choice % m, 1);
      stack[depth - 1] = ~choice;
    }
  }

  /** The edits that the best labelling stands for, new states first. */
  private List<Edit> edits() {
    int n = bestLabels.length;
    List<Integer> labels = new ArrayList<>();
    for (int label : bestLabels) {
      labels.add(label);
    }
    List<Edit> edits = new ArrayList<>();
    for (int c = 0; c < reference.size(); c++) {
      if (labelling.needsState(c) && !labels.contains(c)) {
        edits.add(
            new Edit(
                reference.isAccepting(c)
                    ? Edit.Type.ADD_ACCEPTING_STATE
                    : Edit.Type.ADD_REJECTING_STATE,
                labels.size()));
        labels.add(c);
      }
    }
    if (!hasStart || labels.get(dfa.start()) != 0) {
      edits.add(new Edit(Edit.Type.MOVE_START, labels.indexOf(0)));
    }
    for (int q = 0; q < labels.size(); q++) {
      int c = labels.get(q);
      if (c == Labelling.NONE) {
        continue;
      }
      if (q < n && dfa.isAccepting(q) != reference.isAccepting(c)) {
        edits.add(new Edit(Edit.Type.FLIP, q));
      }
      for (int a = 0; a < (q < n ? dfa : reference).alphabet().size(); a++) {
        int old = q >= n ? q : dfa.next(q, a) == n ? -1 : dfa.next(q, a);
        int wanted = labelling.next(c, a);
        if (old < 0 ? !labelling.mayBeMissing(c, a) : wanted < 0 || labels.get(old) != wanted) {
          boolean remove = labelling.mayBeMissing(c, a) && (wanted < 0 || !labels.contains(wanted));
          edits.add(Edit.arrow(q, a, old, remove ? -1 : labels.indexOf(wanted)));
        }
      }
    }
    return edits;
  }
}
