package nerode.exercise.proof;

import java.util.List;

/**
 * What became of a claim.
 *
 * @param failure the values at which it first fails, from 1 on; empty if it holds
 * @param start from where on it holds
 * @param bound how far it was checked; 0 if it was decided for all values
 * @param descending whether a family was taken with i &gt; j
 */
record Decision(boolean holds, List<Long> failure, long start, long bound, boolean descending) {
  static Decision holding(long start, long bound, boolean descending) {
    return new Decision(true, List.of(), start, bound, descending);
  }

  static Decision failing(List<Long> failure, long bound, boolean descending) {
    return new Decision(false, failure, 0, bound, descending);
  }
}
