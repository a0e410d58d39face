package nerode.grading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import nerode.answer.Note;
import nerode.assignment.Problem;
import nerode.exercise.Evidence;
import nerode.exercise.Finding;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Mismatch;
import nerode.exercise.Verdict;
import nerode.exercise.Work;
import nerode.text.Flaw;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one student's answer to one problem. Whatever reaches the student goes
 * through {@link #forStudent} first.
 *
 * @param file the file's path within the submission, or empty
 * @param reading the position, among the answer's readings, of the one that counts
 * @param work what was handed in, if it could be read
 * @param flaw why the answer is unreadable or too large
 * @param alternatives what the readings that do not count would earn
 */
public record Result(
    Problem problem,
    String file,
    Judgement judgement,
    int reading,
    @Nullable Work work,
    @Nullable Flaw flaw,
    List<Alternative> alternatives) {
  private static final Finding.Type BY_STAFF =
      Finding.lead(Level.VERDICT, "Nerode found no file for this problem, so staff graded it.");

  /** A reading that does not count; {@code condition} is when it would, as it follows "If". */
  public record Alternative(String condition, Verdict verdict, BigDecimal points, Work work) {}

  public Verdict verdict() {
    return judgement.verdict();
  }

  public BigDecimal points() {
    return judgement.points();
  }

  public Evidence evidence() {
    return judgement.evidence();
  }

  public @Nullable Mismatch mismatch() {
    return evidence().mismatch();
  }

  public Evidence.@Nullable Repair repair() {
    return evidence().repair();
  }

  public String group() {
    return evidence().group();
  }

  public List<Note> notes() {
    return judgement.notes();
  }

  public List<Finding> findings(Finding.Role role) {
    List<Finding> found = new ArrayList<>();
    for (Finding finding : judgement.findings()) {
      if (finding.type().role() == role) {
        found.add(finding);
      }
    }
    return found;
  }

  /** This result without what the problem's feedback level keeps from students. */
  public Result forStudent() {
    return new Result(
        problem, file, judgement.at(problem.settings().feedback()), reading, work, flaw, List.of());
  }

  /** This result without the automaton or text, which is most of its size. */
  public Result withoutWork() {
    return showing(null);
  }

  Result showing(@Nullable Work shown) {
    return new Result(problem, file, judgement, reading, shown, flaw, alternatives);
  }

  public Result judged(Judgement other) {
    return new Result(problem, file, other, reading, work, flaw, alternatives);
  }

  Result with(Finding finding) {
    return judged(judgement.with(finding));
  }

  /** A result that waited for staff, with the verdict that their points amount to. */
  public Result gradedByStaff(BigDecimal given) {
    Verdict verdict = given.compareTo(problem.points()) == 0 ? Verdict.CORRECT : Verdict.INCORRECT;
    return verdict() == Verdict.UNCHECKED
        ? judged(new Judgement(verdict, points(), judgement.findings(), notes(), evidence()))
        : this;
  }

  /** This result without its sum and its doubts, for when staff have set the points. */
  public Result settled() {
    Result kept =
        judged(
            judgement.keeping(
                finding ->
                    finding.type().role() != Finding.Role.SCORE
                        && finding.type().role() != Finding.Role.REVIEW));
    return verdict() == Verdict.MISSING ? kept.with(BY_STAFF.with()) : kept;
  }

  public boolean hasCause(Finding.Cause cause) {
    for (Finding finding : judgement.findings()) {
      if (finding.type().cause() == cause) {
        return true;
      }
    }
    return false;
  }

  public Result without(Finding.Cause cause) {
    return judged(judgement.keeping(finding -> finding.type().cause() != cause));
  }
}
