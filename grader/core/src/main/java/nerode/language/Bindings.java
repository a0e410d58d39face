package nerode.language;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The letters that {@code for_some} and {@code for_each} have made stand for symbols. */
record Bindings(Map<String, String> symbols) {
  static final Bindings NONE = new Bindings(Map.of());

  /** Commands and keywords, whose letters are not variables; or else one letter. */
  private static final Pattern PIECE =
      Pattern.compile(
          "\\\\[A-Za-z]+|\\b(?:epsilon|eps|lambda|mod|min|max|abs|gcd|prime|divides|even|odd|in|is|and|or|not)\\b|[A-Za-z]");

  Bindings with(String letter, String symbol) {
    Map<String, String> more = new HashMap<>(symbols);
    more.put(letter, symbol);
    return new Bindings(more);
  }

  /** A word or set with the symbols put in; in a {@code regex}, a sign gets a backslash. */
  String in(String text, boolean regex) {
    if (symbols.isEmpty()) {
      return text;
    }
    StringBuilder filled = new StringBuilder();
    int from = 0;
    for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
      String symbol = symbols.get(piece.group());
      if (symbol != null) {
        boolean sign =
            regex && symbol.length() == 1 && !Character.isLetterOrDigit(symbol.charAt(0));
        // A digit must not run into an exponent before it.
        boolean apart =
            symbol.length() > 1 || text.substring(0, piece.start()).matches("(?s).*\\^\\d+");
        filled
            .append(text, from, piece.start())
            .append(apart && !sign ? " " + symbol + " " : sign ? "\\" + symbol : symbol);
        from = piece.end();
      }
    }
    return filled + text.substring(from);
  }
}
