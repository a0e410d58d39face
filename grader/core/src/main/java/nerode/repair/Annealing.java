package nerode.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import nerode.automata.Dfa;

/**
 * Finds a cheap {@link Labelling} of a DFA that is far from right, by simulated annealing. It has
 * its own random numbers and no fractions, so it goes the same way everywhere.
 */
final class Annealing {
  private static final int MOVES_PER_PAIR = 600;
  private static final int MOST_MOVES = 70_000;

  /** For each stage of cooling, the chance in 256 of taking a move that costs one more edit. */
  private static final int[] CHANCES = {40, 32, 24};

  /** The labelling with the fewest edits, and its cost as {@link Labelling} counts it. */
  int[] cheapest;

  int leastCost = Integer.MAX_VALUE;

  /** The labelling with the fewest edits beside added states. */
  int[] kindest;

  private int leastPaid = Integer.MAX_VALUE;

  /**
   * For each state, its arrows from and to other states: the other state and the symbol, in turn.
   */
  private final int[][] incoming;

  private final int[][] outgoing;
  private final int n;
  private final int k;

  /** The number of classes, which also stands for no label. */
  private final int m;

  private final int unit;
  private final int start;
  private final int[] next;
  private final int[] own;
  private final int[] newState;
  private final int[] label;
  private final int[] labelled;
  private int edits;
  private int added;
  private int seed = 1;

  Annealing(Labelling costs, Dfa dfa, boolean hasStart, Dfa reference) {

    n = dfa.size() - 1;
    k = dfa.alphabet().size();
    m = reference.size();
    unit = costs.unit;
    start = hasStart ? dfa.start() : -1;
    incoming = new int[n][];
    outgoing = new int[n][];
    for (int q = 0; q < n; q++) {
      int state = q;
      incoming[q] = pairs(Arrays.stream(costs.incoming[q]).filter(arrow -> arrow / k != state));
      outgoing[q] =
          pairs(
              IntStream.range(0, k)
                  .map(a -> dfa.next(state, a) * k + a)
                  .filter(arrow -> arrow / k != state && arrow / k < n));
    }
    next = new int[m * k];
    own = new int[n * m];
    newState = new int[m + 1];
    label = new int[n];
    labelled = new int[m + 1];
    Arrays.fill(label, m);
    edits = hasStart ? 1 : 0;
    for (int c = 0; c < m; c++) {
      newState[c] = costs.newStateEdits(c);
      edits += newState[c];
      added += Integer.signum(newState[c]);
      for (int a = 0; a < k; a++) {
        next[c * k + a] = costs.next(c, a);
      }
      for (int q = 0; q < n; q++) {
        own[q * m + c] = costs.ownFaults(q, c);
      }
    }
    cheapest = kindest = labels();
    int moves = Math.min(MOST_MOVES, MOVES_PER_PAIR * n * m) * 2 / (k + 2);
    for (int chance : CHANCES) {
      for (int i = 0; i < moves; i++) {
        move(chance);
      }
    }
  }

  private int[] pairs(IntStream arrows) {
    int[] all = arrows.toArray();
    return IntStream.range(0, 2 * all.length)
        .map(i -> i % 2 == 0 ? all[i / 2] / k : all[i / 2] % k)
        .toArray();
  }

  /** Gives a state another label and, half the time, its old one to a state that had that. */
  private void move(int chance) {
    int q = random(n);
    int c = random(4) == 0 ? wanted(q) : random(m + 1);
    int old = label[q];
    if (c == old) {
      return;
    }
    int other = -1;
    if (c < m && labelled[c] > 0 && random(2) == 0) {
      other = random(n);
      while (label[other] != c) {
        other = other + 1 == n ? 0 : other + 1;
      }
    }
    int editsBefore = edits;
    int addedBefore = added;
    relabel(q, c);
    if (other >= 0) {
      relabel(other, old);
    }
    int worse = edits - editsBefore;
    while (worse > 0 && random(256) < chance) {
      worse--;
    }
    if (worse > 0) {
      if (other >= 0) {
        set(other, c);
      }
      set(q, old);
      edits = editsBefore;
      added = addedBefore;
    } else {
      remember();
    }
  }

  private void remember() {
    if (edits * unit - added < leastCost) {
      leastCost = edits * unit - added;
      cheapest = labels();
    }
    if ((edits - added) * unit + added < leastPaid) {
      leastPaid = (edits - added) * unit + added;
      kindest = labels();
    }
  }

  /** The label that one of the arrows into a state asks for. */
  private int wanted(int q) {
    if (incoming[q].length == 0) {
      return 0;
    }
    int arrow = 2 * random(incoming[q].length / 2);
    int source = label[incoming[q][arrow]];
    return source == m ? m : Math.max(0, next[source * k + incoming[q][arrow + 1]]);
  }

  private void relabel(int q, int c) {
    int old = label[q];
    edits += change(q, old, c);
    if (labelled[old] == 1) {
      edits += newState[old];
      added += Integer.signum(newState[old]);
    }
    if (labelled[c] == 0) {
      edits -= newState[c];
      added -= Integer.signum(newState[c]);
    }
    set(q, c);
  }

  private void set(int q, int c) {
    labelled[label[q]]--;
    labelled[c]++;
    label[q] = c;
  }

  /** How many more edits a state and its arrows need under another label. */
  private int change(int q, int old, int c) {
    int change = sent(q, c) - sent(q, old) + (q != start ? 0 : old == 0 ? 1 : c == 0 ? -1 : 0);
    int[] arrows = incoming[q];
    for (int i = 0; i < arrows.length; i += 2) {
      int source = label[arrows[i]];
      int wanted = source == m ? Labelling.NONE : next[source * k + arrows[i + 1]];
      change += (wanted == old ? 1 : 0) - (wanted == c ? 1 : 0);
    }
    return change;
  }

  /** The edits at a state and on the arrows that leave it, were it to have a label. */
  private int sent(int q, int c) {
    if (c == m) {
      return 0;
    }
    int faults = own[q * m + c];
    int[] arrows = outgoing[q];
    for (int i = 0; i < arrows.length; i += 2) {
      faults += label[arrows[i]] == next[c * k + arrows[i + 1]] ? 0 : 1;
    }
    return faults;
  }

  private int[] labels() {
    int[] labels = new int[n];
    for (int q = 0; q < n; q++) {
      labels[q] = label[q] == m ? Labelling.NONE : label[q];
    }
    return labels;
  }

  /** Marsaglia's xorshift. */
  private int random(int bound) {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return ((seed >>> 16) * bound) >>> 16;
  }
}
