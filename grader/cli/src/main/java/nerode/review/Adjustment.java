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
 * @param points null where it sets none
 * @param ofGroup whether the points are for a language, whoever handed it in
 * @param computed the points that the answer had when staff judged it, if the row says
 * @param outOf the points that the problem had then, if the row says
 * @param answer the {@link AnswerMarks fingerprint} of what they judged; empty if it does not say
 * @param file the file that staff took for the answer, or redrew; or empty
 * @param redrawn the answer as staff redrew it, or empty
 */
public record Adjustment(
    @Nullable BigDecimal points,
    String comment,
    boolean ofGroup,
    @Nullable BigDecimal computed,
    @Nullable BigDecimal outOf,
    String answer,
    String file,
    String redrawn) {
  private static final String STILL_COUNTS =
      " The override still counts. Decide again at the desk; or delete the row, or move its points"
          + " to this answer's row in the new starter.";

  /** Whether something else is graded than the names of the files would give. */
  public boolean replacesAnswer() {
    return !file.isEmpty() || !redrawn.isEmpty();
  }

  /** For the student; {@code what} the points are of. */
  String told(String what) {
    String source =
        !redrawn.isEmpty()
            ? "Staff redrew this answer from "
                + (file.isEmpty() ? "your work" : file)
                + ", and their drawing was graded. "
            : file.isEmpty() ? "" : "Staff took " + file + " as this answer. ";
    return (source
            + (points != null
                ? "Staff set " + what + " to " + Points.text(points) + ". "
                : comment.isEmpty() ? "" : "Comment from staff: ")
            + comment)
        .strip();
  }

  /** A student's own row, with its group's points where it sets none. */
  Adjustment before(Adjustment group) {
    return points != null
        ? this
        : new Adjustment(
            group.points,
            comment.isEmpty() ? group.comment : comment,
            true,
            null,
            group.outOf,
            replacesAnswer() ? answer : "",
            file,
            redrawn);
  }

  boolean saysTheSameAs(Adjustment other) {
    return Objects.compare(points, other.points, Comparator.nullsFirst(BigDecimal::compareTo)) == 0
        && comment.equals(other.comment)
        && file.equals(other.file)
        && redrawn.equals(other.redrawn);
  }

  /** Whether the row is known to be about something other than what has this fingerprint. */
  boolean judgedOtherThan(String fingerprint) {
    return !answer.isEmpty() && !answer.equalsIgnoreCase(fingerprint);
  }

  /** Why this row may not be meant for the answer that is there now; empty if it is. */
  String staleness(Result result, String fingerprint) {
    if (replacesAnswer() && judgedOtherThan(fingerprint)) {
      return "Staff "
          + (redrawn.isEmpty() ? "chose the file for" : "redrew")
          + " this answer, but the student's files have changed since.";
    }
    BigDecimal most = result.problem().points();
    if (points != null && points.signum() > 0 && outOf != null && outOf.compareTo(most) != 0) {
      return "An override gives "
          + Points.text(points)
          + " of "
          + Points.text(outOf)
          + ", but the problem now has "
          + Points.withUnit(most)
          + "."
          + STILL_COUNTS;
    }
    if (points == null || ofGroup || points.compareTo(result.points()) == 0) {
      return "";
    }
    boolean lowers = points.compareTo(result.points()) < 0;
    String cause;
    if (judgedOtherThan(fingerprint)) {
      cause = "the answer has changed since";
    } else if (computed != null && computed.compareTo(result.points()) != 0) {
      // Points that only confirmed the computed ones say nothing of their own.
      cause =
          answer.isEmpty() || lowers || points.compareTo(computed) == 0
              ? "it then earned " + Points.text(computed)
              : "";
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
            + (result.problem().exercise().isGradedByStaff()
                ? ""
                : ". The answer is now "
                    + result.verdict().key()
                    + " and earns "
                    + Points.text(result.points()))
            + "."
            + STILL_COUNTS;
  }
}
