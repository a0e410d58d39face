package nerode.format.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Note;
import nerode.answer.Reader;
import nerode.answer.RowNames;
import nerode.regex.Spellings;
import nerode.text.Grid;
import nerode.text.Grid.Cell;
import nerode.text.Grid.Row;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** A transition table: a header of symbols, then a row for each state, marked with → and *. */
public final class TableReader implements Reader {

  @Override
  public boolean recognizes(String text) {
    if (text.strip().indexOf('\n') < 0) {
      return false;
    }
    List<Row> rows = Grid.parse(text).rows();
    List<StateRow> lines = rows.stream().map(StateRow::of).toList();
    boolean even =
        rows.size() > 1
            && rows.get(1).size() > 2
            && rows.stream().skip(1).allMatch(row -> row.size() == rows.get(1).size());
    return lines.stream().skip(1).anyMatch(StateRow::start)
        || (even && !Text.containsAny(text, "=("));
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    Grid grid = Grid.parse(text);
    List<Row> rows = grid.aligned() ? grid.rows() : withoutEmptyColumns(grid.rows());
    List<StateRow> lines = rows.stream().map(StateRow::of).toList();
    int top = TableHeader.position(rows, lines, grid.aligned());
    List<StateRow> body = lines.subList(top + 1, lines.size());
    int width = body.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    List<Cell> symbols = TableHeader.symbols(rows.get(top), width, grid.aligned());
    if (!grid.aligned()) {
      // The marks may have a column of their own, which is empty in unmarked rows.
      int first = rows.get(top).size() - symbols.size();
      body =
          rows.subList(top + 1, rows.size()).stream().map(row -> StateRow.of(row, first)).toList();
    }

    Drawing.Builder drawing = new Drawing.Builder(List.of());
    RowNames names = new RowNames();
    for (StateRow line : body) {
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
      String label = TableHeader.label(symbol);
      if (!Spellings.EPSILON.contains(label)
          && (label.length() == 1
              || (!label.isEmpty() && label.chars().allMatch(Character::isLetterOrDigit)))) {
        drawing.declared.add(label);
      }
    }
    for (StateRow line : body) {
      addArrows(line, symbols, grid.aligned(), names, drawing);
    }
    return drawing.build();
  }

  private static void addArrows(
      StateRow line, List<Cell> symbols, boolean aligned, RowNames names, Drawing.Builder drawing)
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
    List<Cell> empty = new ArrayList<>(symbols);
    int previous = -1;
    for (Cell cell : line.cells()) {
      int column = gaps ? Grid.columnOf(cell, symbols) : previous + 1;
      if (column <= previous) {
        throw new UnreadableException(
            "it is not clear which cell of this row is empty; write - for no arrow", line.line());
      }
      previous = column;
      empty.remove(symbols.get(column));
      // Some people repeat the accepting mark wherever the state is named.
      String target =
          names.has(cell.text()) || !names.has(cell.text().replace("*", ""))
              ? cell.text()
              : cell.text().replace("*", "");
      for (String to : names.namedLoosely(target)) {
        if (!names.has(to)) {
          throw new UnreadableException(
              "this table leads to " + Text.quote(to) + ", but has no row for that state",
              line.line());
        }
        drawing.labelledArrow(line.name(), TableHeader.label(symbols.get(column)), to, line.line());
      }
    }
    for (Cell symbol : empty) {
      drawing.notes.add(Note.of(Note.Kind.BLANK_CELL, line.name(), TableHeader.label(symbol)));
    }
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
}
