package nerode.review;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.assignment.Assignment;
import nerode.exercise.Points;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import nerode.text.Text;

/** The points and comments that a TA sets in a spreadsheet, for a student or for a group. */
public final class Overrides {
  public static final Overrides NONE = new Overrides("", Map.of());
  public static final List<String> COLUMNS =
      List.of("student", "group", "problem", "points", "comment");

  /** A row applies to one problem, and to either a student or a group. */
  record Subject(String problem, String student, String group) {}

  record Line(Adjustment adjustment, String place) {}

  /** As it was given; empty if none was. */
  final String file;

  final Map<Subject, Line> lines;

  private Overrides(String file, Map<Subject, Line> lines) {
    this.file = file;
    this.lines = lines;
  }

  public static Overrides read(Sheet sheet, Assignment assignment, List<Student> students) {
    return new Overrides(sheet.file(), new OverridesReader(sheet, assignment, students).read());
  }

  /**
   * By problem id. A student's own row goes before their group's, which fills what it leaves empty.
   */
  public Map<String, Adjustment> of(Student student, Paper paper) {
    Map<String, Adjustment> adjustments = new HashMap<>();
    for (Subject subject : subjects(student, paper)) {
      Line line = lines.get(subject);
      if (line != null) {
        adjustments.merge(
            subject.problem(),
            line.adjustment(),
            (own, group) ->
                own.points() != null
                    ? own
                    : new Adjustment(group.points(), own.comment(), true, null, ""));
      }
    }
    return adjustments;
  }

  /** All that a row could name to reach a student. */
  private List<Subject> subjects(Student student, Paper paper) {
    List<Subject> subjects = new ArrayList<>();
    if (!lines.isEmpty()) {
      OverridesReader.WHOLE.forEach(whole -> subjects.add(new Subject(whole, student.id(), "")));
      for (Result result : paper.results()) {
        subjects.add(new Subject(result.problem().id(), student.id(), ""));
        subjects.add(new Subject(result.problem().id(), "", result.group()));
      }
    }
    return subjects;
  }

  /** Groups are known only once the class is graded. */
  public void requireAllUsed(List<Graded> all) {
    Map<Subject, Line> unused = new LinkedHashMap<>(lines);
    all.forEach(graded -> subjects(graded.student(), graded.paper()).forEach(unused::remove));
    failOn(
        unused.entrySet().stream()
            .map(
                entry ->
                    entry.getValue().place()
                        + "no answer to "
                        + entry.getKey().problem()
                        + " is in the group "
                        + Text.quote(entry.getKey().group()))
            .toList());
  }

  static void failOn(List<String> errors) {
    if (!errors.isEmpty()) {
      throw new UsageException(String.join("\n", errors));
    }
  }

  /** Of the rows that may not mean what they do. */
  public List<String> warnings(List<Graded> all) {
    List<String> warnings = new ArrayList<>();
    for (Graded graded : Graded.counted(all)) {
      for (Result result : graded.paper().results()) {
        Line line = lines.get(new Subject(result.problem().id(), graded.student().id(), ""));
        if (line != null && !graded.staleness(result).isEmpty()) {
          warnings.add(
              line.place()
                  + graded.student().id()
                  + ", "
                  + result.problem().id()
                  + ": "
                  + graded.staleness(result));
        }
      }
    }
    // The assignment's key of the same name is a share, so a row's 0.2 may be meant as 20%.
    lines.forEach(
        (subject, line) -> {
          BigDecimal points = line.adjustment().points();
          if (subject.problem().equals(Graded.LATE_PENALTY)
              && points != null
              && points.signum() > 0
              && points.compareTo(BigDecimal.ONE) < 0) {
            warnings.add(
                line.place() + "this takes off " + Points.text(points) + " points, not a share.");
          }
        });
    return warnings;
  }

  /** Whether all that is filled in in another file is also here. */
  public boolean covers(Path other, Assignment assignment, List<Student> students) {
    try {
      return read(Sheet.read(other, COLUMNS), assignment, students).lines.entrySet().stream()
          .allMatch(
              row -> {
                Line own = lines.get(row.getKey());
                return own != null && own.adjustment().saysTheSameAs(row.getValue().adjustment());
              });
    } catch (UsageException e) {
      return false;
    }
  }
}
