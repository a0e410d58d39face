package nerode.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import nerode.assignment.Assignment;
import nerode.automata.Limits;
import nerode.diagram.Layout;
import nerode.exercise.Verdict;
import nerode.feedback.Feedback;
import nerode.gradebook.Grade;
import nerode.grading.Grader;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.Unmatched;
import nerode.intake.Upload;
import nerode.lms.Course;
import nerode.lms.Return;
import nerode.review.AnswerMarks;
import nerode.review.Graded;
import nerode.review.Group;
import nerode.review.LastOverrides;
import nerode.review.Overrides;
import nerode.review.Standing;
import nerode.submissions.Entry;
import nerode.submissions.Student;
import nerode.submissions.Unpacker;
import nerode.submissions.UsageException;
import nerode.submissions.Zips;
import nerode.text.Sentence;
import nerode.text.Text;

/**
 * Grades a class and writes every report.
 *
 * @param zeroForMissing whether the LMS file gives 0 to those who handed in nothing
 */
public record ClassReport(
    Assignment assignment,
    Grader grader,
    Layout layout,
    Course course,
    Overrides overrides,
    boolean zeroForMissing) {
  private static final String STARTER = "overrides.csv";
  private static final String SECOND_STARTER = "overrides.new.csv";

  /** What to tell the TA: the summary, and anything that may make the grades wrong. */
  public record Outcome(String summary, List<String> warnings) {}

  /** {@code progress} is told how many students are done. */
  public Outcome write(Path folder, IntConsumer progress) {
    try (OutputFolder out = new OutputFolder(folder)) {
      List<Student> students = course.students();
      List<String> folders = FolderNames.of(students);
      List<Graded> all =
          Graded.listedOnce(
              Workers.map(
                  students.size(),
                  i -> gradeAndWrite(students.get(i), folders.get(i), out),
                  progress));
      overrides.requireAllUsed(all);
      List<Standing> standings = Standing.of(assignment, Graded.counted(all));
      Return back =
          Return.of(
              course,
              course.isTied() ? all.stream().map(graded -> grade(graded, out)).toList() : List.of(),
              assignment.maxPoints(),
              zeroForMissing);
      List<Workers.Task<Boolean>> files =
          List.of(
              i -> writeClassPage(all, standings, out),
              i -> writeData(all, out),
              i -> writeUploads(back, out));
      Workers.map(files.size(), i -> files.get(i).run(i), done -> {});

      List<String> warnings =
          new ArrayList<>(
              standings.stream().flatMap(standing -> standing.warning().stream()).toList());
      warnings.addAll(overrides.warnings(all));
      compareWithLastRun(all, out, warnings::add);
      byte[] starter = Csv.overridesStarter(all, standings);
      if (!out.writeUnlessEdited(STARTER, starter)) {
        out.writeUnlessEdited(SECOND_STARTER, starter);
      }
      for (String name : List.of(STARTER, SECOND_STARTER)) {
        if (out.isEdited(name) && !overrides.covers(folder.resolve(name), assignment, students)) {
          warnings.add(unusedEdits(folder.resolve(name)));
        }
      }
      out.commit();
      return new Outcome(Summary.of(assignment, course, all, standings, back, folder), warnings);
    } catch (IOException e) {
      throw new UsageException("cannot write the reports to " + folder, e);
    }
  }

  private void compareWithLastRun(List<Graded> all, OutputFolder out, Consumer<String> warn)
      throws IOException {
    String used = new LastOverrides(out.earlier(LastOverrides.FILE)).update(overrides, all, warn);
    if (!used.isEmpty()) {
      out.write(LastOverrides.FILE, used.getBytes(UTF_8));
    }
    List<String> leaving = out.studentsLeaving();
    if (!leaving.isEmpty()) {
      warn.accept(
          "This run removed the reports of "
              + Text.count(leaving.size(), "student")
              + " whom the last run into this folder had: "
              + Text.some(leaving)
              + ". To grade several downloads together, name them all in one run.");
    }
  }

  private String unusedEdits(Path file) {
    return overrides.equals(Overrides.NONE)
        ? file + " has been edited, but these grades do not use it. Add --overrides " + file
        : file
            + " has filled-in rows that these grades do not use. Move them to the file after"
            + " --overrides, or delete them.";
  }

  private Graded gradeAndWrite(Student student, String folder, OutputFolder out)
      throws IOException {
    List<Upload> files = Unpacker.unpack(student.files());
    Paper paper = grader.grade(files);
    Graded graded =
        new Graded(assignment, student, folder, paper, overrides.of(student, paper), Map.of())
            .withStaffVerdicts();
    if (!graded.adjustments().isEmpty() || !graded.doubts().isEmpty()) {
      graded = graded.marked(AnswerMarks.of(paper, files, grader.texts(files, null)));
    }
    out.write(
        "students/" + folder + "/feedback.html", Pages.feedback(graded, layout).getBytes(UTF_8));
    out.write("students/" + folder + "/feedback.csv", Csv.feedback(graded));
    return graded.with(Result::withoutWork);
  }

  private boolean writeClassPage(List<Graded> all, List<Standing> standings, OutputFolder out)
      throws IOException {
    // Reading a few answers again costs less than keeping every student's automata in memory.
    Function<Group, Result> drawn =
        group ->
            grader.withWork(
                group.sample(),
                Unpacker.unpack(group.students().get(0).student().files(), group.sample().file()));
    out.write(
        "index.html",
        ClassPage.of(assignment, all, standings, course.strays(), drawn, layout).getBytes(UTF_8));
    return true;
  }

  private boolean writeData(List<Graded> all, OutputFolder out) throws IOException {
    out.write(
        "grades.csv",
        Csv.grades(
            assignment,
            all,
            course.source().isPresent()
                || all.stream().anyMatch(graded -> graded.latePenalty().signum() > 0)));
    out.write("results.csv", Csv.results(all));
    Json.results(out.open("results.json"), assignment, all, course.strays());
    return true;
  }

  private static boolean writeUploads(Return back, OutputFolder out) throws IOException {
    if (back.grades().isPresent()) {
      out.write("lms/grades.csv", back.grades().get().read(Limits.SHEET_BYTES * 8));
    }
    if (!back.feedback().isEmpty()) {
      Zips.write(out.open("lms/feedback.zip"), back.feedback());
    }
    if (!back.mail().isEmpty()) {
      out.write(
          "lms/mail-merge.csv",
          Csv.of(List.of("student", "name", "email", "feedback"), back.mail().stream()));
    }
    return true;
  }

  private Grade grade(Graded graded, OutputFolder out) {
    List<Grade.Comment> comments = new ArrayList<>();
    for (Result full : graded.paper().results()) {
      Result result = graded.visible(full);
      boolean correct = result.verdict() == Verdict.CORRECT;
      Feedback feedback = Feedback.of(result);
      List<String> why = Sentence.texts(List.of(feedback.lead()), feedback.why());
      String text =
          result.problem().id()
              + ": "
              + result.verdict().key()
              + ", "
              + graded.score(result)
              + "."
              + (correct ? "" : " " + String.join(" ", why))
              + " "
              + graded.staffNote(result);
      List<String> details = Sentence.texts(feedback.help(), feedback.score(), feedback.notes());
      details.addAll(Tex.advice(result));
      comments.add(new Grade.Comment(result.file(), text.strip(), details));
    }
    List<String> summary =
        new ArrayList<>(List.of(assignment.title() + ": " + graded.score() + "."));
    summary.addAll(graded.notes());
    List<String> ungraded =
        graded.paper().unmatched().stream().map(Unmatched::file).distinct().toList();
    if (!ungraded.isEmpty()) {
      summary.add("Not graded, in whole or in part: " + Text.some(ungraded) + ".");
    }
    Path page = out.staged("students/" + graded.folder() + "/feedback.html");
    return new Grade(
        graded.student(),
        graded.total(),
        String.join(" ", summary),
        comments,
        new Entry("feedback.html", 0, () -> Files.newInputStream(page)),
        !graded.student().files().isEmpty()
            || graded.paper().results().stream().anyMatch(graded::isOverridden),
        !graded.doubts().isEmpty(),
        graded.isSubmissionSettled(),
        graded.isIncomplete());
  }
}
