package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import nerode.assignment.Problem;
import nerode.exercise.Points;
import nerode.report.Json;
import nerode.report.Resources;
import nerode.review.Graded;
import nerode.submissions.Disk;
import nerode.submissions.Download;
import nerode.submissions.Entry;
import nerode.submissions.Student;
import nerode.submissions.Unpacker;
import nerode.submissions.UsageException;
import nerode.submissions.Zips;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "gradescope", description = "Write an autograder to upload to Gradescope.")
final class GradescopeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
  private Path assignmentPath;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.zip",
      description = "The zip to write.")
  private Path output;

  private final Console console;

  GradescopeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws URISyntaxException {
    AssignmentFile file = AssignmentFile.readForStaff(assignmentPath, console);
    Path jar =
        Path.of(
            GradescopeCommand.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (!Files.isRegularFile(jar)) {
      throw new UsageException("this command must be run from nerode.jar, which it copies");
    }
    // References may lie above the assignment, so the copy starts at their common folder.
    Path folder = requireNonNull(assignmentPath.toAbsolutePath().normalize().getParent());
    Path top = folder;
    for (Path reference : file.references().keySet()) {
      while (!reference.startsWith(top)) {
        top = requireNonNull(top.getParent());
      }
    }
    String assignment = inZip(top, folder.resolve(requireNonNull(assignmentPath.getFileName())));
    List<Entry> entries = new ArrayList<>();
    entries.add(Entry.of("setup.sh", Resources.text("gradescope-setup.sh").getBytes(UTF_8)));
    entries.add(
        Entry.of(
            "run_autograder",
            Resources.text("gradescope-run.sh")
                .replace("@ASSIGNMENT@", assignment.replace("'", "'\\''"))
                .getBytes(UTF_8)));
    entries.add(new Entry("nerode.jar", 0, () -> Files.newInputStream(jar)));
    entries.add(Entry.of(assignment, file.text().getBytes(UTF_8)));
    for (Map.Entry<Path, byte[]> reference : file.references().entrySet()) {
      entries.add(Entry.of(inZip(top, reference.getKey()), reference.getValue()));
    }
    Disk.write(output, Zips.bytes(entries), file.inputs());
    List<Problem> manual =
        file.assignment().problems().stream()
            .filter(problem -> problem.exercise().isGradedByStaff())
            .toList();
    console.print(
        "Wrote "
            + output
            + ". In Gradescope, make a Programming Assignment worth "
            + Points.text(
                file.assignment()
                    .maxPoints()
                    .subtract(
                        manual.stream()
                            .map(Problem::points)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)))
            + " points and upload it under Configure Autograder.\n");
    manual.forEach(
        problem ->
            console.print(
                "Enable Manual Grading, and add "
                    + problem.id()
                    + " to the outline with "
                    + Points.withUnit(problem.points())
                    + ".\n"));
    if (file.assignment().latePenalty().signum() > 0) {
      console.warn(
          "Warning: late_penalty is not applied on Gradescope, which keeps its own record of"
              + " lateness.");
    }
    return 0;
  }

  private static String inZip(Path top, Path file) {
    return "assignment/" + top.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** What run_autograder calls. It ships in one zip with that script, so it is not kept stable. */
  @Command(name = "gradescope-run", hidden = true)
  static final class Autograder implements Callable<Integer> {
    @Parameters(index = "0")
    private Path assignmentPath;

    @Parameters(index = "1")
    private Path submission;

    @Parameters(index = "2")
    private Path results;

    @Override
    public Integer call() {
      AssignmentFile file = AssignmentFile.read(assignmentPath);
      List<Entry> files =
          Files.isDirectory(submission) ? Download.ofFolder(submission).files() : List.of();
      Graded graded =
          new Graded(
              file.assignment(),
              new Student("you", "you", files),
              file.grader().grade(Unpacker.unpack(files)));
      Disk.write(results, Json.gradescope(graded).getBytes(UTF_8), List.of());
      return 0;
    }
  }
}
