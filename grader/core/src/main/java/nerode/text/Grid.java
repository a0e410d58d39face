package nerode.text;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.automata.Limits;

/**
 * A table typed as CSV, TSV, Markdown, LaTeX rows or aligned text. Separators inside quotes and
 * brackets belong to their cell, which is why a CSV library does not serve here.
 *
 * @param aligned whether only spaces separate the cells, so that an empty cell leaves no trace
 */
public record Grid(List<Row> rows, boolean aligned) {
  /** Text, trimmed and without LaTeX, whose middle is at a character position of its line. */
  public record Cell(String text, double middle) {}

  /** A line with something on it. */
  public record Row(List<Cell> cells, int line) {
    public String text(int column) {
      return column < cells.size() ? cells.get(column).text() : "";
    }

    public int size() {
      return cells.size();
    }
  }

  /** Splits a text at the separator that most of its lines have. */
  public static Grid parse(String text) {
    List<Map.Entry<Integer, String>> lines = new ArrayList<>();
    int number = 0;
    for (String whole :
        Text.split(
            Text.straighten(text)
                .replace('│', '|')
                .replace('║', '|')
                .replace("||", text.contains("-|") ? "||" : "|"),
            '\n')) {
      number++;
      Limits.check(whole.length(), Limits.LINE_LENGTH, "characters on one line");
      for (String line : whole.contains("&") ? latexRows(whole) : List.of(whole)) {
        if (!isDecoration(line.strip())) {
          lines.add(Map.entry(number, line));
        }
      }
    }
    char separator = separator(lines.stream().map(Map.Entry::getValue).toList());
    // Markdown starts every row with a bar; without that, a leading bar is an empty corner cell.
    boolean framed =
        separator == '|'
            && lines.stream()
                .map(Map.Entry::getValue)
                .filter(line -> line.contains("|"))
                .allMatch(line -> line.strip().startsWith("|"));
    List<Row> rows = new ArrayList<>();
    int count = 0;
    for (Map.Entry<Integer, String> entry : lines) {
      String line = entry.getValue();
      List<Cell> cells = cells(separator == '&' ? line.replace("\\\\", "") : line, separator);
      if (framed && line.contains("|")) {
        cells = cells.subList(1, Math.max(1, cells.size() - (line.strip().endsWith("|") ? 1 : 0)));
      }
      count += cells.size();
      Limits.check(count, Limits.NODES, "cells");
      if (cells.stream().anyMatch(cell -> !cell.text().isEmpty())) {
        rows.add(new Row(cells, entry.getKey()));
      }
    }
    return new Grid(rows, separator == ' ');
  }

  /** Rows of equal length, the first of them the header, as a Markdown table with even columns. */
  public static String markdown(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    Arrays.setAll(
        widths,
        column -> table.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max));
    List<String> lines = new ArrayList<>();
    for (List<String> row : table) {
      lines.add(
          IntStream.range(0, widths.length)
              .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
              .collect(joining(" | ", "| ", " |\n")));
    }
    lines.add(
        1,
        Arrays.stream(widths)
            .mapToObj(width -> "-".repeat(width + 2))
            .collect(joining("|", "|", "|\n")));
    return String.join("", lines);
  }

  /** The rows on one line of a tabular, with a cell over several columns as that many. */
  private static List<String> latexRows(String line) {
    String plain =
        line.replaceAll("\\\\multicolumn\\{2\\}\\{[^{}]*+\\}", "&")
            .replaceAll(
                "\\\\multicolumn\\{\\d\\}\\{[^{}]*+\\}|\\\\multirow\\{\\d\\}\\{[^{}]*+\\}", "");
    return Text.split(plain.replaceAll("\\\\\\\\(?: *+\\[[^\\]]{1,20}+\\])?", "\n"), '\n');
  }

  private static boolean isDecoration(String line) {
    return line.chars().allMatch(c -> "-=+|: \t".indexOf(c) >= 0 || (c >= 0x2500 && c <= 0x257F))
        || line.startsWith("```")
        || line.startsWith("sep=")
        || line.startsWith("\\begin")
        || line.startsWith("\\end")
        || (line.startsWith("\\") && Latex.plain(line).isEmpty())
        || (line.startsWith("# ") && !Text.containsAny(line, "|\t"))
        || line.startsWith("//");
  }

  private static char separator(List<String> lines) {
    for (char candidate : new char[] {'|', '\t', ';', '&', ','}) {
      long having = lines.stream().filter(line -> cells(line, candidate).size() > 1).count();
      // Cells of aligned text may hold commas, but its header then has none.
      boolean spacedToo =
          candidate == ','
              && lines.stream()
                  .anyMatch(line -> cells(line, ',').size() == 1 && line.strip().contains("  "));
      if (having >= 2 && having * 2 >= lines.size() && !spacedToo) {
        return candidate;
      }
    }
    return ' ';
  }

  private static List<Cell> cells(String line, char separator) {
    List<Cell> cells = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    int from = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      if (c == '\\' && i + 1 < line.length() && line.charAt(i + 1) == separator) {
        i++;
      } else if (c == '"' && separator != '|') {
        quoted = !quoted;
      } else if (separator != '|' && separator != '\t' && !quoted && "{[(}])".indexOf(c) >= 0) {
        depth = Math.max(0, depth + ("{[(".indexOf(c) >= 0 ? 1 : -1));
      } else if (i == line.length()
          || (c == separator
              && depth == 0
              && !quoted
              && !(c == ' ' && i > 0 && line.charAt(i - 1) == ','))) {
        if (separator != ' ' || i > from) {
          cells.add(new Cell(unwrap(line.substring(from, i)), (from + i) / 2.0));
        }
        from = i + 1;
      }
    }
    return cells;
  }

  private static String unwrap(String cell) {
    String text = cell.strip();
    // Markdown's emphasis is no accepting mark.
    text =
        Text.containsAny(text, "*_")
            ? text.replaceAll(
                "(?<!\\\\)(\\*\\*?|(?<!\\w)__?)([^\\s*\\\\_,][^*]{0,80}?)(?<![\\s\\\\,])\\1(?!\\w)",
                "$2")
            : text;
    for (String wrapper : List.of("\"", "`")) {
      int n = wrapper.length();
      if (text.length() >= 2 * n && text.startsWith(wrapper) && text.endsWith(wrapper)) {
        text = text.substring(n, text.length() - n).replace("\"\"", "\"").strip();
      }
    }
    return Latex.plain(
        text.replace("&rarr;", "→")
            .replace("&nbsp;", " ")
            .replaceAll("</?(?:sub|b|i|strong|em)>", ""));
  }

  /** The index of the cell in {@code header} that stands most nearly above a cell. */
  public static int columnOf(Cell cell, List<Cell> header) {
    int best = 0;
    for (int i = 1; i < header.size(); i++) {
      if (Math.abs(header.get(i).middle() - cell.middle())
          < Math.abs(header.get(best).middle() - cell.middle())) {
        best = i;
      }
    }
    return best;
  }
}
