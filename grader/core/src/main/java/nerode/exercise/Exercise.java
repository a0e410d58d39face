package nerode.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.text.UnreadableException;

/**
 * One problem as its kind sees it. It is immutable, so threads may share it.
 *
 * @param <A> an answer, once it has been read
 */
public interface Exercise<A> {
  /** What to give. The alphabet is told after it. */
  String task();

  /** The rules of form, which are told after the alphabet. */
  default List<String> rules() {
    return List.of();
  }

  Input input();

  /** Every natural reading of a text, the likeliest first. It never looks at the reference. */
  List<Reading<A>> read(String text) throws UnreadableException;

  Judgement judge(A answer, Budget budget) throws UnreadableException;

  /** The verdict of {@link #judge}, for a kind that can find it with less work. */
  default Verdict verdict(A answer, Budget budget) throws UnreadableException {
    return judge(answer, budget).verdict();
  }

  /** The answer as it is shown back; {@code text} is what it was read from. */
  default Work show(A answer, String text) {
    return Work.of(text);
  }

  /**
   * What an answer ticks of the {@link #input}: the positions of boxes, or of a grid's row and
   * column as in "2 0".
   */
  default List<String> ticked(A answer) {
    return List.of();
  }

  /** A right answer as a student would write it; empty if the kind cannot work one out. */
  Optional<String> model();

  /** The kind's own keys in a pack, each with its value in YAML. Nothing else of it enters one. */
  default Map<String, String> packFields(Sealer sealer) {
    return Map.of();
  }

  /** Whether a sealed pack can tell right from wrong. */
  boolean isSealable();

  /** The language that a right answer accepts, if answers have one. */
  default Optional<Dfa> answerLanguage() {
    return Optional.empty();
  }

  /** Whether any file is an answer, a photo included, and only staff can give it points. */
  default boolean isGradedByStaff() {
    return false;
  }
}
