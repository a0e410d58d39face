package nerode.grading;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.answer.TypedAnswer;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.grading.Finding.Kind;
import nerode.text.UnreadableException;

/** One word from each Myhill-Nerode class. */
final class RepresentativesExercise {
  private static final int MOST_MODEL_WORDS = 64;

  private RepresentativesExercise() {}

  static void grade(Draft draft, TypedAnswer answer) throws UnreadableException {
    List<Word> words = answer.words(draft.problem.alphabet());
    answer.blankItem(draft.problem.alphabet()).ifPresent(draft.notes::add);
    Dfa reference = draft.problem.reference().orElse(null);
    if (reference == null) {
      return;
    }
    Map<Integer, Word> byClass = new HashMap<>();
    for (Word word : words) {
      Word twin = byClass.putIfAbsent(reference.run(word), word);
      if (twin != null && !draft.has(Kind.SAME_CLASS)) {
        draft.wrong(Kind.SAME_CLASS, draft.spell(twin), draft.spell(word));
      }
    }
    if (byClass.size() < reference.size()) {
      draft.wrong(Kind.CLASS_MISSING);
    }
    if (draft.verdict != Verdict.CORRECT) {
      // Any one word is in some class, and a long list would hit them all.
      int surplus = words.size() - byClass.size();
      new Credit(draft).forItems(byClass.size() - 1 - surplus, reference.size() - 1);
      if (reference.size() <= MOST_MODEL_WORDS) {
        draft.add(
            Kind.MODEL_ANSWER,
            IntStream.range(0, reference.size())
                .mapToObj(Words.access(reference)::to)
                .map(draft::spell)
                .collect(joining(", ")));
      }
    }
  }
}
