package nerode.text;

/**
 * Why a text cannot be read, and where.
 *
 * @param line counted from 1, or 0 if the flaw has no one place
 * @param column counted from 1, or 0
 * @param excerpt the line with a caret beneath it, or empty
 */
public record Flaw(String reason, int line, int column, String excerpt) {
  private static final int CONTEXT = 36;

  public Flaw(String reason, int line) {
    this(reason, line, 0, "");
  }

  /** A flaw at an offset of a text. */
  public static Flaw at(String text, int offset, String reason) {
    int at = Math.min(offset, text.length());
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    int from = Math.max(lineStart, at - CONTEXT);
    int to = Math.min(lineEnd, at + CONTEXT);
    String before = (from > lineStart ? "…" : "") + text.substring(from, at).stripLeading();
    String shown = before + text.substring(at, to) + (to < lineEnd ? "…" : "");
    String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
    return new Flaw(
        reason, Text.lineAt(text, at), at - lineStart + 1, shown.replace('\t', ' ') + "\n" + caret);
  }

  /** The flaw as compilers print theirs: file, line, column, reason, excerpt. */
  public String in(String file) {
    String place =
        file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    return place
        + ": "
        + reason
        + (excerpt.isEmpty() ? "" : "\n    " + excerpt.replace("\n", "\n    "));
  }

  /** One file must never stop the class, even through a fault of ours. */
  public static Flaw ownFault(RuntimeException e) {
    return new Flaw(
        "Nerode itself failed on it ("
            + e.getClass().getSimpleName()
            + "); please report this file",
        0);
  }
}
