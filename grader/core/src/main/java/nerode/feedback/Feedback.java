package nerode.feedback;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.automata.Word;
import nerode.grading.Finding;
import nerode.grading.Finding.Kind;
import nerode.grading.Finding.Role;
import nerode.grading.Result;
import nerode.text.Flaw;
import nerode.text.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * A result in sentences. It says all that the result holds, so a student's feedback is made from
 * {@link Result#forStudent}.
 *
 * @param lead the one most useful sentence
 * @param why what else explains the verdict
 * @param excerpt a line of the file with a caret beneath it, or empty
 * @param run the counterexample on the student's own automaton
 */
public record Feedback(
    Sentence lead,
    List<Sentence> why,
    String excerpt,
    @Nullable Run run,
    List<Sentence> help,
    List<Sentence> score,
    List<Sentence> notes,
    List<Sentence> review) {

  /** Findings that tell a student more than the counterexample does. */
  private static final Set<Kind> LEADING = EnumSet.range(Kind.FOREIGN_SYMBOL, Kind.SUBSET_MARK);

  public static Feedback of(Result result) {
    List<Sentence> why = why(result);
    List<Sentence> help = new ArrayList<>();
    Result.Mismatch mismatch = result.mismatch();
    if (mismatch != null
        && mismatch.wronglyAccepted() != null
        && mismatch.wronglyRejected() != null
        && !result.has(Kind.COMPLEMENT)) {
      boolean accepts = mismatch.shouldAccept();
      Word other = accepts ? mismatch.wronglyAccepted() : mismatch.wronglyRejected();
      help.add(
          Sentence.of(
              "It also {0} `1`, which is {2} the language.",
              verb(result, accepts), mismatch.alphabet().spell(other), accepts ? "not in" : "in"));
    }
    help.addAll(sentences(result, Role.HELP));
    List<Sentence> notes = new ArrayList<>();
    for (Note note : result.notes()) {
      notes.add(Wording.of(note));
    }
    Machine machine = result.work() == null ? null : result.work().machine();
    return new Feedback(
        why.get(0),
        why.subList(1, why.size()),
        result.flaw() == null ? "" : result.flaw().excerpt(),
        machine == null || mismatch == null
            ? null
            : Run.of(machine, mismatch.counterexample()).orElse(null),
        help,
        sentences(result, Role.SCORE),
        notes,
        sentences(result, Role.REVIEW));
  }

  /** The lead and the other reasons, as one short paragraph. */
  public static String summary(Result result) {
    return String.join(" ", Sentence.texts(why(result)));
  }

  /** Everything but the run, as plain sentences. */
  public List<String> sentences() {
    return Sentence.texts(List.of(lead), why, help, score, notes, review);
  }

  private static List<Sentence> why(Result result) {
    List<Sentence> why = new ArrayList<>(sentences(result, Role.WHY));
    Result.Mismatch mismatch = result.mismatch();
    if (mismatch != null) {
      boolean led = !why.isEmpty() && LEADING.contains(result.findings(Role.WHY).get(0).kind());
      why.add(led ? 1 : 0, counterexample(result, mismatch));
    }
    boolean explained =
        mismatch != null
            || result.has(Kind.WRONG_ON_LONGER_WORD)
            || result.has(Kind.GRADED_BY_STAFF)
            || (!why.isEmpty() && !result.problem().answer().isLanguage());
    if (!explained) {
      why.add(0, verdict(result));
    }
    return why;
  }

  private static Sentence counterexample(Result result, Result.Mismatch mismatch) {
    Word word = mismatch.counterexample();
    return Sentence.of(
        "Your {0} {1} "
            + (word.isEmpty() ? "the empty word `2`" : "`2`")
            + ", which is {3} the language.",
        noun(result),
        verb(result, !mismatch.shouldAccept()),
        mismatch.alphabet().spell(word),
        mismatch.shouldAccept() ? "in" : "not in");
  }

  private static Sentence verdict(Result result) {
    Flaw flaw = result.flaw();
    String reason = flaw == null ? "" : flaw.reason();
    String place = flaw == null || flaw.line() == 0 ? "" : " (line " + flaw.line() + ")";
    boolean language = result.problem().answer().isLanguage();
    return switch (result.verdict()) {
      case CORRECT ->
          language
              ? Sentence.of(
                  "Your {0} {1} exactly the right words.", noun(result), verb(result, true))
              : Sentence.of("Your answer is right.");
      case INCORRECT ->
          language
              ? Sentence.of("The language of your {0} is not the one asked for.", noun(result))
              : Sentence.of("Your answer is not right.");
      case WRONG_FORM -> Sentence.of("The language is right, but the form is not what was asked.");
      case UNREADABLE ->
          Sentence.of(
              "Your answer could not be read{0}: {1}" + (reason.endsWith("?") ? "" : "."),
              place,
              reason);
      case TOO_LARGE -> Sentence.of("Your answer is too large to check: {0}.", reason);
      case MISSING ->
          Sentence.of(
              "No answer was found. Its file should be named like {0}.",
              Instructions.fileName(result.problem()));
      case UNCHECKED ->
          Sentence.of("Your answer can be read, but whether it is right cannot be checked here.");
    };
  }

  private static boolean isRegex(Result result) {
    return result.work() != null && result.work().states() == 0;
  }

  private static String noun(Result result) {
    return isRegex(result) ? "regex" : "automaton";
  }

  private static String verb(Result result, boolean accepts) {
    return isRegex(result)
        ? (accepts ? "matches" : "does not match")
        : accepts ? "accepts" : "rejects";
  }

  private static List<Sentence> sentences(Result result, Role role) {
    List<Sentence> sentences = new ArrayList<>();
    for (Finding finding : result.findings(role)) {
      // That the file was not read is for the review list; the lead has told the student already.
      if (finding.kind() != Kind.NOT_READ) {
        sentences.add(Wording.of(finding));
      }
    }
    return sentences;
  }
}
