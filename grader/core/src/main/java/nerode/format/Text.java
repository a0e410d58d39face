package nerode.format;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.automata.Limits;

/** Turns bytes into clean text, however they were saved. */
public final class Text {
  /** What Windows-1252 has at 0x80 to 0x9F, where it differs from Latin-1. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u00AD\u001A";
  private static final int SHOWN_LENGTH = 60;

  /** The encodings that are told apart. */
  public enum Encoding {
    UTF_8,
    UTF_16LE,
    UTF_16BE,
    WINDOWS_1252
  }

  private Text() {}

  /** The text of an answer or assignment, with \n for line ends and only ordinary spaces. */
  public static String decode(byte[] bytes) throws UnreadableException {
    Optional<String> binary = FileTypes.describe(bytes);
    if (binary.isPresent()) {
      throw new UnreadableException("this is " + binary.get() + ", which Nerode does not read", 0);
    }
    Limits.check(bytes.length, Limits.FILE_BYTES, "bytes");
    if (isPlain(bytes)) {
      return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n").replace('\r', '\n');
    }
    String text = clean(characters(bytes));
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '\t') {
        throw new UnreadableException("this is not a text file", lineAt(text, i));
      }
    }
    return text;
  }

  /** Most files are printable ASCII, which needs no guessing and no cleaning but of line ends. */
  private static boolean isPlain(byte[] bytes) {
    for (byte b : bytes) {
      if (b < ' ' && (b < '\t' || b > '\r')) {
        return false;
      }
    }
    return true;
  }

  /** Goes by a byte-order mark, by the zero bytes of UTF-16, and by whether UTF-8 fits. */
  public static Encoding encoding(byte[] bytes) {
    if (FileTypes.startsWith(bytes, 0, "\u00FF\u00FE")) {
      return Encoding.UTF_16LE;
    } else if (FileTypes.startsWith(bytes, 0, "\u00FE\u00FF")) {
      return Encoding.UTF_16BE;
    }
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 400);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) * 5 > sample) {
      return zeros[1] > zeros[0] ? Encoding.UTF_16LE : Encoding.UTF_16BE;
    }
    return isUtf8(bytes) ? Encoding.UTF_8 : Encoding.WINDOWS_1252;
  }

  /** The characters that the bytes stand for, with nothing cleaned up. */
  public static String characters(byte[] bytes) {
    Encoding encoding = encoding(bytes);
    if (encoding == Encoding.UTF_8) {
      return new String(bytes, StandardCharsets.UTF_8);
    }
    StringBuilder text = new StringBuilder();
    if (encoding == Encoding.WINDOWS_1252) {
      for (byte b : bytes) {
        int c = b & 0xFF;
        text.append(c >= 0x80 && c < 0xA0 ? WINDOWS_1252.charAt(c - 0x80) : (char) c);
      }
      return text.toString();
    }
    int high = encoding == Encoding.UTF_16LE ? 1 : 0;
    for (int i = 0; i + 1 < bytes.length; i += 2) {
      text.append((char) ((bytes[i + high] & 0xFF) << 8 | (bytes[i + 1 - high] & 0xFF)));
    }
    // Half a character means the file was cut off; no reader accepts this one.
    return text.append(bytes.length % 2 == 0 ? "" : "\uFFFD").toString();
  }

  /**
   * Whether well-formed sequences are at least as many as stray bytes, which spoil only themselves.
   */
  private static boolean isUtf8(byte[] bytes) {
    int balance = 0;
    for (int i = 0; i < bytes.length; i++) {
      int c = bytes[i] & 0xFF;
      if (c >= 0x80) {
        int end = i + (c >= 0xF0 ? 3 : c >= 0xE0 ? 2 : 1);
        boolean wellFormed = c >= 0xC2 && c <= 0xF4 && end < bytes.length;
        for (int j = i + 1; wellFormed && j <= end; j++) {
          wellFormed = (bytes[j] & 0xC0) == 0x80;
        }
        balance += wellFormed ? 1 : -1;
        i = wellFormed ? end : i;
      }
    }
    return balance >= 0;
  }

  /** Blanks the lines of a Markdown code fence, which come along when text is copied. */
  static String withoutFences(String text) {
    return text.contains("```") ? text.replaceAll("(?m)^```\\w*+ *+$", "") : text;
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
    return split(text, separators.charAt(0)).stream()
        .map(String::strip)
        .filter(s -> !s.isEmpty())
        .toList();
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
}
