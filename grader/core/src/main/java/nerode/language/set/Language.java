package nerode.language.set;

import java.util.List;
import java.util.Optional;
import nerode.arithmetic.Linear;
import nerode.arithmetic.Presburger;
import nerode.arithmetic.Relation;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;

/** A set of words, which need not be regular. */
public interface Language {
  /** A symbol, so many times. */
  record Power(int symbol, Linear count) {}

  Alphabet alphabet();

  /**
   * Empty unless the word is in the language. Then it gives values that show so, as in "n = 2", if
   * there are any.
   */
  Optional<String> witness(Runs word, Budget budget);

  default boolean contains(Word word, Budget budget) {
    return witness(Runs.of(word), budget).isPresent();
  }

  /** The minimal DFA, if the language is known to be regular. */
  default Optional<Dfa> regular() {
    return Optional.empty();
  }

  /** Whether {@link #membership} can be asked. */
  default boolean isLinear() {
    return false;
  }

  /**
   * The values of the variables for which some powers, none of them negative, spell a word of the
   * language.
   */
  default Relation membership(List<Power> word, Presburger logic) {
    throw new UnsupportedOperationException();
  }

  /** The largest number in its definition, around which it may behave otherwise. */
  default long largestConstant() {
    return 0;
  }

  /** YAML that reads back as this language, with no name or file in it. */
  String yaml();

  static Language of(Dfa minimal) {
    return new Regular(minimal);
  }
}
