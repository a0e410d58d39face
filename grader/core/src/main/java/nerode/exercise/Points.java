package nerode.exercise;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Points are exact decimals with at most two places. */
public final class Points {
  private Points() {}

  /** As printed everywhere: 10, 7.5, 6.67. */
  public static String text(BigDecimal points) {
    return points.signum() == 0 ? "0" : points.stripTrailingZeros().toPlainString();
  }

  public static String withUnit(BigDecimal points) {
    return text(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
  }

  /** {@code points × numerator / denominator}, rounded half up to two places. */
  public static BigDecimal scaled(BigDecimal points, BigDecimal numerator, BigDecimal denominator) {
    return points.multiply(numerator).divide(denominator, 2, RoundingMode.HALF_UP);
  }
}
