package nerode.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.exercise.Evidence;
import nerode.exercise.Mismatch;
import nerode.exercise.Points;
import nerode.feedback.Feedback;
import nerode.grading.Result;
import nerode.review.Adjustment;
import nerode.review.Graded;
import nerode.review.Group;
import nerode.review.Overrides;
import nerode.review.Standing;
import nerode.submissions.Sheet;
import nerode.text.Text;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The CSV reports. Each starts with a byte-order mark, without which Excel garbles ε and names. */
final class Csv {
  private static final List<String> RESULT_COLUMNS =
      List.of(
          "student",
          "name",
          "problem",
          "file",
          "verdict",
          "points",
          "max_points",
          "computed_points",
          "states",
          "minimal_states",
          "counterexample",
          "expected",
          "edits",
          "group",
          "feedback",
          "notes",
          "comment",
          "review");
  private static final List<String> FEEDBACK_COLUMNS =
      List.of(
          "problem",
          "file",
          "verdict",
          "points",
          "max_points",
          "counterexample",
          "expected",
          "feedback",
          "comment");

  private Csv() {}

  static byte[] of(List<String> header, Stream<List<String>> rows) {
    StringBuilder text = new StringBuilder("\uFEFF");
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (Iterator<List<String>> all = Stream.concat(Stream.of(header), rows).iterator();
          all.hasNext(); ) {
        for (String cell : all.next()) {
          printer.print(Sheet.asText(Text.safe(cell)));
        }
        printer.println();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  /** The columns for lateness are there only where a download or an override can tell of it. */
  static byte[] grades(Assignment assignment, List<Graded> all, boolean lateness) {
    List<String> header = new ArrayList<>(List.of("student", "name"));
    assignment.problems().forEach(problem -> header.add(problem.id()));
    header.addAll(List.of("total", "max_points", "review"));
    header.addAll(lateness ? List.of("late", "late_penalty") : List.of());
    return of(
        header,
        all.stream()
            .map(
                graded -> {
                  List<String> row =
                      new ArrayList<>(List.of(graded.student().id(), graded.student().name()));
                  graded
                      .paper()
                      .results()
                      .forEach(
                          result ->
                              row.add(
                                  graded.isUngraded(result)
                                      ? ""
                                      : Points.text(graded.points(result))));
                  String review =
                      graded.doubts().stream()
                          .map(
                              doubt ->
                                  doubt.problem().isEmpty() ? Graded.SUBMISSION : doubt.problem())
                          .collect(joining(" "));
                  row.addAll(
                      List.of(
                          Points.text(graded.total()), Points.text(graded.maxPoints()), review));
                  row.addAll(
                      lateness
                          ? List.of(
                              graded.student().late() ? "late" : "",
                              Points.text(graded.latePenalty()))
                          : List.of());
                  return row;
                }));
  }

  static byte[] results(List<Graded> all) {
    return of(
        RESULT_COLUMNS,
        all.stream()
            .flatMap(
                graded ->
                    graded.paper().results().stream().map(result -> resultRow(graded, result))));
  }

  private static List<String> resultRow(Graded graded, Result result) {
    Evidence evidence = result.evidence();
    return List.of(
        graded.student().id(),
        graded.student().name(),
        result.problem().id(),
        result.file(),
        result.verdict().key(),
        Points.text(graded.points(result)),
        Points.text(result.problem().points()),
        Points.text(result.points()),
        evidence.states() == 0 ? "" : "" + evidence.states(),
        evidence.minimalStates() == 0 ? "" : "" + evidence.minimalStates(),
        counterexample(result),
        expected(result),
        result.repair() == null ? "" : "" + result.repair().edits(),
        result.group(),
        Feedback.summary(result),
        result.notes().stream().map(note -> note.sentence().text()).collect(joining(" ")),
        graded.adjustment(result).map(Adjustment::comment).orElse(""),
        String.join(" ", graded.review(result)));
  }

  /** A row for each problem, then any that concern the submission as a whole, with no problem. */
  static byte[] feedback(Graded graded) {
    List<List<String>> rows = new ArrayList<>();
    for (Result full : graded.paper().results()) {
      Result result = graded.visible(full);
      rows.add(
          List.of(
              result.problem().id(),
              result.file(),
              result.verdict().key(),
              Points.text(graded.points(result)),
              Points.text(result.problem().points()),
              counterexample(result),
              expected(result),
              Stream.concat(
                      Feedback.of(result.withoutWork()).sentences().stream(),
                      Tex.advice(result).stream())
                  .collect(joining(" ")),
              graded.staffNote(result)));
    }
    graded
        .paper()
        .unmatched()
        .forEach(
            file ->
                rows.add(
                    List.of(
                        "",
                        file.file(),
                        "",
                        "",
                        "",
                        "",
                        "",
                        "Not graded: " + file.reason() + ".",
                        "")));
    graded.notes().forEach(note -> rows.add(List.of("", "", "", "", "", "", "", note, "")));
    return of(FEEDBACK_COLUMNS, rows.stream());
  }

  /** The rows a TA is likely to want: the review list, then the groups. */
  static byte[] overridesStarter(List<Graded> all, List<Standing> standings) {
    List<List<String>> rows = new ArrayList<>();
    for (Graded graded : all) {
      List<String> whole = graded.review();
      if (!whole.isEmpty()) {
        String about = graded.student().name() + ": " + String.join(" ", whole);
        rows.add(
            List.of(
                graded.student().id(),
                "",
                Graded.SUBMISSION,
                "",
                "",
                "",
                about,
                graded.mark(Graded.SUBMISSION)));
      }
      for (Result result : graded.paper().results()) {
        List<String> reasons = graded.review(result);
        if (reasons.isEmpty() && !whole.isEmpty() && graded.openInStrayFiles().contains(result)) {
          reasons = List.of("The answer may be in a file that was not graded.");
        }
        if (!reasons.isEmpty()) {
          rows.add(
              List.of(
                  graded.student().id(),
                  "",
                  result.problem().id(),
                  "",
                  "",
                  Points.text(result.points()) + " of " + Points.text(result.problem().points()),
                  graded.student().name() + ": " + String.join(" ", reasons),
                  graded.mark(result.problem().id())));
        }
      }
    }
    for (Standing standing : standings) {
      for (Group group : standing.groups()) {
        List<BigDecimal> points =
            group.students().stream()
                .map(graded -> group.resultOf(graded).points())
                .sorted()
                .toList();
        String range =
            Stream.of(points.get(0), points.get(points.size() - 1))
                .map(Points::text)
                .distinct()
                .collect(joining(" to "));
        rows.add(
            List.of(
                "",
                group.id(),
                group.problem().id(),
                "",
                "",
                range + " of " + Points.text(group.problem().points()),
                Text.count(group.students().size(), "student") + "; " + group.fault(),
                ""));
      }
    }
    return of(
        Stream.concat(Overrides.COLUMNS.stream(), Stream.of("computed", "about", "answer"))
            .toList(),
        rows.stream());
  }

  private static String counterexample(Result result) {
    Mismatch mismatch = result.mismatch();
    return mismatch == null ? "" : Group.word(mismatch.alphabet(), mismatch.counterexample());
  }

  private static String expected(Result result) {
    return result.mismatch() == null ? "" : result.mismatch().shouldAccept() ? "accept" : "reject";
  }
}
