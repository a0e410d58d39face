package nerode.format.listing;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.answer.Note;
import nerode.regex.Spellings;
import nerode.text.Grid;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** A transition table, with a row for each state, for each symbol, or for each arrow. */
final class TableReader {
  private static final Pattern YES = Pattern.compile("(?i)yes|y|true|t|1|x|[✓✔✅*→]|->");
  private static final Pattern NO = Pattern.compile("(?i)|no|n|false|0|[-–—✗✘❌]|reject\\w*+");

  private final Facts facts;

  TableReader(Facts facts) {
    this.facts = facts;
  }

  /** False if the grid is no table of transitions. */
  boolean read(Grid grid) throws UnreadableException {
    List<Grid.Row> rows = grid.aligned() ? grid.rows() : withoutEmptyColumns(grid.rows());
    if (readArrows(rows)) {
      return true;
    }
    boolean turned = isTurned(rows, grid.aligned());
    rows = turned ? turned(rows) : rows;
    boolean aligned = grid.aligned() && !turned;
    TableHeader header = TableHeader.find(rows, aligned, facts).orElse(null);
    if (header == null) {
      return false;
    }
    facts.tabulated = true;
    for (Grid.Row title : rows.subList(0, header.position())) {
      facts.sentences.put(title.line(), text(title));
    }
    List<Grid.Cell> columns = header.cells().subList(header.first(), header.cells().size());
    columns.stream()
        .filter(cell -> TableHeader.role(cell) == TableHeader.Role.SYMBOL)
        .map(TableHeader::label)
        .filter(
            label ->
                !Spellings.EPSILON.contains(label)
                    && (label.length() == 1 || label.matches("\\w+")))
        .forEach(facts.drawing.declared::add);
    Set<String> seen = new HashSet<>();
    for (Grid.Row row : rows.subList(header.position() + 1, rows.size())) {
      Facts.Mention mention = aligned ? readAligned(row, columns) : readCells(row, header, columns);
      if (!seen.add(mention.state().name())) {
        facts.drawing.notes.add(
            Note.of(Note.Kind.REPEATED_KEY, mention.state().name(), "" + row.line()));
      }
      facts.rows.add(mention);
    }
    return true;
  }

  private static String text(Grid.Row row) {
    return row.cells().stream().map(Grid.Cell::text).collect(joining(" "));
  }

  /** From, symbol and target, or from, target and symbol, perhaps under a header. */
  private boolean readArrows(List<Grid.Row> all) throws UnreadableException {
    for (int on = 1; on <= (facts.alphabet == null ? 1 : 2) && !all.isEmpty(); on++) {
      int column = on;
      List<Grid.Row> rows =
          all.subList(
              all.get(0).text(0).matches("(?i)from.*|source.*|(current_|present_)?state")
                      && !facts.isLabel(all.get(0).text(on))
                  ? 1
                  : 0,
              all.size());
      boolean headed =
          !rows.isEmpty()
              && facts.isLabel(rows.get(0).text(3 - on))
              && rows.stream().skip(1).noneMatch(row -> row.text(0).equals(rows.get(0).text(0)));
      if (!rows.isEmpty()
          && !headed
          && rows.stream()
              .allMatch(
                  row ->
                      row.size() == 3
                          && facts.isLabel(row.text(column))
                          && !Marked.of(row.text(0)).name().isEmpty())
          && (rows.size() > 1 || !facts.declarations.isEmpty())) {
        rows.forEach(
            row ->
                facts.arrows.add(
                    new Facts.Arrow(
                        Marked.of(row.text(0)),
                        row.text(column),
                        row.text(3 - column),
                        row.line())));
        return true;
      }
    }
    List<Grid.Row> others =
        all.stream()
            .filter(
                row ->
                    row.size() != 3
                        || !facts.isLabel(row.text(1))
                        || facts.isLabel(row.text(0))
                        || facts.isLabel(row.text(2)))
            .toList();
    if (facts.alphabet != null
        && all.size() - others.size() >= 2
        && !others.isEmpty()
        && all.stream().noneMatch(row -> facts.isLabel(row.text(0)) && row.size() == 3)) {
      throw new UnreadableException(
          "this is a list of arrows, in which "
              + Text.quote(text(others.get(0)))
              + " is not understood; write each arrow as p a q, and name the other lines, as in"
              + " \"start: p\" and \"accept: q\"",
          others.get(0).line());
    }
    return false;
  }

  private boolean isTurned(List<Grid.Row> rows, boolean aligned) {
    int width = rows.size() < 2 ? 0 : rows.get(1).size();
    return facts.alphabet != null
        && width > 1
        && rows.stream().skip(1).allMatch(row -> row.size() == width && facts.isLabel(row.text(0)))
        && (rows.get(0).size() == width || (aligned && rows.get(0).size() == width - 1))
        && rows.get(0).cells().stream().noneMatch(cell -> facts.isLabel(cell.text()));
  }

  private static List<Grid.Row> turned(List<Grid.Row> rows) {
    int width = rows.get(1).size();
    return IntStream.range(0, width)
        .mapToObj(
            column ->
                new Grid.Row(
                    rows.stream()
                        .map(
                            row ->
                                column + row.size() < width
                                    ? new Grid.Cell("", 0)
                                    : row.cells().get(column + row.size() - width))
                        .toList(),
                    rows.get(0).line()))
        .toList();
  }

  /** Marks stand before the name, after it, or at the end of the row. */
  private Facts.Mention readAligned(Grid.Row row, List<Grid.Cell> columns)
      throws UnreadableException {
    List<Grid.Cell> cells = new ArrayList<>();
    Marked marks = new Marked("", false, false);
    boolean flags =
        columns.stream().anyMatch(column -> TableHeader.role(column) != TableHeader.Role.SYMBOL);
    for (Grid.Cell cell : row.cells()) {
      Marked own =
          Marked.of(
              cell.text().matches("\\([FS]\\)") && !cells.isEmpty()
                  ? "x" + cell.text()
                  : cell.text());
      own = cell.text().matches("\\([FS]\\)") && !cells.isEmpty() ? own.named("") : own;
      boolean surplus =
          row.size() > columns.size() + 1
              && cell.text().length() > 2
              && (cells.isEmpty() || cells.size() > columns.size());
      own = surplus ? Marked.ofWords(cell.text()).filter(Marked::isMarked).orElse(own) : own;
      if (own.name().isEmpty() && !(flags && cells.size() > 1)) {
        // An arrow at the end of a row points at it, whatever it says.
        marks =
            cells.size() > 1
                    && cell.text().matches("<-+|←")
                    && !cell.equals(row.cells().get(row.size() - 1))
                ? marks
                : marks.with(own);
      } else {
        cells.add(cell);
      }
    }
    Marked state = cells.isEmpty() ? marks : Marked.of(cells.remove(0).text()).with(marks);
    String caption =
        cells.size() > columns.size() && cells.get(0).text().equals("=")
            ? cells.remove(0).text()
            : "";
    caption =
        cells.size() > columns.size() && cells.get(0).text().startsWith("{")
            ? cells.remove(0).text()
            : caption;
    if (cells.size() > columns.size()
        && TableHeader.role(columns.get(columns.size() - 1)) == TableHeader.Role.REMARK) {
      cells.subList(columns.size(), cells.size()).clear();
    }
    List<Grid.Cell> placed = new ArrayList<>();
    for (Grid.Cell cell : cells) {
      int column = cells.size() < columns.size() ? Grid.columnOf(cell, columns) : placed.size();
      if (column < placed.size()) {
        throw new UnreadableException(
            "it is not clear which cell of this row is empty; write - for no arrow", row.line());
      }
      placed.addAll(Collections.nCopies(column - placed.size(), new Grid.Cell("", -1)));
      placed.add(cell);
    }
    placed.addAll(
        Collections.nCopies(Math.max(0, columns.size() - placed.size()), new Grid.Cell("", -1)));
    return readTargets(new Facts.Mention(state, caption, row.line()), placed, columns);
  }

  /** The name and the marks may each have a column of their own. */
  private Facts.Mention readCells(Grid.Row row, TableHeader header, List<Grid.Cell> columns)
      throws UnreadableException {
    Facts.Mention mention = new Facts.Mention(new Marked("", false, false), "", row.line());
    List<String> names = new ArrayList<>();
    for (int i = 0; i < header.first(); i++) {
      if (TableHeader.role(header.cells().get(i)) == TableHeader.Role.SYMBOL
          || header.first() == 1) {
        names.add(row.text(i));
      } else {
        mention = flagged(mention, TableHeader.role(header.cells().get(i)), row.text(i));
      }
    }
    // "A = {p, q}", in one cell or two, names a subset.
    Matcher legend =
        Pattern.compile(
                "([^{}]*[^{}\\s=*→>-])(?: ?[=:] ?| )\\(?(\\{.*\\})\\)?|([*→> -]*+)(\\{.*\\})"
                    + " (\\S++)")
            .matcher(String.join(" ", names).strip());
    boolean named =
        legend.matches()
            && !Marked.of(legend.group(1) != null ? legend.group(1) : legend.group(5))
                .name()
                .isEmpty();
    String name =
        !named
            ? String.join(" ", names)
            : legend.group(1) != null ? legend.group(1) : legend.group(3) + legend.group(5);
    Marked whole = Marked.of(name.strip());
    if (whole.name().isEmpty() && !mention.caption().isEmpty()) {
      whole = whole.named(mention.caption());
    }
    return readTargets(
        new Facts.Mention(
            whole.with(mention.state()),
            named ? legend.group(legend.group(1) != null ? 2 : 4) : mention.caption(),
            row.line()),
        row.cells().subList(Math.min(header.first(), row.size()), row.size()),
        columns);
  }

  private Facts.Mention readTargets(
      Facts.Mention start, List<Grid.Cell> cells, List<Grid.Cell> columns)
      throws UnreadableException {
    Facts.Mention mention = start;
    if (cells.size() != columns.size()) {
      throw new UnreadableException(
          "the row "
              + Text.quote(start.state().name())
              + " has "
              + Text.count(cells.size(), "cell")
              + " after its name, but the header has "
              + columns.size(),
          start.line());
    }
    for (int i = 0; i < columns.size(); i++) {
      String label = TableHeader.label(columns.get(i));
      if (TableHeader.role(columns.get(i)) != TableHeader.Role.SYMBOL) {
        mention = flagged(mention, TableHeader.role(columns.get(i)), cells.get(i).text());
      } else if (cells.get(i).middle() < 0) {
        facts.drawing.notes.add(Note.of(Note.Kind.BLANK_CELL, start.state().name(), label));
      } else {
        facts.arrows.add(
            new Facts.Arrow(
                start.state(),
                label,
                cells
                    .get(i)
                    .text()
                    .replaceFirst("^(\\w++) ?= ?\\{.*\\}$|^\\{.*\\} ?= ?(\\w++)$", "$1$2"),
                start.line()));
      }
    }
    return mention;
  }

  private static Facts.Mention flagged(Facts.Mention row, TableHeader.Role role, String cell)
      throws UnreadableException {
    if (role == TableHeader.Role.SUBSET) {
      return new Facts.Mention(
          row.state().with(Marked.of(cell)), Marked.of(cell).name(), row.line());
    }
    if (role == TableHeader.Role.REMARK
        || NO.matcher(cell).matches()
        || cell.matches("(?i)normal|regular|intermediate")) {
      return row;
    }
    Marked marks =
        role != TableHeader.Role.MARKS && YES.matcher(cell).matches()
            ? new Marked("", role == TableHeader.Role.START, role == TableHeader.Role.ACCEPTING)
            : Marked.ofWords(cell)
                .or(() -> Optional.of(Marked.of(cell)).filter(signs -> signs.name().isEmpty()))
                .filter(words -> cell.length() > 1 || !Character.isLetter(cell.charAt(0)))
                .orElseThrow(
                    () ->
                        new UnreadableException(
                            "it is not clear what "
                                + Text.quote(cell)
                                + " says of this state; write yes or no",
                            row.line()));
    return new Facts.Mention(row.state().with(marks), row.caption(), row.line());
  }

  /** A spreadsheet saves the empty columns left and right of a table too. */
  private static List<Grid.Row> withoutEmptyColumns(List<Grid.Row> rows) {
    BitSet used = new BitSet();
    rows.forEach(
        row ->
            IntStream.range(0, row.size()).filter(i -> !row.text(i).isEmpty()).forEach(used::set));
    return rows.stream()
        .map(
            row ->
                new Grid.Row(
                    IntStream.range(0, row.size())
                        .filter(used::get)
                        .mapToObj(row.cells()::get)
                        .toList(),
                    row.line()))
        .toList();
  }
}
