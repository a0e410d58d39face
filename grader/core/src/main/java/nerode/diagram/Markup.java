package nerode.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import nerode.format.Text;
import org.jspecify.annotations.Nullable;

/**
 * Writes HTML and SVG. Tags and attribute names come from the program; all text and values are
 * escaped on the way in, so users' text cannot become markup.
 */
public final class Markup {
  private static final Set<String> VOID = Set.of("meta", "br", "input");
  private static final Set<String> BLOCKS =
      Set.of(
          "section", "div", "p", "tr", "li", "h1", "h2", "h3", "head", "header", "figure", "g",
          "details", "html");

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element. Attributes come as name and value; an empty class is left out. */
  public Markup open(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty() || !attributes[i].equals("class")) {
        out.append(' ').append(attributes[i]).append("=\"");
        text(attributes[i + 1]);
        out.append('"');
      }
    }
    out.append('>');
    if (!VOID.contains(tag)) {
      open.push(tag);
    }
    return this;
  }

  public Markup close() {
    String tag = open.pop();
    out.append("</").append(tag).append(BLOCKS.contains(tag) ? ">\n" : ">");
    return this;
  }

  /** An element that holds only text. */
  public Markup leaf(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** An SVG element with no content. */
  Markup shape(String tag, String... attributes) {
    open(tag, attributes);
    open.pop();
    out.insert(out.length() - 1, '/');
    return this;
  }

  public Markup text(String text) {
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String escaped = c > '>' && c < 0x7F ? null : escaped(c);
      if (escaped != null) {
        out.append(text, from, i).append(escaped);
        from = i + 1;
      }
    }
    out.append(from == 0 ? text : text.substring(from));
    return this;
  }

  private static @Nullable String escaped(char c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default -> Text.isUnsafe(c) ? "\uFFFD" : null;
    };
  }

  /** Adds a style sheet or script of the program's own, as it is. */
  public Markup trusted(String source) {
    out.append(source);
    return this;
  }

  /** The markup so far, with every element closed. */
  public String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }
}
