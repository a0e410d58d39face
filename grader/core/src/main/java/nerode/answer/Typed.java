package nerode.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.regex.Spellings;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Words and lists in the ways that people type them. */
public final class Typed {
  private static final List<String> EMPTY_WORD =
      List.of("e", "empty", "the empty word", "the empty string", "empty word", "empty string");

  private Typed() {}

  /** A word, perhaps in quotes or brackets; ε and its other spellings are the empty word. */
  public static Word word(String typed, Alphabet alphabet, int line) throws UnreadableException {
    Limits.check(typed.length(), Limits.LABEL_LENGTH, "characters in a word");
    Optional<Word> word = alphabet.split(typed);
    String text = Latex.plain(Text.straighten(typed)).strip();
    text =
        text.length() > 1 && text.endsWith(".") && !alphabet.contains(".")
            ? text.substring(0, text.length() - 1)
            : text;
    for (String pair : List.of("[]", "()", "\"\"", "''", "``")) {
      if (text.length() >= 2
          && text.charAt(0) == pair.charAt(0)
          && text.endsWith(pair.substring(1))
          && alphabet.split(text).isEmpty()) {
        text = text.substring(1, text.length() - 1).strip();
      }
    }
    word = word.isPresent() ? word : alphabet.split(text);
    if (word.isPresent()) {
      return word.get();
    }
    if (Spellings.EPSILON.contains(text) || EMPTY_WORD.contains(text.toLowerCase(Locale.ROOT))) {
      return Word.EMPTY;
    }
    throw new UnreadableException(
        Text.quote(typed) + " is not a word over the alphabet " + alphabet, line);
  }

  /** The words of one line of a list, which may stand in braces or brackets. */
  public static List<Word> words(String typed, Alphabet alphabet, int line)
      throws UnreadableException {
    String text = Latex.plain(typed).strip();
    if (text.equals("∅") || text.equals("[]")) {
      return List.of();
    }
    String separators = "\n";
    for (String sign : List.of(",", ";", "{", "}", "[", "]", "\t")) {
      separators += alphabet.contains(sign) ? "" : sign;
    }
    List<Word> words = new ArrayList<>();
    List<String> items =
        Text.items(
            text.endsWith(".") && !alphabet.contains(".")
                ? text.substring(0, text.length() - 1)
                : text,
            separators);
    for (String item : items) {
      boolean phrase =
          alphabet.isSpaced()
              || EMPTY_WORD.stream().anyMatch(p -> p.contains(" ") && item.contains(p));
      // "a b, b a" has two words, but "a b" alone has no other separator than its space.
      boolean spelledOut =
          items.size() > 1 && Text.items(item, " ").stream().allMatch(alphabet::contains);
      for (String part : phrase || spelledOut ? List.of(item) : Text.items(item, " ")) {
        if (!part.equals("and") || alphabet.split(part).isPresent()) {
          words.add(word(part, alphabet, line));
        }
      }
    }
    return words;
  }
}
