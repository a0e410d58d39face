package nerode.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.answer.Point;
import org.jspecify.annotations.Nullable;

/**
 * Where everything in a diagram goes. States stay as they were arranged; each arrow, loop and label
 * then takes the clearest of a few candidate places.
 */
final class Scene {
  static final double LOOP_REACH = 34;
  static final double START_LENGTH = 28;

  private static final double RADIUS = 21;
  private static final double CLEARANCE = 9;
  private static final double SAMPLE_GAP = 13;

  private static final double[] BENDS = {0, 0.2, -0.2, 0.32, -0.32, 0.48, -0.48, 0.7, -0.7, 1, -1};
  private static final double[] LABEL_PLACES = {0.5, 0.38, 0.62, 0.27, 0.73};
  private static final List<Point> DIRECTIONS =
      Stream.of(
              new Point(0, -1),
              new Point(0, 1),
              new Point(1, 0),
              new Point(-1, 0),
              new Point(1, -1),
              new Point(-1, -1),
              new Point(1, 1),
              new Point(-1, 1))
          .map(Curve::unit)
          .toList();
  private static final List<Point> START_DIRECTIONS =
      Stream.of(3, 5, 7, 0, 1, 4, 6, 2).map(DIRECTIONS::get).toList();

  /** All arrows from one state to another, under one label. */
  static final class Arrow {
    final List<Edge> edges = new ArrayList<>();
    String label = "";
    Box labelBox = new Box(0, 0, 0, 0);

    /** Null for a loop. */
    @Nullable Curve curve;

    Point loopDirection = DIRECTIONS.get(0);

    int from() {
      return edges.get(0).from();
    }

    int to() {
      return edges.get(0).to();
    }
  }

  final List<String> names = new ArrayList<>();
  final List<Box> states = new ArrayList<>();
  final Map<Integer, Arrow> arrows = new TreeMap<>();
  final Map<Integer, Point> startDirections = new TreeMap<>();

  /** Points along everything drawn, and the labels. */
  private final Obstacles obstacles = new Obstacles();

  /** For a report, at a scale that suits it. */
  Scene(Machine machine, List<Point> positions) {
    this(machine, positions, true, Map.of());
  }

  /**
   * {@code bends} fix some arrows, each known by its two ends, as {@link Curve#between} takes them.
   */
  Scene(Machine machine, List<Point> positions, boolean scaled, Map<List<Integer>, Double> bends) {
    int n = machine.size();
    for (Edge edge : machine.edges()) {
      arrows.computeIfAbsent(edge.from() * n + edge.to(), pair -> new Arrow()).edges.add(edge);
    }
    arrows.values().forEach(arrow -> arrow.label = Caption.of(arrow.edges, machine.alphabet()));
    machine.states().forEach(state -> names.add(Caption.of(state)));
    double scale = scaled ? scale(positions) : 1;
    for (int q = 0; q < n; q++) {
      states.add(new Box(positions.get(q).times(scale), halfWidth(q), RADIUS));
    }
    // Short arrows have the fewest ways to go, so they choose first.
    List<Arrow> byLength = new ArrayList<>(arrows.values());
    byLength.sort(
        Comparator.comparingDouble(
            arrow -> positions.get(arrow.from()).distance(positions.get(arrow.to()))));
    for (Arrow arrow : byLength) {
      if (arrow.from() != arrow.to()) {
        route(
            arrow,
            arrows.containsKey(arrow.to() * n + arrow.from()),
            bends.isEmpty() ? null : bends.get(List.of(arrow.from(), arrow.to())));
      }
    }
    for (int q : machine.starts()) {
      startDirections.put(q, clearest(q, START_DIRECTIONS, START_LENGTH, ""));
    }
    for (Arrow arrow : arrows.values()) {
      if (arrow.curve == null) {
        arrow.loopDirection = clearest(arrow.from(), DIRECTIONS, LOOP_REACH, arrow.label);
        arrow.labelBox = labelBeyond(arrow.from(), arrow.loopDirection, arrow.label);
        obstacles.add(arrow.labelBox);
      }
    }
    for (Arrow arrow : arrows.values()) {
      if (arrow.curve != null) {
        placeLabel(arrow, arrow.curve);
      }
    }
  }

  /** Whether a state lies so nearly on top of another that no scaling would help. */
  static boolean isCrowded(Point position, List<Point> others) {
    for (Point other : others) {
      if (other.distance(position) < RADIUS) {
        return true;
      }
    }
    return false;
  }

  /** The clearest place beside a state for a few words. */
  Point remarkPlace(int state, String remark) {
    return Stream.of(1, 6, 7, 0, 4, 5)
        .map(DIRECTIONS::get)
        .map(direction -> Box.ofText(remark, states.get(state).rim(direction), direction))
        .min(Comparator.comparingDouble(box -> crowding(box, state)))
        .orElseThrow()
        .centre();
  }

  /** The smallest box around everything. */
  Box bounds() {
    return obstacles.bounds(states);
  }

  private double halfWidth(int state) {
    return Math.max(RADIUS, names.get(state).length() * Box.CHARACTER / 2 + 9);
  }

  /** Stretches or shrinks the arrangement until its tightest arrow has just room for its label. */
  private double scale(List<Point> positions) {
    double scale = 0.6;
    for (int p = 0; p < positions.size(); p++) {
      for (int q = 0; q < p; q++) {
        scale = Math.max(scale, scale(positions, p, q, ""));
      }
    }
    for (Arrow arrow : arrows.values()) {
      if (arrow.from() != arrow.to()) {
        scale = Math.max(scale, scale(positions, arrow.from(), arrow.to(), arrow.label));
      }
    }
    return Math.min(scale, 3);
  }

  private double scale(List<Point> positions, int p, int q, String label) {
    double level = Math.abs(Curve.unit(positions.get(q).minus(positions.get(p))).x());
    double gap = label.isEmpty() ? 30 : Math.max(62, level * label.length() * Box.CHARACTER + 30);
    double needed = level * (halfWidth(p) + halfWidth(q) - 2 * RADIUS) + 2 * RADIUS + gap;
    return needed / Math.max(positions.get(p).distance(positions.get(q)), 1);
  }

  private void route(Arrow arrow, boolean hasOpposite, @Nullable Double fixed) {
    Box from = states.get(arrow.from());
    Box to = states.get(arrow.to());
    double length = from.centre().distance(to.centre());
    Curve best = Curve.between(from.centre(), to.centre(), fixed == null ? 0 : fixed);
    double least = fixed == null ? Double.MAX_VALUE : 0;
    for (double bend : BENDS) {
      // Opposite arrows each keep to their own left, and so apart.
      if ((hasOpposite && bend <= 0) || least <= Math.abs(bend)) {
        continue;
      }
      Curve curve =
          Curve.between(
              from.centre(),
              to.centre(),
              bend == BENDS[1] && hasOpposite ? Math.min(0.3 * length, 44) : bend * length);
      double penalty = Math.abs(bend) + intrusion(curve, length, arrow, least - Math.abs(bend));
      penalty += penalty >= least || bend == 0 || hasOpposite ? 0 : crowding(curve);
      if (penalty < least) {
        best = curve;
        least = penalty;
      }
    }
    Curve visible = best.part(crossing(best, from, 0), crossing(best, to, 1));
    arrow.curve = visible;
    int samples = (int) Math.min(length / SAMPLE_GAP, 60) + 1;
    List<Point> line = new ArrayList<>(samples + 1);
    for (int i = 0; i <= samples; i++) {
      line.add(visible.at((double) i / samples));
    }
    obstacles.add(line);
  }

  /** A bent arrow should leave room for the labels of those that it passes. */
  private double crowding(Curve curve) {
    double total = 0;
    for (double t = 0.25; t < 1; t += 0.25) {
      total += obstacles.crowding(new Box(curve.at(t), 16, 20));
    }
    return total / 100;
  }

  /** The penalty for cutting into states on the way. Counting stops once it is {@code enough}. */
  private double intrusion(Curve curve, double length, Arrow arrow, double enough) {
    // Only the states near the triangle of the curve's three points can be in its way.
    Box hull = curve.hull(CLEARANCE);
    int samples = (int) Math.min(length / RADIUS, 40) + 2;
    double total = 0;
    for (int q = 0; q < states.size() && total < enough; q++) {
      Box state = states.get(q);
      if (hull.overlap(state) > 0
          && q != arrow.from()
          && q != arrow.to()
          && !curve.staysClear(state.centre(), state.halfWidth() + CLEARANCE)) {
        for (int i = 1; i < samples; i++) {
          double distance = state.ellipticDistance(curve.at((double) i / samples), CLEARANCE);
          total += distance < 1 ? 20 * (1 - distance) : 0;
        }
      }
    }
    return total;
  }

  /** The parameter at which a curve crosses the rim of the state at one of its ends. */
  private static double crossing(Curve curve, Box state, double end) {
    double inside = end;
    double outside = 1 - end;
    for (int i = 0; i < 10; i++) {
      double middle = (inside + outside) / 2;
      if (state.ellipticDistance(curve.at(middle), 0) < 1) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  /** The direction with most room for a loop or start arrow, which then takes that room. */
  private Point clearest(int state, List<Point> directions, double reach, String label) {
    Point best = directions.get(0);
    double least = Double.MAX_VALUE;
    for (int i = 0; i < directions.size() && least > i; i++) {
      Point direction = directions.get(i);
      Box room =
          new Box(states.get(state).rim(direction).plus(direction.times(reach * 0.6)), 18, 18);
      double penalty =
          i
              + crowding(room, state)
              + (label.isEmpty() ? 0 : crowding(labelBeyond(state, direction, label), state));
      if (penalty < least) {
        best = direction;
        least = penalty;
      }
    }
    Point rim = states.get(state).rim(best);
    List<Point> line = new ArrayList<>();
    for (double along = 0.3; along < 1.1; along += 0.35) {
      for (int side = label.isEmpty() ? 0 : -1; side <= (label.isEmpty() ? 0 : 1); side += 2) {
        line.add(rim.plus(best.times(reach * along)).plus(Curve.left(best).times(side * 11)));
      }
    }
    obstacles.add(line);
    return best;
  }

  private Box labelBeyond(int state, Point direction, String label) {
    Point tip = states.get(state).rim(direction).plus(direction.times(LOOP_REACH));
    return Box.ofText(label, tip, direction);
  }

  private void placeLabel(Arrow arrow, Curve curve) {
    // Outside a bend; above a straight line, or to its right.
    Point normal = Curve.left(curve.direction(0.5));
    Point bow = curve.control().minus(curve.from().plus(curve.to()).times(0.5));
    double outward = bow.x() * normal.x() + bow.y() * normal.y();
    int preferred =
        Math.abs(outward) > 1 ? (outward > 0 ? 1 : -1) : normal.y() - normal.x() / 4 < 0 ? 1 : -1;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < 2 * LABEL_PLACES.length && least > i; i++) {
      double t = LABEL_PLACES[i / 2];
      Point side = Curve.left(curve.direction(t)).times(i % 2 == 0 ? preferred : -preferred);
      Box box = Box.ofText(arrow.label, curve.at(t), side);
      double penalty = i + crowding(box, -1);
      if (penalty < least) {
        arrow.labelBox = box;
        least = penalty;
      }
    }
    obstacles.add(arrow.labelBox);
  }

  private double crowding(Box box, int exceptState) {
    double total = obstacles.crowding(box);
    for (int q = 0; q < states.size(); q++) {
      total += q == exceptState ? 0 : 3 * box.overlap(states.get(q));
    }
    return total;
  }
}
