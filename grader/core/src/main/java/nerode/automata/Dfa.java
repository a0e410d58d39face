package nerode.automata;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, complete deterministic automaton.
 *
 * <p>States are 0 to {@code size() - 1}, and δ(q, a) is {@code next[q * alphabet.size() + a]}.
 * Equality compares tables, so two results of {@link #minimal} are equal exactly when they are
 * isomorphic, which is exactly when they accept one language.
 */
public final class Dfa {
  private final Alphabet alphabet;
  private final int width;
  private final int start;
  final int[] next;
  final boolean[] accepting;

  /** Takes the arrays as they are; the caller gives them up. */
  Dfa(Alphabet alphabet, int start, int[] next, boolean[] accepting) {
    this.alphabet = alphabet;
    this.width = alphabet.size();
    this.start = start;
    this.next = next;
    this.accepting = accepting;
  }

  /** Tabulates a transition function over the states 0 to {@code size - 1}. */
  public static Dfa of(
      Alphabet alphabet, int size, int start, IntBinaryOperator delta, IntPredicate accepts) {
    int k = alphabet.size();
    checkSize(size, k);
    int[] next = new int[size * k];
    boolean[] accepting = new boolean[size];
    for (int q = 0; q < size; q++) {
      accepting[q] = accepts.test(q);
      for (int a = 0; a < k; a++) {
        next[q * k + a] = Objects.checkIndex(delta.applyAsInt(q, a), size);
      }
    }
    return new Dfa(alphabet, Objects.checkIndex(start, size), next, accepting);
  }

  static void checkSize(int states, int symbols) {
    Limits.check(states, Limits.STATES, "states in its DFA");
    if (states * symbols > Limits.TABLE_CELLS) {
      throw new TooLargeException(Limits.TABLE_CELLS, "transitions in its DFA");
    }
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public int size() {
    return accepting.length;
  }

  public int start() {
    return start;
  }

  /** δ(state, symbol). */
  public int next(int state, int symbol) {
    return next[state * width + symbol];
  }

  public boolean isAccepting(int state) {
    return accepting[state];
  }

  /** The state that a word leads to from {@code state}. */
  public int run(int state, Word word) {
    for (int i = 0; i < word.length(); i++) {
      state = next(state, word.at(i));
    }
    return state;
  }

  /** The state that a word leads to from the start. */
  public int run(Word word) {
    return run(start, word);
  }

  public boolean accepts(Word word) {
    return accepting[run(word)];
  }

  /** The first rejecting state that loops on every symbol, or -1. A minimal DFA has at most one. */
  public int deadState() {
    for (int q = 0; q < size(); q++) {
      int a = 0;
      while (a < width && next(q, a) == q) {
        a++;
      }
      if (a == width && !accepting[q]) {
        return q;
      }
    }
    return -1;
  }

  /** The minimal DFA in canonical numbering; see {@link Minimization}. */
  public Dfa minimal() {
    return Minimization.of(this).minimal();
  }

  public Dfa complement() {
    return withAccepting(q -> !accepting[q]);
  }

  /** The same arrows and start with other accepting states. */
  public Dfa withAccepting(IntPredicate accepts) {
    boolean[] marks = new boolean[size()];
    for (int q = 0; q < marks.length; q++) {
      marks[q] = accepts.test(q);
    }
    return new Dfa(alphabet, start, next, marks);
  }

  /** The same arrows and marks with another start. */
  public Dfa startingAt(int state) {
    return new Dfa(alphabet, Objects.checkIndex(state, size()), next, accepting);
  }

  /** The words of this language that can be written in {@code other}, over that alphabet. */
  public Dfa over(Alphabet other) {
    if (other.equals(alphabet)) {
      return this;
    }
    int dead = size();
    int[] own = other.symbols().stream().mapToInt(alphabet::indexOf).toArray();
    return of(
        other,
        dead + 1,
        start,
        (q, a) -> q == dead || own[a] < 0 ? dead : next(q, own[a]),
        q -> q != dead && accepting[q]);
  }

  public Nfa toNfa() {
    Nfa.Builder nfa = new Nfa.Builder(alphabet);
    nfa.addStates(size());
    for (int q = 0; q < size(); q++) {
      if (accepting[q]) {
        nfa.accept(q);
      }
      for (int a = 0; a < width; a++) {
        nfa.arrow(q, a, next(q, a));
      }
    }
    return nfa.start(start).build();
  }

  /**
   * The table as text. Group ids and sealed packs are hashes of this text for a minimal DFA, so it
   * must never change.
   */
  public String table() {
    StringBuilder text = new StringBuilder();
    for (String symbol : alphabet.symbols()) {
      text.append(symbol.length()).append(':').append(symbol);
    }
    text.append('>').append(start);
    for (int q = 0; q < size(); q++) {
      text.append(accepting[q] ? '+' : '-');
      for (int a = 0; a < width; a++) {
        text.append(next(q, a)).append(',');
      }
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dfa dfa
        && start == dfa.start
        && Arrays.equals(accepting, dfa.accepting)
        && Arrays.equals(next, dfa.next)
        && alphabet.equals(dfa.alphabet);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(next) + Arrays.hashCode(accepting);
  }

  @Override
  public String toString() {
    return table();
  }
}
