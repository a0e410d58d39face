package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Points;
import nerode.report.Pages;
import nerode.submissions.Disk;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Check an assignment, and show what each reference accepts.")
final class ValidateCommand implements Callable<Integer> {
  private static final int SHOWN_WORDS = 6;

  @Parameters(paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
  private Path assignmentPath;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write the handout: prompts, examples and given diagrams.")
  private @Nullable Path html;

  private final Console console;

  ValidateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    AssignmentFile file = AssignmentFile.readForStaff(assignmentPath, console);
    Assignment assignment = file.assignment();
    StringBuilder text =
        new StringBuilder(
            assignment.title()
                + ": "
                + Text.count(assignment.problems().size(), "problem")
                + ", "
                + Points.withUnit(assignment.maxPoints())
                + ", no errors\n");
    for (Problem problem : assignment.problems()) {
      Dfa reference = problem.brief().regular().orElseThrow();
      text.append(
          "\n"
              + problem.id()
              + " ("
              + problem.kind()
              + ", "
              + Points.withUnit(problem.points())
              + "): index "
              + reference.size()
              + "\n");
      text.append(
          problem.prompt().isEmpty() ? "" : "  " + problem.prompt().replace("\n", "\n  ") + "\n");
      text.append(
          "  accepts: "
              + firstWords(reference)
              + "\n  rejects: "
              + firstWords(reference.complement())
              + "\n");
    }
    if (html != null) {
      Disk.write(html, Pages.handout(assignment, new ElkLayout()).getBytes(UTF_8), file.inputs());
    }
    console.print(text.toString());
    return 0;
  }

  private static String firstWords(Dfa language) {
    List<Word> words = Words.first(language, SHOWN_WORDS + 1);
    return words.isEmpty()
        ? "nothing"
        : words.stream().limit(SHOWN_WORDS).map(language.alphabet()::spell).collect(joining(", "))
            + (words.size() > SHOWN_WORDS ? ", …" : "");
  }
}
