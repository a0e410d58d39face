package nerode.grading;

import nerode.answer.TypedAnswer;
import nerode.text.UnreadableException;

/** Hands an answer that is typed, not drawn, to the exercise of its kind. */
final class Exercises {
  private static final int SHOWN_LENGTH = 4_000;

  private Exercises() {}

  static void grade(Draft draft, String text) throws UnreadableException {
    TypedAnswer answer = TypedAnswer.of(text, draft.problem.alphabet());
    String shown = text.replaceFirst("^\n++", "").stripTrailing();
    draft.work =
        new Result.Work(
            null,
            shown.length() > SHOWN_LENGTH ? shown.substring(0, SHOWN_LENGTH) + "…" : shown,
            0,
            0);
    draft.verdict = Verdict.CORRECT;
    switch (draft.problem.answer()) {
      case INDEX -> IndexExercise.grade(draft, answer);
      case REPRESENTATIVES -> RepresentativesExercise.grade(draft, answer);
      case SUFFIX -> SuffixExercise.grade(draft, answer);
      case WORDS -> new WordsExercise(draft).grade(answer);
      case CLASSES -> new ClassesExercise(draft).grade(answer);
      case STATE_PARTITION -> new PairsExercise(draft).partition(answer);
      case MARKING_TABLE -> new PairsExercise(draft).table(answer, text);
      default -> throw new IllegalArgumentException("not a typed answer");
    }
    if (draft.verdict == Verdict.CORRECT
        && draft.problem.reference().isEmpty()
        && !draft.problem.answer().isSealable()) {
      draft.verdict = Verdict.UNCHECKED;
    }
  }
}
