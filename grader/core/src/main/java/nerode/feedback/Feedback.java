package nerode.feedback;

import java.util.ArrayList;
import java.util.List;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.exercise.Finding;
import nerode.exercise.Mismatch;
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
  public static Feedback of(Result result) {
    List<Sentence> why = why(result);
    List<Sentence> notes = new ArrayList<>();
    for (Note note : result.notes()) {
      notes.add(note.sentence());
    }
    Machine machine = result.work() == null ? null : result.work().machine();
    Mismatch mismatch = result.mismatch();
    return new Feedback(
        why.get(0),
        why.subList(1, why.size()),
        result.flaw() == null ? "" : result.flaw().excerpt(),
        machine == null || mismatch == null
            ? null
            : Run.of(machine, mismatch.counterexample()).orElse(null),
        sentences(result, Finding.Role.HELP),
        sentences(result, Finding.Role.SCORE),
        notes,
        sentences(result, Finding.Role.REVIEW));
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
    List<Sentence> why = sentences(result, Finding.Role.LEAD);
    if (why.isEmpty()) {
      why.addAll(sentences(result, Finding.Role.SUMMARY));
    }
    if (why.isEmpty()) {
      why.add(verdict(result));
    }
    why.addAll(sentences(result, Finding.Role.FAULT));
    return why;
  }

  private static Sentence verdict(Result result) {
    Flaw flaw = result.flaw();
    String reason = flaw == null ? "" : flaw.reason();
    String place = flaw == null || flaw.line() == 0 ? "" : " (line " + flaw.line() + ")";
    return switch (result.verdict()) {
      case CORRECT -> Sentence.of("Your answer is right.");
      case INCORRECT -> Sentence.of("Your answer is not right.");
      case WRONG_FORM -> Sentence.of("The form of your answer is not what was asked.");
      case UNREADABLE ->
          Sentence.of(
              "Your answer could not be read{0}: {1}" + (reason.endsWith("?") ? "" : "."),
              place,
              reason);
      case TOO_LARGE -> Sentence.of("Your answer is too large to check: {0}.", reason);
      case MISSING ->
          Sentence.of(
              "No answer was found. Its file should be named like {0}.",
              result.problem().fileName());
      case UNCHECKED ->
          Sentence.of("Your answer can be read, but whether it is right cannot be checked here.");
    };
  }

  private static List<Sentence> sentences(Result result, Finding.Role role) {
    List<Sentence> sentences = new ArrayList<>();
    for (Finding finding : result.findings(role)) {
      sentences.add(finding.sentence());
    }
    return sentences;
  }
}
