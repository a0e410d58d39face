package nerode.grading;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Typed;
import nerode.answer.TypedAnswer;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.grading.Finding.Kind;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Words in and not in the language, listed after "in:" and "out:". */
final class WordsExercise {
  private static final Pattern SIDE =
      Pattern.compile(
          "(?i)\"?\\b(?:(not[ _-]?in|out|outside|rejects?|rejected|non["
              + " _-]?members?|no)|in|inside|accepts?|accepted|members?|yes)(?: (?:of )?(?:L|the"
              + " language))?\"? ?[:=]");

  private final Draft draft;
  private final Alphabet alphabet;
  private final Set<Word> in = new LinkedHashSet<>();
  private final Set<Word> out = new LinkedHashSet<>();

  WordsExercise(Draft draft) {
    this.draft = draft;
    this.alphabet = draft.problem.alphabet();
  }

  void grade(TypedAnswer answer) throws UnreadableException {
    read(answer);
    answer.blankItem(alphabet).ifPresent(draft.notes::add);
    Dfa reference = draft.problem.reference().orElse(null);
    if (reference == null) {
      checkWithoutReference();
      return;
    }
    List<Word> modelIn = Words.first(reference, draft.problem.minWords());
    List<Word> modelOut = Words.first(reference.complement(), draft.problem.minWords());
    int score =
        side(in, reference, modelIn.size(), Kind.WORDS_NOT_IN, "in")
            + side(out, reference.complement(), modelOut.size(), Kind.WORDS_NOT_OUT, "not in");
    if (draft.verdict != Verdict.CORRECT) {
      new Credit(draft).forItems(score, modelIn.size() + modelOut.size());
      draft.add(Kind.MODEL_ANSWER, "in: " + spell(modelIn) + "; out: " + spell(modelOut));
    }
  }

  /** What even a sealed pack can see to be wrong. */
  private void checkWithoutReference() {
    List<Word> both = in.stream().filter(out::contains).toList();
    if (!both.isEmpty()) {
      draft.wrong(Kind.WORDS_ON_BOTH_SIDES, spell(both));
    }
    // A min_words above 1 is known to be possible; with 1, a side may rightly be empty.
    if (draft.problem.minWords() > 1) {
      requireEnough(in, draft.problem.minWords(), "in");
      requireEnough(out, draft.problem.minWords(), "not in");
    }
  }

  private void requireEnough(Set<Word> words, int wanted, String where) {
    if (words.size() < wanted) {
      draft.wrong(Kind.TOO_FEW_WORDS, "" + wanted, where, "" + words.size());
    }
  }

  /** Returns the right words, up to those wanted, less the misplaced ones. */
  private int side(Set<Word> words, Dfa language, int wanted, Kind misplacedKind, String where) {
    List<Word> misplaced = words.stream().filter(word -> !language.accepts(word)).toList();
    if (!misplaced.isEmpty()) {
      draft.wrong(misplacedKind, spell(misplaced));
    }
    requireEnough(words, wanted, where);
    return Math.min(words.size() - misplaced.size(), wanted) - misplaced.size();
  }

  private String spell(List<Word> words) {
    return Text.some(words.stream().map(draft::spell).toList());
  }

  private void read(TypedAnswer answer) throws UnreadableException {
    Set<Word> side = null;
    for (TypedAnswer.Line line : answer.lines()) {
      String text = Latex.plain(line.text());
      int sign = Math.max(text.indexOf('∈'), text.indexOf('∉'));
      if (sign >= 0 && text.substring(sign + 1).matches(" ?L?\\.?")) {
        add(text.charAt(sign) == '∈' ? in : out, text.substring(0, sign), line);
        continue;
      }
      int from = 0;
      for (Matcher label = SIDE.matcher(text); label.find(); from = label.end()) {
        add(side, text.substring(from, label.start()), line);
        side = label.group(1) != null ? out : in;
      }
      add(side, text.substring(from), line);
    }
  }

  private void add(@Nullable Set<Word> side, String text, TypedAnswer.Line line)
      throws UnreadableException {
    if (side == null && !Text.items(text, " {").isEmpty()) {
      throw new UnreadableException(
          "say which words are in the language, as in \"in: ab, ba\" and \"out: a\"",
          line.number());
    }
    if (side != null && !text.strip().equalsIgnoreCase("none")) {
      side.addAll(Typed.words(text, alphabet, line.number()));
      Limits.check(side.size(), Limits.DRAWN_STATES, "words");
    }
  }
}
