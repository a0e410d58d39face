package nerode.automata;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** Languages given by a property of their words. Each method returns a minimal DFA. */
public final class Patterns {
  private Patterns() {}

  /**
   * A test of a whole number or, where {@code mod} is positive, of its remainder.
   *
   * @param equals the values allowed, or empty for any
   * @param atLeast {@code -FAR} for no lower bound
   * @param atMost {@code FAR} for no upper bound
   */
  public record Condition(
      int mod, List<Integer> equals, List<Integer> excluded, int atLeast, int atMost) {
    public static final int FAR = Integer.MAX_VALUE;
    public static final Condition ANY = new Condition(0, List.of(), List.of(), -FAR, FAR);

    /** Beyond this size, numbers of one sign are all alike to a test without a modulus. */
    int reach() {
      return Stream.of(equals, excluded, List.of(atLeast, atMost))
          .flatMap(List::stream)
          .map(Math::abs)
          .filter(size -> size != FAR)
          .reduce(0, Math::max);
    }

    /**
     * How many natural numbers a DFA must tell apart. Without a modulus, the last stands for all
     * larger.
     */
    int values() {
      return mod > 0 ? mod : reach() + 2;
    }

    int reduce(int value) {
      return mod > 0 ? value % mod : Math.min(value, values() - 1);
    }

    boolean isFinite() {
      return mod == 0 && (!equals.isEmpty() || (atLeast != -FAR && atMost != FAR));
    }

    boolean holds(int number) {
      int value = mod > 0 ? Math.floorMod(number, mod) : number;
      return (equals.isEmpty() || equals.contains(value))
          && !excluded.contains(value)
          && value >= atLeast
          && value <= atMost;
    }
  }

  /** Σ*. */
  public static Dfa everything(Alphabet alphabet) {
    return Dfa.of(alphabet, 1, 0, (q, a) -> 0, q -> true);
  }

  public static Dfa length(Alphabet alphabet, Condition condition) {
    return Dfa.of(
            alphabet, condition.values(), 0, (q, a) -> condition.reduce(q + 1), condition::holds)
        .minimal();
  }

  /**
   * The words in which the occurrences of a non-empty word, overlaps included, meet a condition.
   */
  public static Dfa count(Alphabet alphabet, Word word, Condition condition, Budget budget) {
    Dfa ends =
        Languages.concat(
            everything(alphabet), Languages.finite(alphabet, List.of(word), budget), budget);
    int n = ends.size();
    Limits.check((long) n * condition.values(), Limits.STATES, "states");
    IntBinaryOperator delta =
        (q, a) -> {
          int target = ends.next(q % n, a);
          return condition.reduce(q / n + (ends.isAccepting(target) ? 1 : 0)) * n + target;
        };
    return Dfa.of(alphabet, n * condition.values(), 0, delta, q -> condition.holds(q / n))
        .minimal();
  }

  /**
   * The numerals whose value meets a condition, most significant digit first; ε is 0.
   *
   * @param digits the value of each symbol
   */
  public static Dfa number(Alphabet alphabet, List<Integer> digits, int base, Condition condition) {
    return Dfa.of(
            alphabet,
            condition.values(),
            0,
            (q, a) -> condition.reduce(q * base + digits.get(a)),
            condition::holds)
        .minimal();
  }

  /** The words whose n-th symbol, counted from 1 at the start, is {@code symbol}. */
  public static Dfa nth(Alphabet alphabet, int n, int symbol) {
    IntBinaryOperator delta = (q, a) -> q >= n ? q : q < n - 1 || a == symbol ? q + 1 : n + 1;
    return Dfa.of(alphabet, n + 2, 0, delta, q -> q == n).minimal();
  }
}
