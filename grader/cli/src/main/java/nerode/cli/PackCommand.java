package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import nerode.assignment.Assignment;
import nerode.assignment.InvalidAssignmentException;
import nerode.assignment.Pack;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.report.SelfCheckPage;
import nerode.submissions.Disk;
import nerode.submissions.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pack", description = "Write the version of an assignment to hand to students.")
final class PackCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
  private Path assignmentPath;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "A .html file to open in a browser, or a .yaml file for nerode check.")
  private Path output;

  @Option(
      names = "--open",
      description = "For practice: put the references inside, for full hints.")
  private boolean open;

  private final Console console;

  PackCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    String name = Disk.name(output).toLowerCase(Locale.ROOT);
    if (!name.matches(".*\\.(html?|ya?ml)")) {
      throw new UsageException("the name of a pack ends in .html or .yaml, not as in " + output);
    }
    AssignmentFile file = AssignmentFile.readForStaff(assignmentPath, console);
    String pack = open ? Pack.open(file.assignment()) : Pack.sealed(file.assignment(), file.text());
    Assignment packed = readBack(pack);
    List<String> disclosed =
        packed.problems().stream()
            .filter(problem -> problem.brief().reference() != null)
            .map(Problem::id)
            .toList();
    Disk.write(
        output,
        (name.matches(".*\\.html?") ? SelfCheckPage.of(packed, pack, new ElkLayout(), true) : pack)
            .getBytes(UTF_8),
        file.inputs());
    console.print(
        "Wrote "
            + output
            + (open
                ? ". It holds the solutions, so use it for practice only.\n"
                : disclosed.isEmpty()
                    ? ", sealed: it holds no reference.\n"
                    : ", sealed: it holds no reference but the languages of "
                        + String.join(", ", disclosed)
                        + ", which their prompts give anyway.\n"));
    for (Problem problem : open ? List.<Problem>of() : packed.problems()) {
      if (problem.isUnchecked() && !problem.exercise().isGradedByStaff()) {
        console.warn(
            problem.id()
                + ": an answer of kind "
                + problem.kind()
                + " cannot be sealed, so students see only whether theirs can be read"
                + " (unchecked).");
      }
    }
    return 0;
  }

  /** The page is made from the pack, so that it cannot show what the pack does not hold. */
  private static Assignment readBack(String pack) {
    try {
      Limits.check(pack.getBytes(UTF_8).length, Limits.FILE_BYTES, "bytes as a pack");
      return Assignment.read(pack, path -> new byte[0], AssignmentFile.ANSWERS);
    } catch (InvalidAssignmentException e) {
      throw new UsageException("this assignment cannot be packed: " + e.flaws().get(0).reason());
    }
  }
}
