package nerode.format.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import nerode.text.Grid.Cell;
import nerode.text.Grid.Row;

/** A state's row of a transition table, with the marks taken off its name. */
record StateRow(String name, boolean start, boolean accepting, List<Cell> cells, int line) {
  private static final List<String> START_MARKS =
      List.of("-->", "->", "–>", "—>", "=>", "→", "⇒", "⟶", "➔", "►", "▶", ">");

  private static final List<String> ACCEPT_MARKS = List.of("*", "∗", "⋆", "★", "<-", "←");

  /** Reads a row whose name is in the first cell that holds more than marks. */
  static StateRow of(Row row) {
    int first = 1;
    while (first < Math.min(row.size(), 4) && of(row, first).name().isEmpty()) {
      first++;
    }
    return of(row, first);
  }

  /** Reads a row whose marks and name are in the cells before {@code first}. */
  static StateRow of(Row row, int first) {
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
    return new StateRow(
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

  boolean isMarked() {
    return start || accepting;
  }
}
