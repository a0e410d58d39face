package nerode.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nerode.assignment.Points;
import nerode.diagram.Diagram;
import nerode.feedback.Feedback;
import nerode.feedback.Run;
import nerode.format.Format;
import nerode.format.Grid;
import nerode.grading.Result;
import nerode.grading.Verdict;
import nerode.page.ProblemView;

/** Results as plain text. */
public final class Terminal {
  private Terminal() {}

  /** What {@code check} prints. */
  public static String check(Graded graded) {
    StringBuilder text = new StringBuilder(graded.assignment().title()).append("\n\n");
    for (Result result : graded.paper().results()) {
      text.append(result.problem().id())
          .append(": ")
          .append(answer(graded, result).replace("\n", "\n  ").stripTrailing())
          .append("\n\n");
    }
    long correct =
        graded.paper().results().stream()
            .filter(result -> result.verdict() == Verdict.CORRECT)
            .count();
    text.append(submission(graded))
        .append(correct)
        .append(" of ")
        .append(graded.paper().results().size())
        .append(" correct");
    long unchecked =
        graded.paper().results().stream()
            .filter(result -> result.verdict() == Verdict.UNCHECKED)
            .count();
    text.append(unchecked == 0 ? "" : ", and " + unchecked + " that cannot be checked here");
    return text.append(graded.assignment().isSealed() ? "" : ", " + graded.score() + " points")
        .append(".\n")
        .toString();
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
    lines.add(feedback.lead().text());
    feedback.why().forEach(reason -> lines.add(reason.text()));
    feedback.excerpt().lines().forEach(line -> lines.add("  " + line));
    Run run = feedback.run();
    if (run != null) {
      lines.add(
          "Run: "
              + (run.word().isEmpty() ? "nothing is read" : run.path())
              + ". "
              + run.outcome().text());
    }
    feedback.help().forEach(hint -> lines.add("- " + hint.text()));
    feedback.score().forEach(sum -> lines.add(sum.text()));
    feedback.notes().forEach(note -> lines.add("Note: " + note.text()));
    feedback.review().forEach(doubt -> lines.add("Worth a second look: " + doubt.text()));
    ProblemView.solution(result)
        .filter(Diagram::fits)
        .ifPresent(
            solution ->
                lines.add("Solution:\n" + Format.TABLE.write(solution, List::of).stripTrailing()));
    return String.join("\n", lines) + "\n";
  }

  /** The files that were not graded. */
  static String submission(Graded graded) {
    return graded.paper().unmatched().stream()
        .map(file -> "Not graded: " + file.file() + " (" + file.reason() + ")\n")
        .collect(joining());
  }

  /** The table that {@code grade} ends with. */
  static String standings(List<Standing> standings) {
    List<Verdict> shown =
        Arrays.stream(Verdict.values()).filter(verdict -> verdict != Verdict.UNCHECKED).toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of(Stream.of("problem"), shown.stream().map(Verdict::key), Stream.of("mean"))
            .flatMap(cells -> cells)
            .toList());
    for (Standing standing : standings) {
      String mean = Points.text(standing.mean()) + " / " + Points.text(standing.problem().points());
      rows.add(
          Stream.of(
                  Stream.of(standing.problem().id()),
                  shown.stream().map(verdict -> "" + standing.count(verdict)),
                  Stream.of(mean))
              .flatMap(cells -> cells)
              .toList());
    }
    return Grid.markdown(rows);
  }
}
