package nerode.diagram;

import java.util.ArrayList;
import java.util.List;
import nerode.answer.Point;

/** What has been drawn so far, for what comes next to keep clear of. */
final class Obstacles {
  private static final double POINT_PENALTY = 6;
  private static final double MARGIN = 10;

  /** Points along one line, as x and y in turn. Most boxes are far from its bounds. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Line(double[] points, Box bounds) {}

  private final List<Box> labels = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  void add(List<Point> line) {
    double[] points = new double[2 * line.size()];
    for (int i = 0; i < line.size(); i++) {
      points[2 * i] = line.get(i).x();
      points[2 * i + 1] = line.get(i).y();
    }
    lines.add(new Line(points, Box.around(1, points)));
  }

  void add(Box label) {
    labels.add(label);
  }

  /** How much is in the way of a box. */
  double crowding(Box box) {
    double total = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      total += box.overlap(line.bounds) > 0 ? POINT_PENALTY * inside(box, line.points) : 0;
    }
    for (int i = 0; i < labels.size(); i++) {
      total += 4 * box.overlap(labels.get(i));
    }
    return total;
  }

  private static int inside(Box box, double[] points) {
    int count = 0;
    for (int i = 0; i < points.length; i += 2) {
      if (Math.abs(points[i] - box.x()) < box.halfWidth() + 1
          && Math.abs(points[i + 1] - box.y()) < box.halfHeight() + 1) {
        count++;
      }
    }
    return count;
  }

  /** A box around all this and the states, with a margin. */
  Box bounds(List<Box> states) {
    List<Box> boxes = new ArrayList<>(states);
    boxes.addAll(labels);
    lines.forEach(line -> boxes.add(line.bounds));
    double[] corners = new double[4 * boxes.size()];
    int at = 0;
    for (Box box : boxes) {
      corners[at++] = box.x() - box.halfWidth();
      corners[at++] = box.y() - box.halfHeight();
      corners[at++] = box.x() + box.halfWidth();
      corners[at++] = box.y() + box.halfHeight();
    }
    return Box.around(MARGIN, corners);
  }
}
