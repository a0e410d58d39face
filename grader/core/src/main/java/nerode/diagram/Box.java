package nerode.diagram;

import nerode.format.Point;

/** The room that a label or a state takes. */
record Box(Point centre, double halfWidth, double halfHeight) {
  /** The width of a character in the diagram's monospace font. */
  static final double CHARACTER = 9;

  static Box ofText(String text, Point centre) {
    return new Box(centre, text.length() * CHARACTER / 2 + 2, 9);
  }

  static Box around(Point a, Point b, Point c, double margin) {
    Point low =
        new Point(Math.min(a.x(), Math.min(b.x(), c.x())), Math.min(a.y(), Math.min(b.y(), c.y())));
    Point high =
        new Point(Math.max(a.x(), Math.max(b.x(), c.x())), Math.max(a.y(), Math.max(b.y(), c.y())));
    return new Box(
        low.plus(high).times(0.5),
        (high.x() - low.x()) / 2 + margin,
        (high.y() - low.y()) / 2 + margin);
  }

  /** The same box just beside a point, in the direction of a unit vector. */
  Box beside(Point point, Point direction) {
    double reach = Math.abs(direction.x()) * halfWidth + Math.abs(direction.y()) * halfHeight + 2;
    return new Box(point.plus(direction.times(reach)), halfWidth, halfHeight);
  }

  /** How deep two boxes reach into each other; 0 if they are apart. */
  double overlap(Box other) {
    double x = halfWidth + other.halfWidth - Math.abs(centre.x() - other.centre.x());
    double y = halfHeight + other.halfHeight - Math.abs(centre.y() - other.centre.y());
    return x > 0 && y > 0 ? Math.min(x, y) : 0;
  }

  /** The distance of a point from the centre, where 1 is on the ellipse inside this box. */
  double ellipticDistance(Point point, double margin) {
    double x = (point.x() - centre.x()) / (halfWidth + margin);
    double y = (point.y() - centre.y()) / (halfHeight + margin);
    return Math.sqrt(x * x + y * y);
  }

  /** The point of that ellipse in the direction of a unit vector. */
  Point rim(Point direction) {
    return centre.plus(direction.times(1 / ellipticDistance(centre.plus(direction), 0)));
  }
}
