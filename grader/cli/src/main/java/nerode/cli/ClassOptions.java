package nerode.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import nerode.lms.Course;
import nerode.lms.Systems;
import nerode.report.ClassReport;
import nerode.review.Overrides;
import nerode.similar.Past;
import nerode.submissions.Disk;
import nerode.submissions.Download;
import nerode.submissions.Downloads;
import nerode.submissions.Sheet;
import nerode.submissions.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code grade} and {@code review} are told about a class. */
final class ClassOptions {
  enum Missing {
    SKIP,
    ZERO
  }

  @Parameters(index = "0", paramLabel = "ASSIGNMENT", description = "The assignment's YAML file.")
  private Path assignmentPath;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SUBMISSIONS",
      description = "Folders or zips: an LMS download, or a folder for each student.")
  private List<Path> submissions;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where the reports go. Default: reports/<the assignment file's stem>.")
  private @Nullable Path output;

  @Option(
      names = "--gradebook",
      paramLabel = "FILE",
      description = "The LMS's gradebook export, or a roster CSV.")
  private @Nullable Path gradebook;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The gradebook's column. Default: the one with the assignment's title.")
  private @Nullable String column;

  @Option(
      names = "--missing",
      paramLabel = "skip|zero",
      description = "What the LMS file does with students who handed in nothing. Default: skip.")
  private Missing missing = Missing.SKIP;

  @Option(
      names = "--lms",
      paramLabel = "NAME",
      description =
          "canvas, moodle, blackboard, brightspace, gradescope or none. Default: told by the"
              + " files.")
  private @Nullable String lms;

  @Option(
      names = "--names",
      paramLabel = "PATTERN",
      description =
          "How plain files are named, as in \"{student}_{problem}\". Default: told by the files.")
  private @Nullable String names;

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description = "A CSV of decisions by staff. May be repeated; review writes to the last.")
  private List<Path> overrides = new ArrayList<>();

  @Option(
      names = "--past",
      paramLabel = "PATH",
      description =
          "An earlier term's work, or starter files, only for comparing drawings. May be repeated.")
  private List<Path> past = new ArrayList<>();

  Path folder() {
    return output != null
        ? output
        : Disk.resolve(
            Path.of("reports"), Disk.name(assignmentPath).replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  List<Path> overrides() {
    return overrides.stream().distinct().toList();
  }

  /** Finds the students. Their zips stay open in {@code opened}. */
  ClassReport open(Downloads opened, Console console) throws IOException {
    AssignmentFile file = AssignmentFile.readForStaff(assignmentPath, console);
    requireApart(folder());
    Sheet export = gradebook == null ? null : sheet(gradebook, Course.HEADERS, console);
    List<Download> downloads =
        submissions.stream()
            .distinct()
            .flatMap(path -> opened.open(path, Systems::claim).stream())
            .toList();
    Course course =
        new Course(file.assignment(), downloads, new Course.Options(lms, export, column, names));
    return new ClassReport(
        file.assignment(),
        file.grader(),
        new ElkLayout(),
        course,
        Past.read(file.assignment(), past.stream().distinct().toList(), opened),
        missing == Missing.ZERO);
  }

  /** Grades the class, and prints how that went. */
  ClassReport.Outcome write(ClassReport report, Overrides changes, Console console) {
    ClassReport.Outcome outcome =
        report.write(folder(), changes, progress(report.course().students().size(), console));
    print(outcome, console);
    return outcome;
  }

  static void print(ClassReport.Outcome outcome, Console console) {
    console.print(outcome.summary());
    outcome.warnings().forEach(warning -> console.warn("Warning: " + warning));
  }

  static Sheet sheet(Path file, List<String> headers, Console console) {
    Sheet sheet = Sheet.read(file, headers);
    console.warnOfCodePage(file, sheet.dialect().encoding());
    return sheet;
  }

  private void requireApart(Path folder) throws IOException {
    Path existing = folder.toAbsolutePath().normalize();
    while (!Files.exists(existing)) {
      existing = requireNonNull(existing.getParent());
    }
    for (Path source : submissions) {
      if (Files.isDirectory(source) && existing.toRealPath().startsWith(source.toRealPath())) {
        throw new UsageException(
            "the reports would go into "
                + source
                + ", which holds the submissions; choose another folder with -o");
      }
      if (Files.exists(source)
          && Files.exists(folder)
          && source.toRealPath().startsWith(folder.toRealPath().resolve("students"))) {
        throw new UsageException(
            source + " is where the students' reports would go; choose another folder with -o");
      }
    }
  }

  private static IntConsumer progress(int students, Console console) {
    boolean watched = Console.isTerminal();
    return done -> {
      if (watched && (done % 10 == 0 || done == students)) {
        console.err.print(
            done == students
                ? "\r" + " ".repeat(40) + "\r"
                : "\rGraded " + done + " of " + students);
        console.err.flush();
      }
    };
  }
}
