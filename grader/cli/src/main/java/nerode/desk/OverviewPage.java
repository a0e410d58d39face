package nerode.desk;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.diagram.Markup;
import nerode.exercise.Points;
import nerode.grading.Result;
import nerode.report.SimilarView;
import nerode.review.Agenda;
import nerode.review.Graded;
import nerode.submissions.Stray;

/** The desk's first page: what is to review, and a way to every answer. */
final class OverviewPage {
  private OverviewPage() {}

  static String of(Desk desk) {
    Markup html = Frame.begin(desk, desk.report.assignment().title());
    html.leaf("h1", desk.report.assignment().title() + ": review desk");
    desk.reporter
        .outcome()
        .warnings()
        .forEach(warning -> html.leaf("p", warning, "class", "warning"));
    agenda(html, desk);
    roster(html, desk);
    if (!desk.namesHidden && !desk.reporter.outcome().similar().isEmpty()) {
      SimilarView.write(html, desk.reporter.outcome().similar(), desk.report.layout());
    }
    return Frame.end(html);
  }

  private static void agenda(Markup html, Desk desk) {
    List<Agenda.Item> items = desk.agenda().items();
    html.open("section")
        .leaf("h2", "To review: " + (items.isEmpty() ? "nothing" : "" + items.size()))
        .open("p");
    if (items.isEmpty()) {
      html.text("Press Finish for the files to upload. ");
    } else {
      html.open("a", "href", desk.spot(items.get(0)).address(), "data-key", "n", "class", "primary")
          .leaf("kbd", "N")
          .text(" Start with the first")
          .close()
          .text(" ");
    }
    html.leaf(
            "span",
            "Decisions are saved at once in " + desk.decisions.file() + ".",
            "class",
            "muted")
        .close();
    for (Agenda.Topic topic : desk.agenda().topics()) {
      html.leaf("h3", topic.heading()).open("ul");
      for (Agenda.Item item : topic.items()) {
        Spot spot = desk.spot(item);
        html.open("li")
            .leaf("a", ItemPage.title(desk, spot), "href", spot.address())
            .text(desk.namesHidden ? "" : ": " + item.reason())
            .close();
      }
      html.close();
    }
    List<Stray> strays = desk.report.course().strays();
    Set<Spot> open = desk.open();
    IntStream.range(0, strays.size())
        .mapToObj(Spot::ofStray)
        .filter(spot -> !open.contains(spot))
        .forEach(
            spot ->
                html.open("p", "class", "muted")
                    .text("Settled: ")
                    .leaf("a", ItemPage.title(desk, spot), "href", spot.address())
                    .close());
    html.close();
  }

  private static void roster(Markup html, Desk desk) {
    List<Integer> roster = desk.roster();
    html.open("section")
        .leaf("h2", "Every answer")
        .leaf(
            "p",
            "A problem's heading goes through all its answers in turn. ✎ marks a decision.",
            "class",
            "muted");
    html.open("div", "class", "scroll")
        .open("table")
        .open("thead")
        .open("tr")
        .leaf("th", "Student", "scope", "col");
    for (int p = 0; p < desk.problems().size(); p++) {
      html.open("th", "scope", "col")
          .leaf(
              "a",
              desk.problems().get(p).id(),
              "href",
              Spot.answer(roster.get(0), p).address() + "?by=problem")
          .close();
    }
    html.leaf("th", "Total", "scope", "col").close().close().open("tbody");
    for (int student : roster) {
      Graded graded = desk.student(student);
      html.open("tr")
          .open("th", "scope", "row")
          .leaf("a", desk.name(student), "href", Spot.submission(student).address())
          .close();
      for (int p = 0; p < desk.problems().size(); p++) {
        Result result = graded.paper().results().get(p);
        html.open("td", "class", "number")
            .leaf(
                "a",
                (graded.isUngraded(result) ? "to grade" : Points.text(graded.points(result)))
                    + (graded.adjustment(result).isPresent() ? " ✎" : ""),
                "href",
                Spot.answer(student, p).address(),
                "class",
                result.verdict().key(),
                "title",
                result.verdict().label())
            .close();
      }
      html.leaf("td", graded.score(), "class", "number").close();
    }
    html.close().close().close().close();
  }
}
