package nerode.format;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.format.Grid.Cell;
import nerode.format.Grid.Row;
import nerode.regex.Spellings;

/** A transition table: a header of symbols, then a row for each state, marked with → and *. */
final class TableReader implements Reader {
  private static final List<String> START_MARKS =
      List.of("-->", "->", "–>", "—>", "=>", "→", "⇒", "⟶", "➔", "►", "▶", ">");
  private static final List<String> ACCEPT_MARKS = List.of("*", "∗", "⋆", "★", "<-", "←");
  private static final Pattern DELTA = Pattern.compile("δ ?\\([^,()]*+, ?(.+)\\)");

  /** A state's row, with the marks taken off its name. */
  private record Line(String name, boolean start, boolean accepting, List<Cell> cells, int line) {
    boolean isMarked() {
      return start || accepting;
    }
  }

  @Override
  public boolean recognizes(String text) {
    if (text.strip().indexOf('\n') < 0) {
      return false;
    }
    List<Row> rows = Grid.parse(text).rows();
    List<Line> lines = rows.stream().map(TableReader::line).toList();
    boolean even =
        rows.size() > 1
            && rows.get(1).size() > 2
            && rows.stream().skip(1).allMatch(row -> row.size() == rows.get(1).size());
    return lines.stream().skip(1).anyMatch(Line::start) || (even && !Text.containsAny(text, "=("));
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    Grid grid = Grid.parse(text);
    List<Row> rows = grid.aligned() ? grid.rows() : withoutEmptyColumns(grid.rows());
    List<Line> lines = rows.stream().map(TableReader::line).toList();
    int top = header(rows, lines, grid.aligned());
    List<Line> body = lines.subList(top + 1, lines.size());
    int width = body.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    List<Cell> symbols = symbols(rows.get(top), width, grid.aligned());
    if (!grid.aligned()) {
      // The marks may have a column of their own, which is empty in unmarked rows.
      int first = rows.get(top).size() - symbols.size();
      body = rows.subList(top + 1, rows.size()).stream().map(row -> line(row, first)).toList();
    }

    Drawing.Builder drawing = new Drawing.Builder(List.of());
    RowNames names = new RowNames();
    for (Line line : body) {
      if (names.has(line.name())) {
        drawing.notes.add(Note.of(Note.Kind.REPEATED_KEY, line.name(), "" + line.line()));
      }
      drawing.mention(line.name(), line.line());
      names.add(line.name());
      if (line.start()) {
        drawing.start(line.name(), line.line());
      }
      if (line.accepting()) {
        drawing.accept(line.name(), line.line());
      }
    }
    for (Cell symbol : symbols) {
      String label = label(symbol);
      if (!Spellings.EPSILON.contains(label)
          && (label.length() == 1
              || (!label.isEmpty() && label.chars().allMatch(Character::isLetterOrDigit)))) {
        drawing.declared.add(label);
      }
    }
    for (Line line : body) {
      addArrows(line, symbols, grid.aligned(), names, drawing);
    }
    return drawing.build();
  }

  private static void addArrows(
      Line line, List<Cell> symbols, boolean aligned, RowNames names, Drawing.Builder drawing)
      throws UnreadableException {
    int count = line.cells().size();
    boolean gaps = aligned && count < symbols.size();
    if (count != symbols.size() && !gaps) {
      throw new UnreadableException(
          "the row "
              + Text.quote(line.name())
              + " has "
              + count
              + (count == 1 ? " cell" : " cells")
              + " after its name, but the header has "
              + symbols.size(),
          line.line());
    }
    if (gaps) {
      drawing.notes.add(Note.of(Note.Kind.BLANK_CELL, "" + line.line()));
    }
    int previous = -1;
    for (Cell cell : line.cells()) {
      int column = gaps ? Grid.columnOf(cell, symbols) : previous + 1;
      if (column <= previous) {
        throw new UnreadableException(
            "it is not clear which cell of this row is empty; write - for no arrow", line.line());
      }
      previous = column;
      // Some people repeat the accepting mark wherever the state is named.
      String target =
          names.has(cell.text()) || !names.has(cell.text().replace("*", ""))
              ? cell.text()
              : cell.text().replace("*", "");
      for (String to : names.namedLoosely(target)) {
        drawing.labelledArrow(line.name(), label(symbols.get(column)), to, line.line());
      }
    }
  }

  /** The header comes before the first marked row. A title may stand above it. */
  private static int header(List<Row> rows, List<Line> lines, boolean aligned)
      throws UnreadableException {
    Set<String> names = lines.stream().map(Line::name).collect(Collectors.toSet());
    int fallback = -1;
    for (int i = 0; i + 1 < rows.size() && (i == 0 || !lines.get(i).isMarked()); i++) {
      List<String> cells =
          rows.get(i).cells().stream()
              .skip(aligned && rows.get(i).size() == 1 ? 0 : 1)
              .map(TableReader::label)
              .dropWhile(String::isEmpty)
              .toList();
      Line next = lines.get(i + 1);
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
  private static List<Cell> symbols(Row header, int width, boolean aligned) {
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

  private static String label(Cell cell) {
    Matcher delta = DELTA.matcher(cell.text());
    return delta.matches() ? requireNonNull(delta.group(1)) : cell.text();
  }

  /** A spreadsheet saves the empty columns left and right of a table too. */
  private static List<Row> withoutEmptyColumns(List<Row> rows) {
    BitSet used = new BitSet();
    for (Row row : rows) {
      IntStream.range(0, row.size()).filter(i -> !row.text(i).isEmpty()).forEach(used::set);
    }
    return rows.stream()
        .map(
            row ->
                new Row(
                    IntStream.range(0, row.size())
                        .filter(used::get)
                        .mapToObj(row.cells()::get)
                        .toList(),
                    row.line()))
        .toList();
  }

  /** Reads a row whose name is in the first cell that holds more than marks. */
  private static Line line(Row row) {
    int first = 1;
    while (first < Math.min(row.size(), 4) && line(row, first).name().isEmpty()) {
      first++;
    }
    return line(row, first);
  }

  /** Reads a row whose marks and name are in the cells before {@code first}. */
  private static Line line(Row row, int first) {
    String name = IntStream.range(0, first).mapToObj(row::text).collect(joining(" ")).strip();

    boolean start = false;
    boolean accepting = false;
    // Excel needs an apostrophe before "->".
    name = name.startsWith("'") ? name.substring(1) : name;
    for (int round = 0; round < 2; round++) {
      String rest = without(name, START_MARKS);
      start |= rest.length() < name.length();
      name = without(rest, ACCEPT_MARKS);
      accepting |= name.length() < rest.length();
    }
    if (name.endsWith("*") && name.length() > 1) {
      accepting = true;
      name = name.substring(0, name.length() - 1).strip();
    }
    return new Line(
        name,
        start,
        accepting,
        row.cells().subList(Math.min(first, row.size()), row.size()),
        row.line());
  }

  private static String without(String name, List<String> marks) {
    return marks.stream()
        .filter(name::startsWith)
        .findFirst()
        .map(mark -> name.substring(mark.length()).strip())
        .orElse(name);
  }
}
