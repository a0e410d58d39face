package nerode.exercise.states;

import java.util.Set;

/** The marked pairs of a table, and the states that it names. */
record Marks(Set<Pairs.Pair> marked, Set<Integer> states) {
  static Pairs.Pair pair(int p, int q) {
    return new Pairs.Pair(Math.min(p, q), Math.max(p, q));
  }
}
