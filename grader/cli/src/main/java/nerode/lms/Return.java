package nerode.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.assignment.Points;
import nerode.format.Text;
import nerode.submissions.Entry;

/**
 * What goes back to the LMS.
 *
 * @param grades the grade file, if one can be written
 * @param feedback the files of the bulk feedback upload
 * @param mail a row for each student whom that upload does not reach: id, name, address, text
 * @param remarks what the TA should know before uploading
 * @param gradesStep where to upload the grades; the file's name completes it, as with the next
 */
public record Return(
    Optional<Entry> grades,
    List<Entry> feedback,
    List<List<String>> mail,
    List<String> remarks,
    String gradesStep,
    String feedbackStep) {
  private static final int MOST_NAMED = 8;

  /**
   * Prepares the upload.
   *
   * @param grades one for each of {@link Course#students}, in that order
   * @param zeroForMissing whether those who handed in nothing get 0, rather than no row
   */
  public static Return of(
      Course course, List<Grade> grades, BigDecimal maxPoints, boolean zeroForMissing) {
    Gradebook.Target target = course.gradebook == null ? null : course.gradebook.target();
    Lms lms = course.lms;
    List<String> remarks = new ArrayList<>();
    Optional<Entry> file = Optional.empty();
    if (target != null) {
      file =
          Optional.of(
              Entry.of(
                  "grades.csv",
                  gradeFile(course, target, grades, maxPoints, zeroForMissing, remarks)));
    } else if (lms != null) {
      remarks.add(
          "No grade file was written. For one, add --gradebook with " + lms.exportAdvice() + ".");
    }
    List<Entry> feedback = new ArrayList<>();
    List<List<String>> mail = new ArrayList<>();
    for (int i = 0; i < grades.size(); i++) {
      Course.Member member = course.members.get(i);
      Attempt attempt = member.attempt();
      if (attempt != null) {
        // A Moodle folder that fits no participant may be a group's, whose number is someone
        // else's.
        boolean doubtful = lms instanceof Moodle && course.hasExport && member.row() == null;
        List<Entry> files =
            lms == null || doubtful ? List.of() : lms.feedback(attempt, grades.get(i));
        feedback.addAll(files);
        if (files.isEmpty()) {
          String email =
              Stream.concat(
                      attempt.keys().stream(),
                      member.row() == null ? Stream.empty() : member.row().keys().stream())
                  .filter(key -> key.contains("@"))
                  .findFirst()
                  .orElse("");
          mail.add(
              List.of(member.student().id(), member.student().name(), email, grades.get(i).text()));
        }
      }
    }
    if (!mail.isEmpty()) {
      remarks.add(
          (feedback.isEmpty()
                  ? "There is no bulk upload for feedback files"
                  : "feedback.zip does not reach "
                      + some(mail.stream().map(row -> row.get(1)).toList()))
              + "; lms/mail-merge.csv has the feedback text for "
              + (feedback.isEmpty() ? "everyone." : "them."));
    }
    return new Return(
        file,
        feedback,
        mail,
        remarks,
        target == null ? "" : target.lms().gradesStep(),
        lms == null ? "" : lms.feedbackStep());
  }

  private static byte[] gradeFile(
      Course course,
      Gradebook.Target target,
      List<Grade> grades,
      BigDecimal maxPoints,
      boolean zeroForMissing,
      List<String> remarks) {
    GradeFile file = new GradeFile(target);
    BigDecimal columnMax = target.maxPoints();
    boolean scaled =
        columnMax != null && columnMax.compareTo(maxPoints) != 0 && maxPoints.signum() > 0;
    List<String> held = new ArrayList<>();
    List<String> unmatched = new ArrayList<>();
    int written = 0;
    int awaiting = 0;
    int absent = 0;
    for (int i = 0; i < grades.size(); i++) {
      Course.Member member = course.members.get(i);
      Gradebook.Row row = member.row();
      Grade grade = grades.get(i);
      if (row == null) {
        if (grade.counts()) {
          unmatched.add(member.student().name());
        }
      } else if (!row.hold().isEmpty()) {
        held.add(row.name() + " (" + row.hold() + ")");
      } else if (grade.counts() || zeroForMissing) {
        file.add(
            row,
            scaled && columnMax != null
                ? Points.scaled(grade.points(), columnMax, maxPoints).min(columnMax)
                : grade.points(),
            grade.counts() ? grade.text() : "Nothing was handed in.");
        written++;
        awaiting += grade.awaitsReview() ? 1 : 0;
        absent += grade.counts() ? 0 : 1;
      } else {
        absent++;
      }
    }
    remarks.add(
        "lms/grades.csv has "
            + written
            + (written == 1 ? " row" : " rows")
            + " for the column "
            + Text.quote(target.header().get(target.gradeColumn()))
            + "; "
            + awaiting
            + " of them still await"
            + (awaiting == 1 ? "s" : "")
            + " review.");
    if (scaled && columnMax != null) {
      remarks.add(
          "Grades are scaled from "
              + Points.text(maxPoints)
              + " points to the column's "
              + Points.text(columnMax)
              + ".");
    } else if (columnMax == null) {
      remarks.add(
          "Grades are out of "
              + Points.text(maxPoints)
              + " and not scaled, since the column's maximum is not known."
              + (course.hasExport
                  ? ""
                  : " Without --gradebook, excused marks and group work are not known either."));
    }
    if (absent > 0) {
      remarks.add(
          absent
              + " who handed in nothing "
              + (zeroForMissing
                  ? (absent == 1 ? "gets 0." : "get 0.")
                  : (absent == 1 ? "is" : "are") + " left out; --missing zero gives them 0."));
    }
    if (!file.changed.isEmpty()) {
      remarks.add(
          "The upload changes grades that the gradebook has already: " + some(file.changed) + ".");
    }
    if (!held.isEmpty()) {
      remarks.add("Left as they are: " + some(held) + ".");
    }
    if (!unmatched.isEmpty()) {
      remarks.add(
          "Not in the upload, for lack of a certain gradebook row: "
              + some(unmatched)
              + ". Enter these grades by hand.");
    }
    if (zeroForMissing
        && absent > 0
        && (!unmatched.isEmpty()
            || !course.strays().isEmpty()
            || course.members.stream().anyMatch(member -> !member.student().review().isEmpty()))) {
      remarks.add(
          "Before you upload the zeros, see the review list: unmatched files or group work may be"
              + " theirs.");
    }
    if (!target.dialect().charset().equals(UTF_8) && target.lms() instanceof Moodle) {
      remarks.add("When Moodle asks for the encoding, choose " + target.dialect().charset() + ".");
    }
    if (target.dialect().separator() != ',' && target.lms() instanceof Moodle) {
      remarks.add(
          "When Moodle asks for the separator, choose "
              + (target.dialect().separator() == '\t'
                  ? "tab"
                  : "\"" + target.dialect().separator() + "\"")
              + ".");
    }
    return file.bytes();
  }

  private static String some(List<String> names) {
    return names.stream().limit(MOST_NAMED).collect(joining("; "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
