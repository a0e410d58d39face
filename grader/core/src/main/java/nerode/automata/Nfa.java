package nerode.automata;

import java.util.BitSet;
import java.util.Objects;

/**
 * An immutable nondeterministic automaton, with empty moves and any number of start states.
 *
 * <p>The arrows that leave state q are numbered from {@code first[q]} to {@code first[q + 1] - 1}.
 */
public final class Nfa {
  /** The symbol of an empty move. */
  public static final int EPSILON = -1;

  private final Alphabet alphabet;
  private final BitSet starts;
  private final BitSet accepting;
  final int[] first;
  final int[] symbol;
  final int[] target;

  /** Receives one arrow. */
  public interface ArrowVisitor {
    void visit(int from, int symbol, int to);
  }

  private Nfa(Builder builder) {
    alphabet = builder.alphabet;
    starts = (BitSet) builder.starts.clone();
    accepting = (BitSet) builder.accepting.clone();
    int count = builder.sources.size;
    first = new int[builder.size + 1];
    symbol = new int[count];
    target = new int[count];
    for (int i = 0; i < count; i++) {
      first[builder.sources.items[i]]++;
    }
    for (int q = 0; q < builder.size; q++) {
      first[q + 1] += first[q];
    }
    for (int i = count - 1; i >= 0; i--) {
      int slot = --first[builder.sources.items[i]];
      symbol[slot] = builder.symbols.items[i];
      target[slot] = builder.targets.items[i];
    }
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public int size() {
    return first.length - 1;
  }

  public boolean isStart(int state) {
    return starts.get(state);
  }

  public boolean isAccepting(int state) {
    return accepting.get(state);
  }

  public boolean anyAccepting(BitSet states) {
    return accepting.intersects(states);
  }

  public void forEachArrow(ArrowVisitor visitor) {
    for (int q = 0; q < size(); q++) {
      for (int i = first[q]; i < first[q + 1]; i++) {
        visitor.visit(q, symbol[i], target[i]);
      }
    }
  }

  /** The states that empty moves lead to from {@code state}, itself included. */
  public BitSet closure(int state) {
    BitSet alone = new BitSet();
    alone.set(state);
    return close(alone);
  }

  /** The ε-closure of the start states. */
  public BitSet initial() {
    return close((BitSet) starts.clone());
  }

  /** The states one arrow on {@code a} away from {@code states}, before any empty move. */
  public BitSet move(BitSet states, int a) {
    BitSet reached = new BitSet();
    for (int q = states.nextSetBit(0); q >= 0; q = states.nextSetBit(q + 1)) {
      for (int i = first[q]; i < first[q + 1]; i++) {
        if (symbol[i] == a) {
          reached.set(target[i]);
        }
      }
    }
    return reached;
  }

  /** The ε-closure of {@link #move}. */
  public BitSet step(BitSet states, int a) {
    return close(move(states, a));
  }

  private BitSet close(BitSet states) {
    Ints pending = new Ints();
    for (int q = states.nextSetBit(0); q >= 0; q = states.nextSetBit(q + 1)) {
      pending.add(q);
    }
    while (pending.size > 0) {
      int q = pending.items[--pending.size];
      for (int i = first[q]; i < first[q + 1]; i++) {
        if (symbol[i] == EPSILON && !states.get(target[i])) {
          states.set(target[i]);
          pending.add(target[i]);
        }
      }
    }
    return states;
  }

  public boolean accepts(Word word) {
    BitSet states = initial();
    for (int i = 0; i < word.length(); i++) {
      states = step(states, word.at(i));
    }
    return anyAccepting(states);
  }

  /** The DFA of the reachable subsets. Exponential in the worst case. */
  public Dfa determinize(Budget budget) {
    return SubsetConstruction.of(this, budget).dfa();
  }

  /** An equivalent NFA on the same states with no empty moves. */
  public Nfa withoutEpsilon(Budget budget) {
    Builder result = new Builder(alphabet);
    result.addStates(size());
    result.starts.or(starts);
    for (int q = 0; q < size(); q++) {
      BitSet closure = closure(q);
      budget.spend((closure.cardinality() + size() / 32 + 1) * (alphabet.size() + 1));
      if (anyAccepting(closure)) {
        result.accept(q);
      }
      for (int a = 0; a < alphabet.size(); a++) {
        BitSet targets = move(closure, a);
        for (int t = targets.nextSetBit(0); t >= 0; t = targets.nextSetBit(t + 1)) {
          result.arrow(q, a, t);
        }
      }
    }
    return result.build();
  }

  /** Collects states and arrows in any order. */
  public static final class Builder {
    private final Alphabet alphabet;
    private final BitSet starts = new BitSet();
    private final BitSet accepting = new BitSet();
    private final Ints sources = new Ints();
    private final Ints symbols = new Ints();
    private final Ints targets = new Ints();
    private int size;

    public Builder(Alphabet alphabet) {
      this.alphabet = alphabet;
    }

    /** Adds states, and returns the number of the first. */
    public int addStates(int count) {
      size += count;
      Limits.check(size, Limits.STATES, "states");
      return size - count;
    }

    public Builder start(int state) {
      starts.set(Objects.checkIndex(state, size));
      return this;
    }

    public Builder accept(int state) {
      accepting.set(Objects.checkIndex(state, size));
      return this;
    }

    /** Adds an arrow on a symbol or on {@link #EPSILON}. */
    public Builder arrow(int from, int symbol, int to) {
      Limits.check(sources.size + 1L, Limits.TABLE_CELLS / 4, "arrows");
      sources.add(Objects.checkIndex(from, size));
      symbols.add(symbol);
      targets.add(Objects.checkIndex(to, size));
      return this;
    }

    /** Adds arrows that spell a word, through new states where it has several symbols. */
    public Builder path(int from, Word word, int to) {
      int last = word.length() - 1;
      for (int i = 0; i < last; i++) {
        int between = addStates(1);
        arrow(from, word.at(i), between);
        from = between;
      }
      return arrow(from, last < 0 ? EPSILON : word.at(last), to);
    }

    public Nfa build() {
      return new Nfa(this);
    }
  }
}
