package nerode.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Patterns.Condition;

/**
 * Languages that one pass over a word decides with a few counters. Each method returns a minimal
 * DFA.
 */
public final class Scans {
  private static final int[] DEAD = {};

  private interface Step {
    int[] next(int[] counters, int symbol);
  }

  private Scans() {}

  /** The DFA of the counters' values that can be reached. */
  private static Dfa explore(
      Alphabet alphabet, int[] start, Step step, Predicate<int[]> accepts, Budget budget) {
    List<int[]> states = new ArrayList<>(List.of(start));
    KeyTable numbers = new KeyTable();
    numbers.intern(start, start.length);
    Ints next = new Ints();
    for (int q = 0; q < states.size(); q++) {
      Dfa.checkSize(states.size(), alphabet.size());
      budget.spend(20 * alphabet.size());
      for (int a = 0; a < alphabet.size(); a++) {
        int[] target = states.get(q).length == 0 ? DEAD : step.next(states.get(q), a);
        next.add(numbers.intern(target, target.length));
        if (numbers.size() > states.size()) {
          states.add(target);
        }
      }
    }
    return Dfa.of(
            alphabet,
            states.size(),
            0,
            (q, a) -> next.items[q * alphabet.size() + a],
            q -> states.get(q).length > 0 && accepts.test(states.get(q)))
        .minimal();
  }

  /**
   * The words whose weights add up to meet {@code end}, and meet {@code always} after every prefix,
   * the empty one included. Empty if the sum can drift both ways without bound and is compared with
   * a constant, which no DFA can follow.
   */
  public static Optional<Dfa> sum(
      Alphabet alphabet, List<Integer> weights, Condition end, Condition always, Budget budget) {
    List<Condition> compared =
        Stream.of(end, always)
            .filter(test -> test.mod() == 0 && !test.equals(Condition.ANY))
            .toList();
    boolean drifts = Collections.min(weights) < 0 && Collections.max(weights) > 0;
    if (drifts && !always.isFinite() && !compared.isEmpty()) {
      return Optional.empty();
    }
    long product =
        (long) Math.max(end.mod(), 1) * (always.mod() == end.mod() ? 1 : Math.max(always.mod(), 1));
    Limits.check(product, Limits.STATES, "states");
    int period = (int) product;
    int beyond = compared.stream().map(Condition::reach).reduce(0, Math::max) + 1;
    Step step =
        (sum, a) -> {
          int value = sum[0] + weights.get(a);
          if (!always.holds(value)) {
            return DEAD;
          }
          int size =
              Math.abs(value) < beyond
                  ? Math.abs(value)
                  : beyond + (Math.abs(value) - beyond) % period;
          return new int[] {
            compared.isEmpty() ? Math.floorMod(value, period) : Integer.signum(value) * size
          };
        };
    return Optional.of(
        explore(
            alphabet, always.holds(0) ? new int[1] : DEAD, step, sum -> end.holds(sum[0]), budget));
  }

  /** The words in which every maximal run of one of some symbols has such a length. */
  public static Dfa everyRun(
      Alphabet alphabet, Set<Integer> symbols, Condition length, Budget budget) {
    return runs(
        alphabet, symbols, length, false, new Condition(0, List.of(0), List.of(), 0, 0), budget);
  }

  /** The words with so many maximal runs of such a length. */
  public static Dfa someRuns(
      Alphabet alphabet, Set<Integer> symbols, Condition length, Condition count, Budget budget) {
    return runs(alphabet, symbols, length, true, count, budget);
  }

  /** The counters are the present run's symbol and length, and the runs counted before it. */
  private static Dfa runs(
      Alphabet alphabet,
      Set<Integer> symbols,
      Condition length,
      boolean meeting,
      Condition count,
      Budget budget) {
    ToIntFunction<int[]> counted =
        run -> count.reduce(run[2] + (run[0] >= 0 && length.holds(run[1]) == meeting ? 1 : 0));
    Step step =
        (run, a) ->
            a == run[0]
                ? new int[] {a, length.reduce(run[1] + 1), run[2]}
                : new int[] {
                  symbols.contains(a) ? a : -1, length.reduce(1), counted.applyAsInt(run)
                };
    return explore(
        alphabet, new int[] {-1, 0, 0}, step, run -> count.holds(counted.applyAsInt(run)), budget);
  }

  /** The words with one of some symbols at each place, counted from 1, that meets a condition. */
  public static Dfa everyPosition(
      Alphabet alphabet, Condition place, Set<Integer> symbols, Budget budget) {
    return explore(
        alphabet,
        new int[1],
        (read, a) ->
            place.holds(read[0] + 1) && !symbols.contains(a)
                ? DEAD
                : new int[] {place.reduce(read[0] + 1)},
        read -> true,
        budget);
  }

  /**
   * The numerals of 1, k, k² and so on, most significant digit first. Empty unless k and the base
   * are powers of one number; by Cobham's theorem no other such set is regular.
   */
  public static Optional<Dfa> powers(
      Alphabet alphabet, List<Integer> digits, int base, int k, Budget budget) {
    int root =
        IntStream.rangeClosed(2, base)
            .filter(r -> logarithm(r, base) > 0)
            .findFirst()
            .orElseThrow();
    int period = logarithm(root, k);
    if (period < 0) {
      return Optional.empty();
    }
    // A power of the root is one digit, then zeros. The counter is its exponent, or -1 before that
    // digit.
    Step step =
        (exponent, a) -> {
          if (digits.get(a) == 0) {
            return exponent[0] < 0
                ? exponent
                : new int[] {(exponent[0] + logarithm(root, base)) % period};
          }
          int own = logarithm(root, digits.get(a));
          return exponent[0] >= 0 || own < 0 ? DEAD : new int[] {own % period};
        };
    return Optional.of(
        explore(alphabet, new int[] {-1}, step, exponent -> exponent[0] == 0, budget));
  }

  /** -1 unless the number is a power of the root. */
  private static int logarithm(int root, int number) {
    int exponent = 0;
    for (; number % root == 0; number /= root) {
      exponent++;
    }
    return number == 1 ? exponent : -1;
  }
}
