package nerode.assignment;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.automata.Word;
import org.jspecify.annotations.Nullable;

/**
 * One problem of an assignment.
 *
 * @param maxStates the most states that may be drawn, or 0 for no limit
 * @param given the automaton or regex that the student starts from
 * @param pair the two words of a {@code suffix} problem
 * @param minWords how many words a {@code words} problem wants on each side
 * @param files patterns for the names of files that answer it
 */
public record Problem(
    String id,
    String prompt,
    BigDecimal points,
    AnswerKind answer,
    Alphabet alphabet,
    Settings settings,
    Key key,
    List<Word> accepts,
    List<Word> rejects,
    int maxStates,
    @Nullable Given given,
    List<Word> pair,
    int minWords,
    List<String> files) {

  /** The minimal reference DFA; empty in a sealed pack. */
  public Optional<Dfa> reference() {
    return key instanceof Key.Reference reference
        ? Optional.of(reference.language())
        : Optional.empty();
  }

  /** The given automaton, which every kind that starts from one has. */
  public Machine givenMachine() {
    return requireNonNull(requireNonNull(given).machine());
  }
}
