package nerode.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One student's graded work.
 *
 * @param results one for each problem, in the assignment's order
 * @param unmatched the files, and parts of files, that answer no problem
 */
public record Paper(List<Result> results, List<Unmatched> unmatched) {
  /** A file that was not graded, and why not. */
  public record Unmatched(String file, String reason) {}

  public BigDecimal points() {
    return results.stream().map(Result::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public Paper map(UnaryOperator<Result> change) {
    return new Paper(results.stream().map(change).toList(), unmatched);
  }
}
