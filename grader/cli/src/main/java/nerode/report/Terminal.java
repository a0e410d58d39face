package nerode.report;

import java.util.ArrayList;
import java.util.List;
import nerode.answer.Machine;
import nerode.diagram.Diagram;
import nerode.exercise.Verdict;
import nerode.feedback.Feedback;
import nerode.feedback.Run;
import nerode.format.Format;
import nerode.grading.Result;
import nerode.intake.Unmatched;
import nerode.review.Graded;
import nerode.text.Sentence;

/** One student's results as plain text. */
public final class Terminal {
  private Terminal() {}

  /** What {@code check} prints. */
  public static String check(Graded graded) {
    List<Result> results = graded.paper().results();
    List<Result> missing = graded.paper().with(Verdict.MISSING);
    StringBuilder text = new StringBuilder(graded.assignment().title()).append("\n\n");
    // Students often check one file at a time, and its verdict should not be buried.
    if (missing.size() > 1) {
      List<String> ids = new ArrayList<>();
      for (Result result : missing) {
        ids.add(result.problem().id());
      }
      text.append(String.join(", ", ids)).append(": missing\n  ");
      text.append("No answers were found. Name each file after its problem, as in ")
          .append(missing.get(0).problem().fileName())
          .append(".\n\n");
    }
    for (Result result : results) {
      if (missing.size() <= 1 || result.verdict() != Verdict.MISSING) {
        text.append(result.problem().id()).append(": ");
        text.append(answer(graded, result).replace("\n", "\n  ").stripTrailing()).append("\n\n");
      }
    }
    int unchecked = graded.paper().with(Verdict.UNCHECKED).size();
    return text
        + submission(graded)
        + (graded.paper().with(Verdict.CORRECT).size() + " of " + results.size() + " correct")
        + (unchecked == 0 ? "" : ", and " + unchecked + " that cannot be checked here")
        + (graded.assignment().isSealed()
            ? ""
            : ", " + graded.score() + (graded.isIncomplete() ? "" : " points"))
        + ".\n";
  }

  /** The feedback on one answer, at the level that its student may see. */
  static String answer(Graded graded, Result full) {
    Result result = graded.visible(full);
    Feedback feedback = Feedback.of(result);
    List<String> lines = new ArrayList<>();
    lines.add(
        result.verdict().key()
            + (graded.assignment().isSealed() ? "" : ", " + graded.score(result))
            + (result.file().isEmpty() ? "" : " (" + result.file() + ")"));
    lines.addAll(Sentence.texts(List.of(feedback.lead()), feedback.why()));
    if (!feedback.excerpt().isEmpty()) {
      lines.add("  " + feedback.excerpt().replace("\n", "\n  "));
    }
    Run run = feedback.run();
    if (run != null) {
      lines.add(
          "Run: "
              + (run.word().isEmpty() ? "nothing is read" : run.path())
              + ". "
              + run.outcome().text());
    }
    add(lines, "- ", feedback.help());
    lines.addAll(Tex.advice(result));
    add(lines, "", feedback.score());
    add(lines, "Note: ", feedback.notes());
    add(lines, "Worth a second look: ", feedback.review());
    Machine solution = result.evidence().solution();
    if (solution != null && Diagram.fits(solution) && result.problem().solution().isEmpty()) {
      lines.add("Solution:\n" + Format.TABLE.write(solution, List::of).stripTrailing());
    }
    return String.join("\n", lines) + "\n";
  }

  private static void add(List<String> lines, String lead, List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      lines.add(lead + sentence.text());
    }
  }

  /** The files that were not graded. */
  static String submission(Graded graded) {
    StringBuilder text = new StringBuilder();
    for (Unmatched file : graded.paper().unmatched()) {
      text.append("Not graded: " + file.file() + " (" + file.reason() + ")\n");
    }
    return text.toString();
  }
}
