package nerode.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import nerode.diagram.Markup;
import nerode.exercise.Points;
import nerode.review.Graded;
import nerode.review.Standing;

/** The class page's charts, made of plain elements so that they print and need no script. */
final class Charts {
  private static final int BINS = 10;

  private Charts() {}

  /** A bar for each tenth of the points, and one for all of them. */
  static void histogram(Markup html, List<Graded> all, BigDecimal most) {
    int[] bins = new int[BINS + 1];
    for (Graded graded : all) {
      bins[
          most.signum() == 0
              ? BINS
              : graded
                  .total()
                  .multiply(BigDecimal.valueOf(BINS))
                  .divide(most, 0, RoundingMode.DOWN)
                  .intValue()]++;
    }
    int tallest = Math.max(1, Arrays.stream(bins).max().orElse(1));
    html.leaf("h3", "Students by share of the points").open("ol", "class", "histogram");
    for (int bin = 0; bin <= BINS; bin++) {
      html.open("li")
          .leaf("b", "" + bins[bin])
          .leaf("span", "", "style", "height:" + 110 * bins[bin] / tallest + "px");
      html.leaf("small", bin == BINS ? "100%" : bin * 10 + "%+").close();
    }
    html.close();
  }

  /** A bar of the verdicts for each problem. */
  static void verdicts(Markup html, List<Standing> standings) {
    html.leaf("h3", "Verdicts");
    for (Standing standing : standings) {
      html.open("div", "class", "standing")
          .leaf("b", standing.problem().id())
          .open("div")
          .open("div", "class", "bar", "aria-hidden", "true");
      standing
          .counts()
          .forEach(
              (verdict, count) ->
                  html.leaf("span", "", "class", verdict.key(), "style", "flex:" + count));
      html.close().open("p");
      standing
          .counts()
          .forEach(
              (verdict, count) ->
                  html.leaf(
                          "span",
                          count + " " + verdict.label().toLowerCase(Locale.ROOT),
                          "class",
                          verdict.key())
                      .text(" · "));
      html.text(
              "mean "
                  + Points.text(standing.mean())
                  + " / "
                  + Points.text(standing.problem().points()))
          .close()
          .close()
          .close();
    }
  }
}
