package nerode.diagram;

import nerode.answer.Point;

/** Writes SVG's shapes in whole pixels. */
final class Pen {
  private final StringBuilder path = new StringBuilder();

  /** A command of a path, such as M or L; a space goes on to the last one's next point. */
  Pen to(char command, Point point) {
    path.append(command).append(pixels(point.x())).append(' ').append(pixels(point.y()));
    return this;
  }

  /** A closed triangle whose tip points in the direction of a unit vector. */
  void arrowhead(Point tip, Point direction) {
    Point base = tip.minus(direction.times(10));
    Point side = Curve.left(direction).times(4.5);
    to('M', tip).to('L', base.plus(side)).to(' ', base.minus(side));
    path.append('Z');
  }

  /** Adds the path so far as one element. */
  void drawOn(Markup svg) {
    svg.open("path", "d", path.toString()).closeEmpty();
  }

  /** The ellipse inside a box that has grown on every side. */
  static void ellipse(Markup svg, Box box, double grow) {
    svg.open("ellipse")
        .with("cx", pixels(box.x()))
        .with("cy", pixels(box.y()))
        .with("rx", pixels(box.halfWidth() + grow))
        .with("ry", pixels(box.halfHeight() + grow))
        .closeEmpty();
  }

  /** One line of text in the middle of a box. */
  static void text(Markup svg, String text, Box box) {
    svg.open("text").with("x", pixels(box.x())).with("y", pixels(box.y() + 5)).text(text).close();
  }

  /** Rounds half up, without the longs that the browser would have to emulate. */
  static int pixels(double value) {
    int cut = (int) (value + 0.5);
    return cut > value + 0.5 ? cut - 1 : cut;
  }
}
