package nerode.lms;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.format.Text;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * An LMS's export, or a plain roster.
 *
 * @param target null for a roster, to which no grades are written
 */
record Gradebook(List<Row> rows, @Nullable Target target, Map<String, List<Row>> byKey) {
  /**
   * One student.
   *
   * @param keys all that identifies them, the id included
   * @param hold why their grade must be left as it is; empty if it may be written
   * @param cells the row to upload, before the grade is filled in
   */
  record Row(String id, String name, List<String> keys, String hold, List<String> cells) {}

  /**
   * The file to upload. Columns count within {@code header}; -1 is none.
   *
   * @param maxPoints of the column, or null if the export does not say
   */
  record Target(
      Lms lms,
      Sheet.Dialect dialect,
      char decimalMark,
      boolean quoteAll,
      List<String> header,
      int gradeColumn,
      int commentColumn,
      @Nullable BigDecimal maxPoints) {}

  /**
   * The rows that a submission could belong to.
   *
   * @param group whether it belongs to all of them, rather than to one that cannot be told
   */
  record Match(List<Row> rows, boolean group, UnaryOperator<Student> remarks) {
    Match(List<Row> rows, boolean group) {
      this(rows, group, student -> student);
    }
  }

  private static final Pattern DAMAGED_ID = Pattern.compile("#?\\d+[.,](\\d+E\\+\\d+|0+)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,' ]*%?");
  private static final Pattern NO_GRADE_YET =
      Pattern.compile(
          "(?i)-?|needs (grading|marking).*|in progress.*|ready to post.*|not graded|ungraded");

  static Gradebook of(Sheet sheet, List<Row> rows, @Nullable Target target) {
    for (Sheet.Row row : sheet.body()) {
      if (row.cells().stream()
          .skip(sheet.header().cells().size())
          .anyMatch(cell -> !cell.isBlank())) {
        throw new UsageException(
            sheet.place(row)
                + "this row has more cells than the header; export the gradebook again");
      }
    }
    for (Row row : rows) {
      if (DAMAGED_ID.matcher(row.id()).matches()) {
        throw new UsageException(
            sheet.file()
                + ": a spreadsheet has changed the id of "
                + row.name()
                + " to "
                + row.id()
                + "; use the export as it was downloaded");
      }
    }
    return of(rows, target);
  }

  static Gradebook of(List<Row> rows, @Nullable Target target) {
    Map<String, List<Row>> byKey = new HashMap<>();
    for (Row row : rows) {
      row.keys().stream()
          .map(Gradebook::fold)
          .filter(key -> !key.isEmpty())
          .distinct()
          .forEach(key -> byKey.computeIfAbsent(key, k -> new ArrayList<>()).add(row));
    }
    return new Gradebook(rows, target, byKey);
  }

  List<Row> withKey(String key) {
    return byKey.getOrDefault(fold(key), List.of());
  }

  List<Row> withId(String id) {
    return withKey(id).stream().filter(row -> fold(row.id()).equals(fold(id))).toList();
  }

  private static String fold(String key) {
    return Normalizer.normalize(key, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** The words of a name, without accents or case, in alphabetical order. */
  static List<String> nameParts(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}|['’]", "")
            .toLowerCase(Locale.ROOT);
    return Text.items(plain.replaceAll("[^\\p{L}\\p{N}]", " "), " ").stream().sorted().toList();
  }

  /** Any mark that is not a number may be an excuse in some language, so it is left alone. */
  static String hold(String cell) {
    return NUMBER.matcher(cell).matches() || NO_GRADE_YET.matcher(cell).matches()
        ? ""
        : "the gradebook says " + Text.quote(cell);
  }

  /** A positive number whose last point or comma is its decimal mark; else null. */
  static @Nullable BigDecimal points(String cell) {
    if (!cell.matches("\\d[\\d.,' ]{0,15}")) {
      return null;
    }
    int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    String digits =
        mark < 0
            ? cell
            : cell.substring(0, mark).replaceAll("\\D", "") + "." + cell.substring(mark + 1);
    BigDecimal points = new BigDecimal(digits.replaceAll("[' ]", ""));
    return points.signum() > 0 ? points : null;
  }

  /** As the column's maximum has it, else as other numbers do, else as goes with the separator. */
  static char decimalMark(Sheet sheet, String maxPoints) {
    return Stream.concat(
            Stream.of(maxPoints), sheet.body().stream().flatMap(row -> row.cells().stream()))
        .filter(cell -> cell.matches("\\d+[.,]\\d{1,5}"))
        .map(cell -> cell.contains(",") ? ',' : '.')
        .findFirst()
        .orElse(sheet.dialect().separator() == ';' ? ',' : '.');
  }

  /** The cells of some columns, unchanged. */
  static List<String> project(Sheet.Row row, List<Integer> columns) {
    return columns.stream().map(row::raw).toList();
  }

  /** Those of some columns that are there. */
  static List<Integer> present(int... columns) {
    return Arrays.stream(columns).filter(column -> column >= 0).boxed().toList();
  }
}
