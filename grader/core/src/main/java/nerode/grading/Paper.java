package nerode.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import nerode.exercise.Verdict;
import nerode.intake.Unmatched;

/**
 * One student's graded work.
 *
 * @param results one for each problem, in the assignment's order
 * @param unmatched the files, and parts of files, that answer no problem
 */
public record Paper(List<Result> results, List<Unmatched> unmatched) {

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
