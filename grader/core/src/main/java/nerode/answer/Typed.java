package nerode.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.regex.Spellings;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Words and lists in the ways that people type them. */
public final class Typed {
  private static final List<String> EMPTY_WORD =
      List.of(
          "e",
          "empty",
          "the empty word",
          "the empty string",
          "empty word",
          "empty string",
          "∈",
          "€",
          "є",
          "eps",
          "epsilon",
          "lambda",
          "$");

  private Typed() {}

  /** A word, perhaps in quotes or brackets; ε and its other spellings are the empty word. */
  public static Word word(String typed, Alphabet alphabet, int line) throws UnreadableException {
    Limits.check(typed.length(), Limits.LABEL_LENGTH, "characters in a word");
    Optional<Word> word = alphabet.split(typed);
    String text = Latex.plain(Text.straighten(typed)).strip();
    text =
        word.isPresent()
            ? text
            : withoutPowers(withPowers(text.replaceFirst("^\\*\\*(.+)\\*\\*$", "$1")));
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
    String text =
        alphabet.contains("^")
            ? Latex.plain(typed).strip()
            : withoutPowers(withPowers(Latex.plain(typed).strip()));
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

  public static Optional<Word> tryWord(String typed, Alphabet alphabet) {
    try {
      return typed.isBlank() ? Optional.empty() : Optional.of(word(typed, alphabet, 0));
    } catch (UnreadableException | TooLargeException e) {
      return Optional.empty();
    }
  }

  /** With superscript digits as in ^{12}. */
  public static String withPowers(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int digit = "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(text.charAt(i));
      plain.append(digit < 0 ? String.valueOf(text.charAt(i)) : "\u0001" + digit + "\u0002");
    }
    return plain
        .toString()
        .replace("\u0002\u0001", "")
        .replace("\u0001", "^{")
        .replace("\u0002", "}");
  }

  /**
   * With a^3 and (ab)^2 written out. In 0^21 the power could end in either place, so that stays.
   */
  private static String withoutPowers(String text) {
    Matcher power =
        Pattern.compile(
                "(?:\\(([^()^]++)\\)|([^()^{}]))\\^(?:\\{(\\d{1,3})\\}|(\\d)(?!\\d)|(?<=[a-z)]\\^)(\\d{2,3}+))")
            .matcher(text);
    StringBuilder plain = new StringBuilder();
    int from = 0;
    for (; power.find(); from = power.end()) {
      String times = power.group(power.group(3) != null ? 3 : power.group(4) != null ? 4 : 5);
      plain
          .append(text, from, power.start())
          .append(power.group(power.group(1) != null ? 1 : 2).repeat(Integer.parseInt(times)));
      Limits.check(plain.length(), Limits.LABEL_LENGTH, "characters in a word");
    }
    return plain + text.substring(from);
  }
}
