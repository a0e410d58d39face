package nerode.report;

import java.util.List;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Budget;
import nerode.diagram.Diagram;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.exercise.Input;
import nerode.page.Sketch;
import nerode.text.RichText;
import nerode.text.Sha256;
import nerode.yaml.Fields;

/** The page on which students write and check their answers, with a pack and the grader inside. */
public final class SelfCheckPage {
  /** Each may use those before it. */
  private static final List<String> SCRIPTS =
      List.of(
          "sketch",
          "history",
          "dom",
          "engine",
          "store",
          "label-box",
          "pointer",
          "keyboard",
          "canvas",
          "stepper",
          "forms",
          "text-box",
          "problem",
          "zip",
          "files",
          "main");

  private SelfCheckPage() {}

  /**
   * A page that is not {@code stored} keeps nothing in the browser, and has no files to open or
   * hand in.
   */
  public static String of(Assignment assignment, String pack, Layout layout, boolean stored) {
    Markup html = Pages.begin(assignment.title() + ": check your answers", "check.css");
    html.open("header").open("div").leaf("h1", assignment.title());
    html.leaf(
            "p",
            "Write and check your answers here. Nothing leaves this computer.",
            "class",
            "muted")
        .close();
    html.leaf("p", "", "class", "total", "id", "progress").close();
    html.trusted(Resources.text("check-top.html"));
    assignment.problems().forEach(problem -> problem(html, problem, layout));
    html.trusted(Resources.text("check-end.html")).close();
    html.leaf(
        "div",
        "",
        "id",
        "pack",
        "data-pack",
        pack,
        "data-version",
        stored ? Sha256.of(pack).substring(0, 12) : "");
    html.open("script")
        .trusted(script(Resources.text("/META-INF/resources/webjars/jszip/3.10.1/jszip.min.js")))
        .close();
    html.open("script", "id", "grader").trusted(script(Resources.text("grader.js"))).close();
    html.open("script", "id", "worker", "type", "text/plain")
        .trusted(Resources.text("check-worker.js"))
        .close();
    return html.open("script", "type", "module")
        .trusted(Resources.modules("page", SCRIPTS))
        .finish();
  }

  /** These two would end a script element early. They occur only in strings. */
  private static String script(String source) {
    return source.replace("</script", "<\\/script").replace("<!--", "<\\x21--");
  }

  private static void problem(Markup html, Problem problem, Layout layout) {
    Pages.statement(html, problem, layout);
    if (problem.isUnchecked() || problem.exercise().isGradedByStaff()) {
      html.leaf(
          "p",
          problem.exercise().isGradedByStaff()
              ? ""
              : "This page cannot tell whether an answer to this problem is right, only whether it"
                  + " can be read.",
          "class",
          "muted unsealable");
    }
    Input input = problem.exercise().input();
    String about =
        problem.prompt().isEmpty()
            ? ""
            : Sha256.of(
                    problem.prompt()
                        + problem.task()
                        + problem.brief().givens().values().stream()
                            .map(given -> given.minimal(Budget.standard()).table())
                            .toList())
                .substring(0, 12);
    html.open(
        "div",
        "data-problem",
        problem.id(),
        "data-kind",
        problem.kind(),
        "data-input",
        Fields.key(input.type()),
        "data-example",
        input.example(),
        "data-items",
        String.join("\n", input.items()),
        "data-symbols",
        String.join("\n", problem.alphabet().symbols()),
        "data-about",
        about);
    problem
        .brief()
        .givens()
        .forEach(
            (name, given) -> {
              if (given.machine() != null && Diagram.fits(given.machine())) {
                html.leaf(
                    "div",
                    "",
                    "data-given",
                    name,
                    "data-sketch",
                    String.join("\n", Sketch.of(given.machine(), layout).flat()));
              }
            });
    // The page has no TeX of its own, so what its feedback may show is set here.
    for (RichText.Span formula :
        problem.rich(problem.wording().hint() + "\n\n" + problem.solution()).mathematics()) {
      Tex.SETTER
          .mathMl(formula.text())
          .ifPresent(set -> html.leaf("div", "", "data-tex", formula.text(), "data-math", set));
    }
    html.close().close();
  }
}
