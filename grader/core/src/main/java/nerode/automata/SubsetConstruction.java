package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The DFA whose states are the reachable ε-closed subsets of an NFA's states, numbered breadth
 * first. Work is charged by the size of each subset, since a count of states understates it.
 */
public final class SubsetConstruction {
  /** Bit rows pay off while the table of each state's successors stays this small. */
  private static final int MAX_SUCCESSOR_CELLS = 1 << 18;

  private final Nfa nfa;
  private final Budget budget;
  private final KeyTable subsets = new KeyTable();
  private final Encoding encoding;
  private final Dfa dfa;

  private SubsetConstruction(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    int n = nfa.size();
    int k = nfa.alphabet().size();
    boolean small = n <= 2048 && n * (k + 1) * (n / 32 + 1) <= MAX_SUCCESSOR_CELLS;
    encoding = small ? new BitRows() : new SortedLists();
    encoding.intern(nfa.initial());
    Ints next = new Ints();
    Ints members = new Ints();
    BitSet accepting = new BitSet();
    for (int subset = 0; subset < subsets.size(); subset++) {
      Dfa.checkSize(subsets.size(), k);
      encoding.decode(subset, members);
      for (int i = 0; i < members.size; i++) {
        if (nfa.isAccepting(members.items[i])) {
          accepting.set(subset);
          break;
        }
      }
      for (int a = 0; a < k; a++) {
        next.add(encoding.step(members, a));
      }
    }
    boolean[] marks = new boolean[subsets.size()];
    for (int q = 0; q < marks.length; q++) {
      marks[q] = accepting.get(q);
    }
    dfa = new Dfa(nfa.alphabet(), 0, next.toArray(), marks);
  }

  public static SubsetConstruction of(Nfa nfa, Budget budget) {
    return new SubsetConstruction(nfa, budget);
  }

  public Dfa dfa() {
    return dfa;
  }

  /** The NFA's states that make up a state of the DFA. */
  public BitSet subset(int state) {
    Ints members = new Ints();
    encoding.decode(state, members);
    BitSet subset = new BitSet();
    for (int i = 0; i < members.size; i++) {
      subset.set(members.items[i]);
    }
    return subset;
  }

  /** How a subset is written as a key of the table. */
  private interface Encoding {
    int intern(BitSet subset);

    void decode(int subset, Ints members);

    /** The number of the subset that a symbol leads to. */
    int step(Ints members, int symbol);
  }

  /** One bit a state, with each state's closed successors worked out beforehand. */
  private final class BitRows implements Encoding {
    private final int width = nfa.size() / 32 + 1;
    private final int[] successors = new int[nfa.size() * nfa.alphabet().size() * width];
    private final int[] key = new int[width];

    BitRows() {
      int[] closures = new int[nfa.size() * width];
      for (int q = 0; q < nfa.size(); q++) {
        budget.spend(width + write(nfa.closure(q), closures, q * width));
      }
      nfa.forEachArrow(
          (from, a, to) -> {
            for (int i = 0; a != Nfa.EPSILON && i < width; i++) {
              successors[row(from, a) + i] |= closures[to * width + i];
            }
          });
    }

    private int row(int state, int symbol) {
      return (symbol * nfa.size() + state) * width;
    }

    private int write(BitSet states, int[] rows, int offset) {
      for (int q = states.nextSetBit(0); q >= 0; q = states.nextSetBit(q + 1)) {
        rows[offset + q / 32] |= 1 << (q % 32);
      }
      return states.cardinality();
    }

    @Override
    public int intern(BitSet subset) {
      Arrays.fill(key, 0);
      write(subset, key, 0);
      return subsets.intern(key, width);
    }

    @Override
    public void decode(int subset, Ints members) {
      members.size = 0;
      for (int i = 0; i < width; i++) {
        for (int bits = subsets.cell(subset, i); bits != 0; bits &= bits - 1) {
          members.add(i * 32 + Integer.numberOfTrailingZeros(bits));
        }
      }
    }

    @Override
    public int step(Ints members, int symbol) {
      budget.spend((members.size + 1) * width);
      int base = row(0, symbol);
      for (int i = 0; i < width; i++) {
        int bits = 0;
        for (int m = 0; m < members.size; m++) {
          bits |= successors[base + members.items[m] * width + i];
        }
        key[i] = bits;
      }
      return subsets.intern(key, width);
    }
  }

  /** The members in rising order, for large NFAs whose subsets hold few of their states. */
  private final class SortedLists implements Encoding {
    private final boolean[] seen = new boolean[nfa.size()];
    private final Ints found = new Ints();

    @Override
    public int intern(BitSet subset) {
      found.size = 0;
      for (int q = subset.nextSetBit(0); q >= 0; q = subset.nextSetBit(q + 1)) {
        found.add(q);
      }
      return subsets.intern(found.items, found.size);
    }

    @Override
    public void decode(int subset, Ints members) {
      members.size = 0;
      for (int i = 0; i < subsets.length(subset); i++) {
        members.add(subsets.cell(subset, i));
      }
    }

    @Override
    public int step(Ints members, int symbol) {
      found.size = 0;
      for (int i = 0; i < members.size; i++) {
        follow(members.items[i], symbol);
      }
      for (int i = 0; i < found.size; i++) {
        follow(found.items[i], Nfa.EPSILON);
      }
      for (int i = 0; i < found.size; i++) {
        seen[found.items[i]] = false;
      }
      Arrays.sort(found.items, 0, found.size);
      return subsets.intern(found.items, found.size);
    }

    private void follow(int state, int symbol) {
      budget.spend(1 + nfa.first[state + 1] - nfa.first[state]);
      for (int i = nfa.first[state]; i < nfa.first[state + 1]; i++) {
        if (nfa.symbol[i] == symbol && !seen[nfa.target[i]]) {
          seen[nfa.target[i]] = true;
          found.add(nfa.target[i]);
        }
      }
    }
  }
}
