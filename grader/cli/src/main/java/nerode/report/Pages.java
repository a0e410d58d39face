package nerode.report;

import java.util.Arrays;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.exercise.Points;
import nerode.feedback.Advice;
import nerode.grading.Result;
import nerode.page.ProblemView;
import nerode.review.Graded;
import nerode.submissions.Student;

/** The pages that students get. Each is one file that asks nothing of the network. */
public final class Pages {
  private static final String NO_SCRIPTS = "default-src 'none'; style-src 'unsafe-inline'";

  private Pages() {}

  /** A page up to the start of its main content. */
  public static Markup begin(String title, String... moreStyles) {
    // The pages with a style sheet of their own are those with a script.
    return beginUnder(
        NO_SCRIPTS
            + (moreStyles.length == 0
                ? ""
                : "; script-src 'unsafe-inline' blob:; worker-src blob:"),
        title,
        moreStyles);
  }

  /** The same under another content security policy. */
  public static Markup beginUnder(String policy, String title, String... moreStyles) {
    Markup html = new Markup().trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.open("meta", "charset", "utf-8")
        .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.open("meta", "http-equiv", "Content-Security-Policy", "content", policy)
        .leaf("title", title);
    html.open("style").trusted(Resources.text("page.css"));
    Arrays.stream(moreStyles).map(Resources::text).forEach(html::trusted);
    return html.close().close().open("body").open("main");
  }

  /** One student's feedback. */
  public static String feedback(Graded graded, Layout layout) {
    Student student = graded.student();
    String title = graded.assignment().title();
    boolean scored = !graded.assignment().isSealed();
    Markup html = begin(title + ": feedback for " + student.name());
    ProblemView view = new ProblemView(html, layout, Tex.SETTER);
    html.open("header").open("div").leaf("h1", title);
    html.leaf(
            "p",
            student.name().equals(student.id())
                ? student.name()
                : student.name() + " (" + student.id() + ")",
            "class",
            "muted")
        .close();
    html.leaf("p", scored ? graded.score() : "", "class", "total").close();
    graded.notes().forEach(note -> html.leaf("p", note, "class", "staff"));
    html.open("ul", "class", "overview");
    for (Result result : graded.paper().results()) {
      html.open("li").leaf("a", result.problem().id(), "href", "#" + anchor(result.problem()));
      badge(view, graded, result);
      html.leaf("span", scored ? graded.score(result) : "", "class", "points").close();
    }
    html.close();
    if (!graded.paper().unmatched().isEmpty()) {
      html.open("section").leaf("h2", "Files that were not graded").open("ul");
      graded
          .paper()
          .unmatched()
          .forEach(
              file ->
                  html.open("li")
                      .leaf("code", file.file())
                      .text(": " + file.reason() + ".")
                      .close());
      html.close().close();
    }
    for (Result result : graded.paper().results()) {
      html.open("section", "id", anchor(result.problem())).open("div", "class", "heading");
      view.heading(result.problem());
      badge(view, graded, result);
      html.leaf("span", scored ? graded.score(result) : "", "class", "points").close();
      view.statement(result.problem());
      if (graded.adjustment(result).isPresent()) {
        html.leaf("p", graded.staffNote(result), "class", "staff");
      }
      view.feedback(graded.visible(result));
      html.close();
    }
    return html.finish();
  }

  private static void badge(ProblemView view, Graded graded, Result result) {
    if (graded.isPartlyRight(result)) {
      view.html().leaf("span", "Partly right", "class", "badge look");
    } else {
      view.badge(result.verdict());
    }
  }

  /** The problems as students will see them. */
  public static String handout(Assignment assignment, Layout layout) {
    Markup html = begin(assignment.title());
    html.open("header")
        .leaf("h1", assignment.title())
        .leaf("p", Points.withUnit(assignment.maxPoints()), "class", "muted")
        .close();
    for (Problem problem : assignment.problems()) {
      statement(html, problem, layout).close();
    }
    return html.finish();
  }

  /** The handout with each problem's hint and a model answer, for staff. */
  public static String key(Assignment assignment, Layout layout) {
    Markup html = begin(assignment.title() + ": key");
    ProblemView view = new ProblemView(html, layout, Tex.SETTER);
    html.open("header")
        .leaf("h1", assignment.title() + ": key")
        .leaf("p", "For staff only: this page has the solutions.", "class", "muted")
        .close();
    for (Problem problem : assignment.problems()) {
      statement(html, problem, layout);
      if (!problem.wording().hint().isEmpty()) {
        view.advice(problem, new Advice("Hint", problem.wording().hint(), false));
      }
      view.advice(
          problem,
          problem
              .model()
              .map(
                  model -> new Advice("Model answer", model, !problem.exercise().isGradedByStaff()))
              .orElse(
                  new Advice(
                      "Model answer",
                      "None was given or found. Add one under `solution`.",
                      false)));
      html.close();
    }
    return html.finish();
  }

  /** Leaves the problem's section open. */
  static Markup statement(Markup html, Problem problem, Layout layout) {
    html.open("section", "id", anchor(problem)).open("div", "class", "heading");
    ProblemView view = new ProblemView(html, layout, Tex.SETTER);
    view.heading(problem);
    html.leaf("span", Points.withUnit(problem.points()), "class", "points").close();
    view.statement(problem);
    return html;
  }

  static String anchor(Problem problem) {
    return "problem-" + problem.id();
  }
}
