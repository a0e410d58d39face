package nerode.review;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import nerode.exercise.Points;
import nerode.exercise.Verdict;
import nerode.grading.Result;
import org.jspecify.annotations.Nullable;

/**
 * A row of the overrides file.
 *
 * @param points null where it only comments
 * @param ofGroup whether the points are for a language, whoever handed it in
 * @param computed the points that the answer had when staff judged it, if the row says
 * @param answer the {@link AnswerMarks fingerprint} of what they judged; empty if it does not say
 */
public record Adjustment(
    @Nullable BigDecimal points,
    String comment,
    boolean ofGroup,
    @Nullable BigDecimal computed,
    String answer) {

  /** For the student; {@code what} the points are of. */
  String told(String what) {
    return (points == null
            ? "Comment from staff:"
            : "Staff set " + what + " to " + Points.text(points) + ".")
        + (comment.isEmpty() ? "" : " " + comment);
  }

  boolean saysTheSameAs(Adjustment other) {
    return Objects.compare(points, other.points, Comparator.nullsFirst(BigDecimal::compareTo)) == 0
        && comment.equals(other.comment);
  }

  /** Whether the row is known to be about something other than what has this fingerprint. */
  boolean judgedOtherThan(String fingerprint) {
    return !answer.isEmpty() && !answer.equalsIgnoreCase(fingerprint);
  }

  /** Why these points may not be meant for the answer that is there now; empty if they are. */
  String staleness(Result result, String fingerprint) {
    if (points == null || ofGroup || points.compareTo(result.points()) == 0) {
      return "";
    }
    boolean lowers = points.compareTo(result.points()) < 0;
    String cause;
    if (judgedOtherThan(fingerprint)) {
      cause = "the answer has changed since";
    } else if (computed != null && computed.compareTo(result.points()) != 0) {
      cause = answer.isEmpty() || lowers ? "it then earned " + Points.text(computed) : "";
    } else {
      boolean blind = answer.isEmpty() && computed == null;
      cause =
          blind
                  && result.verdict() == Verdict.CORRECT
                  && !result.problem().exercise().isGradedByStaff()
              ? "the row does not say which answer was judged"
              : "";
    }
    return cause.isEmpty()
        ? ""
        : "An override gives "
            + Points.text(points)
            + ", but "
            + cause
            + ". The answer is now "
            + result.verdict().key()
            + " and earns "
            + Points.text(result.points())
            + ". Delete the row, or move its points to this answer's row in the new starter.";
  }
}
