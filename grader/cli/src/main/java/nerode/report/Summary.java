package nerode.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.exercise.Points;
import nerode.exercise.Verdict;
import nerode.lms.Course;
import nerode.lms.Return;
import nerode.review.Agenda;
import nerode.review.Graded;
import nerode.review.Standing;
import nerode.submissions.Stray;
import nerode.text.Grid;
import nerode.text.Text;

/** What {@code grade} prints: how the class did, and what the TA does next. */
final class Summary {
  private Summary() {}

  static String of(
      Assignment assignment,
      Course course,
      List<Graded> all,
      List<Standing> standings,
      Agenda agenda,
      List<String> comparison,
      Return back,
      Path folder) {
    int doubts = agenda.items().size();
    long overridden = all.stream().filter(graded -> !graded.adjustments().isEmpty()).count();
    List<String> lines = new ArrayList<>();
    lines.add(
        assignment.title()
            + ": "
            + Text.count(all.size(), "student")
            + course.source().map(lms -> ", from a " + lms + " download").orElse(""));
    lines.addAll(
        whoIsWho(
            course,
            all,
            agenda.items().stream()
                .map(Agenda.Item::stray)
                .filter(Objects::nonNull)
                .map(Stray::path)
                .toList()));
    lines.add("");
    lines.add(standings(standings));
    lines.add(
        "To review: "
            + (doubts == 0 ? "nothing." : doubts + ", listed at the top of index.html.")
            + (overridden == 0
                ? ""
                : " Overrides apply to " + Text.count(overridden, "student") + "."));
    long incomplete = Graded.counted(all).stream().filter(Graded::isIncomplete).count();
    if (incomplete > 0) {
      lines.add(
          "To grade by hand: "
              + Text.count(incomplete, "student")
              + ", whose totals are held back from the LMS until the overrides give those points.");
    }
    if (assignment.latePenalty().signum() > 0) {
      lines.add(lateness(all.stream().filter(graded -> graded.latePenalty().signum() > 0).count()));
    }
    lines.addAll(comparison);
    lines.add("Reports: " + folder.resolve("index.html"));
    if (!back.remarks().isEmpty()) {
      lines.add("\n" + String.join("\n", back.remarks()));
    }
    if (back.grades().isPresent()) {
      lines.add("\n" + back.gradesStep() + " " + folder.resolve("lms/grades.csv"));
    }
    if (!back.feedback().isEmpty()) {
      lines.add(back.feedbackStep() + " " + folder.resolve("lms/feedback.zip"));
    }
    return String.join("\n", lines) + "\n";
  }

  /** What was assumed in finding the students. */
  private static List<String> whoIsWho(Course course, List<Graded> all, List<String> strays) {
    List<String> lines = new ArrayList<>();
    if (!course.patterns().isEmpty()) {
      lines.add(
          "Names were read as "
              + course.patterns().stream().limit(3).collect(joining(" or "))
              + (course.patterns().size() > 3 ? " and the like" : "")
              + ", giving ids such as "
              + all.stream()
                  .filter(graded -> !graded.student().files().isEmpty())
                  .limit(3)
                  .map(graded -> graded.student().id())
                  .collect(joining(", "))
              + ". If that is wrong, use --names.");
    }
    if (!course.addedByHand().isEmpty()) {
      lines.add("Added to the download by hand: " + Text.some(course.addedByHand()) + ".");
    }
    if (!strays.isEmpty()) {
      lines.add("Given to no student: " + Text.some(strays) + ".");
    }
    int excused = all.size() - Graded.counted(all).size();
    if (excused > 0) {
      lines.add("Excused, and in no count or mean: " + Text.count(excused, "student") + ".");
    }
    return lines;
  }

  /** A penalty that reaches nobody, or that the LMS repeats, would otherwise pass unseen. */
  private static String lateness(long late) {
    return late == 0
        ? "late_penalty applies to nobody, as nobody is marked late. Only Canvas downloads and"
            + " Moodle worksheets have such marks."
        : "late_penalty applies to "
            + Text.count(late, "student")
            + ". If the LMS has a late policy of its own, use only one of the two.";
  }

  private static String standings(List<Standing> standings) {
    List<Verdict> shown =
        Arrays.stream(Verdict.values())
            .filter(
                verdict ->
                    verdict != Verdict.UNCHECKED
                        || standings.stream().anyMatch(standing -> standing.count(verdict) > 0))
            .toList();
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
