package nerode.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import nerode.assignment.Problem;

/**
 * One student's graded work.
 *
 * @param results one for each problem, in the assignment's order
 * @param unmatched the files, and parts of files, that answer no problem
 */
public record Paper(List<Result> results, List<Unmatched> unmatched) {
  /**
   * A file that was not graded, and why not.
   *
   * @param passedOver whether it could answer a problem for which another file was taken
   * @param opaque whether it could not even be looked into, like a photo
   * @param named the problems that its name fits; empty if it could answer any
   */
  public record Unmatched(
      String file, String reason, boolean passedOver, boolean opaque, List<Problem> named) {
    public Unmatched(String file, String reason) {
      this(file, reason, false, false, List.of());
    }
  }

  /** The results that have a verdict. */
  public List<Result> with(Verdict verdict) {
    List<Result> found = new ArrayList<>();
    for (Result result : results) {
      if (result.verdict() == verdict) {
        found.add(result);
      }
    }
    return found;
  }

  public Paper map(UnaryOperator<Result> change) {
    return new Paper(results.stream().map(change).toList(), unmatched);
  }
}
