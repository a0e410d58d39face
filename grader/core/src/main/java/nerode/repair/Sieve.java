package nerode.repair;

import nerode.automata.Alphabet;
import nerode.automata.Word;
import nerode.regex.Plus;

/**
 * Tries a regex on short words straight from its signs, which is far cheaper than parsing it. It
 * knows only the plain signs, and is asked only to rule candidates out. Sets of places in a word
 * are bit masks.
 */
final class Sieve {
  static final int LONGEST_WORD = 30;

  /** A sign is one of these, or a symbol's number. */
  static final int UNKNOWN = -1;

  private static final int EPSILON = -2;
  private static final int OPEN = -3;
  private static final int CLOSE = -4;
  private static final int UNION = -5;
  private static final int STAR = -6;
  private static final int OPTIONAL = -7;
  private static final int PLUS = -8;
  private static final int END = -9;

  private final int[] signs;
  private final int plus;
  private Word word = Word.EMPTY;
  private int at;
  private boolean malformed;

  /** Stars inside stars are read again in every round, so the work is capped. */
  private int steps;

  Sieve(int[] signs, Plus plus) {
    this.signs = signs;
    this.plus = plus == Plus.UNION ? UNION : PLUS;
  }

  static int code(String sign, Alphabet alphabet) {
    String bare = sign.strip();
    if (!alphabet.symbols().stream().allMatch(symbol -> symbol.matches("[a-zA-Z0-9]"))) {
      return UNKNOWN;
    }
    return switch (bare) {
      case "ε", "λ" -> EPSILON;
      case "(" -> OPEN;
      case ")" -> CLOSE;
      case "|", "∪" -> UNION;
      case "*" -> STAR;
      case "?" -> OPTIONAL;
      case "+" -> PLUS;
      default -> alphabet.contains(bare) ? alphabet.indexOf(bare) : UNKNOWN;
    };
  }

  /** Whether this is surely no regex, or one that misjudges the word. */
  boolean fails(Word tried, boolean expected) {
    word = tried;
    at = 0;
    steps = 100 * signs.length;
    boolean matches = (union(1) >> word.length() & 1) != 0;
    return steps > 0 && (malformed || at < signs.length || matches != expected);
  }

  private int ahead() {
    return at == signs.length || malformed ? END : signs[at] == PLUS ? plus : signs[at];
  }

  private int union(int places) {
    int ends = concat(places);
    while (ahead() == UNION) {
      at++;
      ends |= concat(places);
    }
    return ends;
  }

  private int concat(int places) {
    int ends = repeat(places);
    while (ahead() >= OPEN) {
      ends = repeat(ends);
    }
    return ends;
  }

  private int repeat(int places) {
    int first = at;
    int ends = operand(places);
    boolean again = false;
    boolean optional = false;
    for (int sign = ahead(); sign == STAR || sign == OPTIONAL || sign == PLUS; sign = ahead()) {
      again |= sign != OPTIONAL;
      optional |= sign != PLUS;
      at++;
    }
    int after = at;
    for (int fresh = ends & ~places; again && fresh != 0 && steps > 0; ends |= fresh) {
      at = first;
      fresh = operand(fresh) & ~ends;
    }
    at = after;
    return optional ? ends | places : ends;
  }

  private int operand(int places) {
    int sign = ahead();
    steps--;
    if (sign < OPEN) {
      malformed = true;
      return 0;
    }
    at++;
    if (sign == OPEN) {
      int ends = ahead() == CLOSE ? places : union(places);
      malformed |= ahead() != CLOSE;
      at += malformed ? 0 : 1;
      return ends;
    }
    int ends = 0;
    for (int rest = places & ~(1 << word.length()); sign >= 0 && rest != 0; rest &= rest - 1) {
      ends |= word.at(Integer.numberOfTrailingZeros(rest)) == sign ? (rest & -rest) << 1 : 0;
    }
    return sign == EPSILON ? places : ends;
  }
}
