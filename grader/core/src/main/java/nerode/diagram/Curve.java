package nerode.diagram;

import nerode.answer.Point;

/**
 * A quadratic Bézier curve. Geometry here uses only arithmetic and roots, which are exact
 * everywhere.
 */
record Curve(Point from, Point control, Point to) {
  /** The line between two points, bowed to its left by {@code bend} at the control point. */
  static Curve between(Point from, Point to, double bend) {
    return new Curve(
        from, from.plus(to).times(0.5).plus(left(unit(to.minus(from))).times(bend)), to);
  }

  static Point unit(Point vector) {
    double length = Math.sqrt(vector.x() * vector.x() + vector.y() * vector.y());
    return length == 0 ? new Point(1, 0) : vector.times(1 / length);
  }

  /** A quarter turn to the left, as seen on a screen. */
  static Point left(Point vector) {
    return new Point(vector.y(), -vector.x());
  }

  Point at(double t) {
    return blossom(t, t);
  }

  Point direction(double t) {
    return unit(blossom(t, 1).minus(blossom(t, 0)));
  }

  /** A box around the three points, which holds the whole curve. */
  Box hull(double margin) {
    return Box.around(margin, from.x(), from.y(), control.x(), control.y(), to.x(), to.y());
  }

  /**
   * Whether a point is far from the strip between the chord and the apex, which holds the curve.
   */
  boolean staysClear(Point point, double distance) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double apex = ((control.x() - from.x()) * dy - (control.y() - from.y()) * dx) / 2;
    double aside = (point.x() - from.x()) * dy - (point.y() - from.y()) * dx;
    return Math.abs(aside - apex / 2) - Math.abs(apex / 2) > distance * from.distance(to);
  }

  /** The stretch between two parameters. */
  Curve part(double start, double end) {
    return new Curve(at(start), blossom(start, end), at(end));
  }

  private Point blossom(double s, double t) {
    double a = (1 - s) * (1 - t);
    double c = s * t;
    double b = 1 - a - c;
    return new Point(
        a * from.x() + b * control.x() + c * to.x(), a * from.y() + b * control.y() + c * to.y());
  }
}
