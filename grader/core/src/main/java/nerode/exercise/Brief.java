package nerode.exercise;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Given;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.format.Answers;
import nerode.language.set.Language;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What any problem says, whatever its kind.
 *
 * @param reference null in a sealed pack, and for a problem that has none
 * @param seal null unless this is a sealed pack
 * @param givens what the student starts from, by name; one that stands alone has the empty name
 * @param answers the readers of automata and regexes
 */
public record Brief(
    Alphabet alphabet,
    BigDecimal points,
    Settings settings,
    @Nullable Language reference,
    @Nullable Seal seal,
    Map<String, Given> givens,
    List<Word> accepts,
    List<Word> rejects,
    Answers answers) {
  /** The minimal DFA of a reference that is there and is regular. */
  public Optional<Dfa> regular() {
    return reference == null ? Optional.empty() : reference.regular();
  }

  /** What is given, if that is one thing. */
  public Optional<Given> given() {
    return givens.size() == 1 ? Optional.of(givens.values().iterator().next()) : Optional.empty();
  }

  public String spell(Word word) {
    return alphabet.spell(word);
  }

  /** The first few of some words, for a sentence. */
  public String spell(Collection<Word> words) {
    return Text.some(words.stream().map(alphabet::spell).toList());
  }

  /** A sample answer over {a, b}, in this alphabet's first two symbols if they are as plain. */
  public String example(String sample) {
    if (alphabet.size() < 2 || !(alphabet.symbol(0) + alphabet.symbol(1)).matches("[a-z\\d]{2}")) {
      return sample;
    }
    StringBuilder own = new StringBuilder(sample);
    for (Matcher word = Pattern.compile("\\b[ab]+\\b").matcher(sample); word.find(); ) {
      for (int i = word.start(); i < word.end(); i++) {
        own.setCharAt(i, alphabet.symbol(sample.charAt(i) - 'a').charAt(0));
      }
    }
    return own.toString();
  }

  /** Says what + means, if that is set. */
  public List<String> plusRule() {
    return settings.plus() == null
        ? List.of()
        : List.of("+ means \"" + settings.plus().meaning() + "\".");
  }
}
