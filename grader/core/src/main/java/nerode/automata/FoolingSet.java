package nerode.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A lower bound on the size of NFAs (Birget, 1992). Take pairs (x, y) with each xy in the language,
 * where for any two pairs x₁y₂ or x₂y₁ is not. No two such words can pass one state between their x
 * and their y, so every NFA has a state for each pair.
 *
 * <p>An x counts only by the state of the DFA that it leads to, and a y by the states that accept
 * it.
 */
public final class FoolingSet {
  private static final int WORK = 2_000_000;

  private final Budget budget = new Budget(WORK);
  private final int states;

  /** For each kind of y, the states from which it is accepted. */
  private final List<BitSet> suffixes = new ArrayList<>();

  private final int[] xs;
  private final int[] ys;

  private FoolingSet(Dfa minimal, int size) {
    states = minimal.size();
    xs = new int[size];
    ys = new int[size];
    SubsetConstruction backward = SubsetConstruction.of(Languages.reversed(minimal), budget);
    for (int y = 0; y < backward.dfa().size(); y++) {
      suffixes.add(backward.subset(y));
    }
  }

  /** Whether a short search proves that every NFA for a minimal DFA's language has more states. */
  public static boolean provesMoreThan(int states, Dfa minimal) {
    try {
      return states < Math.min(minimal.size(), Limits.DIAGRAM_STATES)
          && new FoolingSet(minimal, states + 1).extend(0, 0);
    } catch (TooLargeException e) {
      return false;
    }
  }

  /** Tries to complete a set that has {@code count} pairs, with x from {@code firstX} on. */
  private boolean extend(int count, int firstX) {
    for (int x = firstX; count < xs.length && states - x >= xs.length - count; x++) {
      for (int y = 0; y < suffixes.size(); y++) {
        budget.spend(count + 1);
        if (suffixes.get(y).get(x) && fools(count, x, y)) {
          xs[count] = x;
          ys[count] = y;
          if (extend(count + 1, x + 1)) {
            return true;
          }
        }
      }
    }
    return count == xs.length;
  }

  private boolean fools(int count, int x, int y) {
    for (int i = 0; i < count; i++) {
      if (suffixes.get(y).get(xs[i]) && suffixes.get(ys[i]).get(x)) {
        return false;
      }
    }
    return true;
  }
}
