package nerode.automata;

import java.util.Optional;

/**
 * Finds the word that tells two DFAs apart, by Hopcroft and Karp's union-find method (1971), in
 * nearly linear time.
 *
 * <p>Pairs are visited in shortlex order. A pair is skipped only when a chain of earlier pairs
 * links it, and whatever separates it then separates one of those, through an earlier word. So the
 * first word found is the first there is.
 */
public final class Equivalence {
  private Equivalence() {}

  /** The shortest word that exactly one accepts, and among those the first in alphabet order. */
  public static Optional<Word> counterexample(Dfa left, Dfa right) {
    if (!left.alphabet().equals(right.alphabet())) {
      throw new IllegalArgumentException("different alphabets");
    }
    if (left.accepting[left.start()] != right.accepting[right.start()]) {
      return Optional.of(Word.EMPTY);
    }
    int k = left.alphabet().size();
    int offset = left.size();
    int most = offset + right.size();
    // A root holds 0 or minus its rank; any other entry holds its parent plus one.
    int[] sets = new int[most];
    // For each pair in turn: its left state, its right state, and the arrow that led to it.
    int[] queue = new int[3 * most];
    queue[0] = left.start();
    queue[1] = right.start();
    unite(sets, left.start(), offset + right.start());
    for (int pair = 0, end = 3; pair < end; pair += 3) {
      int leftRow = queue[pair] * k;
      int rightRow = queue[pair + 1] * k;
      for (int a = 0; a < k; a++) {
        int p = left.next[leftRow + a];
        int q = right.next[rightRow + a];
        if (unite(sets, p, offset + q)) {
          queue[end] = p;
          queue[end + 1] = q;
          queue[end + 2] = pair * k + a;
          if (left.accepting[p] != right.accepting[q]) {
            return Optional.of(wordTo(end, queue, k));
          }
          end += 3;
        }
      }
    }
    return Optional.empty();
  }

  private static Word wordTo(int pair, int[] queue, int k) {
    int length = 0;
    for (int at = pair; at > 0; at = queue[at + 2] / k) {
      length++;
    }
    int[] symbols = new int[length];
    for (int at = pair; at > 0; at = queue[at + 2] / k) {
      symbols[--length] = queue[at + 2] % k;
    }
    return Word.of(symbols);
  }

  /** The first suffix that is accepted from exactly one of two states. */
  public static Optional<Word> separator(Dfa dfa, int p, int q) {
    return counterexample(dfa.startingAt(p), dfa.startingAt(q));
  }

  /** Joins two sets; false if they were one already. */
  private static boolean unite(int[] sets, int x, int y) {
    // Most pairs of nearly equal machines are new on both sides, or were joined directly.
    if ((sets[x] | sets[y]) == 0) {
      sets[x] = -1;
      sets[y] = x + 1;
      return true;
    }
    if (sets[y] == x + 1) {
      return false;
    }
    while (sets[x] > 0) {
      x = sets[x] - 1;
    }
    while (sets[y] > 0) {
      y = sets[y] - 1;
    }
    if (x == y) {
      return false;
    }
    if (sets[x] == sets[y]) {
      sets[x]--;
    }
    if (sets[x] < sets[y]) {
      sets[y] = x + 1;
    } else {
      sets[x] = y + 1;
    }
    return true;
  }
}
