package nerode.regex;

import java.util.List;
import nerode.automata.Alphabet;
import org.jspecify.annotations.Nullable;

/**
 * A place in the text of a regex, where a symbol of the alphabet is one sign however long it is.
 */
final class RegexText {
  private static final List<String> IGNORED =
      List.of("\\left", "\\right", "\\,", "\\;", "\\ ", "$");

  final String text;
  int at;
  private final @Nullable Alphabet alphabet;

  RegexText(String text, @Nullable Alphabet alphabet) {
    this.text = text;
    this.alphabet = alphabet;
  }

  boolean atEnd() {
    return at == text.length();
  }

  boolean startsWith(String spelling) {
    return text.startsWith(spelling, at);
  }

  String escaped(int start) throws RegexException {
    if (at == text.length()) {
      throw new RegexException("a symbol must follow the backslash", start);
    }
    String symbol = symbolAhead();
    at += symbol.length();
    if (symbol.isEmpty() && text.charAt(at) < 128 && Character.isLetter(text.charAt(at))) {
      throw new RegexException("this backslash command is not known", start);
    }
    return symbol.isEmpty() ? takeCharacter() : symbol;
  }

  String symbolAhead() {
    int a = alphabet == null ? -1 : alphabet.longestAt(text, at);
    return alphabet == null || a < 0 ? "" : alphabet.symbol(a);
  }

  String ahead(int start) {
    return text.substring(start, Math.min(text.length(), start + 40));
  }

  void skipBlanks() {
    while (at < text.length() && symbolAhead().isEmpty()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (!take(IGNORED)) {
        return;
      }
    }
  }

  String takeCharacter() {
    String character = Spellings.character(text.codePointAt(at));
    at += character.length();
    return character;
  }

  boolean take(List<String> spellings) {
    for (String spelling : spellings) {
      if (text.startsWith(spelling, at)) {
        at += spelling.length();
        return true;
      }
    }
    return false;
  }
}
