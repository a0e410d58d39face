package nerode.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.exercise.Finding;
import nerode.exercise.Points;
import nerode.exercise.Verdict;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.ProblemNames;
import nerode.intake.Unmatched;
import nerode.submissions.Student;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One student's grade: what was computed, and what staff changed.
 *
 * @param folder the name of their folder in the reports
 * @param adjustments by problem id, {@link #SUBMISSION} or {@link #LATE_PENALTY}
 * @param marks likewise, the {@link AnswerMarks}; empty if staff have nothing to do with this
 *     student
 */
public record Graded(
    Assignment assignment,
    Student student,
    String folder,
    Paper paper,
    Map<String, Adjustment> adjustments,
    Map<String, String> marks) {
  /** Stands where a problem's id would, for the submission as a whole. No id can be this. */
  public static final String SUBMISSION = "(submission)";

  /** Likewise, for the points that lateness costs. */
  static final String LATE_PENALTY = "late_penalty";

  /** Something for a person to look at; {@code problem} is empty for the submission as a whole. */
  public record Doubt(String problem, String reason) {}

  /** With nothing changed by staff, as a student's own check has it. */
  public Graded(Assignment assignment, Student student, Paper paper) {
    this(assignment, student, "", paper, Map.of(), Map.of());
  }

  public Graded with(UnaryOperator<Result> change) {
    return new Graded(assignment, student, folder, paper.map(change), adjustments, marks);
  }

  public Graded marked(Map<String, String> found) {
    return new Graded(assignment, student, folder, paper, adjustments, found);
  }

  /** With a verdict for each answer that staff have graded by hand. */
  public Graded withStaffVerdicts() {
    return adjustments.isEmpty()
        ? this
        : with(result -> isOverridden(result) ? result.gradedByStaff(points(result)) : result);
  }

  /**
   * Whether an answer is for staff to grade and has no points yet. A missing one may be in a file
   * that was not graded.
   */
  public boolean isUngraded(Result result) {
    return result.problem().exercise().isGradedByStaff()
        && !isOverridden(result)
        && (result.verdict() != Verdict.MISSING || !paper.unmatched().isEmpty());
  }

  /** Whether the total is still to rise, so that it must not go to the LMS. */
  public boolean isIncomplete() {
    for (Result result : paper.results()) {
      if (isUngraded(result)) {
        return true;
      }
    }
    return false;
  }

  /** Those who count in means and charts. */
  public static List<Graded> counted(List<Graded> all) {
    return all.stream().filter(graded -> !graded.student.excused()).toList();
  }

  /** The class with each answer that rests on a bound listed for only the first who gave it. */
  public static List<Graded> listedOnce(List<Graded> all) {
    Set<String> seen = new HashSet<>();
    return all.stream()
        .map(
            graded ->
                graded.with(
                    result ->
                        result.hasCause(Finding.Cause.BOUND)
                                && !graded.isOverridden(result)
                                && !graded.student.excused()
                                && !seen.add(result.problem().id() + " " + result.group())
                            ? result.without(Finding.Cause.BOUND)
                            : result))
        .toList();
  }

  public String mark(String subject) {
    return marks.getOrDefault(subject, "");
  }

  /** Why an override may have been meant for an earlier answer; empty if it was not. */
  String staleness(Result result) {
    return adjustment(result)
        .map(change -> change.staleness(result, mark(result.problem().id())))
        .orElse("");
  }

  /** Whether staff have dealt with this very submission as a whole. */
  public boolean isSubmissionSettled() {
    Adjustment change = adjustments.get(SUBMISSION);
    return change != null && !change.judgedOtherThan(mark(SUBMISSION));
  }

  public Optional<Adjustment> adjustment(Result result) {
    return Optional.ofNullable(adjustments.get(result.problem().id()));
  }

  /** Whether staff chose the file, or redrew it. */
  public boolean isReplaced(Result result) {
    return adjustment(result).filter(Adjustment::replacesAnswer).isPresent();
  }

  public boolean isOverridden(Result result) {
    return staffPoints(result) != null;
  }

  public BigDecimal points(Result result) {
    return Objects.requireNonNullElse(staffPoints(result), result.points());
  }

  private @Nullable BigDecimal staffPoints(Result result) {
    Adjustment adjustment = adjustment(result).orElse(null);
    return adjustment == null ? null : adjustment.points();
  }

  public BigDecimal maxPoints() {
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

  public BigDecimal latePenalty() {
    Adjustment set = adjustments.get(LATE_PENALTY);
    if (set != null && set.points() != null) {
      return set.points().min(subtotal());
    }
    return student.late()
        ? Points.scaled(subtotal(), assignment.latePenalty(), BigDecimal.ONE)
        : BigDecimal.ZERO;
  }

  public BigDecimal total() {
    return subtotal().subtract(latePenalty());
  }

  /** Whether staff set this student's own points, or their group's leave nothing to gain. */
  private boolean isSettled(Result result) {
    return isOverridden(result)
        && !adjustment(result).orElseThrow().judgedOtherThan(mark(result.problem().id()))
        && (!adjustment(result).orElseThrow().ofGroup()
            || points(result).compareTo(result.problem().points()) == 0);
  }

  /** The open reasons to look at one answer. */
  public List<String> review(Result result) {
    if (student.excused()) {
      return List.of();
    }
    List<String> reasons = new ArrayList<>(List.of(staleness(result)));
    reasons.remove("");
    if (result.verdict() == Verdict.MISSING
        && isUngraded(result)
        && (!result.hasCause(Finding.Cause.STRAY_FILE)
            || (isSubmissionSettled() && inStrayFiles().size() > 1))) {
      reasons.add("The answer may be in a file that was not graded.");
    }
    openFindings(result).forEach(finding -> reasons.add(finding.sentence().text()));
    return reasons;
  }

  /**
   * Anybody's points settle a doubt about credit or a bound. The rest are about one student's
   * files.
   */
  public List<Finding> openFindings(Result result) {
    List<Finding> open = result.findings(Finding.Role.REVIEW);
    open.removeIf(
        finding ->
            switch (finding.type().cause()) {
              case CREDIT, BOUND -> isOverridden(result);
              case STRAY_FILE -> isSettled(result) || inStrayFiles().size() > 1;
              default -> isSettled(result);
            });
    return open;
  }

  /** The open reasons to look at the submission as a whole. */
  public List<String> review() {
    if (student.excused() || isSubmissionSettled()) {
      return List.of();
    }
    List<String> reasons = new ArrayList<>(student.review());
    List<String> dropped = onlyInEarlierAttempts();
    if (!dropped.isEmpty()) {
      reasons.add(
          "The latest attempt lacks " + Text.some(dropped) + ", which an earlier one may have.");
    }
    List<Result> open = openInStrayFiles();
    // Where one answer is missing, its own item names the files.
    boolean namedElsewhere = inStrayFiles().size() == 1 && !isSettled(inStrayFiles().get(0));
    for (Unmatched file : paper.unmatched()) {
      if (!file.passedOver()
          && !namedElsewhere
          && (!open.isEmpty() || mayGain() || (file.opaque() && !isLookedInto()))) {
        reasons.add(file.file() + " was not graded: " + file.reason() + ".");
      }
    }
    if (!open.isEmpty()) {
      reasons.add(
          "That may be the missing work on "
              + Text.some(open.stream().map(result -> result.problem().id()).toList())
              + ".");
    }
    return reasons;
  }

  private List<String> onlyInEarlierAttempts() {
    if (student.earlier().isEmpty()) {
      return List.of();
    }
    ProblemNames names = new ProblemNames(assignment.problems());
    return paper.with(Verdict.MISSING).stream()
        .filter(result -> !isSettled(result))
        .map(Result::problem)
        .filter(
            problem ->
                student.earlier().stream()
                    .map(file -> names.ofPath(file.path()))
                    .anyMatch(named -> named.isEmpty() || named.contains(problem)))
        .map(Problem::id)
        .toList();
  }

  private List<Result> inStrayFiles() {
    return paper.results().stream()
        .filter(result -> result.hasCause(Finding.Cause.STRAY_FILE))
        .toList();
  }

  /** Where a stray file may hold several missing answers, they are one item and not one each. */
  public List<Result> openInStrayFiles() {
    List<Result> all = inStrayFiles();
    return all.size() > 1 ? all.stream().filter(result -> !isSettled(result)).toList() : List.of();
  }

  /** Whether another file could improve on an answer. A missing one has a doubt of its own. */
  private boolean mayGain() {
    return paper.results().stream()
        .filter(
            result -> result.verdict() != Verdict.CORRECT && result.verdict() != Verdict.MISSING)
        .anyMatch(result -> !isSettled(result));
  }

  /** Whether staff have had, or will have, cause to open this student's files anyway. */
  private boolean isLookedInto() {
    return paper.results().stream()
        .anyMatch(result -> result.verdict() == Verdict.MISSING || isSettled(result));
  }

  public List<Doubt> doubts() {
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
  public List<String> notes() {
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
  public String staffNote(Result result) {
    return adjustment(result).map(change -> change.told("the points")).orElse("");
  }

  /** Whether staff gave an answer that only they can judge some of its points, but not all. */
  public boolean isPartlyRight(Result result) {
    return result.problem().exercise().isGradedByStaff()
        && result.verdict() == Verdict.INCORRECT
        && points(result).signum() > 0;
  }

  public String score(Result result) {
    return isUngraded(result)
        ? "not graded yet, out of " + Points.text(result.problem().points())
        : Points.text(points(result)) + " / " + Points.text(result.problem().points());
  }

  public String score() {
    return Points.text(total())
        + " / "
        + Points.text(maxPoints())
        + (isIncomplete() ? " so far" : "");
  }

  /** A result as its student may see it. Once staff set the points, sums and doubts are past. */
  public Result visible(Result result) {
    return (isOverridden(result) ? result.settled() : result).forStudent();
  }
}
