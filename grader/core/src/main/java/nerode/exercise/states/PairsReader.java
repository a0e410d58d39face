package nerode.exercise.states;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.answer.State;
import nerode.answer.Subsets;
import nerode.answer.TypedAnswer;
import nerode.text.Grid;
import nerode.text.Grid.Cell;
import nerode.text.Grid.Row;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads blocks, pairs and marking tables over the states of a given DFA. */
final class PairsReader {
  private static final List<String> UNMARKED =
      List.of("", "-", "–", "—", "=", "≡", "~", ".", "·", "_", "o", "O", "○", "no", "false");

  /** The marked pairs, each as {@code p * n + q} both ways round, and the states that occur. */
  record Marks(BitSet pairs, BitSet states, int n, List<Note> notes) {
    boolean has(int p, int q) {
      return pairs.get(p * n + q);
    }

    void mark(int p, int q) {
      pairs.set(p * n + q);
      pairs.set(q * n + p);
    }
  }

  private final Machine given;
  private final Map<String, Integer> numbers = new HashMap<>();

  PairsReader(Machine given) {
    this.given = given;
    given.states().forEach(state -> numbers.put(state.name(), numbers.size()));
    // Letter case matters only where it tells two states apart.
    if (numbers.keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
        == given.size()) {
      for (int q = 0; q < given.size(); q++) {
        numbers.put(given.name(q).toLowerCase(Locale.ROOT), q);
        numbers.put(given.name(q).toUpperCase(Locale.ROOT), q);
      }
    }
  }

  /** Sets in any brackets or, without brackets, one for each line or between bars or semicolons. */
  List<BitSet> sets(TypedAnswer answer) throws UnreadableException {
    boolean bracketed =
        answer.lines().stream().anyMatch(line -> Text.containsAny(line.text(), "{[("));
    List<BitSet> sets = new ArrayList<>();
    BitSet open = new BitSet();
    boolean inside = false;
    for (TypedAnswer.Line line : answer.lines()) {
      String text =
          Latex.plain(line.text()).replace("\"", "").replaceFirst("^\\w{1,8} ?[:=] ?", "") + "\n";
      int from = 0;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if ("{[(}])|;/\n".indexOf(c) < 0) {
          continue;
        }
        BitSet members = states(text.substring(from, i), line.number());
        from = i + 1;
        boolean closing = "}])".indexOf(c) >= 0;
        if (bracketed && !(inside && (closing || c == '\n' || c == ';'))) {
          // Beside bracketed blocks, a bare state is a block of its own.
          members.stream().forEach(q -> sets.add(only(q)));
        } else {
          open.or(members);
        }
        if ((!bracketed || closing) && !open.isEmpty()) {
          sets.add(open);
          open = new BitSet();
        }
        inside = "{[(".indexOf(c) >= 0 || (inside && !closing);
      }
    }
    if (inside) {
      throw new UnreadableException(
          "the last bracket is never closed",
          answer.lines().get(answer.lines().size() - 1).number());
    }
    return sets;
  }

  private static BitSet only(int state) {
    BitSet set = new BitSet();
    set.set(state);
    return set;
  }

  private BitSet states(String text, int line) throws UnreadableException {
    BitSet states = new BitSet();
    for (String name :
        Subsets.split(text, numbers.keySet()).orElseThrow(() -> notAState(text, line))) {
      states.set(requireNonNull(numbers.get(name)));
    }
    return states;
  }

  private UnreadableException notAState(String text, int line) {
    return new UnreadableException(
        Text.quote(text)
            + " does not name states of the given DFA, which are "
            + Text.some(given.states().stream().map(State::name).toList()),
        line);
  }

  /** A table with the states along two sides, or a list of the marked pairs. */
  Marks marks(TypedAnswer answer, String text) throws UnreadableException {
    Marks marks = new Marks(new BitSet(), new BitSet(), given.size(), new ArrayList<>());
    String first = answer.lines().get(0).text();
    if (first.equalsIgnoreCase("none")) {
      return marks;
    }
    boolean bracketed = "{[(".indexOf(first.charAt(0)) >= 0;
    if (!bracketed && answer.lines().size() > 1) {
      readTable(Grid.parse(text), marks);
      return marks;
    }
    // One line without brackets is a list such as "pq, pr".
    TypedAnswer.Line split =
        new TypedAnswer.Line(first.replace(',', ';'), answer.lines().get(0).number());
    for (BitSet pair : sets(bracketed ? answer : new TypedAnswer(List.of(split)))) {
      if (pair.cardinality() != 2) {
        throw new UnreadableException(given.names(pair) + " is not a pair of states", 0);
      }
      marks.mark(pair.nextSetBit(0), pair.length() - 1);
      marks.states().or(pair);
    }
    return marks;
  }

  private void readTable(Grid grid, Marks marks) throws UnreadableException {
    // The header is the top or the bottom row; a title may stand above the table.
    List<Row> rows =
        grid.rows().stream()
            .dropWhile(row -> row.cells().stream().noneMatch(cell -> state(cell) >= 0))
            .toList();
    Row header =
        Stream.of(0, rows.size() - 1)
            .filter(i -> rows.size() > 1)
            .map(rows::get)
            .filter(PairsReader.this::isHeader)
            .max(
                Comparator.comparingLong(
                    row -> row.cells().stream().filter(cell -> state(cell) >= 0).count()))
            .orElseThrow(
                () ->
                    new UnreadableException(
                        "give a table with the states in its first column and its top or bottom"
                            + " row, or list the marked pairs, as in (p, q)",
                        0));
    List<Cell> columns =
        grid.aligned()
            ? header.cells().stream().filter(cell -> state(cell) >= 0).toList()
            : header.cells();
    columns.stream().mapToInt(this::state).filter(q -> q >= 0).forEach(marks.states()::set);
    boolean bits =
        rows.stream()
            .filter(row -> !row.equals(header))
            .flatMap(row -> row.cells().stream().skip(1))
            .map(Cell::text)
            .filter(cell -> !UNMARKED.contains(cell))
            .collect(Collectors.toSet())
            .equals(Set.of("0", "1"));
    if (bits) {
      marks.notes().add(Note.of(Note.Kind.ZERO_AS_MARK));
    }
    for (Row row : rows) {
      if (row.line() != header.line()) {
        readRow(row, columns, grid.aligned(), marks);
      }
    }
  }

  private boolean isHeader(Row row) {
    return row.cells().stream().skip(1).allMatch(cell -> cell.text().isEmpty() || state(cell) >= 0);
  }

  private void readRow(Row row, List<Cell> columns, boolean aligned, Marks marks)
      throws UnreadableException {
    int p = state(row.cells().get(0));
    if (p < 0) {
      throw notAState(row.text(0), row.line());
    }
    marks.states().set(p);
    // With single spaces nothing is aligned, and a full row needs no alignment to be read.
    long below = columns.stream().takeWhile(column -> state(column) != p).count();
    boolean inOrder =
        !aligned
            || row.size() - 1 == columns.size()
            || (row.size() - 1 == below
                && Grid.columnOf(row.cells().get(row.size() - 1), columns) < below);
    int previous = -1;
    for (int i = 1; i < row.size(); i++) {
      int column = !aligned ? i : inOrder ? i - 1 : Grid.columnOf(row.cells().get(i), columns);
      int q = column < columns.size() ? state(columns.get(column)) : -1;
      boolean marked = !UNMARKED.contains(row.text(i));
      if (column <= previous || (marked && q < 0)) {
        throw new UnreadableException(
            "it is not clear which column "
                + Text.quote(row.text(i))
                + " is in; write - in each unmarked cell",
            row.line());
      }
      previous = column;
      if (marked && p != q) {
        marks.mark(p, q);
      }
    }
  }

  private int state(Cell cell) {
    return numbers.getOrDefault(
        cell.text(), numbers.getOrDefault(cell.text().replaceAll("^(?:->|→|\\*| )++", ""), -1));
  }
}
