package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.exercise.Verdict;
import nerode.grading.Paper;
import nerode.intake.Upload;
import nerode.report.Json;
import nerode.report.Pages;
import nerode.report.Terminal;
import nerode.review.Graded;
import nerode.submissions.Disk;
import nerode.submissions.Download;
import nerode.submissions.Entry;
import nerode.submissions.Student;
import nerode.submissions.Unpacker;
import nerode.submissions.UsageException;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check your own answers against an assignment or a pack.",
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {

  @Parameters(
      index = "0",
      paramLabel = "ASSIGNMENT",
      description = "The assignment, or the pack that was handed out.")
  private Path assignmentPath;

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "Your files, folders or zips. Default: the current folder.")
  private List<Path> paths = List.of(Path.of("."));

  @Option(
      names = "--problem",
      paramLabel = "ID",
      description = "Check this problem alone; a file named here is taken as its answer.")
  private @Nullable String problemId;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with diagrams.")
  private @Nullable Path html;

  @Option(names = "--watch", description = "Check again whenever a file is saved, until Ctrl+C.")
  private boolean watch;

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  /**
   * Reads a well-formed call without picocli, which takes as long to start as the check itself, and
   * students run this over and over. Null for anything else, so that picocli words every error.
   */
  static @Nullable CheckCommand quickly(String[] args, Console console) {
    if (args.length < 2 || !args[0].equals("check")) {
      return null;
    }
    List<Path> operands = new ArrayList<>();
    Map<String, String> options = new HashMap<>();
    for (int i = 1; i < args.length; i++) {
      String arg = args[i];
      boolean valued =
          (arg.equals("--problem") || arg.equals("--html"))
              && i + 1 < args.length
              && !args[i + 1].startsWith("-");
      if (!arg.startsWith("-")) {
        operands.add(Path.of(arg));
      } else if (!(valued || arg.equals("--json") || arg.equals("--watch"))
          || options.put(arg, valued ? args[++i] : "") != null) {
        return null;
      }
    }
    if (operands.isEmpty()) {
      return null;
    }
    CheckCommand command = new CheckCommand(console);
    command.assignmentPath = operands.get(0);
    command.paths = operands.size() > 1 ? operands.subList(1, operands.size()) : command.paths;
    command.problemId = options.get("--problem");
    command.html = options.containsKey("--html") ? Path.of(options.get("--html")) : null;
    command.json = options.containsKey("--json");
    command.watch = options.containsKey("--watch");
    return command;
  }

  @Override
  public Integer call() {
    return watch ? watch() : check();
  }

  private int watch() {
    Watcher watcher =
        new Watcher(
            Stream.concat(Stream.of(assignmentPath), paths.stream()).toList(),
            file -> html != null && absolute(file).equals(absolute(html)));
    int status = check();
    while (true) {
      console.warn("Watching for changes. Press Ctrl+C to stop.");
      try {
        watcher.awaitChange();
        console.warn("\n" + "=".repeat(60));
        status = check();
      } catch (UsageException e) {
        console.warn(String.valueOf(e.getMessage()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return status;
      }
    }
  }

  private int check() {
    AssignmentFile file = AssignmentFile.read(assignmentPath);
    Assignment assignment = file.assignment();
    List<Upload> uploads = Unpacker.unpack(entries(file));
    Paper paper =
        problemId == null ? file.grader().grade(uploads) : gradeOne(file, problemId, uploads);
    Graded graded = new Graded(assignment, new Student("you", "you", List.of()), paper);
    if (html != null) {
      Disk.write(
          html,
          Pages.feedback(graded, new ElkLayout()).getBytes(UTF_8),
          Stream.concat(file.inputs().stream(), paths.stream()).toList());
    }
    console.print(json ? Json.check(graded) : Terminal.check(graded));
    int passed = paper.with(Verdict.CORRECT).size() + paper.with(Verdict.UNCHECKED).size();
    return passed == paper.results().size() ? 0 : Main.NOT_CORRECT;
  }

  /** One file given by name is the answer, whatever that name; else the usual rules find it. */
  private Paper gradeOne(AssignmentFile file, String id, List<Upload> uploads) {
    boolean named = !Files.isDirectory(paths.get(0));
    List<Problem> problems = file.assignment().problems();
    Problem problem =
        file.assignment()
            .problem(id)
            .orElseThrow(
                () ->
                    new UsageException(
                        "there is no problem "
                            + Text.quote(id)
                            + "; the problems are "
                            + problems.stream().map(Problem::id).collect(joining(", "))));
    if (named && uploads.size() == 1) {
      return file.grader().grade(uploads, problem);
    }
    Paper whole = file.grader().grade(uploads);
    return new Paper(List.of(whole.results().get(problems.indexOf(problem))), whole.unmatched());
  }

  private List<Entry> entries(AssignmentFile file) {
    List<Entry> entries = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        List<Path> own =
            Stream.concat(file.inputs().stream(), Stream.ofNullable(html))
                .map(CheckCommand::absolute)
                .toList();
        entries.addAll(
            Download.ofFolder(path).files().stream()
                .filter(entry -> !own.contains(absolute(Disk.resolve(path, entry.path()))))
                .toList());
      } else {
        entries.add(Entry.of(Disk.name(path), Disk.read(path, Limits.STUDENT_BYTES)));
      }
    }
    return entries;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
