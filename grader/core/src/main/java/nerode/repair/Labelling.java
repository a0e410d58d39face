package nerode.repair;

import java.util.Arrays;
import nerode.answer.Machine;
import nerode.automata.Dfa;

/**
 * A partial labelling of a DFA's states with the reference's classes, and what it costs in edits.
 *
 * <p>A DFA is right exactly when its reachable states can be labelled so that start, marks and
 * arrows agree. So each disagreement costs one edit, a state without a label is left unused, and a
 * class that labels no state needs a new one.
 *
 * <p>An edit costs {@link #unit}, and an added state takes 1 off, so that among equally small
 * repairs the one that adds most states is cheapest.
 */
final class Labelling {
  static final int NONE = -1;
  private static final int FORBIDDEN = 1 << 24;

  final int unit;
  final int[] label;

  private final Dfa dfa;
  private final Dfa reference;
  private final int n;
  private final int m;
  private final int k;
  private final int dead;
  private final boolean needsEveryArrow;

  /** For each state, the arrows from other states into it, as {@code source * k + symbol}. */
  final int[][] incoming;

  /** What labelling state q with class c would add, at {@code q * (m + 1) + c}; c = m is unused. */
  private final int[] cost;

  /** How many arrows from labelled states, or the start, want that label there. */
  private final int[] demand;

  private final int[] labelled;
  private final int[] newStateCost;
  private final int[] slack;
  private int spent;

  /** State {@code dfa.size() - 1} stands for a missing arrow, as in {@link Machine#toDfa}. */
  Labelling(Dfa dfa, boolean hasStart, Dfa reference, boolean needsEveryArrow) {
    this.dfa = dfa;
    this.reference = reference;
    this.needsEveryArrow = needsEveryArrow;
    n = dfa.size() - 1;
    m = reference.size();
    k = dfa.alphabet().size();
    dead = reference.deadState();
    unit = m + 1;
    label = new int[n];
    Arrays.fill(label, NONE);
    cost = new int[n * (m + 1)];
    demand = new int[n * (m + 1)];
    labelled = new int[m];
    newStateCost = new int[m];
    slack = new int[m];
    for (int c = 0; c < m; c++) {
      newStateCost[c] =
          c == dead && c != 0 && !needsEveryArrow ? 0 : (1 + exits(reference, c)) * unit - 1;
      for (int q = 0; q < n; q++) {
        cost[q * (m + 1) + c] = unit * ownFaults(q, c);
      }
    }
    incoming = incoming();
    if (hasStart) {
      want(dfa.start(), 0, 1);
    }
  }

  /** The edits of a state with a label that its neighbours' labels have no part in. */
  int ownFaults(int q, int c) {
    int faults = dfa.isAccepting(q) == reference.isAccepting(c) ? 0 : 1;
    for (int a = 0; a < k; a++) {
      int target = dfa.next(q, a);
      faults += (target == n && !mayBeMissing(c, a)) || (target == q && next(c, a) != c) ? 1 : 0;
    }
    return faults;
  }

  private int[][] incoming() {
    int[] count = new int[n + 1];
    for (int arrow = 0; arrow < n * k; arrow++) {
      count[dfa.next(arrow / k, arrow % k)]++;
    }
    int[][] arrows = new int[n + 1][];
    for (int q = 0; q <= n; q++) {
      arrows[q] = new int[count[q]];
    }
    for (int arrow = 0; arrow < n * k; arrow++) {
      int target = dfa.next(arrow / k, arrow % k);
      arrows[target][--count[target]] = arrow;
    }
    return arrows;
  }

  /**
   * The class after a symbol. One outside the alphabet leads to the dead class, if there is one.
   */
  int next(int c, int a) {
    return a < reference.alphabet().size() ? reference.next(c, a) : dead;
  }

  boolean mayBeMissing(int c, int a) {
    return a >= reference.alphabet().size() || (!needsEveryArrow && next(c, a) == dead);
  }

  /** The edits that a class costs if it labels no state, the new state included. */
  int newStateEdits(int c) {
    return (newStateCost[c] + 1) / unit;
  }

  boolean needsState(int c) {
    return newStateCost[c] > 0;
  }

  void assign(int q, int c) {
    spent += cost[q * (m + 1) + c];
    label[q] = c;
    labelled[c]++;
    propagate(q, c, 1);
  }

  void unassign(int q, int c) {
    propagate(q, c, -1);
    labelled[c]--;
    label[q] = NONE;
    spent -= cost[q * (m + 1) + c];
  }

  /** Rules a label out with {@code sign} 1, and in again with -1. */
  void forbid(int q, int c, int sign) {
    cost[q * (m + 1) + c] += sign * FORBIDDEN;
  }

  private void propagate(int q, int c, int sign) {
    for (int a = 0; a < k; a++) {
      int target = dfa.next(q, a);
      if (target < n && label[target] == NONE) {
        want(target, next(c, a), sign);
      }
    }
    for (int arrow : incoming[q]) {
      int source = arrow / k;
      for (int other = 0; label[source] == NONE && other < m; other++) {
        cost[source * (m + 1) + other] += next(other, arrow % k) == c ? 0 : sign * unit;
      }
    }
  }

  /** One more arrow into q is wrong unless q gets the label c. */
  private void want(int q, int c, int sign) {
    for (int other = 0; other <= m; other++) {
      cost[q * (m + 1) + other] += other == c ? 0 : sign * unit;
    }
    if (c >= 0) {
      demand[q * (m + 1) + c] += sign;
    }
  }

  /** The cost of stopping here. */
  int total() {
    int total = spent;
    for (int q = 0; q < n; q++) {
      total += label[q] == NONE ? cost[q * (m + 1) + m] : 0;
    }
    for (int c = 0; c < m; c++) {
      total += labelled[c] == 0 ? newStateCost[c] : 0;
    }
    return total;
  }

  /** No way of going on costs less: each free state at its cheapest, and each class covered. */
  int lowerBound() {
    int bound = spent;
    int uncovered = 0;
    for (int c = 0; c < m; c++) {
      slack[c] = labelled[c] == 0 ? newStateCost[c] : 0;
      uncovered += slack[c] > 0 ? 1 : 0;
    }
    for (int q = 0; q < n; q++) {
      if (label[q] == NONE) {
        int row = q * (m + 1);
        int least = cost[row + m];
        for (int c = 0; c < m; c++) {
          least = Math.min(least, cost[row + c]);
        }
        for (int c = 0; c < m; c++) {
          slack[c] = Math.min(slack[c], cost[row + c] - least);
        }
        bound += least;
        uncovered--;
      }
    }
    for (int c = 0; c < m; c++) {
      bound += slack[c];
      slack[c] = labelled[c] == 0 && needsState(c) ? newStateCost[c] - slack[c] : FORBIDDEN;
    }
    // With more classes left than free states, some must be new whatever they cost.
    if (uncovered > 0) {
      Arrays.sort(slack);
      for (int i = 0; i < uncovered; i++) {
        bound += slack[i];
      }
    }
    return bound;
  }

  /**
   * The next state and label to decide on, as {@code state * classes + label}, or {@link #NONE}. A
   * label is worth trying only where an arrow wants it, or to cover a class.
   */
  int choice() {
    for (int q = 0; q < n; q++) {
      int best = NONE;
      for (int c = 0, least = FORBIDDEN; label[q] == NONE && c < m; c++) {
        if (demand[q * (m + 1) + c] > 0 && cost[q * (m + 1) + c] < least) {
          least = cost[q * (m + 1) + c];
          best = c;
        }
      }
      if (best != NONE) {
        return q * m + best;
      }
    }
    for (int c = 0; c < m; c++) {
      int best = NONE;
      for (int q = 0, least = FORBIDDEN; labelled[c] == 0 && needsState(c) && q < n; q++) {
        if (label[q] == NONE && cost[q * (m + 1) + c] < least) {
          least = cost[q * (m + 1) + c];
          best = q;
        }
      }
      if (best != NONE) {
        return best * m + c;
      }
    }
    return NONE;
  }

  /** How many of a state's arrows are not loops. */
  static int exits(Dfa dfa, int state) {
    int exits = 0;
    for (int a = 0; a < dfa.alphabet().size(); a++) {
      exits += dfa.next(state, a) == state ? 0 : 1;
    }
    return exits;
  }
}
