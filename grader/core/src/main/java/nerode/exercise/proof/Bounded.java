package nerode.exercise.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nerode.arithmetic.Term;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.language.set.Block;
import nerode.language.set.Runs;

/**
 * Checks a claim for all values up to a bound. The bound lies well past every constant of the
 * answer, and the claim may fail only before 5.
 */
record Bounded(Instances instances, long needed, long wanted) {
  static final int LATEST_START = 5;

  private static final int LINEAR_BOUND = 40;
  private static final int FEWEST_INDICES = 10;
  private static final int LAST_INDEX = 5_000;

  /** Words that grow faster than linearly may get too long to check as far. */
  static Bounded of(Argument claim, Instances instances) {
    long constant =
        claim instanceof Argument.Fooling fooling
            ? Math.max(fooling.family().largestConstant(), fooling.suffix().largestConstant())
            : Math.max(
                ((Argument.Pumping) claim).word().largestConstant(),
                ((Argument.Pumping) claim).choice().largestConstant()
                    + ((Argument.Pumping) claim).count().largestConstant());
    long needed =
        Math.max(
            2 * constant + 6,
            terms(claim).allMatch(Term::isLinear) ? LINEAR_BOUND : 2 * LATEST_START);
    return new Bounded(instances, needed, Math.max(needed, LINEAR_BOUND / 2 + 4));
  }

  /** Whether a person should see the claim, since the bound says little of what lies beyond it. */
  static boolean isDelicate(Argument claim) {
    return !terms(claim)
            .allMatch(
                term ->
                    term.isLinear()
                        && Set.of("i", "j", "p", "|x|", "|y|").containsAll(term.variables()))
        || (claim instanceof Argument.Fooling fooling && !fooling.family().condition().isLinear());
  }

  private static Stream<Term> terms(Argument claim) {
    return claim instanceof Argument.Fooling fooling
        ? Stream.concat(
            Block.exponents(fooling.family().blocks()).stream(),
            Block.exponents(fooling.suffix().blocks()).stream())
        : Stream.concat(
            Block.exponents(((Argument.Pumping) claim).word().blocks()).stream(),
            Stream.of(((Argument.Pumping) claim).count()));
  }

  /** With no failure if the indices seem to be only finitely many. */
  Decision decide(Argument.Fooling claim) {
    Limits.check(needed, LAST_INDEX, "values to check");
    List<Long> indices = new ArrayList<>();
    for (long i = 0;
        i <= wanted
            || (i <= LAST_INDEX
                && (indices.size() < FEWEST_INDICES || indices.get(indices.size() - 1) < needed));
        i++) {
      if (instances.isIndex(claim, i)) {
        indices.add(i);
      }
    }
    if (indices.size() < FEWEST_INDICES || indices.get(indices.size() - 1) < needed) {
      return Decision.failing(List.of(), LAST_INDEX, false);
    }
    Decision first = check(claim, indices, claim.order() > 0);
    Decision second = first.holds() || claim.order() != 0 ? first : check(claim, indices, true);
    return second.holds() ? second : first;
  }

  private Decision check(Argument.Fooling claim, List<Long> indices, boolean descending) {
    List<Long> failure = List.of();
    long start = 0;
    long bound = 0;
    for (int high = 1; high < indices.size() && start <= LATEST_START; high++) {
      try {
        for (long low : indices.subList(0, high)) {
          List<Long> pair =
              descending ? List.of(indices.get(high), low) : List.of(low, indices.get(high));
          if (low >= start && instances.fault(claim, pair.get(0), pair.get(1)) != null) {
            start = low + 1;
            failure = failure.isEmpty() && low > 0 ? pair : failure;
          }
        }
      } catch (TooLargeException e) {
        return outOfRoom(e, start, bound, descending);
      }
      bound = indices.get(high);
    }
    return start > LATEST_START
        ? Decision.failing(failure, bound, descending)
        : beyond(claim, Decision.holding(start, bound, descending));
  }

  /**
   * A language with a large constant may differ just there, so pairs that far apart are tried too.
   */
  private Decision beyond(Argument.Fooling claim, Decision near) {
    long constant = instances.language.largestConstant();
    for (long low = LATEST_START; 2 * constant > near.bound() && low < 2 * LATEST_START; low++) {
      for (List<Long> pair :
          List.of(List.of(low, low + constant), List.of(low + constant, low + constant + 1))) {
        List<Long> at = near.descending() ? List.of(pair.get(1), pair.get(0)) : pair;
        if (at.stream().allMatch(i -> instances.isIndex(claim, i))
            && instances.fault(claim, at.get(0), at.get(1)) != null) {
          return Decision.failing(at, near.bound(), near.descending());
        }
      }
    }
    return near;
  }

  Decision decide(Argument.Pumping claim) {
    List<Long> failure = List.of();
    long start = 0;
    long last = Math.max(wanted, 2 * instances.language.largestConstant() + 6);
    for (long p = 1; p <= last; p++) {
      try {
        List<Long> at = failure(claim, p);
        start = at.isEmpty() ? start : p + 1;
        failure = failure.isEmpty() ? at : failure;
      } catch (TooLargeException e) {
        if (p <= last && last > wanted) {
          throw e;
        }
        return outOfRoom(e, start, p - 1, false);
      }
      if (start > LATEST_START) {
        return Decision.failing(failure, p, false);
      }
    }
    return Decision.holding(start, last, false);
  }

  private List<Long> failure(Argument.Pumping claim, long p) {
    Runs word = instances.word(claim, p);
    if (word == null || instances.fault(claim, p) != null) {
      return List.of(p);
    }
    // Within the first run, every place of y gives the same word.
    boolean oneRun =
        word.runs().get(0).count().compareTo(BigInteger.valueOf(p)) >= 0
            && !(claim.count().variables().contains("|x|")
                || claim.choice().variables().contains("|x|"));
    for (int y = 1; y <= p; y++) {
      for (int x = 0; x <= (oneRun ? 0 : p - y); x++) {
        if (instances.fault(claim, word, p, x, y) != null) {
          return List.of(p, (long) x, (long) y);
        }
      }
    }
    return List.of();
  }

  private Decision outOfRoom(TooLargeException cause, long start, long bound, boolean descending) {
    if (bound < needed || start > LATEST_START) {
      throw cause;
    }
    return Decision.holding(start, bound, descending);
  }

  /**
   * Whether a claim that fails early holds at a few values far beyond, so that it may only start
   * too late.
   */
  boolean holdsLate(Argument claim) {
    long far = Math.max(needed, 2 * instances.language.largestConstant() + 6);
    try {
      return LongStream.rangeClosed(far, far + LATEST_START)
          .allMatch(
              n ->
                  claim instanceof Argument.Fooling fooling
                      ? LongStream.of(n + 1, n + 2, 2 * n, 3 * n)
                          .allMatch(
                              j ->
                                  instances.isIndex(fooling, n)
                                      && instances.fault(fooling, n, j) == null)
                      : failure((Argument.Pumping) claim, n).isEmpty());
    } catch (TooLargeException e) {
      return false;
    }
  }
}
