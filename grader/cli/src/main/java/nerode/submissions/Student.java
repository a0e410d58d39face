package nerode.submissions;

import java.util.List;
import java.util.stream.Stream;

/**
 * One student, and the files to grade them by.
 *
 * @param earlier the files of their earlier attempts, which are not graded
 * @param excused whether the gradebook lets them off this assignment
 * @param notes what the student and staff should know of the submission as a whole
 * @param review reasons for staff to look at it
 */
public record Student(
    String id,
    String name,
    List<Entry> files,
    List<Entry> earlier,
    boolean late,
    boolean excused,
    List<String> notes,
    List<String> review) {
  public Student(String id, String name, List<Entry> files) {
    this(id, name, files, List.of(), false, false, List.of(), List.of());
  }

  public Student named(String newId, String newName) {
    return new Student(newId, newName, files, earlier, late, excused, notes, review);
  }

  public Student asLate() {
    return new Student(id, name, files, earlier, true, excused, notes, review);
  }

  public Student asExcused() {
    return new Student(id, name, files, earlier, late, true, notes, review);
  }

  public Student adding(List<Entry> more) {
    return new Student(id, name, concat(files, more), earlier, late, excused, notes, review);
  }

  public Student after(List<Entry> replaced) {
    return new Student(id, name, files, replaced, late, excused, notes, review);
  }

  public Student noting(String note) {
    return new Student(
        id, name, files, earlier, late, excused, concat(notes, List.of(note)), review);
  }

  public Student flagging(String reason) {
    return flagging(List.of(reason));
  }

  public Student flagging(List<String> reasons) {
    return new Student(id, name, files, earlier, late, excused, notes, concat(review, reasons));
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
