package nerode.assignment;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import nerode.automata.Dfa;
import nerode.text.Sha256;
import org.jspecify.annotations.Nullable;

/** What a problem's answers are judged by. */
public sealed interface Key {
  /** The minimal DFA of the right language, and the wrong ones that the instructor foresaw. */
  record Reference(Dfa language, List<Mistake> mistakes) implements Key {}

  /** A known wrong language, as a minimal DFA; {@code points} is null if it is scored as usual. */
  record Mistake(Dfa language, String message, @Nullable BigDecimal points) {}

  /**
   * What a sealed pack holds in place of a reference.
   *
   * @param hash empty where the kind of answer has none
   * @param labels 1 or 0 for whether each of the first words, in shortlex order, is accepted
   */
  record Seal(String salt, String hash, String labels) implements Key {
    /** Whether these minimal DFAs, in any order, are the ones that were sealed. */
    public boolean holds(List<Dfa> languages) {
      return hash.equals(hash(salt, languages));
    }

    static String hash(String salt, List<Dfa> languages) {
      return Sha256.of(
          salt + "\n" + languages.stream().map(Dfa::table).sorted().collect(joining("\n")));
    }
  }
}
