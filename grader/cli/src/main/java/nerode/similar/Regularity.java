package nerode.similar;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.answer.Point;

/** Tells places that a grid or an automatic layout gives from those that a hand does. */
final class Regularity {
  /** Layouts round to whole pixels. */
  private static final double SLACK = 1.6;

  private Regularity() {}

  /**
   * On the grid of fives, where most tools snap, and where our editor tidies and its keys put
   * states.
   */
  static boolean isRound(Point place) {
    return place.x() % 5 == 0 && place.y() % 2.5 == 0;
  }

  /** Whether a whole drawing is a grid, a tree in rows or columns, or a ring. */
  static boolean isLaidOut(List<Point> places) {
    return isOnGrid(places) || isInRows(places) || isInRows(transposed(places)) || isRing(places);
  }

  /**
   * Whether some of a drawing's places may be what is left of a layout, after others were moved.
   */
  static boolean isLeftOfLayout(List<Point> places) {
    return isLaidOut(places) || isArc(places);
  }

  private static boolean isOnGrid(List<Point> places) {
    // Two places differ by a multiple of something too often, so their grid must start at 0.
    Point origin = places.size() > 2 ? places.get(0) : new Point(0, 0);
    BigInteger step = BigInteger.ZERO;
    for (Point place : places) {
      Point offset = place.minus(origin);
      if (offset.x() % 1 != 0 || offset.y() % 1 != 0) {
        return false;
      }
      step =
          step.gcd(BigInteger.valueOf((long) offset.x()))
              .gcd(BigInteger.valueOf((long) offset.y()));
    }
    return step.intValue() >= 4;
  }

  private static boolean isInRows(List<Point> places) {
    Map<Double, List<Double>> rows =
        places.stream()
            .collect(
                Collectors.groupingBy(Point::y, Collectors.mapping(Point::x, Collectors.toList())));
    if (rows.size() == places.size()
        || !isEven(rows.keySet())
        || !rows.values().stream().allMatch(Regularity::isEven)) {
      return false;
    }
    // Two of three states in one row happen by hand; a layout also centres or aligns the third.
    return places.size() != 3
        || rows.size() == 1
        || isEven(places.stream().map(Point::x).distinct().toList());
  }

  private static boolean isEven(Collection<Double> values) {
    double[] sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    return IntStream.range(2, sorted.length)
        .allMatch(i -> Math.abs(sorted[i] - sorted[i - 1] - (sorted[1] - sorted[0])) <= SLACK);
  }

  private static List<Point> transposed(List<Point> places) {
    return places.stream().map(place -> new Point(place.y(), place.x())).toList();
  }

  /** A regular polygon, perhaps stretched to fill a window. */
  private static boolean isRing(List<Point> places) {
    int n = places.size();
    Point centre = places.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / n);
    List<Point> spokes =
        places.stream()
            .map(place -> place.minus(centre))
            .sorted(Comparator.comparingDouble(spoke -> StrictMath.atan2(spoke.y(), spoke.x())))
            .toList();
    if (n <= 3) {
      return n == 3
          && IntStream.range(0, n)
              .allMatch(
                  i ->
                      Math.abs(
                              spokes.get(i).distance(spokes.get((i + 1) % n))
                                  - spokes.get(0).distance(spokes.get(1)))
                          <= SLACK);
    }
    double turn = 2 * StrictMath.cos(2 * Math.PI / n);
    // Any four places that are nearly in a row make a very flat parallelogram.
    DoubleSummaryStatistics radii =
        spokes.stream().mapToDouble(new Point(0, 0)::distance).summaryStatistics();
    return 2.5 * radii.getMin() > radii.getMax()
        && IntStream.range(0, n)
            .allMatch(
                i ->
                    spokes
                            .get(i)
                            .plus(spokes.get((i + 2) % n))
                            .distance(spokes.get((i + 1) % n).times(turn))
                        <= 2 * SLACK);
  }

  /** Corners of a regular polygon: nearly all have their nearest neighbour equally far away. */
  private static boolean isArc(List<Point> places) {
    double[] nearest =
        places.stream()
            .mapToDouble(
                place ->
                    places.stream()
                        .filter(other -> !other.equals(place))
                        .mapToDouble(place::distance)
                        .min()
                        .orElse(0))
            .sorted()
            .toArray();
    return nearest.length > 2 && nearest[Math.max(2, nearest.length - 2)] - nearest[0] <= SLACK;
  }
}
