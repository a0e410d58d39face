package nerode.exercise.states;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.answer.StateNames;
import nerode.automata.Alphabet;
import nerode.text.Grid;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads a table with the states along two sides, and decides which of its signs are marks. */
final class MarkTableReader {
  /** Never a mark. */
  private static final Set<String> BLANK =
      Set.copyOf(
          Text.split(
              ",-,--,–,—,=,≡,~,≈,.,·,_,o,○,◯,☐,□,eq,equiv,equivalent,same,unmarked,none,n/a", ','));

  /** Always one. */
  private static final Set<String> MARK =
      Set.copyOf(
          Text.items("x × ✕ * • ● ■ ☒ ≠ ε λ eps marked diff different distinguishable", " "));

  /** The opposite of a mark beside another sign, though a mark beside blanks. */
  private static final Set<String> OPPOSITES =
      Set.copyOf(Text.items("no n false f 0 e ✓ ✔ ✅ √", " "));

  private final StateNames names;
  private final Grid grid;
  private final Map<Pairs.Pair, String> signs = new HashMap<>();
  private final Set<Integer> states = new HashSet<>();
  private final List<Note> notes = new ArrayList<>();

  MarkTableReader(StateNames names, Grid grid) {
    this.names = names;
    this.grid = grid;
  }

  /** The top or bottom row of states; empty if the text is no table. */
  Optional<Grid.Row> header() {
    List<Grid.Row> rows = rows();
    if (rows.size() < 2) {
      return Optional.empty();
    }
    return Stream.of(rows.get(0), rows.get(rows.size() - 1))
        .filter(
            row ->
                row.cells().stream()
                    .skip(1)
                    .allMatch(cell -> cell.text().isEmpty() || state(cell) >= 0))
        .filter(
            row ->
                rows.stream()
                    .anyMatch(
                        other ->
                            other.size() != 2
                                || state(other.cells().get(1)) < 0
                                || other.text(0).isEmpty()))
        .max(
            Comparator.comparingLong(
                row -> row.cells().stream().filter(cell -> state(cell) >= 0).count()));
  }

  /** Those with a state in one of their first two cells, and no sentence. */
  private List<Grid.Row> rows() {
    return grid.rows().stream()
        .filter(
            row ->
                row.cells().stream().limit(2).anyMatch(cell -> state(cell) >= 0)
                    || (row.text(0).isEmpty()
                        && row.cells().stream().anyMatch(cell -> state(cell) >= 0)))
        .filter(
            row ->
                row.cells().stream()
                    .flatMap(cell -> Text.items(cell.text(), " ").stream())
                    .filter(word -> word.matches("(?i)and|are|is|the|so|only|since|because"))
                    .findAny()
                    .isEmpty())
        .toList();
  }

  List<Reading<Marks>> read(Grid.Row header, Alphabet alphabet) throws UnreadableException {
    List<Grid.Cell> columns =
        grid.aligned()
            ? header.cells().stream().filter(cell -> state(cell) >= 0).toList()
            : header.cells();
    columns.stream().mapToInt(this::state).filter(q -> q >= 0).forEach(states::add);
    List<Grid.Row> rows = rows();
    for (Grid.Row row : grid.rows()) {
      if (rows.contains(row) && !row.equals(header)) {
        readRow(row, columns);
      } else if (!rows.contains(row)
          && row.line() > rows.get(0).line()
          && row.line() < rows.get(rows.size() - 1).line()) {
        throw names.unknown(row.text(0), row.line());
      } else if (!rows.contains(row) && row.line() > header.line()) {
        notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + row.line()));
      }
    }
    Set<String> used = new TreeSet<>(signs.values());
    boolean full = signs.size() == states.size() * (states.size() - 1) / 2;
    Set<String> marks =
        used.stream()
            .filter(sign -> !BLANK.contains(sign))
            .collect(Collectors.toCollection(TreeSet::new));
    boolean gaps = !full || marks.size() < used.size();
    Set<String> unlikely = new TreeSet<>(marks);
    // Beside blanks, 0 is the number of a round; and so is any word of the alphabet its own reason.
    unlikely.removeIf(
        sign ->
            !OPPOSITES.contains(sign)
                || (sign.equals("0") && (gaps || marks.size() > 2))
                || (alphabet.split(sign).isPresent() && !sign.equals("0")));
    Set<String> likely = new TreeSet<>(marks);
    likely.removeAll(unlikely);
    if (likely.isEmpty()
        && !unlikely.isEmpty()
        && unlikely.stream().allMatch(sign -> sign.matches("no?|f(alse)?"))) {
      notes.add(Note.of(Note.Kind.TWO_SIGNS, String.join(" ", unlikely)));
      return List.of(
          reading(Set.of()),
          reading(marks).asRival(Text.quote(String.join(" ", unlikely)) + " were a mark"));
    }
    if (likely.isEmpty()) {
      return List.of(
          reading(marks),
          Reading.longShot(flipped(marks), "the signs stood for equivalent states"));
    }
    if (unlikely.isEmpty()) {
      // A sign that is none of the usual ones may be the opposite of a mark.
      List<Reading<Marks>> readings = new ArrayList<>(List.of(reading(marks)));
      marks.stream()
          .filter(sign -> !MARK.contains(sign) && marks.size() > 1)
          .limit(8)
          .forEach(
              sign ->
                  readings.add(
                      Reading.longShot(
                          marked(
                              marks.stream()
                                  .filter(other -> !other.equals(sign))
                                  .collect(Collectors.toSet())),
                          Text.quote(sign) + " were no mark")));
      return readings;
    }
    notes.add(Note.of(Note.Kind.TWO_SIGNS, String.join(" ", unlikely)));
    return List.of(
        reading(likely),
        reading(gaps ? marks : unlikely)
            .asRival(
                Text.quote(String.join(" ", unlikely))
                    + (gaps ? " were a mark too" : " were the mark")));
  }

  private Reading<Marks> reading(Set<String> marks) {
    return Reading.of(marked(marks), notes);
  }

  private Marks marked(Set<String> marks) {
    return new Marks(
        signs.keySet().stream()
            .filter(pair -> marks.contains(signs.get(pair)))
            .collect(Collectors.toSet()),
        states);
  }

  private Marks flipped(Set<String> marks) {
    Set<Pairs.Pair> signed = marked(marks).marked();
    return new Marks(
        Pairs.among(List.copyOf(new TreeSet<>(states))).stream()
            .filter(pair -> !signed.contains(pair))
            .collect(Collectors.toSet()),
        states);
  }

  private void readRow(Grid.Row row, List<Grid.Cell> columns) throws UnreadableException {
    int p = state(row.cells().get(0));
    if (p < 0) {
      throw names.unknown(row.text(0), row.line());
    }
    states.add(p);
    // With single spaces nothing is aligned, and a full row needs no alignment to be read.
    long below = columns.stream().takeWhile(column -> state(column) != p).count();
    boolean inOrder =
        !grid.aligned()
            || row.size() - 1 == columns.size()
            || (row.size() - 1 == below
                && Grid.columnOf(row.cells().get(row.size() - 1), columns) < below);
    // A header without its empty corner starts one cell early.
    int shift = !grid.aligned() && state(columns.get(0)) >= 0 ? 1 : 0;
    int previous = -1;
    for (int i = 1; i < row.size(); i++) {
      int column =
          !grid.aligned()
              ? i - shift
              : inOrder ? i - 1 : Grid.columnOf(row.cells().get(i), columns);
      int q = column < columns.size() ? state(columns.get(column)) : -1;
      String sign =
          row.text(i)
              .toLowerCase(Locale.ROOT)
              .replaceAll("^[\\[(](.*)[\\])]$", "$1")
              .replace("\uFE0F", "")
              .strip();
      if (column <= previous || (!BLANK.contains(sign) && q < 0)) {
        throw new UnreadableException(
            "it is not clear which column "
                + Text.quote(row.text(i))
                + " is in; write - in each unmarked cell",
            row.line());
      }
      previous = column;
      if (q >= 0 && p != q && !sign.isEmpty()) {
        String mirror = signs.getOrDefault(Marks.pair(p, q), "");
        if (!BLANK.contains(mirror) && !BLANK.contains(sign) && !mirror.equals(sign)) {
          notes.add(
              Note.of(
                  Note.Kind.REPEATED_KEY,
                  row.text(0) + ", " + columns.get(column).text(),
                  "" + row.line()));
        }
        signs.put(Marks.pair(p, q), BLANK.contains(mirror) ? sign : mirror);
      }
    }
  }

  private int state(Grid.Cell cell) {
    return names.of(cell.text());
  }
}
