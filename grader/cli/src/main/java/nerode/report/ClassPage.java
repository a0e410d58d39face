package nerode.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.exercise.Points;
import nerode.exercise.Verdict;
import nerode.feedback.Feedback;
import nerode.grading.Result;
import nerode.intake.Unmatched;
import nerode.page.ProblemView;
import nerode.review.Agenda;
import nerode.review.Graded;
import nerode.review.Group;
import nerode.review.Standing;
import nerode.similar.Similarity;
import nerode.submissions.Disk;
import nerode.text.Text;

/** index.html: the review list, the charts, the wrong answers by language, and every student. */
final class ClassPage {
  /** Beyond so many groups of one problem, a group links to its diagram instead of holding it. */
  static final int MOST_DIAGRAMS = 100;

  private final Markup html;
  private final ProblemView view;
  private final Assignment assignment;
  private final List<Graded> all;

  private ClassPage(Assignment assignment, List<Graded> all, Layout layout) {
    this.html = Pages.begin(assignment.title() + ": the class", "class.css");
    this.view = new ProblemView(html, layout, Tex.SETTER);
    this.assignment = assignment;
    this.all = all;
  }

  /**
   * {@code drawn} gives a group's sample with its automaton, which graded results no longer hold.
   */
  static String of(
      Assignment assignment,
      List<Graded> all,
      List<Standing> standings,
      Agenda agenda,
      List<Similarity.Pair> similar,
      Function<Group, Result> drawn,
      Layout layout) {
    ClassPage page = new ClassPage(assignment, all, layout);
    page.heading(standings, !similar.isEmpty());
    page.review(standings, agenda);
    if (!similar.isEmpty()) {
      SimilarView.write(page.html, similar, layout);
    }
    page.html.open("section", "id", "scores").leaf("h2", "Scores");
    Charts.histogram(page.html, Graded.counted(all), assignment.maxPoints());
    Charts.verdicts(page.html, standings);
    page.html.close();
    standings.stream()
        .filter(standing -> !standing.groups().isEmpty())
        .forEach(standing -> page.groups(standing, drawn));
    page.unmatched();
    page.students();
    return page.html.close().open("script").trusted(Resources.text("class.js")).finish();
  }

  private void heading(List<Standing> standings, boolean similar) {
    List<Graded> counted = Graded.counted(all);
    BigDecimal sum = counted.stream().map(Graded::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    html.open("header").open("div").leaf("h1", assignment.title());
    html.leaf(
            "p",
            Text.count(all.size(), "student")
                + ". For staff only: this page shows everyone's work.",
            "class",
            "muted")
        .close();
    html.leaf(
            "p",
            "mean "
                + Points.text(
                    Points.scaled(
                        sum, BigDecimal.ONE, BigDecimal.valueOf(Math.max(1, counted.size()))))
                + " / "
                + Points.text(assignment.maxPoints()),
            "class",
            "total")
        .close();
    html.open("nav").leaf("a", "Review", "href", "#review");
    if (similar) {
      html.leaf("a", "Similar drawings", "href", "#similar");
    }
    html.leaf("a", "Scores", "href", "#scores");
    standings.stream()
        .filter(standing -> !standing.groups().isEmpty())
        .forEach(
            standing ->
                html.leaf(
                    "a", standing.problem().id(), "href", "#" + Pages.anchor(standing.problem())));
    html.leaf("a", "Students", "href", "#students").close();
  }

  private void review(List<Standing> standings, Agenda agenda) {
    int count = agenda.items().size();
    html.open("section", "id", "review")
        .leaf("h2", "To review: " + (count == 0 ? "nothing" : "" + count));
    standings.forEach(
        standing ->
            standing.warning().ifPresent(warning -> html.leaf("p", warning, "class", "warning")));
    if (count > 0) {
      html.leaf(
          "p",
          "Settle these at the desk: run the same command with review in place of grade. Or fill in"
              + " overrides.csv, with points for an answer or a comment for a whole submission, and"
              + " grade again with --overrides.",
          "class",
          "muted");
    }
    for (Agenda.Topic topic : agenda.topics()) {
      html.leaf("h3", topic.heading());
      table("agenda", List.of("Student", "Problem", "Points", "Why"));
      topic.items().forEach(this::item);
      html.close().close().close();
    }
    html.close();
  }

  private void item(Agenda.Item item) {
    Graded graded = item.student();
    Result result = item.result();
    html.open("tr");
    if (graded == null) {
      html.leaf("td", "no student").leaf("td", "").leaf("td", "");
    } else {
      html.open("td")
          .leaf(
              "a",
              graded.student().name(),
              "href",
              link(graded) + (result == null ? "" : "#" + Pages.anchor(result.problem())))
          .close();
      html.leaf("td", result == null ? "" : result.problem().id())
          .leaf("td", result == null ? graded.score() : graded.score(result), "class", "number");
    }
    html.leaf("td", item.reason()).close();
  }

  private void groups(Standing standing, Function<Group, Result> drawn) {
    Problem problem = standing.problem();
    html.open("section", "id", Pages.anchor(problem))
        .leaf(
            "h2",
            problem.id()
                + (problem.exercise().answerLanguage().isPresent()
                    ? ": wrong answers by language"
                    : ": equal answers"));
    view.prompt(problem);
    for (int i = 0; i < standing.groups().size(); i++) {
      Group group = standing.groups().get(i);
      html.open("details", i == 0 ? new String[] {"open", ""} : new String[0]).open("summary");
      html.leaf("b", Text.count(group.students().size(), "student"))
          .text(" · " + group.fault() + " · group ")
          .leaf("code", group.id())
          .close();
      if (i < MOST_DIAGRAMS) {
        Result sample = drawn.apply(group);
        Feedback feedback = Feedback.of(sample);
        html.leaf(
            "p",
            "As "
                + group.students().get(0).student().name()
                + " has it: "
                + Feedback.summary(sample));
        view.work(sample, feedback.run());
      }
      html.open("p", "class", "members");
      for (Graded graded : group.students()) {
        html.leaf("a", graded.student().name(), "href", link(graded) + "#" + Pages.anchor(problem))
            .text(" ");
      }
      html.close().close();
    }
    html.close();
  }

  private void unmatched() {
    if (all.stream().allMatch(graded -> graded.paper().unmatched().isEmpty())) {
      return;
    }
    html.open("section").leaf("h2", "Files that were not graded");
    table("", List.of("Student", "File", "Why"));
    for (Graded graded : all) {
      for (Unmatched file : graded.paper().unmatched()) {
        html.open("tr")
            .open("td")
            .leaf("a", graded.student().name(), "href", link(graded))
            .close()
            .leaf("td", file.file())
            .leaf("td", file.reason())
            .close();
      }
    }
    html.close().close().close().close();
  }

  private void students() {
    html.open("section", "id", "students").leaf("h2", "Students");
    html.open("p", "hidden", "", "id", "tools").open("label").text("Filter ");
    html.open(
            "input",
            "type",
            "search",
            "id",
            "filter",
            "placeholder",
            "name, id, verdict, late, review")
        .close()
        .leaf("span", "", "id", "shown", "class", "muted", "role", "status")
        .close();
    table(
        "roster",
        Stream.of(
                Stream.of("Student", "Id"),
                assignment.problems().stream().map(Problem::id),
                Stream.of("Total", "Remarks"))
            .flatMap(cells -> cells)
            .toList());
    for (Graded graded : all) {
      html.open("tr")
          .open("td")
          .leaf("a", graded.student().name(), "href", link(graded))
          .close()
          .leaf("td", graded.student().id());
      for (Result result : graded.paper().results()) {
        html.open("td", "class", "number " + result.verdict().key())
            .text(Points.text(graded.points(result)));
        if (graded.adjustment(result).filter(change -> !change.redrawn().isEmpty()).isPresent()) {
          html.leaf("small", " redrawn");
        }
        if (graded.isOverridden(result)) {
          html.leaf("small", " computed " + Points.text(result.points()));
        }
        html.leaf("small", result.verdict() == Verdict.CORRECT ? "" : " " + result.verdict().key())
            .close();
      }
      List<String> remarks = new ArrayList<>(graded.notes());
      remarks.addAll(graded.doubts().isEmpty() ? List.of() : List.of("To review."));
      html.leaf("td", Points.text(graded.total()), "class", "number")
          .leaf("td", String.join(" ", remarks))
          .close();
    }
    html.close().close().close().close();
  }

  /** Opens a scrolling box, a table and its body. */
  private void table(String style, List<String> columns) {
    html.open("div", "class", "scroll").open("table", "class", style).open("thead").open("tr");
    columns.forEach(column -> html.leaf("th", column, "scope", "col"));
    html.close().close().open("tbody");
  }

  private static String link(Graded graded) {
    return "students/" + Disk.percentEncoded(graded.folder()) + "/feedback.html";
  }
}
