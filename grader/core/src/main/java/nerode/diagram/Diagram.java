package nerode.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.answer.Point;
import nerode.answer.State;
import nerode.automata.Limits;

/**
 * Draws an automaton as SVG. Emphasis shows in weight and dashes, so it survives without colour; a
 * page's style sheet adds colour through the classes "run" and "look".
 */
public final class Diagram {
  private static final int MOST_EDGES = 1_500;
  private static final int MOST_ARROWS_DESCRIBED = 24;

  /**
   * What stands out.
   *
   * @param states on a run, drawn heavy like its {@code edges}
   * @param marked to be looked at, with a dashed ring
   */
  public record Emphasis(BitSet states, Set<Edge> edges, BitSet marked) {
    public static Emphasis none() {
      return new Emphasis(new BitSet(), Set.of(), new BitSet());
    }
  }

  private final Markup svg;
  private final Machine machine;
  private final Scene scene;
  private final Emphasis emphasis;

  private Diagram(Markup svg, Machine machine, Scene scene, Emphasis emphasis) {
    this.svg = svg;
    this.machine = machine;
    this.scene = scene;
    this.emphasis = emphasis;
  }

  /** Whether a machine is small enough for a drawing to be of use. */
  public static boolean fits(Machine machine) {
    return machine.size() <= Limits.DIAGRAM_STATES && machine.edges().size() <= MOST_EDGES;
  }

  /** Adds the diagram of a machine that {@link #fits}. */
  public static void draw(Markup svg, Machine machine, Layout layout, Emphasis emphasis) {
    new Diagram(svg, machine, new Scene(machine, layout.positions(machine)), emphasis).draw();
  }

  /** Adds the diagram of a machine just as it was arranged in an editor. */
  public static void draw(
      Markup svg, Machine machine, List<Point> positions, Map<List<Integer>, Double> bends) {
    new Diagram(svg, machine, new Scene(machine, positions, false, bends), Emphasis.none()).draw();
  }

  /** The control point of an arrow with a bend. */
  public static Point control(Point from, Point to, double bend) {
    return Curve.between(from, to, bend).control();
  }

  private void draw() {
    Box bounds = scene.bounds();
    String width = number(2 * bounds.halfWidth());
    String height = number(2 * bounds.halfHeight());
    String corner =
        number(bounds.x() - bounds.halfWidth()) + " " + number(bounds.y() - bounds.halfHeight());
    svg.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "role",
        "img",
        "aria-label",
        description(),
        "viewBox",
        corner + " " + width + " " + height,
        "width",
        width,
        "height",
        height,
        // On a phone a wide diagram scrolls instead of shrinking past reading.
        "style",
        "min-width:" + number(1.2 * bounds.halfWidth()) + "px",
        "font-family",
        "ui-monospace,Menlo,Consolas,monospace",
        "font-size",
        "15",
        "text-anchor",
        "middle");
    drawContent();
    svg.close();
  }

  private void drawContent() {
    drawLayer(false);
    drawLayer(true);
    for (int q = emphasis.marked().nextSetBit(0); q >= 0; q = emphasis.marked().nextSetBit(q + 1)) {
      svg.open(
          "g",
          "class",
          "look",
          "fill",
          "none",
          "stroke",
          "currentColor",
          "stroke-width",
          "2",
          "stroke-dasharray",
          "5 4");
      Pen.ellipse(svg, scene.states.get(q), 6);
      svg.close();
    }
  }

  /**
   * The same drawing for an editor, in the positions' own scale, over a shape for each state and
   * arrow to take hold of.
   *
   * @param remarks a few words to stand below some states
   */
  public static void drawOnCanvas(
      Markup svg,
      Machine machine,
      List<Point> positions,
      Map<List<Integer>, Double> bends,
      Emphasis emphasis,
      Map<Integer, String> remarks) {
    Scene scene = new Scene(machine, positions, false, bends);
    Diagram diagram = new Diagram(svg, machine, scene, emphasis);
    for (Scene.Arrow arrow : scene.arrows.values()) {
      Pen line = new Pen();
      diagram.trace(arrow, line, new Pen());
      line.drawOn(svg.open("g", "class", "grip", "data-item", arrow.from() + " " + arrow.to()));
      Pen.ellipse(svg, arrow.labelBox, 0);
      svg.close();
    }
    for (int q = 0; q < machine.size(); q++) {
      Pen.ellipse(svg.open("g", "class", "grip", "data-item", "" + q), scene.states.get(q), 0);
      svg.close();
    }
    svg.open("g", "class", "ink");
    diagram.drawContent();
    svg.open("g", "class", "remarks");
    remarks.forEach(
        (q, remark) -> Pen.text(svg, remark, new Box(scene.remarkPlace(q, remark), 0, 0)));
    svg.close().close();
  }

  /** All that has one weight: lines, then arrowheads and text. */
  private void drawLayer(boolean heavy) {
    List<Integer> states = new ArrayList<>();
    for (int q = 0; q < machine.size(); q++) {
      if (emphasis.states().get(q) == heavy) {
        states.add(q);
      }
    }
    List<Scene.Arrow> arrows = new ArrayList<>(scene.arrows.values());
    arrows.removeIf(arrow -> Collections.disjoint(emphasis.edges(), arrow.edges) == heavy);
    if (states.isEmpty() && arrows.isEmpty()) {
      return;
    }
    Pen lines = new Pen();
    Pen heads = new Pen();
    arrows.forEach(arrow -> trace(arrow, lines, heads));
    for (int q : states) {
      Point direction = scene.startDirections.get(q);
      if (direction != null) {
        Point tip = scene.states.get(q).rim(direction);
        lines.to('M', tip.plus(direction.times(Scene.START_LENGTH)));
        lines.to('L', tip.plus(direction.times(6)));
        heads.arrowhead(tip, direction.times(-1));
      }
    }
    svg.open(
        "g",
        "class",
        heavy ? "run" : "",
        "fill",
        "currentColor",
        "font-weight",
        heavy ? "700" : "400");
    svg.open("g", "fill", "none", "stroke", "currentColor", "stroke-width", heavy ? "3" : "1.3");
    lines.drawOn(svg);
    for (int q : states) {
      Pen.ellipse(svg, scene.states.get(q), 0);
      if (machine.states().get(q).accepting()) {
        Pen.ellipse(svg, scene.states.get(q), heavy ? -5 : -4);
      }
    }
    heads.drawOn(svg.close());
    states.forEach(q -> Pen.text(svg, scene.names.get(q), scene.states.get(q)));
    arrows.forEach(arrow -> Pen.text(svg, arrow.label, arrow.labelBox));
    svg.close();
  }

  private void trace(Scene.Arrow arrow, Pen lines, Pen heads) {
    Curve curve = arrow.curve;
    if (curve != null) {
      // The line stops inside the head, so that a heavy one does not blunt its point.
      Curve line = curve.part(0, Math.max(0.5, 1 - 6 / curve.from().distance(curve.to())));
      lines.to('M', line.from()).to('Q', line.control()).to(' ', line.to());
      heads.arrowhead(curve.to(), Curve.unit(curve.to().minus(line.to())));
      return;
    }
    Box state = scene.states.get(arrow.from());
    Point out = arrow.loopDirection;
    Point side = Curve.left(out);
    Point start = state.rim(Curve.unit(out.plus(side.times(0.45))));
    Point end = state.rim(Curve.unit(out.minus(side.times(0.45))));
    Point far = state.rim(out).plus(out.times(Scene.LOOP_REACH * 1.28));
    Point back = Curve.unit(end.minus(far.minus(side.times(24))));
    lines.to('M', start).to('C', far.plus(side.times(28))).to(' ', far.minus(side.times(28)));
    lines.to(' ', end.minus(back.times(6)));
    heads.arrowhead(end, back);
  }

  /** The automaton in words, for a screen reader. */
  private String description() {
    StringBuilder text =
        new StringBuilder(
            "Automaton. Start: "
                + names(State::start)
                + ". Accepting: "
                + names(State::accepting)
                + ".");
    if (scene.arrows.size() <= MOST_ARROWS_DESCRIBED) {
      for (Scene.Arrow arrow : scene.arrows.values()) {
        text.append(' ').append(machine.name(arrow.from())).append(" on ").append(arrow.label);
        text.append(" to ").append(machine.name(arrow.to())).append('.');
      }
    }
    return text.toString();
  }

  private String names(Predicate<State> which) {
    List<String> names = machine.names(which);
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static String number(double value) {
    return Integer.toString(Pen.pixels(value));
  }
}
