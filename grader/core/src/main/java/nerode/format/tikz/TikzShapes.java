package nerode.format.tikz;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import nerode.answer.Drawing;
import nerode.answer.Point;
import nerode.answer.State;
import nerode.automata.Limits;
import nerode.text.Cursor;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * FSM Designer's LaTeX export, which is geometry alone. A circle is a state, and a smaller one
 * inside it makes it accepting. An arrow is a line or arc, followed in either order by its label
 * and by a triangle whose first point is the tip.
 */
final class TikzShapes {
  /** Coordinates are printed to two or three decimals, and a unit is a tenth of a state's width. */
  private static final double TOLERANCE = 0.7;

  private static final double LABEL_REACH = 12;

  private record Circle(Point centre, double radius) {}

  /** A piece of text, and the stroke that came last before it. */
  private record Label(Point at, String options, String text, int stroke, int line) {}

  private record Stroke(
      Point from, Point middle, Point to, List<Point> tips, List<String> labels, int line) {}

  private final Cursor in;
  private final Drawing.Builder drawing;
  private final List<Circle> circles = new ArrayList<>();
  private final BitSet accepting = new BitSet();
  private final List<Label> labels = new ArrayList<>();
  private final List<Stroke> strokes = new ArrayList<>();

  TikzShapes(Cursor in, Drawing.Builder drawing) {
    this.in = in;
    this.drawing = drawing;
  }

  void read() throws UnreadableException {
    for (String command = TikzReader.nextCommand(in);
        !command.isEmpty();
        command = TikzReader.nextCommand(in)) {
      shape(command);
      in.expect(";");
      Limits.check((long) labels.size() + strokes.size(), Limits.DRAWN_STATES, "shapes");
    }
    String[] names = new String[circles.size()];
    BitSet starts = new BitSet();
    for (Label label : labels) {
      int inside = nearest(label.at(), -0.5);
      int beside = nearest(label.at(), 2);
      if (label.options().contains("initial") && beside >= 0) {
        starts.set(beside);
      } else if (inside >= 0 && names[inside] == null && label.options().isEmpty()) {
        names[inside] = label.text();
      } else if (!label.text().isEmpty()) {
        attach(label);
      }
    }
    for (int q = 0; q < circles.size(); q++) {
      Point centre = circles.get(q).centre();
      Point position = new Point(centre.x() * 10, centre.y() * -10);
      drawing.add(
          "" + q,
          new State(
              names[q] == null ? "" : names[q], "", starts.get(q), accepting.get(q), position),
          0);
    }
    for (Stroke stroke : strokes) {
      addArrow(stroke);
    }
  }

  private void shape(String command) throws UnreadableException {
    int line = in.line();
    options();
    Point at = point();
    if (command.equals("fill")) {
      if (strokes.isEmpty()) {
        throw in.error("this arrowhead belongs to no line");
      }
      strokes.get(strokes.size() - 1).tips().add(at);
      while (in.take("--")) {
        if (!in.take("cycle")) {
          point();
        }
      }
    } else if (in.take("circle")) {
      circle(at, numbers(1, ',')[0]);
    } else if (in.take("node")) {
      labels.add(
          new Label(
              at,
              options(),
              Latex.plain(TikzReader.argument(in)).strip(),
              strokes.size() - 1,
              line));
    } else if (in.take("--")) {
      Point to = point();
      strokes.add(
          new Stroke(at, at.plus(to).times(0.5), to, new ArrayList<>(), new ArrayList<>(), line));
    } else if (in.take("arc")) {
      double[] arc = numbers(3, ':');
      Point centre = at.minus(polar(arc[0], arc[2]));
      Point middle = centre.plus(polar((arc[0] + arc[1]) / 2, arc[2]));
      strokes.add(
          new Stroke(
              at,
              middle,
              centre.plus(polar(arc[1], arc[2])),
              new ArrayList<>(),
              new ArrayList<>(),
              line));
    } else {
      throw in.error("this shape is not one that FSM Designer draws");
    }
  }

  private void circle(Point centre, double radius) {
    for (int q = 0; q < circles.size(); q++) {
      Circle other = circles.get(q);
      if (other.centre().distance(centre) < TOLERANCE && other.radius() != radius) {
        accepting.set(q);
        circles.set(q, new Circle(centre, Math.max(radius, other.radius())));
        return;
      }
    }
    circles.add(new Circle(centre, radius));
    Limits.check(circles.size(), Limits.CIRCLES, "circles");
  }

  private void attach(Label label) throws UnreadableException {
    Stroke stroke = label.stroke() < 0 ? null : strokes.get(label.stroke());
    if (stroke == null
        || !stroke.labels().isEmpty()
        || Math.min(stroke.middle().distance(label.at()), stroke.from().distance(label.at()))
            > LABEL_REACH) {
      throw new UnreadableException(
          "it is not clear which arrow " + Text.quote(label.text()) + " belongs to", label.line());
    }
    stroke.labels().add(label.text());
  }

  private void addArrow(Stroke stroke) throws UnreadableException {
    if (stroke.tips().size() != 1) {
      throw new UnreadableException("this line needs exactly one arrowhead", stroke.line());
    }
    Point tip = stroke.tips().get(0);
    boolean forward = tip.distance(stroke.to()) <= tip.distance(stroke.from());
    int to = onRim(tip);
    int from = onRim(forward ? stroke.from() : stroke.to());
    if (to < 0 || tip.distance(forward ? stroke.to() : stroke.from()) > 2 * TOLERANCE) {
      throw new UnreadableException("this arrow ends at no state", stroke.line());
    }
    String label = String.join("", stroke.labels());
    // A start arrow may be so short that both its ends are on the rim.
    if (from >= 0
        && !(from == to
            && label.isEmpty()
            && stroke.from().distance(stroke.middle()) < TOLERANCE)) {
      drawing.labelledArrow("" + from, label, "" + to, stroke.line());
    } else if (label.isEmpty() || label.length() > 3) {
      drawing.start("" + to, stroke.line());
    } else {
      throw new UnreadableException(
          "the arrow labelled " + Text.quote(label) + " starts at no state", stroke.line());
    }
  }

  /** The circle whose rim passes nearest to a point, if that is near enough; else -1. */
  private int onRim(Point point) {
    int best = -1;
    double least = TOLERANCE;
    for (int q = 0; q < circles.size(); q++) {
      double gap = Math.abs(circles.get(q).centre().distance(point) - circles.get(q).radius());
      if (gap < least) {
        best = q;
        least = gap;
      }
    }
    return best;
  }

  /** The nearest circle, if the point is at most {@code margin} outside it; else -1. */
  private int nearest(Point point, double margin) {
    int best = -1;
    for (int q = 0; q < circles.size(); q++) {
      double gap = circles.get(q).centre().distance(point) - circles.get(q).radius();
      if (gap < margin) {
        best = q;
        margin = gap;
      }
    }
    return best;
  }

  private static Point polar(double degrees, double radius) {
    double angle = degrees * Math.PI / 180;
    return new Point(Math.cos(angle), Math.sin(angle)).times(radius);
  }

  private String options() throws UnreadableException {
    return in.peek() == '[' ? in.enclosed(']').strip() : "";
  }

  private Point point() throws UnreadableException {
    double[] xy = numbers(2, ',');
    return new Point(xy[0], xy[1]);
  }

  private double[] numbers(int count, char separator) throws UnreadableException {
    List<String> parts = in.peek() == '(' ? Text.split(in.enclosed(')'), separator) : List.of();
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      Point parsed = parts.size() == count ? Point.parse(parts.get(i), "0") : null;
      if (parsed == null) {
        throw in.error("expected plain numbers in parentheses here, as FSM Designer writes them");
      }
      numbers[i] = parsed.x();
    }
    return numbers;
  }
}
