package nerode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A name cut into runs of letters and of digits, so that q2a, Q2_A and q02-a are one name. */
public record Tokens(List<Token> list) {
  /**
   * Lower-case letters, or a number without leading zeros.
   *
   * @param glued whether it follows the token before with no separator
   * @param from where it starts in the name
   */
  public record Token(String text, boolean glued, int from, int to) {
    public boolean isNumber() {
      return Character.isDigit(text.charAt(0));
    }
  }

  /** Also cuts where a capital follows a small letter, as in AdaFake. */
  public static Tokens of(String name) {
    List<Token> tokens = new ArrayList<>();
    for (int from = 0, to = 1; from < name.length(); from = to++) {
      if (!Character.isLetterOrDigit(name.charAt(from))) {
        continue;
      }
      while (to < name.length() && continues(name.charAt(to - 1), name.charAt(to))) {
        to++;
      }
      int first = from;
      while (first + 1 < to && name.charAt(first) == '0') {
        first++;
      }
      boolean glued = from > 0 && Character.isLetterOrDigit(name.charAt(from - 1));
      tokens.add(new Token(name.substring(first, to).toLowerCase(Locale.ROOT), glued, from, to));
    }
    return new Tokens(tokens);
  }

  private static boolean continues(char before, char c) {
    return Character.isDigit(before)
        ? Character.isDigit(c)
        : Character.isLetter(c) && !(Character.isLowerCase(before) && Character.isUpperCase(c));
  }

  /** Some tokens run together, with a dot between two numbers. */
  public String key(int from, int to) {
    StringBuilder key = new StringBuilder();
    for (int i = from; i < to; i++) {
      key.append(i > from && list.get(i).isNumber() && list.get(i - 1).isNumber() ? "." : "")
          .append(list.get(i).text());
    }
    return key.toString();
  }

  public String key() {
    return key(0, list.size());
  }
}
