package nerode.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nerode.assignment.Assignment;
import nerode.assignment.Points;
import nerode.feedback.Wording;
import nerode.grading.Finding;
import nerode.grading.Finding.Role;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.grading.Verdict;
import nerode.submissions.Student;
import org.jspecify.annotations.Nullable;

/**
 * One student's grade: what was computed, and what staff changed.
 *
 * @param folder the name of their folder in the reports
 * @param adjustments by problem id, {@link #SUBMISSION} or {@link #LATE_PENALTY}
 */
public record Graded(
    Assignment assignment,
    Student student,
    String folder,
    Paper paper,
    Map<String, Adjustment> adjustments) {
  /** Stands where a problem's id would, for the submission as a whole. No id can be this. */
  static final String SUBMISSION = "(submission)";

  /** Likewise, for the points that lateness costs. */
  static final String LATE_PENALTY = "late_penalty";

  /** A row of the overrides file; {@code points} is null where it only comments. */
  public record Adjustment(@Nullable BigDecimal points, String comment) {
    private String told(String what) {
      return (points == null
              ? "Comment from staff:"
              : "Staff set " + what + " to " + Points.text(points) + ".")
          + (comment.isEmpty() ? "" : " " + comment);
    }
  }

  /** Something for a person to look at; {@code problem} is empty for the submission as a whole. */
  record Doubt(String problem, String reason) {}

  /** With nothing changed by staff, as a student's own check has it. */
  public Graded(Assignment assignment, Student student, Paper paper) {
    this(assignment, student, "", paper, Map.of());
  }

  Graded with(UnaryOperator<Result> change) {
    return new Graded(assignment, student, folder, paper.map(change), adjustments);
  }

  Optional<Adjustment> adjustment(Result result) {
    return Optional.ofNullable(adjustments.get(result.problem().id()));
  }

  boolean isOverridden(Result result) {
    return staffPoints(result) != null;
  }

  BigDecimal points(Result result) {
    return Objects.requireNonNullElse(staffPoints(result), result.points());
  }

  private @Nullable BigDecimal staffPoints(Result result) {
    Adjustment adjustment = adjustments.get(result.problem().id());
    return adjustment == null ? null : adjustment.points();
  }

  BigDecimal maxPoints() {
    BigDecimal sum = BigDecimal.ZERO;
    for (Result result : paper.results()) {
      sum = sum.add(result.problem().points());
    }
    return sum;
  }

  BigDecimal subtotal() {
    BigDecimal sum = BigDecimal.ZERO;
    for (Result result : paper.results()) {
      sum = sum.add(points(result));
    }
    return sum;
  }

  BigDecimal latePenalty() {
    Adjustment set = adjustments.get(LATE_PENALTY);
    if (set != null && set.points() != null) {
      return set.points().min(subtotal());
    }
    return student.late()
        ? Points.scaled(subtotal(), assignment.latePenalty(), BigDecimal.ONE)
        : BigDecimal.ZERO;
  }

  BigDecimal total() {
    return subtotal().subtract(latePenalty());
  }

  /** The open reasons to look at one answer. Points given by staff settle them. */
  List<String> review(Result result) {
    List<String> reasons = new ArrayList<>();
    for (Finding finding : result.findings(Role.REVIEW)) {
      reasons.add(Wording.of(finding).text());
    }
    return isOverridden(result) ? List.of() : reasons;
  }

  /** The open reasons to look at the submission as a whole. */
  List<String> review() {
    if (adjustments.containsKey(SUBMISSION)) {
      return List.of();
    }
    List<String> reasons = new ArrayList<>(student.review());
    // A missing answer lists these files already.
    if (paper.unmatched().isEmpty() || !paper.with(Verdict.MISSING).isEmpty()) {
      return reasons;
    }
    boolean mayGain =
        paper.results().stream()
            .anyMatch(result -> result.verdict() != Verdict.CORRECT && !isOverridden(result));
    for (Paper.Unmatched file : paper.unmatched()) {
      if (!file.passedOver() && (mayGain || (file.opaque() && adjustments.isEmpty()))) {
        reasons.add(file.file() + " was not graded: " + file.reason() + ".");
      }
    }
    return reasons;
  }

  List<Doubt> doubts() {
    List<Doubt> doubts = new ArrayList<>();
    List<String> whole = review();
    if (!whole.isEmpty()) {
      doubts.add(new Doubt("", String.join(" ", whole)));
    }
    for (Result result : paper.results()) {
      List<String> reasons = review(result);
      if (!reasons.isEmpty()) {
        doubts.add(new Doubt(result.problem().id(), String.join(" ", reasons)));
      }
    }
    return doubts;
  }

  /** What concerns the submission as a whole, for the student. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(student.notes());
    if (student.late() || latePenalty().signum() > 0) {
      notes.add(
          latePenalty().signum() == 0
              ? "This was handed in late."
              : "This was handed in late, which costs "
                  + Points.text(latePenalty())
                  + " of the "
                  + Points.text(subtotal())
                  + " points earned.");
    }
    for (String subject : List.of(LATE_PENALTY, SUBMISSION)) {
      Adjustment change = adjustments.get(subject);
      if (change != null) {
        notes.add(change.told("the late penalty"));
      }
    }
    return notes;
  }

  /** What staff changed, for the student; empty if nothing. */
  String staffNote(Result result) {
    return adjustment(result).map(change -> change.told("the points")).orElse("");
  }

  String score(Result result) {
    return Points.text(points(result)) + " / " + Points.text(result.problem().points());
  }

  String score() {
    return Points.text(total()) + " / " + Points.text(maxPoints());
  }

  /** A result as its student may see it. Once staff set the points, sums and doubts are past. */
  Result visible(Result result) {
    return (isOverridden(result) ? result.settled() : result).forStudent();
  }
}
