package nerode.lms;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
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
      List<String> header,
      int gradeColumn,
      int commentColumn,
      @Nullable BigDecimal maxPoints) {
    /** In the dialect of an export, whose column is worth what the cell {@code maxPoints} says. */
    static Target of(
        Lms lms,
        Sheet export,
        String maxPoints,
        List<String> header,
        int gradeColumn,
        int commentColumn) {
      return new Target(
          lms,
          export.dialect(),
          Cells.decimalMark(export, maxPoints),
          header,
          gradeColumn,
          commentColumn,
          Cells.maximum(maxPoints));
    }

    String title() {
      return header.get(gradeColumn);
    }
  }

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
}
