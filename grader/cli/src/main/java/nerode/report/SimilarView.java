package nerode.report;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.diagram.Diagram;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.exercise.Points;
import nerode.page.ProblemView;
import nerode.similar.Similarity;
import nerode.text.Text;

/** The section on similar drawings. It states what is shared, and draws no conclusion. */
public final class SimilarView {
  private static final int MOST_DRAWN = 60;

  private SimilarView() {}

  public static void write(Markup html, List<Similarity.Pair> pairs, Layout layout) {
    ProblemView view = new ProblemView(html, layout, Tex.SETTER);
    html.open("section", "id", "similar")
        .leaf("h2", "Similar drawings: " + Text.count(pairs.size(), "pair"));
    html.leaf(
        "p",
        "These answers have two or more states in exactly the same places. Grids, automatic"
            + " layouts, starter files and whatever much of the class has are left out. It shows"
            + " that files may have a common source, not who made it or whether that was allowed."
            + " In a large class, two places on one problem can be chance. No grade was changed,"
            + " and students do not see this.",
        "class",
        "muted");
    int drawn = 0;
    for (Similarity.Pair pair : pairs) {
      html.open("details", drawn == 0 ? new String[] {"open", ""} : new String[0])
          .open("summary")
          .leaf("b", pair.one().name() + " and " + pair.other().name());
      html.text(
              " · "
                  + Text.count(pair.matches().size(), "problem")
                  + " · "
                  + pair.positions()
                  + " positions")
          .close();
      for (Similarity.Match match : pair.matches()) {
        html.leaf(
            "p",
            match.problem().id()
                + ": "
                + match.shared().size()
                + " positions are the same, of "
                + match.one().places().size()
                + " and "
                + match.other().places().size()
                + " states: "
                + Text.some(match.shared().stream().map(SimilarView::spell).toList())
                + ".");
        if (drawn++ < MOST_DRAWN) {
          html.open("div", "class", "beside");
          Stream.of(match.one(), match.other())
              .forEach(
                  side ->
                      side.machine(match.problem())
                          .ifPresent(
                              machine ->
                                  view.figure(
                                      machine,
                                      ringed(machine, match.shared()),
                                      side.author().name()
                                          + ", "
                                          + side.file()
                                          + ". Dashed rings: the same places")));
          html.close();
        }
      }
      html.close();
    }
    html.close();
  }

  private static String spell(Point place) {
    return "("
        + Points.text(BigDecimal.valueOf(place.x()))
        + ", "
        + Points.text(BigDecimal.valueOf(place.y()))
        + ")";
  }

  private static Diagram.Emphasis ringed(Machine machine, List<Point> shared) {
    BitSet marked = new BitSet();
    IntStream.range(0, machine.size())
        .filter(q -> shared.contains(machine.states().get(q).position()))
        .forEach(marked::set);
    return new Diagram.Emphasis(new BitSet(), Set.of(), marked);
  }
}
