package nerode.exercise.construction;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.Patterns;
import nerode.automata.Product;
import nerode.automata.TooLargeException;
import nerode.automata.Words;
import nerode.exercise.Brief;
import nerode.exercise.Finding;
import nerode.exercise.Score;

/**
 * How near a wrong language is to the right one, however it was written: the short words that it
 * gets wrong, beside those that the better constant answer, all words or none, gets wrong.
 * docs/scoring.md has the rule in words.
 */
final class Nearness {
  private static final int SHORT = 10;
  private static final int SHORTEST_TRIED = 4;

  /**
   * Where the first word in the language, or outside it, is long, short words reach so far past it.
   */
  private static final int PAST_FIRST = 6;

  private static final String COUNTS =
      "it is wrong on {wrong} {wrong|word|words} of up to {length} symbols, where accepting"
          + " {constant} is wrong on {blind}";
  private static final Finding.Type NEAR =
      Finding.score(
          "Partial credit: {points} × {max} × 3/4 × (1 − 2 × {wrong}/{blind}){halved} = {earned},"
              + " as "
              + COUNTS
              + "{why}.");
  private static final Finding.Type PARTLY_NEAR =
      Finding.score(
          "Partial credit: {points} × {max} × 1/8{halved} = {earned}, as " + COUNTS + "{why}.");
  private static final Finding.Type FEW =
      Finding.score(
          "Partial credit: {points} × {max} × 1/8{halved} = {earned}, as it is wrong on only"
              + " finitely many words, and on fewer than accepting everything or nothing is{why}.");

  /** Of the words up to a length: those misjudged, those in the language, and those outside it. */
  private record Tally(int length, BigInteger wrong, BigInteger inside, BigInteger outside) {
    BigInteger blind() {
      return inside.min(outside);
    }

    /** Whether it errs on at most one word for every so many of the constant answer's. */
    boolean isWithin(int times) {
      return blind().signum() > 0
          && wrong.multiply(BigInteger.valueOf(times)).compareTo(blind()) <= 0;
    }
  }

  private final Brief brief;
  private final Dfa reference;
  private final Dfa wrong;
  private final boolean halved;
  private final Budget budget = new Budget(Limits.HINT_WORK);

  private Nearness(Brief brief, Dfa reference, Dfa language, boolean halved) {
    this.brief = brief;
    this.reference = reference;
    this.halved = halved;
    wrong =
        Product.of(language, reference.over(language.alphabet()), budget)
            .accepting((own, right) -> own != right)
            .minimal();
  }

  /**
   * Both are minimal DFAs, and the reference has words on both sides. A fault of form halves it.
   */
  static Score score(Brief brief, Dfa reference, Dfa language, boolean halved) {
    try {
      return new Nearness(brief, reference, language, halved).score();
    } catch (TooLargeException e) {
      return Score.NONE;
    }
  }

  private Score score() {
    int first =
        Math.max(
            Words.first(reference).orElseThrow().length(),
            Words.first(reference.complement()).orElseThrow().length());
    int length = Math.max(SHORT, first + PAST_FIRST);
    List<Tally> tallies = tallies(length + 2);
    Tally main = tallies.get(length);
    Score token =
        tallies.subList(SHORTEST_TRIED, tallies.size()).stream()
            .filter(tally -> tally.wrong.signum() > 0 && tally.isWithin(4))
            .reduce((shorter, longer) -> longer)
            .map(tally -> share(BigInteger.ONE, BigInteger.valueOf(8), PARTLY_NEAR, tally))
            .orElseGet(
                () ->
                    errsOnFew()
                        ? share(BigInteger.ONE, BigInteger.valueOf(8), FEW, main)
                        : Score.NONE);
    // With no short word wrong, the first wrong one is what a student can be shown.
    Tally told = main.wrong.signum() > 0 ? main : toFirstError();
    if (!told.isWithin(2)) {
      return token;
    }
    return token.orBetter(
        share(
            told.blind().subtract(told.wrong.shiftLeft(1)).multiply(BigInteger.valueOf(3)),
            told.blind().shiftLeft(2),
            NEAR,
            told));
  }

  private Tally toFirstError() {
    int length = Words.first(wrong).orElseThrow().length();
    return tallies(length).get(length);
  }

  private boolean errsOnFew() {
    if (!Words.isFinite(wrong)) {
      return false;
    }
    BigInteger errors = all(wrong);
    return Stream.of(reference, reference.complement())
        .allMatch(side -> !Words.isFinite(side) || errors.compareTo(all(side)) < 0);
  }

  /** No word of a finite language is as long as its DFA is large. */
  private BigInteger all(Dfa finite) {
    return Words.counts(finite, finite.size(), budget).get(finite.size());
  }

  private List<Tally> tallies(int longest) {
    List<BigInteger> errors = Words.counts(wrong, longest, budget);
    List<BigInteger> inside = Words.counts(reference, longest, budget);
    List<BigInteger> all = Words.counts(Patterns.everything(reference.alphabet()), longest, budget);
    return IntStream.rangeClosed(0, longest)
        .mapToObj(
            n -> new Tally(n, errors.get(n), inside.get(n), all.get(n).subtract(inside.get(n))))
        .toList();
  }

  private Score share(BigInteger part, BigInteger whole, Finding.Type sum, Tally tally) {
    return Score.share(
        brief,
        part,
        halved ? whole.shiftLeft(1) : whole,
        sum,
        "wrong",
        tally.wrong,
        "blind",
        tally.blind(),
        "length",
        tally.length,
        "constant",
        tally.blind().equals(tally.inside) ? "nothing" : "everything",
        "halved",
        halved ? " × 1/2" : "",
        "why",
        halved ? ", and its form is not what was asked" : "");
  }
}
