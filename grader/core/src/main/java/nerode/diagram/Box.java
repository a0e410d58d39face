package nerode.diagram;

import nerode.answer.Point;

/** The room that a label, a state or a line takes, around its centre. */
record Box(double x, double y, double halfWidth, double halfHeight) {
  /** The width of a character in the diagram's monospace font. */
  static final double CHARACTER = 9;

  Box(Point centre, double halfWidth, double halfHeight) {
    this(centre.x(), centre.y(), halfWidth, halfHeight);
  }

  /** The room for a text just beside a point, in the direction of a unit vector. */
  static Box ofText(String text, Point point, Point direction) {
    double halfWidth = text.length() * CHARACTER / 2 + 2;
    double reach = Math.abs(direction.x()) * halfWidth + Math.abs(direction.y()) * 9 + 2;
    return new Box(
        point.x() + direction.x() * reach, point.y() + direction.y() * reach, halfWidth, 9);
  }

  /** The smallest box around points that are given as x and y in turn, with a margin. */
  static Box around(double margin, double... points) {
    double left = points[0];
    double right = left;
    double top = points[1];
    double bottom = top;
    for (int i = 2; i < points.length; i += 2) {
      left = points[i] < left ? points[i] : left;
      right = points[i] > right ? points[i] : right;
      top = points[i + 1] < top ? points[i + 1] : top;
      bottom = points[i + 1] > bottom ? points[i + 1] : bottom;
    }
    return new Box(
        (left + right) / 2,
        (top + bottom) / 2,
        (right - left) / 2 + margin,
        (bottom - top) / 2 + margin);
  }

  Point centre() {
    return new Point(x, y);
  }

  /** How deep two boxes reach into each other; 0 if they are apart. */
  double overlap(Box other) {
    double across = halfWidth + other.halfWidth - Math.abs(x - other.x);
    if (across <= 0) {
      return 0;
    }
    double down = halfHeight + other.halfHeight - Math.abs(y - other.y);
    return down <= 0 ? 0 : Math.min(across, down);
  }

  /** The distance of a point from the centre, where 1 is on the ellipse inside this box. */
  double ellipticDistance(Point point, double margin) {
    double across = (point.x() - x) / (halfWidth + margin);
    double down = (point.y() - y) / (halfHeight + margin);
    return Math.sqrt(across * across + down * down);
  }

  /** The point of that ellipse in the direction of a unit vector. */
  Point rim(Point direction) {
    double reach = 1 / ellipticDistance(new Point(x + direction.x(), y + direction.y()), 0);
    return new Point(x + direction.x() * reach, y + direction.y() * reach);
  }
}
