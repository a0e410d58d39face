package nerode.feedback;

import java.util.ArrayList;
import java.util.List;
import nerode.assignment.Problem;
import nerode.exercise.Level;
import nerode.exercise.Verdict;
import nerode.grading.Result;

/**
 * The instructor's own hint or solution, where the problem's level shows it.
 *
 * @param isAnswer whether the text is an answer as a student would write it, rather than prose
 */
public record Advice(String heading, String text, boolean isAnswer) {
  public static List<Advice> of(Result result) {
    Problem problem = result.problem();
    Level level = problem.settings().feedback();
    List<Advice> advice = new ArrayList<>();
    if (result.verdict() != Verdict.CORRECT
        && level.allows(Level.HINT)
        && !problem.wording().hint().isEmpty()) {
      advice.add(new Advice("Hint", problem.wording().hint(), false));
    }
    if (result.verdict() != Verdict.CORRECT
        && level.allows(Level.SOLUTION)
        && !problem.solution().isEmpty()) {
      advice.add(new Advice("Solution", problem.solution(), !problem.exercise().isGradedByStaff()));
    }
    return advice;
  }
}
