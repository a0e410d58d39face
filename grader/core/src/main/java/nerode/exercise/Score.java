package nerode.exercise;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What an answer that is not correct earns, with the findings that give the sum. */
public record Score(BigDecimal points, List<Finding> findings) {
  public static final Score NONE = new Score(BigDecimal.ZERO, List.of());

  private static final Finding.Type BY_ITEMS =
      Finding.score(
          "Partial credit: {points} × {max} × {part}/{whole} = {earned}, for the part that is right"
              + " beyond a blind guess.");

  /** For an answer with {@code right} of its {@code items} right. */
  public static Score forItems(Brief brief, int right, int items) {
    return right > 0 && items > 0 ? share(brief, Math.min(right, items), items, BY_ITEMS) : NONE;
  }

  /** Points × max × part / whole. The sentence may use those four, earned, and further facts. */
  public static Score share(Brief brief, int part, int whole, Finding.Type sum, Object... facts) {
    return share(brief, BigInteger.valueOf(part), BigInteger.valueOf(whole), sum, facts);
  }

  public static Score share(
      Brief brief, BigInteger part, BigInteger whole, Finding.Type sum, Object... facts) {
    if (!brief.settings().givesPartialCredit()) {
      return NONE;
    }
    BigDecimal most = brief.points().multiply(brief.settings().partialCredit());
    BigDecimal earned =
        Points.scaled(most, new BigDecimal(part), new BigDecimal(whole))
            .min(most.setScale(2, RoundingMode.DOWN));
    List<Object> all =
        new ArrayList<>(
            List.of(
                "points",
                Points.text(brief.points()),
                "max",
                Points.text(brief.settings().partialCredit()),
                "part",
                part,
                "whole",
                whole,
                "earned",
                Points.text(earned)));
    all.addAll(List.of(facts));
    return new Score(earned, List.of(sum.with(all.toArray())));
  }

  /** No points, for a reason. */
  public static Score nothing(Finding why) {
    return new Score(BigDecimal.ZERO, List.of(why));
  }

  public Score and(Finding more) {
    return new Score(points, Stream.concat(findings.stream(), Stream.of(more)).toList());
  }

  /** This score, unless the other is higher. */
  public Score orBetter(Score other) {
    return other.points.compareTo(points) > 0 ? other : this;
  }
}
