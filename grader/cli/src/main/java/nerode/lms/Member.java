package nerode.lms;

import java.util.stream.Stream;
import nerode.gradebook.Attempt;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Key;
import nerode.submissions.Student;
import org.jspecify.annotations.Nullable;

/**
 * One student with all that ties them to the LMS.
 *
 * @param attempt null if the LMS's download has nothing of theirs
 * @param row null if the gradebook has none for them, or none for certain
 * @param anyones whether their files could be those of a student who seems to have none
 */
record Member(
    Student student, @Nullable Attempt attempt, Gradebook.@Nullable Row row, boolean anyones) {
  Member with(Student changed) {
    return new Member(changed, attempt, row, anyones);
  }

  /** Empty if neither the download nor the gradebook has one. */
  String email() {
    return Stream.concat(
            attempt == null ? Stream.empty() : attempt.keys().stream(),
            row == null ? Stream.empty() : row.keys().stream())
        .map(Key::value)
        .filter(key -> key.contains("@"))
        .findFirst()
        .orElse("");
  }
}
