package nerode.format.listing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Limits;
import nerode.text.Grid;
import nerode.text.Text;

/**
 * The row of a transition table that lists the symbols.
 *
 * @param position among the table's rows
 * @param first its first cell that is a symbol
 */
record TableHeader(int position, int first, List<Grid.Cell> cells) {
  /** What a column holds. */
  enum Role {
    SYMBOL,
    START,
    ACCEPTING,
    MARKS,
    SUBSET,
    REMARK
  }

  private static final Pattern IN_WORDS =
      Pattern.compile(
          "(?i)(?:\\b(?:next|new) state |\\bδ ?(?=on))?\\b(?:(?:on |for |with"
              + " )?(?:input|symbol|read(?:ing)?)|on|for)(?: ?[=:] ?|"
              + " )(?!state|symbol)([^\\s|,&;]++)|(?:δ|\\bdelta|\\bd) ?\\([^,()]*+,"
              + " ?([^()]++)\\)(?<!x\\)|σ\\))");
  private static final Pattern TWO_WORDS =
      Pattern.compile(
          "(?i)\\b(current|present|next|dfa|nfa|start|initial|final|accept|accepting)"
              + " (states?)\\b");

  /**
   * A line with "Input a" and δ(q, a) as the bare symbol, and each title as one word. Columns stay
   * aligned.
   */
  static String plain(String line) {
    StringBuilder plain = new StringBuilder(TWO_WORDS.matcher(line).replaceAll("$1_$2"));
    for (Matcher found =
            IN_WORDS.matcher(
                plain.toString().replaceAll("(?i)next_state(?= (on|for))", "next state"));
        found.find(); ) {
      String symbol = found.group(found.group(1) != null ? 1 : 2).strip();
      int room = found.end() - found.start() - symbol.length();
      plain.replace(
          found.start(), found.end(), " ".repeat(room / 2) + symbol + " ".repeat(room - room / 2));
    }
    return plain.toString();
  }

  static String label(Grid.Cell cell) {
    return cell.text().replaceFirst("^(?:[a-zσ] ?= ?)?'?(.+?)'?(?: \\(.*\\))?$", "$1");
  }

  static Role role(Grid.Cell cell) {
    String title =
        cell.text()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[_?]", " ")
            .replaceFirst("^is ", "")
            .replaceFirst(" states?\\b", "")
            .strip();
    return title.matches(Marked.START_WORD)
        ? Role.START
        : title.matches(Marked.ACCEPT_WORD + "(/\\w+)?")
            ? Role.ACCEPTING
            : title.matches("type|kind|status|start ?/.*")
                ? Role.MARKS
                : title.matches("nfa|subsets?|set")
                    ? Role.SUBSET
                    : title.matches("meaning|description|notes?|comments?|remarks?|explanation")
                        ? Role.REMARK
                        : Role.SYMBOL;
  }

  /** The row with most symbols, before the first marked one. A title may stand above it. */
  static Optional<TableHeader> find(List<Grid.Row> rows, boolean aligned, Facts facts) {
    TableHeader best = null;
    long most = 0;
    for (int i = 0;
        i + 1 < Math.min(rows.size(), Limits.NESTING)
            && (i == 0 || !Marked.of(rows.get(i).text(0)).isMarked());
        i++) {
      List<Grid.Cell> cells = rows.get(i).cells();
      int first = aligned && !hasCorner(rows, i, facts) ? 0 : 1;
      while (first < cells.size()
          && !isSymbol(cells.get(first), facts)
          && (facts.alphabet != null || cells.get(first).text().matches("(?i)|δ|states?"))) {
        first++;
      }
      List<Grid.Cell> rest = cells.subList(Math.min(first, cells.size()), cells.size());
      long symbols =
          rest.stream()
              .filter(cell -> isSymbol(cell, facts))
              .map(Grid.Cell::text)
              .distinct()
              .count();
      boolean fits =
          rest.stream()
              .allMatch(
                  cell ->
                      isSymbol(cell, facts)
                          || role(cell) != Role.SYMBOL
                          || cell.text().length() == 1
                          || (facts.alphabet == null && cell.text().matches("\\w+")));
      // With no alphabet to go by, a row of states looks like one of symbols, so the first that
      // fits counts.
      if (fits
          && (facts.alphabet == null
              ? best == null
                  && !rest.isEmpty()
                  && (symbols > 0
                      ? symbols == rest.size() || rows.get(i + 1).size() > 2
                      : cells.get(0).text().equals("δ")
                          || Marked.of(rows.get(i + 1).text(0)).isMarked())
              : symbols > most)) {
        best = new TableHeader(i, first, cells);
        most = symbols;
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean isSymbol(Grid.Cell cell, Facts facts) {
    return !cell.text().equals("δ") && facts.isLabel(label(cell));
  }

  /** Aligned text may leave the corner out. */
  private static boolean hasCorner(List<Grid.Row> rows, int header, Facts facts) {
    Grid.Cell first = rows.get(header).cells().get(0);
    int width =
        rows.stream()
            .skip(header + 1L)
            .limit(Limits.NESTING)
            .mapToInt(
                row ->
                    (int)
                        row.cells().stream()
                            .filter(cell -> !Marked.of(cell.text()).name().isEmpty())
                            .count())
            .max()
            .orElse(0);
    return facts.alphabet == null
        && rows.get(header).size() >= width
        && (first.text().length() > 1
            || first.middle() < 4
            || Text.containsAny(first.text(), "δΔQ"));
  }
}
