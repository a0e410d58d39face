package nerode.desk;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.exercise.Points;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.review.Adjustment;
import nerode.review.Decisions.Row;
import nerode.review.Examiner;
import nerode.review.Graded;
import nerode.submissions.UsageException;

/** Turns a form of the desk into rows of the overrides file. */
record Decider(Desk desk, Spot spot, Map<String, String> form) {
  /** Decides, and tells the address to go to. */
  String decide() {
    boolean byProblem = field("by").equals("problem");
    String here = spot.address() + (byProblem ? "?by=problem" : "");
    String action = field("action");
    if (action.equals("clear")) {
      desk.remove(spot, subject());
      return here;
    }
    if (action.equals("file") || action.equals("redraw")) {
      Spot answer =
          spot.problem() >= 0
              ? spot
              : Spot.answer(
                  spot.stray() >= 0 ? number("student", desk.roster().size()) : spot.student(),
                  number("problem", desk.problems().size()));
      desk.put(spot, List.of(replacement(answer, action.equals("redraw"))));
      // What the file earns is still to be seen.
      return spot.problem() >= 0 ? here : answer.address();
    }
    if (spot.problem() < 0) {
      Row row =
          subject()
              .with(
                  "comment",
                  field("comment").isEmpty()
                      ? spot.stray() >= 0
                          ? "Nobody's work."
                          : "Staff have looked at this submission."
                      : field("comment"));
      desk.put(
          spot,
          List.of(
              spot.stray() >= 0
                  ? row
                  : row.with("answer", desk.whole(spot.student()).mark(Graded.SUBMISSION))));
    } else {
      Scope scope =
          Arrays.stream(Scope.values())
              .filter(one -> one.name().equals(field("scope")))
              .findFirst()
              .orElse(Scope.ONE);
      desk.put(
          spot,
          scope.around(spot, desk).stream()
              .flatMap(answer -> points(answer, action).stream())
              .toList());
    }
    return desk.next(spot, byProblem);
  }

  private String field(String name) {
    return form.getOrDefault(name, "").strip();
  }

  private int number(String name, int bound) {
    if (!field(name).matches("\\d{1,6}") || Integer.parseInt(field(name)) >= bound) {
      throw new UsageException("Choose the " + name + " first.");
    }
    return Integer.parseInt(field(name));
  }

  private Row subject() {
    return spot.stray() >= 0
        ? Row.about("", Graded.SUBMISSION).with("use_file", Examiner.nameOf(desk.stray(spot)))
        : Row.about(
            desk.student(spot.student()).student().id(),
            spot.problem() < 0 ? Graded.SUBMISSION : desk.problems().get(spot.problem()).id());
  }

  /** A row that remembers which answer it judged. */
  private Row about(Spot answer) {
    Graded graded = desk.student(answer.student());
    String problem = desk.problems().get(answer.problem()).id();
    return Row.about(graded.student().id(), problem)
        .with(
            "answer",
            (graded.marks().isEmpty() ? desk.whole(answer.student()) : graded).mark(problem));
  }

  private Row replacement(Spot answer, boolean redrawn) {
    if (redrawn && field("text").isEmpty()) {
      throw new UsageException("Draw or type the answer first.");
    }
    List<Upload> files = desk.files(spot);
    Adjustment earlier =
        desk.student(answer.student()).adjustment(desk.result(answer)).orElse(null);
    String file =
        redrawn && field("file").isEmpty()
            ? earlier == null ? "" : earlier.file()
            : files.get(number("file", files.size())).path();
    return about(answer)
        .with("comment", field("comment"))
        .with("use_file", file)
        .with("redrawn", redrawn ? field("text") : "");
  }

  /** Empty for an answer that has no such reading. */
  private Optional<Row> points(Spot answer, String action) {
    Result result = desk.result(answer);
    Adjustment earlier = desk.student(answer.student()).adjustment(result).orElse(null);
    // The form shows only the comment of the student in view, so only that one may be replaced.
    String comment =
        earlier == null || answer.equals(spot) || field("comment").contains(earlier.comment())
            ? field("comment")
            : (earlier.comment() + " " + field("comment")).strip();
    Row row =
        about(answer)
            .with(
                "computed",
                Points.text(result.points()) + " of " + Points.text(result.problem().points()))
            .with("comment", comment);
    Row kept =
        earlier == null
            ? row
            : row.with("use_file", earlier.file()).with("redrawn", earlier.redrawn());
    return switch (action) {
      case "keep" -> Optional.of(kept.with("points", Points.text(result.points())));
      case "reading" -> {
        List<Result.Alternative> offered = desk.result(spot).alternatives();
        String condition = offered.get(number("reading", offered.size())).condition();
        yield result.alternatives().stream()
            .filter(other -> other.condition().equals(condition))
            .findFirst()
            .map(
                other ->
                    kept.with("points", Points.text(other.points()))
                        .with("comment", ("Graded as if " + condition + ". " + comment).strip()));
      }
      case "points" -> {
        if ((field("points") + field("comment")).isEmpty()) {
          throw new UsageException("Type the points, or a comment.");
        }
        yield Optional.of(kept.with("points", field("points")));
      }
      default -> throw new UsageException("There is no such decision.");
    };
  }
}
