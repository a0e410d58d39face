package nerode.grading;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.assignment.Key;
import nerode.assignment.Problem;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Languages;
import nerode.automata.Patterns;
import nerode.automata.Word;
import nerode.automata.Words;
import org.jspecify.annotations.Nullable;

/** Finds the first words on which a language is wrong. */
final class Mismatches {
  private Mismatches() {}

  /** The counterexample alone, which is always affordable. */
  static Result.Mismatch shortest(Dfa language, Dfa reference) {
    Word word =
        Equivalence.counterexample(language, reference.over(language.alphabet())).orElseThrow();
    boolean accepted = language.accepts(word);
    return new Result.Mismatch(language.alphabet(), accepted ? word : null, accepted ? null : word);
  }

  /** From the words that a seal labels and, after those, from the problem's examples. */
  static void bySeal(Draft draft, Dfa language, Key.Seal seal) {
    Problem problem = draft.problem;
    Map<Word, Boolean> known = new TreeMap<>();
    List<Word> words =
        seal.labels().isEmpty() ? List.of() : Words.all(problem.alphabet(), seal.labels().length());
    for (int i = 0; i < words.size(); i++) {
      known.put(words.get(i), seal.labels().charAt(i) == '1');
    }
    problem.accepts().forEach(word -> known.put(word, true));
    problem.rejects().forEach(word -> known.put(word, false));
    if (!language.alphabet().equals(problem.alphabet())) {
      Dfa inside = Patterns.everything(problem.alphabet()).over(language.alphabet());
      Words.first(Languages.difference(language, inside, Budget.standard()))
          .ifPresent(word -> known.put(word, false));
    }
    Word wronglyAccepted = firstWrong(known, language, false);
    Word wronglyRejected = firstWrong(known, language, true);
    if (wronglyAccepted != null || wronglyRejected != null) {
      draft.mismatch = new Result.Mismatch(language.alphabet(), wronglyAccepted, wronglyRejected);
    } else if (!words.isEmpty()) {
      draft.add(Finding.Kind.WRONG_ON_LONGER_WORD, "" + words.get(words.size() - 1).length());
    }
  }

  private static @Nullable Word firstWrong(
      Map<Word, Boolean> known, Dfa language, boolean expected) {
    for (Map.Entry<Word, Boolean> entry : known.entrySet()) {
      if (entry.getValue() == expected && language.accepts(entry.getKey()) != expected) {
        return entry.getKey();
      }
    }
    return null;
  }
}
