package nerode.grading;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.assignment.Problem;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.format.Latex;
import nerode.format.Text;
import nerode.format.Typed;
import nerode.format.UnreadableException;
import nerode.grading.Finding.Kind;

/** The answers that are typed, not drawn. This class grades the short ones itself. */
final class Exercises {
  private static final int SHOWN_LENGTH = 4_000;
  private static final int MOST_MODEL_WORDS = 64;
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:the index is |index |there are )?\"?(\\d{1,9})\"?(?: (?:equivalence"
              + " )?class(?:es)?)?\\.?");
  private static final Pattern POWER = Pattern.compile("2 ?\\^ ?\\{?([12]?\\d)\\}?");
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
      case INDEX -> index(draft, answer);
      case REPRESENTATIVES -> representatives(draft, answer);
      case SUFFIX -> suffix(draft, answer);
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

  private static void index(Draft draft, TypedAnswer answer) throws UnreadableException {
    TypedAnswer.Line line = answer.only("the number");
    // In "2^6 = 64" the last part is the answer.
    String text = Latex.plain(line.text()).replaceFirst("^\\d{1,2}\\^\\{?\\d{1,2}\\}? ?= ?", "");
    Matcher power = POWER.matcher(text);
    Matcher number =
        NUMBER.matcher(power.matches() ? "" + (1 << Integer.parseInt(power.group(1))) : text);
    boolean infinite = line.text().matches("(?i)infinite(ly many)?|∞");
    if (!infinite && !number.matches()) {
      throw new UnreadableException(
          Text.quote(line.text()) + " is not a whole number in digits", line.number());
    }
    int given = infinite ? Integer.MAX_VALUE : Integer.parseInt(number.group(1));
    draft
        .problem
        .reference()
        .filter(reference -> reference.size() != given)
        .ifPresent(
            reference -> {
              draft.wrong(given > reference.size() ? Kind.INDEX_TOO_HIGH : Kind.INDEX_TOO_LOW);
              draft.add(Kind.MODEL_ANSWER, "" + reference.size());
            });
  }

  private static void representatives(Draft draft, TypedAnswer answer) throws UnreadableException {
    List<Word> words = answer.words(draft.problem.alphabet());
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

  private static void suffix(Draft draft, TypedAnswer answer) throws UnreadableException {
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
