package nerode.exercise;

import static nerode.text.Text.joining;

import java.util.List;
import java.util.Map;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.automata.Words;

/**
 * Writes the seal of one problem.
 *
 * @param open whether the pack is for practice, and has the reference in place of a seal
 */
public record Sealer(boolean open, String salt) {
  /** A seal labels all words up to the greatest length that these two bounds allow. */
  private static final int MOST_LABELS = 300;

  private static final int LONGEST_LABELLED = 12;

  /** The seal of a problem that hides nothing in it. */
  public String blank() {
    return "salt: \"" + salt + "\"\n";
  }

  /**
   * The pack's field for some minimal DFAs; with {@code labelled}, also the first one's short
   * words.
   */
  public Map<String, String> seal(List<Dfa> languages, boolean labelled) {
    return open
        ? Map.of()
        : Map.of(
            "seal",
            blank()
                + "sha256: \""
                + Seal.hash(salt, languages)
                + "\"\n"
                + (labelled ? "labels: \"" + labels(languages.get(0)) + "\"\n" : ""));
  }

  private static String labels(Dfa reference) {
    List<Word> words = Words.all(reference.alphabet(), MOST_LABELS + 1);
    int tooLong = Math.min(words.get(MOST_LABELS).length(), LONGEST_LABELLED + 1);
    return words.stream()
        .filter(word -> word.length() < tooLong)
        .map(word -> reference.accepts(word) ? "1" : "0")
        .collect(joining());
  }
}
