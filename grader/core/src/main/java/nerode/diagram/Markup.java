package nerode.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Writes HTML and SVG. Tags and attribute names come from the program; all text and values are
 * escaped on the way in, so users' text cannot become markup.
 */
public final class Markup {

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
    if (!isVoid(tag)) {
      open.push(tag);
    }
    return this;
  }

  public Markup close() {
    String tag = open.pop();
    out.append("</").append(tag).append(endsLine(tag) ? ">\n" : ">");
    return this;
  }

  private static boolean isVoid(String tag) {
    return tag.equals("meta") || tag.equals("br") || tag.equals("img") || tag.equals("input");
  }

  private static boolean endsLine(String tag) {
    return switch (tag) {
      case "html", "head", "header", "section", "div", "details", "figure", "g" -> true;
      case "h1", "h2", "h3", "p", "tr", "li" -> true;
      default -> false;
    };
  }

  /** An element that holds only text. */
  public Markup leaf(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Gives the element that was just opened an attribute that is a number. */
  Markup with(String name, int value) {
    out.setLength(out.length() - 1);
    out.append(' ').append(name).append("=\"").append(value).append("\">");
    return this;
  }

  /** Closes the SVG element that was just opened, with nothing in it. */
  void closeEmpty() {
    open.pop();
    out.setLength(out.length() - 1);
    out.append("/>");
  }

  public Markup text(String text) {
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String escaped = c > '&' && c < 0x7F && c != '<' && c != '>' ? null : escaped(c);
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

  /** Adds a template, a style sheet or a script of the program's own, as it is. */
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
