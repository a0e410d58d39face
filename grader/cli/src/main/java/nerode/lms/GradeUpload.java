package nerode.lms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.assignment.Points;
import nerode.format.Text;
import nerode.submissions.Entry;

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

  /** The submissions that may be of groups whose other members look absent. */
  private final List<String> groups;

  private int written;
  private int awaiting;
  private int absent;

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
    this.groups =
        course.members.stream()
            .filter(this::mayHideGroup)
            .map(member -> member.student().name())
            .toList();
    for (int i = 0; i < grades.size(); i++) {
      add(course.members.get(i), grades.get(i));
    }
  }

  private boolean mayHideGroup(Course.Member member) {
    return target.lms().equals(course.lms)
        && member.attempt() != null
        && member.row() != null
        && target.lms().mayHideGroup(member.attempt(), member.row());
  }

  /** A 0 for one member of a group can replace the grade of all. */
  private boolean writesZeros() {
    return zerosWanted && groups.isEmpty();
  }

  private void add(Course.Member member, Grade grade) {
    Gradebook.Row row = member.row();
    if (row == null) {
      if (grade.counts()) {
        unmatched.add(member.student().name());
      }
    } else if (!row.hold().isEmpty()) {
      held.add(row.name() + " (" + row.hold() + ")");
    } else {
      absent += grade.counts() ? 0 : 1;
      if (grade.counts() || writesZeros()) {
        BigDecimal points =
            otherMaximum()
                .map(most -> Points.scaled(grade.points(), most, maxPoints).min(most))
                .orElse(grade.points());
        file.add(row, points, grade.counts() ? grade.text() : "Nothing was handed in.");
        written++;
        awaiting += grade.awaitsReview() ? 1 : 0;
      }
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
    if (absent > 0) {
      remarks.add(absent + " who handed in nothing " + fateOfAbsent());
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
    boolean unsettled =
        !course.strays().isEmpty()
            || course.members.stream().anyMatch(member -> !member.student().review().isEmpty());
    if (writesZeros() && absent > 0 && unsettled) {
      remarks.add(
          "Before you upload the zeros, see the review list: unmatched files or group work may be"
              + " theirs.");
    }
    remarks.addAll(target.lms().uploadAdvice(target));
    return remarks;
  }

  private String fateOfAbsent() {
    if (writesZeros()) {
      return absent == 1 ? "gets 0." : "get 0.";
    }
    return (absent == 1 ? "is left out" : "are left out")
        + (zerosWanted
            ? " despite --missing zero: the files of "
                + Text.some(groups)
                + " may be group work, and a 0 for one member could replace the whole group's"
                + " grade. Enter the zeros in "
                + target.lms().name()
                + "."
            : "; --missing zero gives them 0.");
  }
}
