package nerode.automata;

import java.util.Arrays;

/**
 * A minimal DFA together with the map from the original's states to its classes.
 *
 * <p>The numbering is canonical: classes come in the shortlex order of the first word that reaches
 * each. So the start is 0, and isomorphic minimal DFAs have equal tables.
 */
public final class Minimization {
  private final Dfa minimal;
  private final int[] classOf;

  private Minimization(Dfa minimal, int[] classOf) {
    this.minimal = minimal;
    this.classOf = classOf;
  }

  /** Removes unreachable states and merges equivalent ones, in O(kn log n). */
  public static Minimization of(Dfa dfa) {
    int[] number = new int[dfa.size()];
    Dfa reachable = breadthFirst(dfa, number);

    int[] blockOf = Fingerprints.blocks(reachable).orElseGet(() -> Hopcroft.blocks(reachable));

    int n = reachable.size();
    int[] rank = new int[n];
    int[] representative = new int[n];
    int classes = 0;
    for (int q = 0; q < n; q++) {
      if (rank[blockOf[q]] == 0) {
        representative[classes] = q;
        rank[blockOf[q]] = ++classes;
      }
      blockOf[q] = rank[blockOf[q]] - 1;
    }
    if (classes == n) {
      return new Minimization(reachable, number);
    }
    for (int q = 0; q < number.length; q++) {
      number[q] = number[q] < 0 ? -1 : blockOf[number[q]];
    }
    int k = dfa.alphabet().size();
    int[] next = new int[classes * k];
    boolean[] accepting = new boolean[classes];
    for (int c = 0; c < classes; c++) {
      accepting[c] = reachable.accepting[representative[c]];
      for (int a = 0; a < k; a++) {
        next[c * k + a] = blockOf[reachable.next[representative[c] * k + a]];
      }
    }
    return new Minimization(new Dfa(dfa.alphabet(), 0, next, accepting), number);
  }

  /** The reachable part, renumbered; {@code number} receives each state's new number or -1. */
  private static Dfa breadthFirst(Dfa dfa, int[] number) {
    int k = dfa.alphabet().size();
    int[] queue = new int[dfa.size()];
    int[] next = new int[dfa.next.length];
    Arrays.fill(number, -1);
    number[dfa.start()] = 0;
    queue[0] = dfa.start();
    int count = 1;
    for (int q = 0; q < count; q++) {
      for (int a = 0; a < k; a++) {
        int target = dfa.next[queue[q] * k + a];
        if (number[target] < 0) {
          number[target] = count;
          queue[count++] = target;
        }
        next[q * k + a] = number[target];
      }
    }
    boolean[] accepting = new boolean[count];
    for (int q = 0; q < count; q++) {
      accepting[q] = dfa.accepting[queue[q]];
    }
    return new Dfa(
        dfa.alphabet(), 0, count == dfa.size() ? next : Arrays.copyOf(next, count * k), accepting);
  }

  public Dfa minimal() {
    return minimal;
  }

  /** The state of the minimal DFA that stands for an original state, or -1 if it is unreachable. */
  public int classOf(int state) {
    return classOf[state];
  }
}
