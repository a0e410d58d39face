package nerode.gradebook;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.submissions.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the cells of an export in the ways that every LMS shares. */
public final class Cells {
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3})*");

  private Cells() {}

  /** A number such as 1,000 without its marks, where they cannot be the sheet's decimal mark. */
  public static String ungrouped(String cell, char decimalMark) {
    Matcher number = GROUPED.matcher(cell);
    return number.matches() && (number.group(1).charAt(0) != decimalMark || number.group(2) != null)
        ? cell.replaceAll("\\D", "")
        : cell;
  }

  /** What a column is worth: its {@link #points}, unless they are 0. */
  public static @Nullable BigDecimal maximum(String cell) {
    BigDecimal points = points(cell);
    return points != null && points.signum() > 0 ? points : null;
  }

  /** A number whose last point or comma is its decimal mark; else null. */
  public static @Nullable BigDecimal points(String cell) {
    if (!cell.matches("\\d[\\d.,' ]{0,15}")) {
      return null;
    }
    int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    String digits =
        mark < 0
            ? cell
            : cell.substring(0, mark).replaceAll("\\D", "") + "." + cell.substring(mark + 1);
    return new BigDecimal(digits.replaceAll("[' ]", ""));
  }

  /** As the column's maximum has it, else as other numbers do, else as goes with the separator. */
  static char decimalMark(Sheet sheet, String maxPoints) {
    return Stream.concat(
            Stream.of(maxPoints), sheet.body().stream().flatMap(row -> row.cells().stream()))
        .filter(cell -> cell.matches("\\d+[.,]\\d{1,5}") && !GROUPED.matcher(cell).matches())
        .map(cell -> cell.contains(",") ? ',' : '.')
        .findFirst()
        .orElse(sheet.dialect().separator() == ';' ? ',' : '.');
  }

  /** The cells of some columns, unchanged. */
  public static List<String> project(Sheet.Row row, List<Integer> columns) {
    return columns.stream().map(row::raw).toList();
  }

  /** Those of some columns that are there. */
  public static List<Integer> present(int... columns) {
    return Arrays.stream(columns).filter(column -> column >= 0).boxed().toList();
  }
}
