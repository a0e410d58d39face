package nerode.review;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.exercise.Points;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/** The points and comments that a TA sets in a spreadsheet, for a student or for a group. */
public final class Overrides {
  public static final Overrides NONE = new Overrides("", Map.of());
  public static final List<String> COLUMNS =
      List.of("student", "group", "problem", "points", "comment");

  /**
   * A row applies to one problem, and to either a student or a group; or else to a file of no
   * student.
   */
  record Subject(String problem, String student, String group, String stray) {
    Subject(String problem, String student, String group) {
      this(problem, student, group, "");
    }
  }

  record Line(Adjustment adjustment, String place) {}

  /** The files as they were given; empty if none was. */
  final String file;

  final Map<Subject, Line> lines;

  private Overrides(String file, Map<Subject, Line> lines) {
    this.file = file;
    this.lines = lines;
  }

  /** Files may repeat each other's rows, but not contradict them. */
  public static Overrides read(List<Sheet> sheets, Assignment assignment, List<Student> students) {
    Map<Subject, Line> lines = new LinkedHashMap<>();
    List<String> conflicts = new ArrayList<>();
    for (Sheet sheet : sheets) {
      new OverridesReader(sheet, assignment, students)
          .read()
          .forEach(
              (subject, line) -> {
                Line earlier = lines.putIfAbsent(subject, line);
                if (earlier != null && !earlier.adjustment().saysTheSameAs(line.adjustment())) {
                  conflicts.add(
                      line.place()
                          + "this conflicts with "
                          + earlier.place()
                          + "both decide "
                          + subject.problem()
                          + " for "
                          + subject.student()
                          + subject.group()
                          + subject.stray());
                }
              });
    }
    failOn(conflicts);
    return sheets.isEmpty()
        ? NONE
        : new Overrides(
            sheets.stream().map(Sheet::file).collect(Collectors.joining(" --overrides ")), lines);
  }

  /** The row by which staff chose or redrew an answer; null if they did not. */
  @Nullable Line replacement(Student student, Problem problem) {
    Line line = lines.isEmpty() ? null : lines.get(new Subject(problem.id(), student.id(), ""));
    return line != null && line.adjustment().replacesAnswer() ? line : null;
  }

  /** Whether some row names a file. */
  boolean names(String path) {
    return lines.values().stream().anyMatch(line -> line.adjustment().file().equals(path));
  }

  /** The rows for one problem that have a comment, each wording once, the commonest first. */
  public List<Adjustment> comments(String problem) {
    Map<List<String>, List<Adjustment>> alike = new LinkedHashMap<>();
    lines.forEach(
        (subject, line) -> {
          Adjustment row = line.adjustment();
          if (subject.problem().equals(problem) && !row.comment().isEmpty()) {
            alike
                .computeIfAbsent(
                    List.of("" + row.points(), row.comment()), key -> new ArrayList<>())
                .add(row);
          }
        });
    return alike.values().stream()
        .sorted(Comparator.comparingInt(rows -> -rows.size()))
        .map(rows -> rows.get(0))
        .toList();
  }

  public List<String> comments() {
    return lines.values().stream()
        .map(line -> line.adjustment().comment())
        .filter(comment -> !comment.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * By problem id. A student's own row goes before their group's, which fills what it leaves empty.
   */
  public Map<String, Adjustment> of(Student student, Paper paper) {
    Map<String, Adjustment> adjustments = new HashMap<>();
    for (Subject subject : subjects(student, paper)) {
      Line line = lines.get(subject);
      if (line != null) {
        adjustments.merge(subject.problem(), line.adjustment(), Adjustment::before);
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
            .filter(entry -> entry.getKey().stray().isEmpty())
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

  public boolean saysTheSameAs(Overrides other) {
    return lines.equals(other.lines);
  }

  /** Whether all that is filled in in another file is also here. */
  public boolean covers(Path other, Assignment assignment, List<Student> students) {
    try {
      return read(List.of(Sheet.read(other, COLUMNS)), assignment, students)
          .lines
          .entrySet()
          .stream()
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
