package nerode.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nerode.format.Point;

/** What has been drawn so far, for what comes next to keep clear of. */
final class Obstacles {
  private static final double POINT_PENALTY = 6;
  private static final double MARGIN = 10;

  private final List<Box> labels = new ArrayList<>();

  /** x and y in turn, flat because every candidate place is tried against all of them. */
  private double[] points = new double[256];

  private int length;

  void add(Point point) {
    if (length == points.length) {
      points = Arrays.copyOf(points, 2 * length);
    }
    points[length++] = point.x();
    points[length++] = point.y();
  }

  void add(Box label) {
    labels.add(label);
  }

  double crowding(Box box) {
    double total = 0;
    double x = box.centre().x();
    double y = box.centre().y();
    double halfWidth = box.halfWidth() + 1;
    double halfHeight = box.halfHeight() + 1;
    for (int i = 0; i < length; i += 2) {
      if (Math.abs(points[i] - x) < halfWidth && Math.abs(points[i + 1] - y) < halfHeight) {
        total += POINT_PENALTY;
      }
    }
    for (int i = 0; i < labels.size(); i++) {
      total += 4 * box.overlap(labels.get(i));
    }
    return total;
  }

  /** A box around all this and the states, with a margin. */
  Box bounds(List<Box> states) {
    double[] edges = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int i = 0; i < length; i += 2) {
      include(edges, points[i], points[i + 1], 0, 0);
    }
    for (List<Box> boxes : List.of(labels, states)) {
      boxes.forEach(
          box ->
              include(
                  edges, box.centre().x(), box.centre().y(), box.halfWidth(), box.halfHeight()));
    }
    Point centre = new Point((edges[0] + edges[2]) / 2, (edges[1] + edges[3]) / 2);
    return new Box(centre, (edges[2] - edges[0]) / 2 + MARGIN, (edges[3] - edges[1]) / 2 + MARGIN);
  }

  private static void include(
      double[] edges, double x, double y, double halfWidth, double halfHeight) {
    edges[0] = Math.min(edges[0], x - halfWidth);
    edges[1] = Math.min(edges[1], y - halfHeight);
    edges[2] = Math.max(edges[2], x + halfWidth);
    edges[3] = Math.max(edges[3], y + halfHeight);
  }
}
