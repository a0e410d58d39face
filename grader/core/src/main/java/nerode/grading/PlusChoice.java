package nerode.grading;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import nerode.answer.Expression;
import nerode.answer.Note;
import nerode.regex.Plus;

/** The meaning of + that an answer is graded by: one that makes it right, or else the likeliest. */
record PlusChoice<T>(Plus plus, T reading, boolean right) {
  /** Chooses among at least one reading, which come likeliest first. */
  static <T> PlusChoice<T> among(Map<Plus, T> readings, Predicate<T> isRight) {
    for (Map.Entry<Plus, T> reading : readings.entrySet()) {
      if (isRight.test(reading.getValue())) {
        return new PlusChoice<>(reading.getKey(), reading.getValue(), true);
      }
    }
    Map.Entry<Plus, T> likeliest = readings.entrySet().iterator().next();
    return new PlusChoice<>(likeliest.getKey(), likeliest.getValue(), false);
  }

  /**
   * Says which meaning was taken if several were open, and whether neither may be the student's.
   */
  void report(Draft draft, Expression expression, List<Plus> meanings) {
    if (meanings.size() > 1) {
      draft.notes.add(Note.of(Note.Kind.PLUS_AS, plus.meaning()));
    }
    if (!right && expression.mixesPlus(draft.problem.alphabet())) {
      draft.add(Finding.Kind.MIXED_PLUS);
    }
  }
}
