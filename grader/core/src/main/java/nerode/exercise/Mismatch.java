package nerode.exercise;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import nerode.answer.Construct;
import nerode.answer.Formula;
import nerode.automata.Alphabet;
import nerode.automata.Word;
import org.jspecify.annotations.Nullable;

/**
 * The first words on which an answer is wrong; at least one of the two is there.
 *
 * @param alphabet the problem's, followed by any other symbols that the answer uses
 */
public record Mismatch(
    Alphabet alphabet, @Nullable Word wronglyAccepted, @Nullable Word wronglyRejected) {
  private static final Finding.Type WORD =
      Finding.lead(
          Level.COUNTEREXAMPLE, "Your {noun} {verb} `word`, which is {where} the language.");
  private static final Finding.Type EMPTY_WORD =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your {noun} {verb} the empty word `word`, which is {where} the language.");
  private static final Finding.Type ALSO =
      Finding.help(Level.COUNTEREXAMPLE, "It also {verb} `word`, which is {where} the language.");

  /** Whether the counterexample should be accepted, and so is the wrongly rejected word. */
  public boolean shouldAccept() {
    return wronglyRejected != null
        && (wronglyAccepted == null || wronglyRejected.compareTo(wronglyAccepted) < 0);
  }

  /** The shortest wrong word, and among those the first in the alphabet's order. */
  public Word counterexample() {
    return requireNonNull(shouldAccept() ? wronglyRejected : wronglyAccepted);
  }

  /** Tells the counterexample. */
  public Finding finding(Construct answer) {
    return tell(
        counterexample().isEmpty() ? EMPTY_WORD : WORD, answer, counterexample(), !shouldAccept());
  }

  /** Tells the first word that is wrong the other way round. */
  public Optional<Finding> other(Construct answer) {
    return Optional.ofNullable(shouldAccept() ? wronglyAccepted : wronglyRejected)
        .map(word -> tell(ALSO, answer, word, shouldAccept()));
  }

  private Finding tell(Finding.Type type, Construct answer, Word word, boolean accepted) {
    boolean regex = answer instanceof Formula;
    String verb =
        regex ? (accepted ? "matches" : "does not match") : accepted ? "accepts" : "rejects";
    return type.with(
        "noun",
        regex ? "regex" : "automaton",
        "verb",
        verb,
        "word",
        alphabet.spell(word),
        "where",
        accepted ? "not in" : "in");
  }
}
