package nerode.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The table-filling algorithm, in O(kn²) a round. Round r marks the pairs of states whose shortest
 * separating word has length r. The grader minimizes with {@link Hopcroft}; this one is for
 * teaching.
 */
public final class MarkingTable {
  private final int size;
  private final @Nullable Word[] separators;

  /** Fills the table for all states, reachable or not. */
  public MarkingTable(Dfa dfa, Budget budget) {
    size = dfa.size();
    // One more than may be drawn, for the dead state.
    Limits.check(size - 1L, Limits.DIAGRAM_STATES, "states to tabulate in pairs");
    separators = new Word[size * size];
    boolean changed = true;
    for (int round = 0; changed; round++) {
      changed = false;
      budget.spend(size * size * (dfa.alphabet().size() + 1));
      for (int pair = 0; pair < separators.length; pair++) {
        if (separators[pair] == null) {
          separators[pair] = mark(dfa, pair / size, pair % size, round);
          changed |= separators[pair] != null;
        }
      }
    }
  }

  private @Nullable Word mark(Dfa dfa, int p, int q, int round) {
    if (dfa.isAccepting(p) != dfa.isAccepting(q)) {
      return Word.EMPTY;
    }
    for (int a = 0; a < dfa.alphabet().size(); a++) {
      Word rest = separators[dfa.next(p, a) * size + dfa.next(q, a)];
      if (rest != null && rest.length() == round - 1) {
        return Word.of(a).concat(rest);
      }
    }
    return null;
  }

  /** The first word accepted from exactly one of two states; empty if they are equivalent. */
  public Optional<Word> separator(int p, int q) {
    return Optional.ofNullable(separators[p * size + q]);
  }

  /** Some states, grouped into blocks of equivalent ones. */
  public List<BitSet> blocks(List<Integer> states) {
    List<BitSet> blocks = new ArrayList<>();
    for (int q : states) {
      BitSet home =
          blocks.stream()
              .filter(block -> separator(block.nextSetBit(0), q).isEmpty())
              .findFirst()
              .orElseGet(BitSet::new);
      if (home.isEmpty()) {
        blocks.add(home);
      }
      home.set(q);
    }
    return blocks;
  }
}
