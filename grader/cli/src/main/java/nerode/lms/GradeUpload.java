package nerode.lms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.exercise.Points;
import nerode.gradebook.Grade;
import nerode.gradebook.Gradebook;
import nerode.submissions.Entry;
import nerode.text.Text;

/**
 * Decides whose grades go into the grade file, and says what the TA should know before uploading
 * it.
 */
final class GradeUpload {
  private final Course course;
  private final Gradebook.Target target;
  private final BigDecimal maxPoints;
  private final GradeFile file;
  private final List<String> held = new ArrayList<>();
  private final List<String> unmatched = new ArrayList<>();
  private final boolean zerosWanted;

  private final Zeros zeros;
  private final List<Gradebook.Row> rowsWithZero = new ArrayList<>();

  /** The names of those who get no 0 though one was asked for, by the reason. */
  private final Map<String, List<String>> spared = new LinkedHashMap<>();

  private int written;
  private int awaiting;
  private int absent;
  private int incomplete;

  /** {@code grades} has one for each of the course's members. */
  GradeUpload(
      Course course,
      Gradebook.Target target,
      List<Grade> grades,
      BigDecimal maxPoints,
      boolean zerosWanted) {
    this.course = course;
    this.target = target;
    this.maxPoints = maxPoints;
    this.zerosWanted = zerosWanted;
    this.file = new GradeFile(target);
    this.zeros = new Zeros(course, target, grades);
    for (int i = 0; i < grades.size(); i++) {
      add(course.members.get(i), grades.get(i));
    }
  }

  private void add(Member member, Grade grade) {
    Gradebook.Row row = member.row();
    if (row == null) {
      if (grade.counts()) {
        unmatched.add(member.student().name());
      }
    } else if (!row.status().hold().isEmpty()) {
      held.add(row.name() + " (" + row.status().hold() + ")");
    } else if (grade.incomplete()) {
      incomplete++;
    } else if (grade.counts()) {
      write(row, grade, grade.text());
    } else {
      String objection = zerosWanted ? zeros.objection(member, row, grade) : "";
      if (!objection.isEmpty()) {
        spared.computeIfAbsent(objection, key -> new ArrayList<>()).add(row.name());
        return;
      }
      absent++;
      if (zerosWanted) {
        write(row, grade, "Nothing was handed in.");
      }
    }
  }

  private void write(Gradebook.Row row, Grade grade, String comment) {
    BigDecimal points =
        otherMaximum()
            .map(most -> Points.scaled(grade.points(), most, maxPoints).min(most))
            .orElse(grade.points());
    file.add(row, points, comment);
    written++;
    awaiting += grade.awaitsReview() ? 1 : 0;
    if (points.signum() == 0) {
      rowsWithZero.add(row);
    }
  }

  /** The column's maximum, if grades must be scaled to it. */
  private Optional<BigDecimal> otherMaximum() {
    return Optional.ofNullable(target.maxPoints())
        .filter(most -> most.compareTo(maxPoints) != 0 && maxPoints.signum() > 0);
  }

  Entry file() {
    return Entry.of("grades.csv", file.bytes());
  }

  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "lms/grades.csv has "
            + Text.count(written, "row")
            + " for the column "
            + Text.quote(target.title())
            + "; "
            + awaiting
            + (awaiting == 1 ? " of them still awaits review." : " of them still await review."));
    otherMaximum()
        .ifPresent(
            most ->
                remarks.add(
                    "Grades are scaled from "
                        + Points.text(maxPoints)
                        + " points to the column's "
                        + Points.text(most)
                        + "."));
    if (target.maxPoints() == null) {
      remarks.add(
          "Grades are out of "
              + Points.text(maxPoints)
              + " and not scaled, since the column's maximum is not known."
              + (course.hasExport
                  ? ""
                  : " Without --gradebook, excused marks and group work are not known either."));
    }
    if (incomplete > 0) {
      remarks.add(
          Text.count(incomplete, "row")
              + (incomplete == 1 ? " is" : " are")
              + " held back until staff have given points for the manual problems.");
    }
    if (absent > 0) {
      remarks.add(absent + " who handed in nothing " + fateOfAbsent());
    }
    spared.forEach(
        (reason, names) ->
            remarks.add(
                "No 0 for "
                    + Text.some(names)
                    + " despite --missing zero: "
                    + reason
                    + ". To give it all the same, set their points to 0 in the overrides."));
    if (!file.flattened.isEmpty()) {
      remarks.add(
          "The comments that staff wrote for "
              + Text.some(file.flattened)
              + " keep their text, but lose any links and formatting.");
    }
    if (!file.changed.isEmpty()) {
      remarks.add(
          "The upload changes grades that the gradebook has already: "
              + Text.some(file.changed)
              + ".");
    }
    if (!held.isEmpty()) {
      remarks.add("Left as they are: " + Text.some(held) + ".");
    }
    if (!unmatched.isEmpty()) {
      remarks.add(
          "Not in the upload, for lack of a certain gradebook row: "
              + Text.some(unmatched)
              + ". Enter these grades by hand.");
    }
    remarks.addAll(target.lms().uploadAdvice(target, rowsWithZero));
    return remarks;
  }

  private String fateOfAbsent() {
    if (zerosWanted) {
      return absent == 1 ? "gets 0." : "get 0.";
    }
    return (absent == 1 ? "is left out" : "are left out") + "; --missing zero gives them 0.";
  }
}
