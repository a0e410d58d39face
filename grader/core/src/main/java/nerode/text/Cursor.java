package nerode.text;

import java.util.function.IntPredicate;

/** A position in a text, for the readers that scan by hand. It only moves forward. */
public final class Cursor {
  private final String text;
  private final int end;
  private int at;
  private int counted;
  private int line = 1;

  public Cursor(String text, int from, int to) {
    this.text = text;
    this.at = from;
    this.end = to;
  }

  public Cursor(String text) {
    this(text, 0, text.length());
  }

  /** The next character that is not white space, or 0 at the end. */
  public char peek() {
    while (at < end && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < end ? text.charAt(at) : 0;
  }

  public boolean atEnd() {
    peek();
    return at >= end;
  }

  public int line() {
    peek();
    for (; counted < at; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return line;
  }

  public boolean take(String expected) {
    boolean found = !atEnd() && text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  public void expect(String expected) throws UnreadableException {
    if (!take(expected)) {
      throw error("expected " + expected + " here");
    }
  }

  /** The run of characters that pass a test; empty if the next one does not. */
  public String takeWhile(IntPredicate test) {
    peek();
    int from = at;
    while (at < end && test.test(text.charAt(at))) {
      at++;
    }
    return text.substring(from, at);
  }

  /** Moves past the next {@code closer}; false, at the end, if there is none. */
  public boolean skipPast(String closer) {
    int found = text.indexOf(closer, at);
    boolean inside = found >= 0 && found < end;
    at = inside ? found + closer.length() : end;
    return inside;
  }

  /** What stands between the bracket or quote that comes next and its partner. */
  public String enclosed(char close) throws UnreadableException {
    char open = peek();
    int from = at;
    int depth = 1;
    int braces = 0;
    for (at++; at < end; at++) {
      char c = text.charAt(at);
      if (c == '\\' && open != '<') {
        at++;
      } else if (open == '[' && (c == '{' || c == '}')) {
        braces += c == '{' ? 1 : -1;
      } else if (braces == 0 && c == close && --depth == 0) {
        return text.substring(from + 1, at++);
      } else if (braces == 0 && c == open) {
        depth++;
      }
    }
    throw new UnreadableException(Flaw.at(text, from, "this " + open + " is never closed"));
  }

  public UnreadableException error(String reason) {
    boolean cut = atEnd() && end == text.length();
    return new UnreadableException(
        Flaw.at(
            text,
            Math.min(at, text.stripTrailing().length()),
            cut ? "the file ends too early: " + reason : reason));
  }

  public int offset() {
    return at;
  }
}
