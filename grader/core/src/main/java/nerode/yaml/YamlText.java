package nerode.yaml;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.automata.Limits;
import nerode.text.Text;

/** Undoes what editors and word processors do to YAML: tabs for indentation, and curly quotes. */
final class YamlText {
  /** How many brackets are open, which may be from earlier lines. */
  private int flowDepth;

  private YamlText() {}

  /** The text ready for the parser; with tabs, once for each usual tab width, likeliest first. */
  static Collection<String> readings(String text) {
    List<String> lines = new ArrayList<>();
    boolean spacesToo = false;
    YamlText quotes = new YamlText();
    boolean curly = Text.containsAny(text, "“„‘’”");
    for (String line : Text.split(text, '\n')) {
      // SnakeYAML takes quadratic time in the length of a token.
      Limits.check(line.length(), Limits.LINE_LENGTH, "characters on one line");
      lines.add(curly ? quotes.straightenDelimiters(line) : line);
      spacesToo |= line.startsWith(" ");
    }
    if (text.indexOf('\t') < 0) {
      return List.of(String.join("\n", lines));
    }
    Set<String> readings = new LinkedHashSet<>();
    for (int width : spacesToo ? List.of(4, 8, 2) : List.of(2, 4, 8)) {
      readings.add(
          lines.stream()
              .map(line -> line.indexOf('\t') < 0 ? line : expandTabs(line, width))
              .collect(joining("\n")));
    }
    return readings;
  }

  private static String expandTabs(String line, int width) {
    StringBuilder indent = new StringBuilder();
    int at = 0;
    for (; at < line.length() && " \t-".indexOf(line.charAt(at)) >= 0; at++) {
      char c = line.charAt(at);
      indent.append(c == '\t' ? " ".repeat(width - indent.length() % width) : String.valueOf(c));
    }
    return indent + line.substring(at).replace('\t', ' ');
  }

  /** Straightens quotes that enclose a whole key or value, and leaves those inside prose alone. */
  private String straightenDelimiters(String line) {
    StringBuilder result = new StringBuilder(line);
    String straight = Text.straighten(line);
    boolean valueStart = true;
    for (int i = 0; i < line.length(); i++) {
      char c = straight.charAt(i);
      if (valueStart && (c == '"' || c == '\'')) {
        int end = closing(straight, i, flowDepth > 0);
        if (end < 0) {
          break;
        }
        if (line.charAt(i) != c) {
          result.setCharAt(i, c);
          result.setCharAt(end, c);
        }
        i = end;
        valueStart = false;
      } else if ((c == '[' || c == '{') && (valueStart || flowDepth > 0)) {
        flowDepth++;
        valueStart = true;
      } else if ((c == ']' || c == '}') && flowDepth > 0) {
        flowDepth--;
      } else if (c == ':' || (c == ',' && flowDepth > 0)) {
        valueStart = true;
      } else if (c != ' ' && c != '\t' && c != '-') {
        valueStart = false;
      }
    }
    return result.toString();
  }

  /** The first quote like the one at {@code open} that ends a key or value, or -1. */
  private static int closing(String line, int open, boolean inFlow) {
    char quote = line.charAt(open);
    for (int end = line.indexOf(quote, open + 1); end >= 0; end = line.indexOf(quote, end + 1)) {
      int next = end + 1;
      while (next < line.length() && Character.isWhitespace(line.charAt(next))) {
        next++;
      }
      if (next == line.length()
          || ":#]}".indexOf(line.charAt(next)) >= 0
          || (line.charAt(next) == ',' && inFlow)) {
        return end;
      }
    }
    return -1;
  }
}
