package nerode.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import nerode.automata.Limits;
import nerode.text.Decoder;
import nerode.text.Latex;

/** Rich text, as TextEdit and WordPad save it. */
final class Rtf {
  private static final Set<String> HIDDEN =
      Set.of(
          "fonttbl",
          "colortbl",
          "stylesheet",
          "info",
          "header",
          "footer",
          "fldinst",
          "pict",
          "object",
          "listtable");
  private static final Map<String, String> SIGNS =
      Map.of(
          "tab",
          "\t",
          "lquote",
          "'",
          "rquote",
          "'",
          "ldblquote",
          "\"",
          "rdblquote",
          "\"",
          "endash",
          "–",
          "emdash",
          "—",
          "bullet",
          "•");

  /** What a group sets; {@code fallback} is how many characters stand in for each Unicode one. */
  private record Style(boolean hidden, boolean raised, boolean struck, int fallback) {}

  private final String source;
  private final Flow flow = new Flow();
  private final Deque<Style> outer = new ArrayDeque<>();
  private Style style = new Style(false, false, false, 1);
  private boolean inCell;
  private int at;
  private int toSkip;

  private Rtf(String source) {
    this.source = source;
  }

  static String text(String source) {
    Rtf rtf = new Rtf(source);
    while (rtf.at < source.length()) {
      rtf.step();
    }
    return rtf.flow.finish();
  }

  private void step() {
    char c = source.charAt(at++);
    if (c == '{') {
      outer.push(style);
      Limits.check(outer.size(), Limits.NESTING, "levels of nesting");
    } else if (c == '}') {
      style = outer.isEmpty() ? style : outer.pop();
    } else if (c == '\\' && at < source.length()) {
      control();
    } else if (c != '\n') {
      show(String.valueOf(c));
    }
  }

  private void show(String text) {
    if (toSkip > 0) {
      toSkip--;
    } else if (!style.hidden && !style.struck) {
      flow.text(text, style.raised);
    }
  }

  private void control() {
    int end = Latex.endOfCommand(source, at);
    if (end == at) {
      char sign = source.charAt(at++);
      String hex = source.substring(at, Math.min(at + 2, source.length()));
      if (sign == '\'' && hex.matches("[0-9a-fA-F]{2}")) {
        at += 2;
        show(Decoder.characters(new byte[] {(byte) Integer.parseInt(hex, 16)}));
      } else if (sign == '*' || sign == '\n') {
        word(sign == '*' ? "info" : "par", 0);
      } else {
        show(sign == '~' ? " " : sign == '_' ? "-" : sign == '-' ? "" : String.valueOf(sign));
      }
      return;
    }
    String word = source.substring(at, end);
    for (at = end;
        at < source.length()
            && (Character.isDigit(source.charAt(at))
                || (at == end && source.charAt(at) == '-')); ) {
      at++;
    }
    String number = source.substring(end, at);
    at += source.startsWith(" ", at) ? 1 : 0;
    word(word, number.matches("-?[0-9]{1,8}") ? Integer.parseInt(number) : 1);
  }

  private void word(String word, int value) {
    if (word.equals("pict") || word.equals("NeXTGraphic") || word.equals("mmath")) {
      flow.picture();
    }
    switch (style.hidden ? "" : word) {
      case "par", "line" -> flow.endLine();
      case "intbl" -> {
        if (!inCell) {
          flow.beginCell();
        }
        inCell = true;
      }
      case "cell" -> flow.beginCell();
      case "row" -> {
        flow.dropCell();
        flow.endRow();
        inCell = false;
      }
      case "u" -> {
        toSkip = 0;
        show(String.valueOf((char) value));
        toSkip = style.fallback;
      }
      case "uc" -> style = new Style(false, style.raised, style.struck, value);
      case "super", "nosupersub", "sub" ->
          style = new Style(false, word.equals("super"), style.struck, style.fallback);
      case "strike" -> style = new Style(false, style.raised, value != 0, style.fallback);
      case "plain" -> style = new Style(false, false, false, style.fallback);
      default -> {
        style = HIDDEN.contains(word) ? new Style(true, false, false, style.fallback) : style;
        if (SIGNS.containsKey(word)) {
          show(SIGNS.get(word));
        }
      }
    }
  }
}
