package nerode.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import nerode.exercise.Finding;
import nerode.grading.Grader;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.review.Graded;
import nerode.submissions.Unpacker;
import nerode.text.Text;

/**
 * Whom a decision covers. Beside the student in view, it never reaches one who has points of their
 * own.
 */
enum Scope {
  ONE("this student"),
  ANSWER("everyone with the same answer"),
  CAUSE("everyone with the same cause");

  final String label;

  Scope(String label) {
    this.label = label;
  }

  List<Spot> around(Spot spot, Desk desk) {
    Graded own = desk.student(spot.student());
    Result result = desk.result(spot);
    String cause = cause(result);
    List<Spot> spots = new ArrayList<>(List.of(spot));
    String text = this == ANSWER && result.group().isEmpty() ? text(own, result, desk) : "";
    for (int student : this == ONE ? List.<Integer>of() : desk.roster()) {
      Graded other = desk.student(student);
      Result its = other.paper().results().get(spot.problem());
      boolean free =
          student != spot.student()
              && other
                  .adjustment(its)
                  .filter(row -> row.points() != null && !row.ofGroup())
                  .isEmpty();
      // One language from files with different doubts is not one answer: one may have been misread.
      if (free
          && cause.equals(cause(its))
          && (this == CAUSE
              ? !cause.isEmpty()
              : result.group().isEmpty()
                  ? !text.isEmpty()
                      && its.group().isEmpty()
                      && its.evidence().states() == result.evidence().states()
                      && text.equals(text(other, its, desk))
                  : result.group().equals(its.group()))) {
        spots.add(Spot.answer(student, spot.problem()));
      }
    }
    return spots;
  }

  /** The doubts about an answer, without the names of its files. */
  private static String cause(Result result) {
    return result.findings(Finding.Role.REVIEW).stream()
            .map(
                finding ->
                    finding.type().template()
                        + finding.facts().getOrDefault("condition", "")
                        + finding.facts().getOrDefault("reason", ""))
            .collect(Collectors.joining())
        + (result.hasCause(Finding.Cause.READING)
            ? result.notes().stream()
                .filter(note -> note.kind().isDoubtful())
                .map(note -> note.kind().name())
                .sorted()
                .distinct()
                .collect(Collectors.joining())
            : "");
  }

  /** Empty unless one text is all of the answer. */
  private static String text(Graded graded, Result result, Desk desk) {
    if (result.file().isEmpty()
        || graded.isReplaced(result)
        || !graded.paper().unmatched().isEmpty()) {
      return "";
    }
    Grader grader = desk.report.grader();
    List<Upload> files = Unpacker.unpack(graded.student().files(), result.file());
    String text = grader.texts(files, null).getOrDefault(result.problem().id(), "").strip();
    boolean more =
        result.problem().exercise().isGradedByStaff()
            && grader.candidates(Unpacker.unpack(graded.student().files()), result.problem()).size()
                > 1;
    return more || text.contains(Text.PICTURE) ? "" : text;
  }
}
