package nerode.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import nerode.grading.Result;
import nerode.intake.Unmatched;
import nerode.intake.Upload;
import nerode.lms.Course;
import nerode.lms.Return;
import nerode.review.Agenda;
import nerode.review.Examiner;
import nerode.review.Graded;
import nerode.review.Group;
import nerode.review.LastOverrides;
import nerode.review.Overrides;
import nerode.review.Standing;
import nerode.similar.Drawn;
import nerode.similar.Past;
import nerode.similar.Similarity;
import nerode.submissions.Entry;
import nerode.submissions.Stray;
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
    Past past,
    boolean zeroForMissing) {
  private static final String STARTER = "overrides.csv";
  private static final String SECOND_STARTER = "overrides.new.csv";

  /**
   * What a run found.
   *
   * @param warnings anything that may make the grades wrong
   * @param students before an answer that many gave is listed for only one
   */
  public record Outcome(
      String summary,
      List<String> warnings,
      List<Graded> students,
      List<Similarity.Pair> similar) {}

  private record Examined(Graded graded, List<Drawn> drawings) {}

  public Examiner examiner() {
    return new Examiner(assignment, grader, course.strays());
  }

  /** Takes away the files for the LMS, once they no longer have every decision. */
  public static void withdrawUploads(Path folder) throws IOException {
    for (String path : Swap.list(folder.resolve(Swap.LIST)).keySet()) {
      if (path.startsWith("lms/") && !Files.isSymbolicLink(folder.resolve("lms"))) {
        Files.deleteIfExists(folder.resolve(path));
      }
    }
  }

  /** {@code progress} is told how many students are done. */
  public Outcome write(Path folder, Overrides overrides, IntConsumer progress) {
    try (OutputFolder out = new OutputFolder(folder)) {
      List<Student> students = course.students();
      List<String> folders = FolderNames.of(students);
      List<Examined> examined =
          Workers.map(
              students.size(),
              i -> gradeAndWrite(students.get(i), folders.get(i), overrides, out),
              progress);
      List<Graded> graded = examined.stream().map(Examined::graded).toList();
      List<Graded> all = Graded.listedOnce(graded);
      List<Similarity.Pair> similar =
          Similarity.pairs(
              assignment,
              examined.stream().flatMap(one -> one.drawings.stream()).toList(),
              past,
              layout);
      List<Stray> strays = examiner().openStrays(overrides);
      Agenda agenda = Agenda.of(assignment, all, strays);
      overrides.requireAllUsed(all);
      List<Standing> standings = Standing.of(assignment, Graded.counted(all));
      Return back =
          Return.of(
              course,
              course.isTied() ? all.stream().map(one -> grade(one, out)).toList() : List.of(),
              assignment.maxPoints(),
              zeroForMissing);
      List<Workers.Task<Boolean>> files =
          List.of(
              i -> writeClassPage(all, standings, agenda, similar, overrides, out),
              i -> writeData(all, strays, similar, out),
              i -> writeUploads(back, out));
      Workers.map(files.size(), i -> files.get(i).run(i), done -> {});

      List<String> warnings =
          new ArrayList<>(
              standings.stream().flatMap(standing -> standing.warning().stream()).toList());
      warnings.addAll(overrides.warnings(all));
      compareWithLastRun(all, overrides, out, warnings::add);
      byte[] starter = Csv.overridesStarter(all, standings);
      if (!out.writeUnlessEdited(STARTER, starter)) {
        out.writeUnlessEdited(SECOND_STARTER, starter);
      }
      for (String name : List.of(STARTER, SECOND_STARTER)) {
        if (out.isEdited(name) && !overrides.covers(folder.resolve(name), assignment, students)) {
          warnings.add(unusedEdits(folder.resolve(name), overrides));
        }
      }
      out.commit();
      List<String> comparison = new ArrayList<>(past.summary());
      if (!similar.isEmpty()) {
        comparison.add(
            "Similar drawings: "
                + Text.count(similar.size(), "pair")
                + " of students, shown in index.html.");
      }
      return new Outcome(
          Summary.of(assignment, course, all, standings, agenda, comparison, back, folder),
          warnings,
          graded,
          similar);
    } catch (IOException e) {
      throw new UsageException("cannot write the reports to " + folder, e);
    }
  }

  private static void compareWithLastRun(
      List<Graded> all, Overrides overrides, OutputFolder out, Consumer<String> warn)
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

  private static String unusedEdits(Path file, Overrides overrides) {
    return overrides.equals(Overrides.NONE)
        ? file + " has been edited, but these grades do not use it. Add --overrides " + file
        : file
            + " has filled-in rows that these grades do not use. Move them to the file after"
            + " --overrides, or delete them.";
  }

  private Examined gradeAndWrite(
      Student student, String folder, Overrides overrides, OutputFolder out) throws IOException {
    List<Upload> files = Unpacker.unpack(student.files());
    Graded graded = examiner().grade(student, folder, files, overrides, false);
    out.write(
        "students/" + folder + "/feedback.html", Pages.feedback(graded, layout).getBytes(UTF_8));
    out.write("students/" + folder + "/feedback.csv", Csv.feedback(graded));
    return new Examined(graded.with(Result::withoutWork), Drawn.of(student, graded.paper(), files));
  }

  private boolean writeClassPage(
      List<Graded> all,
      List<Standing> standings,
      Agenda agenda,
      List<Similarity.Pair> similar,
      Overrides overrides,
      OutputFolder out)
      throws IOException {
    // Reading a few answers again costs less than keeping every student's automata in memory.
    Function<Group, Result> drawn =
        group -> examiner().withWork(group.students().get(0), group.sample(), overrides);
    out.write(
        "index.html",
        ClassPage.of(assignment, all, standings, agenda, similar, drawn, layout).getBytes(UTF_8));
    return true;
  }

  private boolean writeData(
      List<Graded> all, List<Stray> strays, List<Similarity.Pair> similar, OutputFolder out)
      throws IOException {
    out.write(
        "grades.csv",
        Csv.grades(
            assignment,
            all,
            course.source().isPresent()
                || all.stream().anyMatch(graded -> graded.latePenalty().signum() > 0)));
    out.write("results.csv", Csv.results(all));
    Json.results(out.open("results.json"), assignment, all, strays, similar);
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
              + (graded.isPartlyRight(result) ? "partly right" : result.verdict().key())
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
            || graded.paper().results().stream()
                .anyMatch(result -> graded.isOverridden(result) || graded.isReplaced(result)),
        !graded.doubts().isEmpty(),
        graded.isSubmissionSettled(),
        graded.isIncomplete());
  }
}
