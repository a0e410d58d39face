package nerode.review;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.exercise.Points;
import nerode.review.Overrides.Line;
import nerode.review.Overrides.Subject;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads an overrides file as a spreadsheet may have saved it, and reports its errors together. */
final class OverridesReader {
  private static final int MOST_ERRORS = 50;

  /** What may stand in the place of a problem. */
  static final List<String> WHOLE = List.of(Graded.SUBMISSION, Graded.LATE_PENALTY);

  private static final Pattern NUMBER =
      Pattern.compile("(?i)\\+?(\\d{1,6}([.,]\\d{0,20})?|[.,]\\d{1,20})(e[+-]?\\d{1,2})?");
  private static final Pattern SUM =
      Pattern.compile(
          "(?iu)((grand |sub)?total|sum|summe|gesamt|somme|suma|totaal|mean|average)?:?");

  private final Sheet sheet;
  private final Assignment assignment;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Set<String> ids = new HashSet<>();
  private final Map<String, List<String>> idsAlike = new HashMap<>();
  private final Map<Subject, Line> lines = new LinkedHashMap<>();

  OverridesReader(Sheet whole, Assignment assignment, List<Student> students) {
    this.assignment = assignment;
    sheet = fromHeader(whole);
    for (Student student : students) {
      ids.add(student.id());
      idsAlike.computeIfAbsent(loosely(student.id()), key -> new ArrayList<>()).add(student.id());
    }
  }

  static Sheet fromHeader(Sheet whole) {
    return whole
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
                        + String.join(", ", Overrides.COLUMNS)));
  }

  /** A spreadsheet drops the zeros from an id such as 007. */
  private static String loosely(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^0+(?=\\d+$)", "");
  }

  /** Rows that decide nothing are skipped, and so is a sum below the others. */
  Map<Subject, Line> read() {
    List<String> errors = new ArrayList<>();
    for (Iterator<Sheet.Row> rows = sheet.stream().iterator(); rows.hasNext(); ) {
      Sheet.Row row = rows.next();
      try {
        if (decides(row)) {
          add(row);
        }
      } catch (UsageException e) {
        errors.add(sheet.place(row) + e.getMessage());
      }
      if (errors.size() == MOST_ERRORS) {
        errors.add(sheet.place(row) + "the rest of the file was not read");
        break;
      }
    }
    Overrides.failOn(errors);
    return lines;
  }

  private boolean decides(Sheet.Row row) {
    return !(cell(row, "points")
                + cell(row, "comment")
                + cell(row, "use_file")
                + cell(row, "redrawn"))
            .isEmpty()
        && !isSum(row);
  }

  /** What a row is about; empty if it is about nothing in this class. */
  Optional<Subject> about(Sheet.Row row) {
    try {
      return Optional.of(subject(row));
    } catch (UsageException e) {
      return Optional.empty();
    }
  }

  private Subject subject(Sheet.Row row) {
    String problem = problem(cell(row, "problem"));
    String student = cell(row, "student");
    String group = cell(row, "group").toLowerCase(Locale.ROOT);
    if (problem.equals(Graded.SUBMISSION)
        && (student + group).isEmpty()
        && !cell(row, "use_file").isEmpty()) {
      return new Subject(problem, "", "", cell(row, "use_file"));
    }
    if (student.isEmpty() == group.isEmpty()) {
      throw new UsageException("name either a student or a group");
    }
    if ((student.isEmpty() || WHOLE.contains(problem))
        && !(cell(row, "use_file") + cell(row, "redrawn")).isEmpty()) {
      throw new UsageException("use_file and redrawn need a student and a problem");
    }
    return new Subject(problem, student.isEmpty() ? "" : studentId(student), group);
  }

  private String cell(Sheet.Row row, String name) {
    String text = row.text(columns.computeIfAbsent(name, key -> sheet.header().column(key)));
    return text.startsWith("'") ? text.replaceFirst("^'(?=[-=+@])", "") : text;
  }

  private boolean isSum(Sheet.Row row) {
    return !ids.contains(cell(row, "student"))
        && assignment.problem(cell(row, "problem")).isEmpty()
        && Stream.of("student", "group", "problem", "comment", "use_file", "redrawn")
            .allMatch(name -> SUM.matcher(cell(row, name)).matches());
  }

  private void add(Sheet.Row row) {
    if (row.cells().stream()
        .skip(sheet.header().cells().size())
        .anyMatch(cell -> !cell.isBlank())) {
      throw new UsageException(
          "this row has more cells than the header; a cell that holds a comma needs quotation"
              + " marks");
    }
    Subject subject = subject(row);
    String problem = subject.problem();
    String group = subject.group();
    if (subject.stray().isEmpty()
        && lines.size() > 2L * ids.size() * (assignment.problems().size() + 1) + MOST_ERRORS) {
      throw new UsageException("there are more rows than this class has answers and groups");
    }

    Adjustment adjustment =
        new Adjustment(
            points(cell(row, "points"), problem),
            cell(row, "comment"),
            !group.isEmpty(),
            number(cell(row, "computed").replaceFirst(" of .*", "")),
            number(cell(row, "computed").replaceFirst(".* of |.*", "")),
            group.isEmpty()
                ? cell(row, "answer").replaceFirst("^(?![xX]\\p{XDigit}{10}$).*", "")
                : "",
            cell(row, "use_file"),
            cell(row, "redrawn"));
    Line earlier = lines.putIfAbsent(subject, new Line(adjustment, sheet.place(row)));
    if (earlier != null) {
      throw new UsageException(
          "the same answer is already overridden at " + earlier.place().replaceFirst(": $", ""));
    }
  }

  private String problem(String cell) {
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

  private String studentId(String cell) {
    List<String> alike = ids.contains(cell) ? List.of(cell) : idsAlike.get(loosely(cell));
    if (alike == null || alike.size() != 1) {
      throw new UsageException("there is no student with the id " + Text.quote(cell));
    }
    return alike.get(0);
  }

  private static @Nullable BigDecimal number(String cell) {
    return NUMBER.matcher(cell).matches() ? new BigDecimal(cell.replace(',', '.')) : null;
  }

  private @Nullable BigDecimal points(String cell, String problem) {
    if (cell.isEmpty()) {
      return null;
    }
    if (problem.equals(Graded.SUBMISSION)) {
      throw new UsageException(
          "a row for " + problem + " takes only a comment; set points for each problem");
    }
    BigDecimal most =
        assignment.problem(problem).map(Problem::points).orElse(assignment.maxPoints());
    BigDecimal points = number(cell);
    boolean mayBeThousands = cell.matches("[1-9]\\d{0,2}[.,]\\d{3}") && most.intValue() >= 1000;
    if (points == null
        || mayBeThousands
        || points.compareTo(most) > 0
        || points.stripTrailingZeros().scale() > 2) {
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
}
