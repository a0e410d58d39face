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
    int[] lefts = new int[most];
    int[] rights = new int[most];
    int[] parent = new int[most];
    int[] symbol = new int[most];
    lefts[0] = left.start();
    rights[0] = right.start();
    parent[0] = -1;
    unite(sets, left.start(), offset + right.start());
    for (int pair = 0, count = 1; pair < count; pair++) {
      for (int a = 0; a < k; a++) {
        int p = left.next[lefts[pair] * k + a];
        int q = right.next[rights[pair] * k + a];
        if (unite(sets, p, offset + q)) {
          lefts[count] = p;
          rights[count] = q;
          parent[count] = pair;
          symbol[count] = a;
          if (left.accepting[p] != right.accepting[q]) {
            return Optional.of(Word.trace(count, parent, symbol));
          }
          count++;
        }
      }
    }
    return Optional.empty();
  }

  /** The first suffix that is accepted from exactly one of two states. */
  public static Optional<Word> separator(Dfa dfa, int p, int q) {
    return counterexample(dfa.startingAt(p), dfa.startingAt(q));
  }

  /** Joins two sets; false if they were one already. */
  private static boolean unite(int[] sets, int x, int y) {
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
