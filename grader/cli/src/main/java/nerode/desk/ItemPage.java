package nerode.desk;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.assignment.Problem;
import nerode.diagram.Markup;
import nerode.exercise.Finding;
import nerode.exercise.Judgement;
import nerode.exercise.Points;
import nerode.exercise.Verdict;
import nerode.feedback.Advice;
import nerode.grading.Result;
import nerode.intake.Unmatched;
import nerode.intake.Upload;
import nerode.page.ProblemView;
import nerode.report.Tex;
import nerode.review.Adjustment;
import nerode.review.Examiner;
import nerode.review.Graded;
import nerode.submissions.Stray;
import nerode.submissions.Unpacker;
import nerode.text.Text;

/**
 * One answer, submission or stray file: what was handed in, beside how it was read and what may be
 * decided.
 */
final class ItemPage {
  private static final int MOST_TRIED = 10;
  private static final int LAST_KEY = 9;

  private final Desk desk;
  private final Spot spot;
  private final boolean byProblem;
  private final Markup html;
  private final List<Upload> files;
  private final FileView view;
  private int digit = 1;

  ItemPage(Desk desk, Spot spot, boolean byProblem) {
    this.desk = desk;
    this.spot = spot;
    this.byProblem = byProblem;
    html = Frame.begin(desk, title(desk, spot));
    files = desk.files(spot);
    view = new FileView(html, desk, spot, files);
  }

  static String title(Desk desk, Spot spot) {
    return spot.stray() >= 0
        ? desk.namesHidden ? "A file of no student" : desk.stray(spot).path()
        : desk.name(spot.student())
            + ", "
            + (spot.problem() < 0
                ? "the whole submission"
                : desk.problems().get(spot.problem()).id());
  }

  String write() {
    html.open("header", "id", "item", "data-by", byProblem ? "problem" : "")
        .leaf("h1", title(desk, spot))
        .open("p");
    if (spot.problem() >= 0) {
      html.leaf(
              "a", "All of this student's work", "href", Spot.submission(spot.student()).address())
          .text(" ");
    }
    Frame.button(html, "b", "Back", "id", "back");
    html.text(" ")
        .open("a", "href", desk.next(spot, byProblem), "data-key", "n", "class", "button")
        .leaf("kbd", "N")
        .text(" Next, deciding nothing")
        .close()
        .close()
        .close();
    desk.agenda().items().stream()
        .filter(item -> desk.spot(item).equals(spot))
        .forEach(
            item ->
                html.leaf(
                    "p",
                    spot.stray() >= 0
                        ? "Not graded: " + desk.stray(spot).reason() + "."
                        : view.discreet(item.reason()),
                    "class",
                    "warning"));
    html.open("div", "class", "beside");
    if (spot.problem() >= 0) {
      answer();
    } else {
      whole();
    }
    html.close().open("datalist", "id", "comments");
    desk.overrides().comments().forEach(comment -> html.leaf("option", "", "value", comment));
    return Frame.end(html.close());
  }

  private void answer() {
    Graded graded = desk.whole(spot.student());
    Result result = graded.paper().results().get(spot.problem());
    int source = answerFiles(graded, result);
    html.open("div")
        .open("section", "id", "decide")
        .open("div", "class", "heading")
        .leaf("h2", "Decide")
        .leaf("span", graded.score(result), "class", "points")
        .close();
    graded
        .adjustment(result)
        .ifPresent(
            row -> html.leaf("p", view.discreet(graded.staffNote(result)), "class", "staff"));
    choices(graded, result);
    html.close();
    if (!result.problem().exercise().isGradedByStaff()) {
      html.open(
              "section",
              "id",
              "redraw",
              "hidden",
              "",
              "data-problem-id",
              result.problem().id(),
              "data-text",
              graded.adjustment(result).map(Adjustment::redrawn).orElse(""))
          .leaf("h2", "Redraw");
      html.leaf(
          "p",
          "Copy the student's answer, mistakes and all. It is then graded like any other, and the"
              + " student is told that it was redrawn.",
          "class",
          "muted");
      Frame.button(
          html,
          "",
          "Grade this",
          "data-action",
          "redraw",
          "data-file",
          source < 0 ? "" : "" + source,
          "class",
          "primary");
      html.leaf("iframe", "", "title", "The editor").close();
    }
    reading(result);
    html.close();
  }

  /**
   * Shows the answer's own files open and the student's others folded, and tells the number of the
   * first that is open, or -1.
   */
  private int answerFiles(Graded graded, Result result) {
    Problem problem = result.problem();
    Set<String> own =
        new LinkedHashSet<>(
            graded.adjustment(result).map(row -> List.of(row.file())).orElse(List.of()));
    own.addAll(desk.report.grader().candidates(Unpacker.unpack(graded.student().files()), problem));
    List<String> loose =
        graded.paper().unmatched().stream()
            .filter(file -> !file.passedOver())
            .map(Unmatched::file)
            .toList();
    own.addAll(result.verdict() == Verdict.MISSING ? loose : List.of());
    List<String> paths = files.stream().map(Upload::path).toList();
    List<Integer> first =
        own.stream().map(paths::lastIndexOf).filter(number -> number >= 0).toList();
    html.open("section").leaf("h2", "What was handed in");
    List<Stray> strays = desk.report.course().strays();
    for (int i = 0; i < strays.size(); i++) {
      List<Upload> inside = graded.isReplaced(result) ? Examiner.filesOf(strays.get(i)) : List.of();
      for (int number = 0; number < inside.size(); number++) {
        if (own.contains(inside.get(number).path())) {
          new FileView(html, desk, Spot.ofStray(i), inside).show(number);
        }
      }
    }
    if (first.isEmpty() && !graded.isReplaced(result)) {
      html.leaf("p", "No file was found for this problem.");
    }
    int tried = 0;
    for (int number :
        Stream.concat(first.stream(), IntStream.range(0, files.size()).boxed())
            .distinct()
            .toList()) {
      String path = paths.get(number);
      html.open("details", first.contains(number) ? new String[] {"open", ""} : new String[0])
          .leaf("summary", view.name(number) + (path.equals(result.file()) ? " (graded)" : ""));
      if (!path.equals(result.file())) {
        Result other =
            (first.contains(number) || loose.contains(path)) && tried++ < MOST_TRIED
                ? desk.report.grader().grade(List.of(files.get(number)), problem).results().get(0)
                : null;
        Frame.button(
            html,
            "",
            "Use this file"
                + (other == null || problem.exercise().isGradedByStaff()
                    ? ""
                    : ": " + other.verdict().key() + ", " + Points.withUnit(other.points())),
            "data-action",
            "file",
            "data-file",
            "" + number);
      }
      view.show(number);
      html.close();
    }
    html.close();
    return first.isEmpty() ? -1 : first.get(0);
  }

  private void choices(Graded graded, Result result) {
    boolean manual = result.problem().exercise().isGradedByStaff();
    String most = Points.text(result.problem().points());
    html.open("div", "class", "choices");
    if (!manual) {
      Frame.button(
          html,
          "a",
          "Accept as read: " + Points.withUnit(result.points()),
          "data-action",
          "keep",
          "class",
          "primary");
    }
    for (int i = 0; i < result.alternatives().size(); i++) {
      Result.Alternative other = result.alternatives().get(i);
      Frame.button(
          html,
          nextDigit(),
          "As if " + other.condition() + ": " + Points.withUnit(other.points()),
          "data-action",
          "reading",
          "data-reading",
          "" + i);
    }
    Frame.button(html, "f", "Full: " + most, "data-action", "points", "data-points", most);
    Frame.button(html, "z", "Zero", "data-action", "points", "data-points", "0");
    if (!manual) {
      Frame.button(html, "r", "Redraw", "id", "open-editor");
    }
    if (graded.adjustment(result).isPresent()) {
      Frame.button(html, "", "Clear the decision", "data-action", "clear");
    }
    html.close().open("div", "class", "choices");
    Adjustment earlier = graded.adjustment(result).orElse(null);
    html.open("label")
        .leaf("kbd", "P")
        .text(" Points ")
        .open(
            "input",
            "name",
            "points",
            "data-key",
            "p",
            "inputmode",
            "decimal",
            "autocomplete",
            "off",
            "value",
            graded.isOverridden(result) ? Points.text(graded.points(result)) : "")
        .close();
    comment(earlier == null ? "" : earlier.comment());
    Frame.button(html, "", "Save", "data-action", "points", "id", "save");
    html.close().open("div", "class", "choices");
    desk.overrides().comments(result.problem().id()).stream()
        .filter(row -> row.points() != null)
        .limit(LAST_KEY)
        .forEach(
            row ->
                Frame.button(
                    html,
                    nextDigit(),
                    Points.text(requireNonNull(row.points())) + ": " + row.comment(),
                    "data-action",
                    "points",
                    "data-points",
                    Points.text(requireNonNull(row.points())),
                    "data-comment",
                    row.comment()));
    html.close();
    scopes();
  }

  private void scopes() {
    Map<Scope, List<Spot>> wider = new EnumMap<>(Scope.class);
    Arrays.stream(Scope.values()).forEach(scope -> wider.put(scope, scope.around(spot, desk)));
    wider.entrySet().removeIf(scope -> scope.getKey() != Scope.ONE && scope.getValue().size() == 1);
    if (wider.size() > 1) {
      html.open("fieldset", "class", "choices")
          .open("legend")
          .leaf("kbd", "S")
          .text(" The points are for")
          .close();
      wider.forEach(
          (scope, spots) ->
              html.open(
                      "label",
                      "title",
                      Text.some(spots.stream().map(one -> desk.name(one.student())).toList()))
                  .open(
                      "input",
                      "type",
                      "radio",
                      "name",
                      "scope",
                      "value",
                      scope.name(),
                      scope == Scope.ONE ? "checked" : "data-wider",
                      "")
                  .text(" " + scope.label + (scope == Scope.ONE ? "" : " (" + spots.size() + ")"))
                  .close());
      html.close();
    }
  }

  private String nextDigit() {
    return digit > LAST_KEY ? "" : "" + digit++;
  }

  private void comment(String value) {
    html.open("label", "class", "wide")
        .leaf("kbd", "C")
        .text(" Comment ")
        .open(
            "input",
            "name",
            "comment",
            "data-key",
            "c",
            "list",
            "comments",
            "autocomplete",
            "off",
            "value",
            value,
            "placeholder",
            spot.stray() >= 0 ? "" : "for the student")
        .close();
  }

  private void reading(Result result) {
    ProblemView problem = new ProblemView(html, desk.report.layout(), Tex.SETTER);
    Result shown = discreet(result);
    if (!result.problem().exercise().isGradedByStaff()) {
      html.open("section").open("div", "class", "heading").leaf("h2", "How it was read");
      problem.badge(result.verdict());
      html.close();
      problem.feedbackForStaff(shown);
      for (Result.Alternative other : result.alternatives()) {
        html.leaf(
            "h3",
            "If "
                + other.condition()
                + ": "
                + other.verdict().key()
                + ", "
                + Points.withUnit(other.points()));
        problem.work(
            new Result(
                result.problem(),
                "That reading",
                Judgement.of(other.verdict()),
                0,
                other.work(),
                null,
                List.of()),
            null);
      }
      html.close();
    }
    html.open("section").leaf("h2", "The problem");
    problem.statement(result.problem());
    if (!result.problem().solution().isEmpty()) {
      problem.advice(
          result.problem(),
          new Advice(
              "Model answer",
              result.problem().solution(),
              !result.problem().exercise().isGradedByStaff()));
    }
    html.close();
  }

  /** Without the doubts, which head the page, and with any name of a file as it may be shown. */
  private Result discreet(Result result) {
    return new Result(
        result.problem(),
        view.discreet(result.file()),
        result.judgement().keeping(finding -> finding.type().role() != Finding.Role.REVIEW),
        result.reading(),
        result.work(),
        result.flaw(),
        List.of());
  }

  /** A submission or a stray, each of whose files may be given to a problem. */
  private void whole() {
    Graded graded = spot.stray() >= 0 ? null : desk.student(spot.student());
    html.open("section")
        .leaf("h2", files.isEmpty() ? "Nothing was handed in" : "What was handed in");
    for (int number = 0; number < files.size(); number++) {
      String path = files.get(number).path();
      boolean loose =
          graded == null
              || graded.paper().unmatched().stream().anyMatch(file -> file.file().equals(path));
      html.open("details", loose ? new String[] {"open", ""} : new String[0])
          .leaf("summary", view.name(number) + (loose ? " (not graded)" : ""))
          .open("div", "class", "choices");
      if (graded == null) {
        select(
            "student",
            desk.roster(),
            student ->
                desk.name(student)
                    + (desk.namesHidden ? "" : " (" + desk.student(student).student().id() + ")"));
      }
      select(
          "problem",
          IntStream.range(0, desk.problems().size()).boxed().toList(),
          p ->
              desk.problems().get(p).id()
                  + (graded == null
                      ? ""
                      : " (now " + graded.paper().results().get(p).verdict().key() + ")"));
      Frame.button(html, "", "Use this file", "data-action", "file", "data-file", "" + number);
      html.close();
      view.show(number);
      html.close();
    }
    html.close()
        .open("section", "id", "decide")
        .leaf("h2", "Decide")
        .open("div", "class", "choices");
    comment("");
    Frame.button(
        html,
        "a",
        graded == null ? "It is nobody's work" : "Nothing more to change",
        "data-action",
        "settle",
        "id",
        "save",
        "class",
        "primary");
    if (graded == null
        ? !desk.open().contains(spot)
        : graded.adjustments().containsKey(Graded.SUBMISSION)) {
      Frame.button(html, "", "Clear the decision", "data-action", "clear");
    }
    html.close();
    if (graded != null) {
      answers(graded);
    }
    html.close();
  }

  private void answers(Graded graded) {
    graded.notes().forEach(note -> html.leaf("p", view.discreet(note), "class", "staff"));
    html.open("ul", "class", "overview");
    for (int p = 0; p < desk.problems().size(); p++) {
      Result result = graded.paper().results().get(p);
      html.open("li")
          .leaf("a", result.problem().id(), "href", Spot.answer(spot.student(), p).address());
      new ProblemView(html, desk.report.layout(), Tex.SETTER).badge(result.verdict());
      html.leaf("span", graded.score(result), "class", "points").close();
    }
    html.close();
  }

  private void select(String name, List<Integer> values, IntFunction<String> label) {
    html.open("select", "name", name, "aria-label", "The " + name)
        .leaf("option", "Choose the " + name + "…", "value", "");
    values.forEach(value -> html.leaf("option", label.apply(value), "value", "" + value));
    html.close();
  }
}
