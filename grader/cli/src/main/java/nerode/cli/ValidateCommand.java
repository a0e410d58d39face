package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Points;
import nerode.exercise.Verdict;
import nerode.feedback.Feedback;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.language.set.Language;
import nerode.language.set.Runs;
import nerode.report.Pages;
import nerode.report.Tex;
import nerode.submissions.Disk;
import nerode.submissions.UsageException;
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
  private static final int TRIED_WORDS = 5_000;

  @Parameters(paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
  private Path assignmentPath;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write the handout: prompts, examples and given diagrams.")
  private @Nullable Path html;

  @Option(
      names = "--key",
      description =
          "Make that page the staff's key, with hints and a model answer for every problem.")
  private boolean key;

  private final Console console;

  ValidateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (key && html == null) {
      throw new UsageException("--key needs --html FILE");
    }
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
    List<String> faults = new ArrayList<>();
    for (Problem problem : assignment.problems()) {
      Language reference = problem.brief().reference();
      text.append(
          "\n"
              + problem.id()
              + " ("
              + problem.kind()
              + ", "
              + Points.withUnit(problem.points())
              + ")");
      text.append(
          reference == null
              ? "\n"
              : reference
                  .regular()
                  .map(minimal -> ": index " + minimal.size() + "\n")
                  .orElse(": not known to be regular\n"));
      for (String told : List.of(problem.wording().title(), problem.prompt())) {
        text.append(
            told.isEmpty() ? "" : "  " + Tex.plain(problem, told).replace("\n", "\n  ") + "\n");
      }
      Tex.faults(problem)
          .forEach(
              fault -> console.warn(assignmentPath + ": warning: " + problem.id() + ": " + fault));
      if (key && problem.model().isEmpty()) {
        console.warn(
            assignmentPath
                + ": warning: "
                + problem.id()
                + ": the key has no model answer for this; add a solution");
      }
      if (reference != null) {
        text.append(
            "  accepts: "
                + firstWords(reference, true)
                + "\n  rejects: "
                + firstWords(reference, false)
                + "\n");
      }
      if (!problem.solution().isEmpty()) {
        Result result =
            file.grader()
                .grade(List.of(Upload.of("", problem.solution().getBytes(UTF_8))), problem)
                .results()
                .get(0);
        text.append(
            "  solution: "
                + result.verdict().key()
                + (result.evidence().exact() ? "\n" : ", as far as it was checked\n"));
        if (result.verdict() != Verdict.CORRECT && result.verdict() != Verdict.UNCHECKED) {
          faults.add(
              assignmentPath
                  + ": the solution of "
                  + problem.id()
                  + " is "
                  + result.verdict().key()
                  + ", so it or the reference is at fault. A student would be told: "
                  + Feedback.summary(result));
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new UsageException(String.join("\n", faults));
    }
    if (html != null) {
      Disk.write(
          html,
          (key
                  ? Pages.key(assignment, new ElkLayout())
                  : Pages.handout(assignment, new ElkLayout()))
              .getBytes(UTF_8),
          file.inputs());
    }
    console.print(text.toString());
    return 0;
  }

  private static String firstWords(Language language, boolean members) {
    Alphabet alphabet = language.alphabet();
    Dfa minimal = language.regular().orElse(null);
    List<Word> words =
        minimal == null
            ? new ArrayList<>()
            : Words.first(members ? minimal : minimal.complement(), SHOWN_WORDS + 1);
    int length = 0;
    if (minimal == null) {
      Budget budget = Budget.standard();
      try {
        for (Word word :
            Words.all(alphabet, alphabet.size() == 1 ? TRIED_WORDS / 25 : TRIED_WORDS)) {
          length = word.length();
          if (words.size() < SHOWN_WORDS && language.contains(word, budget) == members) {
            words.add(word);
          }
        }
      } catch (TooLargeException e) {
        // Those found so far are shown.
      }
    }
    if (words.isEmpty()) {
      return minimal == null ? "nothing shorter than " + Text.count(length, "symbol") : "nothing";
    }
    return words.stream()
            .limit(SHOWN_WORDS)
            .map(word -> minimal == null ? Runs.of(word).spell(alphabet) : alphabet.spell(word))
            .collect(joining(", "))
        + (minimal == null || words.size() > SHOWN_WORDS ? ", …" : "");
  }
}
