package nerode.automata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds words of a DFA's language, always in shortlex order. */
public final class Words {
  private Words() {}

  /** The first accepted word, in O(kn). */
  public static Optional<Word> first(Dfa dfa) {
    Access access = access(dfa);
    for (int i = 0; i < access.order.size; i++) {
      if (dfa.isAccepting(access.order.items[i])) {
        return Optional.of(access.to(access.order.items[i]));
      }
    }
    return Optional.empty();
  }

  /** The first {@code count} accepted words, or all of them if there are fewer. */
  public static List<Word> first(Dfa dfa, int count) {
    // Among the first words overall, none has a prefix that is not among the first `count` words
    // to reach its state, so no state is visited more often than that.
    int[] visits = new int[dfa.size()];
    Ints state = new Ints();
    Ints parent = new Ints();
    Ints symbol = new Ints();
    state.add(dfa.start());
    parent.add(-1);
    symbol.add(0);
    visits[dfa.start()]++;
    List<Word> found = new ArrayList<>();
    for (int node = 0; node < state.size && found.size() < count; node++) {
      if (dfa.isAccepting(state.items[node])) {
        found.add(Word.trace(node, parent.items, symbol.items));
      }
      for (int a = 0; a < dfa.alphabet().size(); a++) {
        int target = dfa.next(state.items[node], a);
        if (visits[target]++ < count) {
          state.add(target);
          parent.add(node);
          symbol.add(a);
        }
      }
    }
    return found;
  }

  /** Whether a minimal DFA accepts only finitely many words: no cycle avoids its dead state. */
  public static boolean isFinite(Dfa minimal) {
    int dead = minimal.deadState();
    int[] entering = new int[minimal.size()];
    for (int target : minimal.next) {
      entering[target]++;
    }
    Ints free = new Ints();
    if (entering[minimal.start()] == 0) {
      free.add(minimal.start());
    }
    for (int i = 0; i < free.size; i++) {
      for (int a = 0; a < minimal.alphabet().size(); a++) {
        int target = minimal.next(free.items[i], a);
        if (--entering[target] == 0) {
          free.add(target);
        }
      }
    }
    return dead >= 0 && free.size == minimal.size() - 1;
  }

  /** For each length up to {@code longest}, how many accepted words are at most that long. */
  public static List<BigInteger> counts(Dfa dfa, int longest, Budget budget) {
    List<BigInteger> counts = new ArrayList<>();
    BigInteger total = BigInteger.ZERO;
    BigInteger[] reaching = new BigInteger[dfa.size()];
    Arrays.fill(reaching, BigInteger.ZERO);
    reaching[dfa.start()] = BigInteger.ONE;
    for (int length = 0; length <= longest; length++) {
      budget.spend(dfa.next.length * (4 + length / 32));
      BigInteger[] next = new BigInteger[dfa.size()];
      Arrays.fill(next, BigInteger.ZERO);
      for (int q = 0; q < dfa.size(); q++) {
        if (reaching[q].signum() == 0) {
          continue;
        }
        total = dfa.isAccepting(q) ? total.add(reaching[q]) : total;
        for (int a = 0; a < dfa.alphabet().size(); a++) {
          next[dfa.next(q, a)] = next[dfa.next(q, a)].add(reaching[q]);
        }
      }
      counts.add(total);
      reaching = next;
    }
    return counts;
  }

  /** All words in shortlex order, up to {@code count} of them. */
  public static List<Word> all(Alphabet alphabet, int count) {
    return first(Patterns.everything(alphabet), count);
  }

  /** Searches the DFA breadth first, in O(kn). */
  public static Access access(Dfa dfa) {
    return new Access(dfa);
  }

  /** The first word that leads to each reachable state. */
  public static final class Access {
    private final Ints order = new Ints();
    private final int[] parent;
    private final int[] symbol;

    private Access(Dfa dfa) {
      parent = new int[dfa.size()];
      symbol = new int[dfa.size()];
      boolean[] seen = new boolean[dfa.size()];
      seen[dfa.start()] = true;
      order.add(dfa.start());
      Arrays.fill(parent, -1);
      for (int i = 0; i < order.size; i++) {
        for (int a = 0; a < dfa.alphabet().size(); a++) {
          int target = dfa.next(order.items[i], a);
          if (!seen[target]) {
            seen[target] = true;
            parent[target] = order.items[i];
            symbol[target] = a;
            order.add(target);
          }
        }
      }
    }

    public boolean reaches(int state) {
      return parent[state] >= 0 || state == order.items[0];
    }

    /** The first word that leads to a reachable state. */
    public Word to(int state) {
      if (!reaches(state)) {
        throw new IllegalArgumentException("unreachable state " + state);
      }
      return Word.trace(state, parent, symbol);
    }
  }
}
