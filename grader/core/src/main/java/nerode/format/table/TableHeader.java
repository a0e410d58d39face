package nerode.format.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.regex.Spellings;
import nerode.text.Grid.Cell;
import nerode.text.Grid.Row;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Finds the row of a transition table that lists the symbols. */
final class TableHeader {
  private static final Pattern DELTA = Pattern.compile("δ ?\\([^,()]*+, ?(.+)\\)");

  private TableHeader() {}

  /** The header comes before the first marked row. A title may stand above it. */
  static int position(List<Row> rows, List<StateRow> lines, boolean aligned)
      throws UnreadableException {
    Set<String> names = lines.stream().map(StateRow::name).collect(Collectors.toSet());
    int fallback = -1;
    for (int i = 0; i + 1 < rows.size() && (i == 0 || !lines.get(i).isMarked()); i++) {
      List<String> cells =
          rows.get(i).cells().stream()
              .skip(aligned && rows.get(i).size() == 1 ? 0 : 1)
              .map(TableHeader::label)
              .dropWhile(String::isEmpty)
              .toList();
      StateRow next = lines.get(i + 1);
      if (cells.isEmpty() || cells.contains("")) {
        continue;
      }
      if (fallback >= 0
          && cells.stream()
              .anyMatch(cell -> names.contains(cell) || Text.containsAny(cell, "-–—∅"))) {
        break;
      }
      if (cells.stream().allMatch(cell -> cell.length() == 1 || Spellings.EPSILON.contains(cell))
          && cells.size() + 1 >= next.cells().size()
          && (cells.size() >= next.cells().size() || rows.get(i).text(0).length() == 1)) {
        return i;
      }
      if (fallback < 0
          && (next.isMarked()
              || next.cells().stream()
                  .anyMatch(
                      cell ->
                          names.contains(cell.text()) || Text.containsAny(cell.text(), "{∅-")))) {
        fallback = i;
      }
    }
    if (fallback < 0) {
      throw new UnreadableException(
          "this table needs a header row that lists the symbols",
          rows.isEmpty() ? 0 : rows.get(0).line());
    }
    return fallback;
  }

  /** The header's cells without the corner, which aligned text may leave out. */
  static List<Cell> symbols(Row header, int width, boolean aligned) {
    List<Cell> cells = header.cells();
    if (aligned) {
      boolean corner =
          cells.size() > width
              && (cells.get(0).text().length() > 1
                  || cells.get(0).middle() < 4
                  || Text.containsAny(header.text(0), "δΔQ"));
      return cells.subList(corner ? 1 : 0, cells.size());
    }
    boolean markColumn =
        cells.size() > 2
            && (header.text(1).isEmpty()
                || Set.of("δ", "state", "states")
                    .contains(header.text(1).toLowerCase(Locale.ROOT)));
    return cells.subList(markColumn ? 2 : 1, cells.size());
  }

  static String label(Cell cell) {
    Matcher delta = DELTA.matcher(cell.text());
    return delta.matches() ? requireNonNull(delta.group(1)) : cell.text();
  }
}
