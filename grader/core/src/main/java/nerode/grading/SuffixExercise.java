package nerode.grading;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import nerode.answer.Typed;
import nerode.answer.TypedAnswer;
import nerode.assignment.Problem;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Word;
import nerode.grading.Finding.Kind;
import nerode.text.UnreadableException;

/** A suffix that separates two given words, or the claim that none does. */
final class SuffixExercise {
  private static final List<String> NO_SUFFIX =
      List.of(
          "none",
          "no suffix",
          "no such suffix",
          "no such word",
          "no such string",
          "there is none",
          "equivalent",
          "indistinguishable");

  private SuffixExercise() {}

  static void grade(Draft draft, TypedAnswer answer) throws UnreadableException {
    Problem problem = draft.problem;
    TypedAnswer.Line line = answer.only("one suffix, or the word none");
    String text = line.text().replaceFirst("^[a-z] ?= ?", "");
    boolean none =
        NO_SUFFIX.contains(text.toLowerCase(Locale.ROOT).replace(".", "").replace("\"", ""));
    Word suffix;
    try {
      suffix = none ? null : Typed.word(text, problem.alphabet(), line.number());
    } catch (UnreadableException e) {
      throw new UnreadableException(
          e.flaw().reason() + "; give one suffix, or write none", line.number());
    }
    Dfa reference = problem.reference().orElse(null);
    if (reference == null) {
      return;
    }
    Word left = problem.pair().get(0);
    Word right = problem.pair().get(1);
    Optional<Word> separator =
        Equivalence.separator(reference, reference.run(left), reference.run(right));
    if (suffix == null && separator.isPresent()) {
      draft.wrong(Kind.SUFFIX_EXISTS, draft.spell(left), draft.spell(right));
    } else if (suffix != null
        && reference.accepts(left.concat(suffix)) == reference.accepts(right.concat(suffix))) {
      draft.wrong(
          Kind.SUFFIX_FAILS,
          draft.spell(suffix),
          draft.spell(left.concat(suffix)),
          draft.spell(right.concat(suffix)),
          reference.accepts(left.concat(suffix)) ? "in" : "outside");
    } else {
      return;
    }
    draft.add(Kind.MODEL_ANSWER, separator.map(draft::spell).orElse("none"));
  }
}
