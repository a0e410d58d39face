package nerode.format.tikz;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Limits;
import nerode.text.Cursor;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The styles that a document defines, so that a node's options can be seen through them. */
final class TikzStyles {
  private static final Pattern DEFINITION =
      Pattern.compile(
          "\\\\tikzstyle\\s*+\\{([^{}]{1,40}+)\\}\\s*+\\+?=?\\s*+\\[|[\\[{,]\\s*+([\\w"
              + " -]{1,40}+)/\\.(?:append )?style\\s*+=\\s*+\\{");

  private final Map<String, List<String>> styles = new HashMap<>();

  TikzStyles(String document) throws UnreadableException {
    Matcher definition = DEFINITION.matcher(document);
    for (int count = 1; definition.find(); count++) {
      Limits.check(count, Limits.SYMBOLS, "styles");
      boolean old = definition.group(1) != null;
      String body =
          new Cursor(document, definition.end() - 1, document.length()).enclosed(old ? ']' : '}');
      styles
          .computeIfAbsent(
              requireNonNull(definition.group(old ? 1 : 2)).strip(), name -> new ArrayList<>())
          .addAll(split(body));
    }
  }

  /** The options in a list, followed by those of every style that it names. */
  List<String> expand(String options) {
    List<String> all = new ArrayList<>(split(Text.straighten(options)));
    Set<String> expanded = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      if (expanded.add(all.get(i))) {
        all.addAll(styles.getOrDefault(all.get(i), List.of()));
      }
      Limits.check(all.size(), Limits.LABEL_LENGTH, "options");
    }
    return all;
  }

  private static List<String> split(String options) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    int from = 0;
    for (int i = 0; i <= options.length(); i++) {
      char c = i < options.length() ? options.charAt(i) : ',';
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      quoted ^= c == '"';
      if (c == ',' && ((depth == 0 && !quoted) || i == options.length())) {
        parts.add(String.join(" ", Text.items(options.substring(from, i), " \n\t")));
        from = i + 1;
      }
    }
    return parts;
  }
}
