package nerode.lms;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import nerode.exercise.Points;
import nerode.gradebook.Cells;
import nerode.gradebook.Gradebook;
import nerode.text.Text;

/** The grade file to upload, in the dialect of the export that it answers. */
final class GradeFile {
  /** Our part of a comment starts here, so that a second run replaces it and keeps a person's. */
  private static final String MARK = "[Nerode] ";

  /** The students who had another grade before, each with the change. */
  final List<String> changed = new ArrayList<>();

  /** The students whose earlier comment went through the export as plain text. */
  final List<String> flattened = new ArrayList<>();

  private final Gradebook.Target target;
  private final StringBuilder text = new StringBuilder();

  GradeFile(Gradebook.Target target) {
    this.target = target;
    text.append(target.dialect().byteOrderMark() ? "\uFEFF" : "");
    write(target.header());
  }

  void add(Gradebook.Row row, BigDecimal points, String comment) {
    List<String> cells = new ArrayList<>(row.cells());
    String cell = cells.get(target.gradeColumn()).strip();
    BigDecimal earlier = Cells.points(Cells.ungrouped(cell, target.decimalMark()));
    // A cell such as 85% is a grade too, though not one that can be compared.
    if (earlier == null ? Text.containsAny(cell, "0123456789") : earlier.compareTo(points) != 0) {
      String old = earlier == null ? cell : Points.text(earlier);
      changed.add(row.name() + " (" + old + " to " + Points.text(points) + ")");
    }
    cells.set(target.gradeColumn(), Points.text(points).replace('.', target.decimalMark()));
    if (target.commentColumn() >= 0) {
      String old = cells.get(target.commentColumn());
      String kept =
          old.contains(MARK) ? old.substring(0, old.indexOf(MARK)) : old.isBlank() ? "" : old + " ";
      if (target.lms().exportsPlainComments() && !kept.isEmpty()) {
        flattened.add(row.name());
        kept = html(kept).replace("\n", "<br>");
      }
      cells.set(target.commentColumn(), kept + MARK + html(comment).replace("\n", " / "));
    }
    write(cells);
  }

  /** The LMS shows comments as HTML. PHP's CSV reader takes a backslash for an escape. */
  private String html(String text) {
    return encodable(
        Text.safe(Text.clean(text))
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\\", "&#92;"));
  }

  private String encodable(String html) {
    CharsetEncoder encoder = target.dialect().charset().newEncoder();
    return encoder.canEncode(html)
        ? html
        : html.codePoints()
            .mapToObj(
                c ->
                    encoder.canEncode(Character.toString(c))
                        ? Character.toString(c)
                        : "&#" + c + ";")
            .collect(joining());
  }

  /** Not through Commons CSV, which quotes any cell that starts with #, as Brightspace's ids do. */
  private void write(List<String> cells) {
    char separator = target.dialect().separator();
    StringJoiner line = new StringJoiner(String.valueOf(separator), "", target.dialect().lineEnd());
    for (String cell : cells) {
      line.add(
          target.lms().quotesEveryCell() || Text.containsAny(cell, separator + "\"\r\n")
              ? "\"" + cell.replace("\"", "\"\"") + "\""
              : cell);
    }
    text.append(line);
  }

  byte[] bytes() {
    return text.toString().getBytes(target.dialect().charset());
  }
}
