package nerode.format.tikz;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
          "\\\\tikzstyle\\s*+\\{([^{}]{1,40}+)\\}\\s*+(\\+)?=?\\s*+\\[|[\\[{,]\\s*+([\\w"
              + " -]{1,40}+)/\\.(append )?style\\s*+=\\s*+\\{");

  /** It holds from its offset on, and replaces what came before unless it appends. */
  private record Style(int offset, String name, boolean appends, List<String> options) {}

  private final List<Style> styles = new ArrayList<>();

  TikzStyles(String document) throws UnreadableException {
    for (Matcher definition = DEFINITION.matcher(document); definition.find(); ) {
      boolean old = definition.group(1) != null;
      String body =
          new Cursor(document, definition.end() - 1, document.length()).enclosed(old ? ']' : '}');
      styles.add(
          new Style(
              definition.start(),
              requireNonNull(definition.group(old ? 1 : 3)).strip(),
              definition.group(old ? 2 : 4) != null,
              split(body)));
      Limits.check(styles.size(), Limits.SYMBOLS, "styles");
    }
  }

  /**
   * The options in a list, each followed by those that it stands for at an offset. The last counts.
   */
  List<String> expand(String options, int offset) {
    List<String> all = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(split(Text.straighten(options)));
    Map<String, Integer> uses = new HashMap<>();
    while (!pending.isEmpty()) {
      String option = pending.pop();
      List<String> meaning = new ArrayList<>();
      boolean replaced = false;
      for (Style style : styles) {
        if (style.offset < offset
            && style.name.equals(option)
            && uses.getOrDefault(option, 0) < 3) {
          if (!style.appends) {
            meaning.clear();
          }
          replaced |= !style.appends;
          meaning.addAll(style.options);
        }
      }
      uses.merge(option, 1, Integer::sum);
      // A mark that is restyled still marks, unless it now shows nothing.
      if (!replaced || !meaning.isEmpty()) {
        all.add(option);
      }
      for (int i = meaning.size() - 1; i >= 0; i--) {
        pending.push(meaning.get(i));
      }
      if (option.equals("state")) {
        pending.push("every state");
      }
      Limits.check((long) all.size() + pending.size(), Limits.LABEL_LENGTH, "options");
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
