package nerode.answer;

import org.jspecify.annotations.Nullable;

/** A place in a drawing, in pixels; y grows downward. */
public record Point(double x, double y) {
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double distance(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /**
   * Null unless both are plain numbers of a sensible size: a bad position costs only the layout.
   */
  public static @Nullable Point parse(String x, String y) {
    try {
      Point point = new Point(Double.parseDouble(x.strip()), Double.parseDouble(y.strip()));
      return Math.abs(point.x) < 1e6 && Math.abs(point.y) < 1e6 ? point : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
