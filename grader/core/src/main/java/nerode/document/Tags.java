package nerode.document;

import nerode.text.Entities;

/**
 * Walks through the tags and text of XML or HTML. It is forgiving, as web pages need, and keeps no
 * tree.
 */
final class Tags {
  private final String source;
  private int at;

  /** Of the current tag, without a slash; empty for text. */
  String name = "";

  boolean opens;
  boolean closes;

  /** The text, or all that stands inside the tag. */
  private String content = "";

  Tags(String source) {
    this.source = source;
  }

  boolean next() {
    if (at >= source.length()) {
      return false;
    }
    int from = at;
    boolean tag =
        source.charAt(at) == '<'
            && at + 1 < source.length()
            && (Character.isLetter(source.charAt(at + 1))
                || "/!?".indexOf(source.charAt(at + 1)) >= 0);
    String closer = !tag ? "<" : source.startsWith("<!--", at) ? "-->" : ">";
    int end = source.indexOf(closer, at + 1);
    end = end < 0 ? source.length() : end;
    at = tag ? end + closer.length() : end;
    content = source.substring(tag ? from + 1 : from, end);
    opens = tag && !content.startsWith("/");
    closes = tag && (!opens || content.endsWith("/"));
    int stop = 1;
    while (tag && stop < content.length() && " \n\t\r/".indexOf(content.charAt(stop)) < 0) {
      stop++;
    }
    name = tag ? content.substring(opens ? 0 : 1, Math.min(stop, content.length())) : "";
    return true;
  }

  String text() {
    return Entities.decode(content);
  }

  /** Empty if the tag has none of that name. */
  String attribute(String key) {
    int from = content.indexOf(key + "=\"");
    int end = from < 0 ? -1 : content.indexOf('"', from + key.length() + 2);
    return end < 0 ? "" : Entities.decode(content.substring(from + key.length() + 2, end));
  }

  /** Moves past the end of the element that has just opened. */
  void skip() {
    String element = name;
    for (int depth = closes ? 0 : 1; depth > 0 && next(); ) {
      depth += name.equals(element) ? (opens ? 1 : 0) - (closes ? 1 : 0) : 0;
    }
  }
}
