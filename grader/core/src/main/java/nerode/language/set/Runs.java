package nerode.language.set;

import static nerode.text.Text.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.Word;

/** A word as its runs of one symbol, so that a^(2^40) is small. Neighbouring runs differ. */
public record Runs(List<Run> runs) {
  public static final Runs EMPTY = new Runs(List.of());

  private static final int LONGEST_SPELLED = 16;

  /** A symbol, at least once. */
  public record Run(int symbol, BigInteger count) {}

  public static Runs of(int symbol, BigInteger count) {
    return count.signum() == 0 ? EMPTY : new Runs(List.of(new Run(symbol, count)));
  }

  public static Runs of(Word word) {
    return join(
        IntStream.range(0, word.length()).mapToObj(i -> of(word.at(i), BigInteger.ONE)).toList());
  }

  public static Runs join(List<Runs> words) {
    List<Run> all = new ArrayList<>();
    for (Runs word : words) {
      for (Run run : word.runs) {
        boolean same = !all.isEmpty() && all.get(all.size() - 1).symbol == run.symbol;
        all.add(same ? new Run(run.symbol, all.remove(all.size() - 1).count.add(run.count)) : run);
      }
    }
    return new Runs(all);
  }

  public Runs times(BigInteger count, Budget budget) {
    if (runs.size() <= 1) {
      return runs.isEmpty() ? this : of(runs.get(0).symbol, runs.get(0).count.multiply(count));
    }
    Limits.check(
        count.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue() * runs.size(),
        Limits.WORD_LENGTH,
        "runs in a word");
    budget.spend(4 * count.intValue() * runs.size());
    return join(Collections.nCopies(count.intValue(), this));
  }

  public BigInteger length() {
    BigInteger length = BigInteger.ZERO;
    for (Run run : runs) {
      length = length.add(run.count);
    }
    return length;
  }

  /** The word cut in two after some symbols. */
  public List<Runs> cut(int length) {
    BigInteger left = BigInteger.valueOf(length);
    int whole = 0;
    while (whole < runs.size() && runs.get(whole).count.compareTo(left) <= 0) {
      left = left.subtract(runs.get(whole++).count);
    }
    if (whole == runs.size()) {
      return List.of(this, EMPTY);
    }
    Run run = runs.get(whole);
    return List.of(
        join(List.of(new Runs(runs.subList(0, whole)), of(run.symbol, left))),
        join(
            List.of(
                of(run.symbol, run.count.subtract(left)),
                new Runs(runs.subList(whole + 1, runs.size())))));
  }

  public Runs reversed() {
    List<Run> mirror = new ArrayList<>(runs);
    Collections.reverse(mirror);
    return new Runs(mirror);
  }

  public Word word(Budget budget) {
    Limits.check(
        length().min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue(),
        Limits.WORD_LENGTH,
        "symbols in a word");
    int[] symbols = new int[length().intValue()];
    budget.spend(symbols.length);
    int at = 0;
    for (Run run : runs) {
      Arrays.fill(symbols, at, at + run.count.intValue(), run.symbol);
      at += run.count.intValue();
    }
    return Word.of(symbols);
  }

  /** The state that it leads to. A long run goes round a cycle, which is skipped. */
  public int run(Dfa dfa, Budget budget) {
    int state = dfa.start();
    for (Run run : runs) {
      int first = run.count.min(BigInteger.valueOf(dfa.size())).intValue();
      budget.spend(3 * first);
      for (int k = 0; k < first; k++) {
        state = dfa.next(state, run.symbol);
      }
      if (first == dfa.size()) {
        int cycle = 1;
        for (int q = dfa.next(state, run.symbol); q != state; q = dfa.next(q, run.symbol)) {
          cycle++;
        }
        for (int k =
                run.count
                    .subtract(BigInteger.valueOf(first))
                    .mod(BigInteger.valueOf(cycle))
                    .intValue();
            k > 0;
            k--) {
          state = dfa.next(state, run.symbol);
        }
      }
    }
    return state;
  }

  /** How often a word occurs, overlaps included. */
  BigInteger count(Word part) {
    List<Run> wanted = of(part).runs;
    BigInteger count = BigInteger.ZERO;
    for (int i = 0; i + wanted.size() <= runs.size(); i++) {
      boolean fits = true;
      for (int k = 0; fits && k < wanted.size(); k++) {
        int order = runs.get(i + k).count.compareTo(wanted.get(k).count);
        fits =
            runs.get(i + k).symbol == wanted.get(k).symbol
                && (order == 0 || (order > 0 && (k == 0 || k == wanted.size() - 1)));
      }
      count =
          !fits
              ? count
              : count
                  .add(BigInteger.ONE)
                  .add(
                      wanted.size() == 1
                          ? runs.get(i).count.subtract(wanted.get(0).count)
                          : BigInteger.ZERO);
    }
    return count;
  }

  /** Written out if it is short, and otherwise with exponents. */
  public String spell(Alphabet alphabet) {
    if (length().compareTo(BigInteger.valueOf(LONGEST_SPELLED)) <= 0) {
      return alphabet.spell(word(Budget.standard()));
    }
    boolean single = runs.stream().allMatch(run -> run.count.equals(BigInteger.ONE));
    return runs.stream()
            .limit(3 * LONGEST_SPELLED)
            .map(
                run ->
                    alphabet.symbol(run.symbol)
                        + (run.count.equals(BigInteger.ONE) ? "" : "^" + run.count))
            .collect(joining(single && !alphabet.isSpaced() ? "" : " "))
        + (runs.size() > 3 * LONGEST_SPELLED ? " …" : "");
  }
}
