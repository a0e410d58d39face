package nerode.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.exercise.Verdict;
import nerode.grading.Grader;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.Unmatched;
import nerode.intake.Upload;
import nerode.review.Overrides.Line;
import nerode.submissions.Entry;
import nerode.submissions.Stray;
import nerode.submissions.Student;
import nerode.submissions.Unpacker;
import nerode.submissions.UsageException;
import nerode.text.Text;

/**
 * Grades one student as the overrides have it: with the files that staff chose, their drawings and
 * their points.
 */
public record Examiner(Assignment assignment, Grader grader, List<Stray> strays) {
  private static final String EARLIER = "(earlier)/";
  private static final String NO_STUDENT = "(no student)/";

  /**
   * {@code files} are the student's, unpacked. With {@code marked} the fingerprints are always
   * worked out.
   */
  public Graded grade(
      Student student, String folder, List<Upload> files, Overrides overrides, boolean marked) {
    Paper named = grader.grade(files);
    Paper paper = replaced(student, files, named, overrides);
    Graded graded =
        new Graded(assignment, student, folder, paper, overrides.of(student, paper), Map.of())
            .withStaffVerdicts();
    return marked || !graded.adjustments().isEmpty() || !graded.doubts().isEmpty()
        ? graded.marked(AnswerMarks.of(named, Unpacker.whole(student.files()), grader))
        : graded;
  }

  private Paper replaced(Student student, List<Upload> files, Paper named, Overrides overrides) {
    Map<Problem, Result> chosen = new HashMap<>();
    Set<String> used = new HashSet<>();
    for (Problem problem : assignment.problems()) {
      Line line = overrides.replacement(student, problem);
      if (line != null) {
        chosen.put(problem, replacement(student, problem, line));
        used.add(line.adjustment().file());
      }
    }
    if (chosen.isEmpty()) {
      return named;
    }
    List<Result> others =
        named.results().stream().filter(result -> !chosen.containsKey(result.problem())).toList();
    others.forEach(result -> used.remove(result.file()));
    // One photo may hold several answers, so it stays in doubt while any is missing.
    if (others.stream().anyMatch(result -> result.verdict() == Verdict.MISSING)) {
      named.unmatched().stream()
          .filter(Unmatched::opaque)
          .forEach(file -> used.remove(file.file()));
    }
    Paper rest = grader.grade(files.stream().filter(file -> !used.contains(file.path())).toList());
    return new Paper(
        rest.map(result -> chosen.getOrDefault(result.problem(), result)).results(),
        rest.unmatched().stream()
            .filter(file -> !(file.passedOver() && chosen.keySet().containsAll(file.named())))
            .toList());
  }

  private Result replacement(Student student, Problem problem, Line line) {
    String path = line.adjustment().file();
    String redrawn = line.adjustment().redrawn();
    Upload file =
        !redrawn.isEmpty()
            ? Upload.of(path.isEmpty() ? "redrawn" : path + ", redrawn", redrawn.getBytes(UTF_8))
            : Stream.concat(
                    filesOf(student).stream(),
                    strays.stream()
                        .filter(stray -> path.startsWith(NO_STUDENT))
                        .flatMap(stray -> filesOf(stray).stream()))
                .filter(upload -> upload.path().equals(path))
                .reduce((earlier, later) -> later)
                .orElseThrow(
                    () ->
                        new UsageException(
                            line.place() + student.id() + " has no file " + Text.quote(path)));
    return grader.grade(List.of(file), problem).results().get(0);
  }

  /** A result that was kept without its automaton, with that read again. */
  public Result withWork(Graded graded, Result result, Overrides overrides) {
    Line line = overrides.replacement(graded.student(), result.problem());
    return line != null
        ? replacement(graded.student(), result.problem(), line)
        : grader.withWork(result, Unpacker.unpack(graded.student().files(), result.file()));
  }

  /** All that a student handed in, earlier attempts too, under the names that an override uses. */
  public static List<Upload> filesOf(Student student) {
    return Stream.concat(
            Unpacker.whole(student.files()).stream(), prefixed(EARLIER, student.earlier()).stream())
        .toList();
  }

  /** The stray itself or, for a zip, what is in it. */
  public static List<Upload> filesOf(Stray stray) {
    return prefixed(NO_STUDENT, List.of(stray.file()));
  }

  /** How an override names a stray as a whole. */
  public static String nameOf(Stray stray) {
    return NO_STUDENT + stray.path();
  }

  private static List<Upload> prefixed(String prefix, List<Entry> entries) {
    return Unpacker.whole(entries).stream().map(file -> file.at(prefix + file.path())).toList();
  }

  /** The files of no student that staff have neither given to one nor set aside. */
  public List<Stray> openStrays(Overrides overrides) {
    return strays.stream()
        .filter(
            stray ->
                overrides.lines.isEmpty()
                    || !(overrides.names(nameOf(stray))
                        || filesOf(stray).stream().allMatch(file -> overrides.names(file.path()))))
        .toList();
  }
}
