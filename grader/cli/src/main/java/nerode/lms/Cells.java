package nerode.lms;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.format.Text;
import nerode.submissions.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the cells of an export in the ways that every LMS shares. */
final class Cells {
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,' ]*%?");

  private static final Pattern NO_GRADE_YET =
      Pattern.compile(
          "(?i)-?|needs (grading|marking).*|in progress.*|ready to post.*|not graded|ungraded");

  private Cells() {}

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

  /** What a column is worth: its {@link #points}, unless they are 0. */
  static @Nullable BigDecimal maximum(String cell) {
    BigDecimal points = points(cell);
    return points != null && points.signum() > 0 ? points : null;
  }

  /** A number whose last point or comma is its decimal mark; else null. */
  static @Nullable BigDecimal points(String cell) {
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
