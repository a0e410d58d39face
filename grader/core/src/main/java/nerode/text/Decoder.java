package nerode.text;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import nerode.automata.Limits;

/** Turns bytes into text, however they were saved. */
public final class Decoder {
  /** What Windows-1252 has at 0x80 to 0x9F, where it differs from Latin-1. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  /** The encodings that are told apart. */
  public enum Encoding {
    UTF_8,
    UTF_16LE,
    UTF_16BE,
    WINDOWS_1252
  }

  private Decoder() {}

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
    String text = Text.clean(characters(bytes));
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '\t') {
        throw new UnreadableException("this is not a text file", Text.lineAt(text, i));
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
}
