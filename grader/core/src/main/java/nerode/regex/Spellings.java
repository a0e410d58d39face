package nerode.regex;

import java.util.ArrayList;
import java.util.List;
import nerode.automata.Limits;

/** The ways in which people write the empty word, the empty set and "any symbol". */
public final class Spellings {
  /** Longer spellings come first, so that the first match is the longest. */
  public static final List<String> EPSILON =
      List.of(
          "\\varepsilon",
          "\\epsilon",
          "\\lambda",
          "\\Lambda",
          "\\eps",
          "varepsilon",
          "epsilon",
          "Epsilon",
          "lambda",
          "Lambda",
          "eps",
          "ε",
          "ϵ",
          "ɛ",
          "𝜀",
          "𝜖",
          "λ",
          "𝜆",
          "Λ");

  public static final List<String> EMPTY_SET =
      List.of(
          "\\varnothing",
          "\\emptyset",
          "\\empty",
          "\\phi",
          "\\{\\}",
          "{}",
          "∅",
          "Ø",
          "ø",
          "⌀",
          "ϕ",
          "φ",
          "Φ");

  public static final List<String> ANY_SYMBOL = List.of("\\Sigma", "Sigma", "Σ", "∑");

  private Spellings() {}

  /** The characters from one to another, both included; empty unless they make a usual range. */
  public static List<String> range(int from, int to) {
    List<String> symbols = new ArrayList<>();
    boolean alike =
        (Character.isDigit(from) && Character.isDigit(to))
            || (Character.isLowerCase(from) && Character.isLowerCase(to))
            || (Character.isUpperCase(from) && Character.isUpperCase(to));
    if (alike && to - from < Limits.SYMBOLS) {
      for (int c = from; c <= to; c++) {
        symbols.add(character(c));
      }
    }
    return symbols;
  }

  /** One code point as a string. */
  public static String character(int codePoint) {
    return new String(Character.toChars(codePoint));
  }
}
