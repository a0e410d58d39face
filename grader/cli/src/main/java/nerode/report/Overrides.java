package nerode.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nerode.assignment.Assignment;
import nerode.assignment.Points;
import nerode.assignment.Problem;
import nerode.format.Text;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.report.Graded.Adjustment;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import org.jspecify.annotations.Nullable;

/** The points and comments that a TA sets in a spreadsheet, for a student or for a group. */
public final class Overrides {
  public static final Overrides NONE = new Overrides(Map.of());

  static final List<String> COLUMNS = List.of("student", "group", "problem", "points", "comment");

  /** What may stand in the place of a problem. */
  private static final List<String> WHOLE = List.of(Graded.SUBMISSION, Graded.LATE_PENALTY);

  /** A row applies to one problem, and to either a student or a group. */
  private record Subject(String problem, String student, String group) {}

  private record Line(Adjustment adjustment, String place) {}

  private final Map<Subject, Line> lines;

  private Overrides(Map<Subject, Line> lines) {
    this.lines = lines;
  }

  /**
   * Reads the file and reports all its errors at once. Rows with no points or comment are skipped.
   */
  public static Overrides read(Sheet whole, Assignment assignment, List<Student> students) {
    Sheet sheet =
        whole
            .fromHeader(
                row ->
                    row.column("problem") >= 0
                        && row.column("student", "group") >= 0
                        && row.column("points") >= 0)
            .orElseThrow(
                () ->
                    new UsageException(
                        whole.file()
                            + ":1: the header must name the columns "
                            + String.join(", ", COLUMNS)));
    List<Integer> columns = COLUMNS.stream().map(sheet.header()::column).toList();
    Map<Subject, Line> lines = new LinkedHashMap<>();
    List<String> errors = new ArrayList<>();
    for (Sheet.Row row : sheet.body()) {
      List<String> cells =
          columns.stream()
              .map(row::text)
              .map(cell -> cell.replaceFirst("^'(?=[-=+@])", ""))
              .toList();
      if (cells.get(3).isEmpty() && cells.get(4).isEmpty()) {
        continue;
      }
      try {
        if (row.cells().stream()
            .skip(sheet.header().cells().size())
            .anyMatch(cell -> !cell.isBlank())) {
          throw new UsageException(
              "this row has more cells than the header; a cell that holds a comma needs quotation"
                  + " marks");
        }
        String problem = problem(cells.get(2), assignment);
        if (cells.get(0).isEmpty() == cells.get(1).isEmpty()) {
          throw new UsageException("name either a student or a group");
        }
        Subject subject =
            new Subject(
                problem,
                cells.get(0).isEmpty() ? "" : studentId(cells.get(0), students),
                cells.get(1).toLowerCase(Locale.ROOT));
        Adjustment adjustment =
            new Adjustment(
                points(cells.get(3), problem, assignment),
                cells.get(4),
                !subject.group().isEmpty());
        Line earlier = lines.putIfAbsent(subject, new Line(adjustment, sheet.place(row)));
        if (earlier != null) {
          throw new UsageException(
              "the same answer is already overridden at "
                  + earlier.place().replaceFirst(": $", ""));
        }
      } catch (UsageException e) {
        errors.add(sheet.place(row) + e.getMessage());
      }
    }
    failOn(errors);
    return new Overrides(lines);
  }

  private static String problem(String cell, Assignment assignment) {
    if (WHOLE.contains(cell)) {
      return cell;
    }
    String advice =
        cell.isEmpty() ? "; for a whole submission, write " + String.join(" or ", WHOLE) : "";
    return assignment
        .problem(cell)
        .orElseThrow(() -> new UsageException("there is no problem " + Text.quote(cell) + advice))
        .id();
  }

  /** A spreadsheet drops the zeros from an id such as 007. */
  private static String studentId(String cell, List<Student> students) {
    List<String> ids = students.stream().map(Student::id).toList();
    List<String> alike =
        ids.stream()
            .filter(
                id ->
                    id.equalsIgnoreCase(cell)
                        || (cell.matches("\\d+") && id.replaceFirst("^0+", "").equals(cell)))
            .toList();
    if (!ids.contains(cell) && alike.size() != 1) {
      throw new UsageException("there is no student with the id " + Text.quote(cell));
    }
    return ids.contains(cell) ? cell : alike.get(0);
  }

  private static @Nullable BigDecimal points(String cell, String problem, Assignment assignment) {
    if (cell.isEmpty()) {
      return null;
    }
    if (problem.equals(Graded.SUBMISSION)) {
      throw new UsageException(
          "a row for " + problem + " takes only a comment; set points for each problem");
    }
    BigDecimal most =
        assignment.problem(problem).map(Problem::points).orElse(assignment.maxPoints());
    BigDecimal points =
        cell.matches("\\d{1,6}([.,]\\d{1,2})?|[.,]\\d{1,2}")
            ? new BigDecimal(cell.replace(',', '.'))
            : null;
    if (points == null || points.compareTo(most) > 0) {
      throw new UsageException(
          "the points for "
              + problem
              + " are a number from 0 to "
              + Points.text(most)
              + " with at most two decimals, not "
              + Text.quote(cell));
    }
    return points.setScale(2, RoundingMode.UNNECESSARY);
  }

  /**
   * By problem id. A student's own row goes before their group's, which fills what it leaves empty.
   */
  Map<String, Adjustment> of(Student student, Paper paper) {
    Map<String, Adjustment> adjustments = new HashMap<>();
    for (Subject subject : subjects(student, paper)) {
      Line line = lines.get(subject);
      if (line != null) {
        adjustments.merge(
            subject.problem(),
            line.adjustment(),
            (own, group) ->
                own.points() != null ? own : new Adjustment(group.points(), own.comment(), true));
      }
    }
    return adjustments;
  }

  /** All that a row could name to reach a student. */
  private List<Subject> subjects(Student student, Paper paper) {
    List<Subject> subjects = new ArrayList<>();
    if (!lines.isEmpty()) {
      WHOLE.forEach(whole -> subjects.add(new Subject(whole, student.id(), "")));
      for (Result result : paper.results()) {
        subjects.add(new Subject(result.problem().id(), student.id(), ""));
        subjects.add(new Subject(result.problem().id(), "", result.group()));
      }
    }
    return subjects;
  }

  /** Groups are known only once the class is graded. */
  void requireAllUsed(List<Graded> all) {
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

  private static void failOn(List<String> errors) {
    if (!errors.isEmpty()) {
      throw new UsageException(String.join("\n", errors));
    }
  }

  /** The assignment's key of the same name is a share, so a row's 0.2 may be meant as 20%. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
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
  boolean covers(Path file, Assignment assignment, List<Student> students) {
    try {
      return read(Sheet.read(file), assignment, students).lines.entrySet().stream()
          .allMatch(
              other -> {
                Line own = lines.get(other.getKey());
                return own != null && own.adjustment().equals(other.getValue().adjustment());
              });
    } catch (UsageException e) {
      return false;
    }
  }
}
