package nerode.submissions;

import java.util.List;
import java.util.stream.Stream;

/**
 * One student, and the files to grade them by.
 *
 * @param notes what the student and staff should know of the submission as a whole
 * @param review reasons for staff to look at it
 */
public record Student(
    String id,
    String name,
    List<Entry> files,
    boolean late,
    List<String> notes,
    List<String> review) {
  public Student(String id, String name, List<Entry> files) {
    this(id, name, files, false, List.of(), List.of());
  }

  public Student named(String newId, String newName) {
    return new Student(newId, newName, files, late, notes, review);
  }

  public Student asLate() {
    return new Student(id, name, files, true, notes, review);
  }

  public Student noting(String note) {
    return new Student(
        id, name, files, late, Stream.concat(notes.stream(), Stream.of(note)).toList(), review);
  }

  public Student flagging(String reason) {
    return new Student(
        id, name, files, late, notes, Stream.concat(review.stream(), Stream.of(reason)).toList());
  }
}
