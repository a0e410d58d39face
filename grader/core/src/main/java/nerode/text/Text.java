package nerode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import nerode.automata.Limits;

/** Cleans, cuts and quotes the text that users wrote. */
public final class Text {

  /** The line that stands for a picture in the text of a document. */
  public static final String PICTURE = "\uFFFC";

  private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u00AD\u001A";
  private static final int SHOWN_LENGTH = 60;
  private static final int SHOWN_ITEMS = 10;

  private Text() {}

  /** Blanks the lines of a Markdown code fence, which come along when text is copied. */
  public static String withoutFences(String text) {
    return text.contains("```") ? text.replaceAll("(?m)^ *+```\\w*+ *+$", "") : text;
  }

  /** Evens out line ends and spaces, and drops characters that cannot be seen. */
  public static String clean(String text) {
    char[] chars = text.toCharArray();
    int length = 0;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c == '\r') {
        if (i + 1 < chars.length && chars[i + 1] == '\n') {
          continue;
        }
        c = '\n';
      } else if (c > '~' || c == 0x1A) {
        if (INVISIBLE.indexOf(c) >= 0) {
          continue;
        } else if (c == 0x85 || c == 0x2028 || c == 0x2029) {
          c = '\n';
        } else if (c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x3000) {
          c = ' ';
        }
      }
      chars[length++] = c;
    }
    return new String(chars, 0, length);
  }

  /** Turns the quotes that word processors curl back into straight ones. */
  public static String straighten(String text) {
    return text.replace('“', '"')
        .replace('”', '"')
        .replace('„', '"')
        .replace('‘', '\'')
        .replace('’', '\'');
  }

  /** Splits at a separator, keeping empty parts. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int to = text.indexOf(separator); to >= 0; to = text.indexOf(separator, from)) {
      parts.add(text.substring(from, to));
      Limits.check(parts.size(), Limits.NODES, "lines or items");
      from = to + 1;
    }
    parts.add(text.substring(from));
    return parts;
  }

  /** The non-empty, trimmed parts between any of some separators. */
  public static List<String> items(String text, String separators) {
    for (int i = 0; i < separators.length(); i++) {
      text = text.replace(separators.charAt(i), separators.charAt(0));
    }
    List<String> items = new ArrayList<>();
    for (String part : split(text, separators.charAt(0))) {
      if (!part.isBlank()) {
        items.add(part.strip());
      }
    }
    return items;
  }

  /** Whether a character could steer a terminal or turn the text around it, rather than show. */
  public static boolean isUnsafe(char c) {
    return (c < ' ' && c != '\n' && c != '\t')
        || (c >= 0x7F && c < 0xA0)
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c >= 0xFFFE;
  }

  /** The text with every {@link #isUnsafe} character replaced. */
  public static String safe(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = isUnsafe(chars[i]) ? '\uFFFD' : chars[i];
    }
    return new String(chars);
  }

  /** Users' text in quotation marks for a message, cut short if it is long. */
  public static String quote(String text) {
    String line = text.strip().replace('\n', ' ');
    return "\""
        + (line.length() > SHOWN_LENGTH ? line.substring(0, SHOWN_LENGTH) + "…" : line)
        + "\"";
  }

  /**
   * The first few of a list, for a sentence; with semicolons where names such as "Doe, J." need
   * them.
   */
  public static String some(List<String> items) {
    List<String> shown = items.subList(0, Math.min(items.size(), SHOWN_ITEMS));
    boolean commas = shown.stream().anyMatch(item -> item.contains(", ") && !item.startsWith("("));
    return String.join(commas ? "; " : ", ", shown)
        + (shown.size() < items.size() ? " and " + (items.size() - shown.size()) + " more" : "");
  }

  /** As in "1 student" and "2 students". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static boolean containsAny(String text, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (text.indexOf(characters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The line, counted from 1, that an offset is on. */
  public static int lineAt(String text, int offset) {
    int line = 1;
    for (int i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    return line;
  }

  /** Overwrites a stretch with spaces, so that lines and columns after it stay as they are. */
  public static void blank(StringBuilder text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) != '\n') {
        text.setCharAt(i, ' ');
      }
    }
  }

  /** Like {@link #items}, but separators inside brackets do not count. */
  public static List<String> outsideBrackets(String text, String separators) {
    StringBuilder marked = new StringBuilder(text);
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
      if (depth == 0 && separators.indexOf(c) >= 0 && (i == 0 || text.charAt(i - 1) != '\\')) {
        marked.setCharAt(i, '\0');
      }
    }
    return items(marked.toString(), "\0");
  }

  /** With subscript digits, and the letters of Word's equations, as ordinary ones. */
  public static String withPlainLetters(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c >= 0x1D400 && c < 0x1D6A4) {
        int letter = (c - 0x1D400) % 52;
        c = letter < 26 ? 'A' + letter : 'a' + letter - 26;
      } else if (c >= 0x1D6A8 && c < 0x1D7CA) {
        int letter = (c - 0x1D6A8) % 58;
        c = letter < 25 ? 'Α' + letter : letter < 51 ? 'α' + letter - 26 : letter == 52 ? 'ε' : c;
      } else if ((c >= 0x1D7CE && c <= 0x1D7FF) || (c >= '₀' && c <= '₉')) {
        c = '0' + (c - (c > '₉' ? 0x1D7CE : '₀')) % 10;
      }
      // Word turns --> and ==> into these two signs of the Wingdings font.
      plain.appendCodePoint(c == 'ℎ' ? 'h' : c == 0xF0E0 || c == 0xF0E8 ? '→' : c);
    }
    return plain.toString();
  }

  /**
   * As {@link Collectors#joining}, which in the browser build loses the separator after an empty
   * first item.
   */
  public static Collector<String, ?, String> joining(
      String separator, String before, String after) {
    return Collectors.collectingAndThen(
        Collectors.toList(), items -> before + String.join(separator, items) + after);
  }

  public static Collector<String, ?, String> joining(String separator) {
    return joining(separator, "", "");
  }

  public static Collector<String, ?, String> joining() {
    return joining("");
  }
}
