package nerode.language;

import java.util.Optional;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;

/** A set of words, which need not be regular. */
public interface Language {
  Alphabet alphabet();

  boolean contains(Word word, Budget budget);

  /** The minimal DFA, if the language is known to be regular. */
  Optional<Dfa> regular();

  /** YAML that reads back as this language, with no name or file in it. */
  String yaml();

  static Language of(Dfa minimal) {
    return new Regular(minimal);
  }
}
