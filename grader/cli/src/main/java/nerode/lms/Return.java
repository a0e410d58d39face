package nerode.lms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.gradebook.Attempt;
import nerode.gradebook.Grade;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Lms;
import nerode.submissions.Entry;
import nerode.text.Text;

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
      GradeUpload upload = new GradeUpload(course, target, grades, maxPoints, zeroForMissing);
      file = Optional.of(upload.file());
      remarks.addAll(upload.remarks());
    } else if (lms != null) {
      remarks.add(
          "No grade file was written. For one, add --gradebook with " + lms.exportAdvice() + ".");
    }
    List<Entry> feedback = new ArrayList<>();
    List<List<String>> mail = new ArrayList<>();
    for (int i = 0; i < grades.size(); i++) {
      Member member = course.members.get(i);
      Attempt attempt = member.attempt();
      if (attempt != null || !member.student().files().isEmpty()) {
        boolean stranger = course.hasExport && member.row() == null;
        List<Entry> files =
            lms == null || attempt == null || (stranger && lms.mayMisrouteStrangers())
                ? List.of()
                : lms.feedback(attempt, grades.get(i));
        feedback.addAll(files);
        if (files.isEmpty()) {
          mail.add(
              List.of(
                  member.student().id(),
                  member.student().name(),
                  member.email(),
                  grades.get(i).text()));
        }
      }
    }
    if (!mail.isEmpty()) {
      remarks.add(
          feedback.isEmpty()
              ? "There is no bulk upload for feedback files; lms/mail-merge.csv has the feedback"
                  + " text for everyone."
              : "feedback.zip does not reach "
                  + Text.some(mail.stream().map(row -> row.get(1)).toList())
                  + "; lms/mail-merge.csv has the feedback text for them.");
    }
    return new Return(
        file,
        feedback,
        mail,
        remarks,
        target == null ? "" : target.lms().gradesStep(),
        lms == null ? "" : lms.feedbackStep());
  }
}
