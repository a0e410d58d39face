package nerode.arithmetic;

import java.math.BigInteger;

/** An exact number, in lowest terms and with a positive denominator. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  public static Fraction of(BigInteger whole) {
    return new Fraction(whole, BigInteger.ONE);
  }

  static Fraction of(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger divisor =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    return new Fraction(numerator.divide(divisor), denominator.divide(divisor));
  }

  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  public boolean isNatural() {
    return isWhole() && numerator.signum() >= 0;
  }

  Fraction plus(Fraction other) {
    return isWhole() && other.isWhole()
        ? of(numerator.add(other.numerator))
        : of(
            numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
            denominator.multiply(other.denominator));
  }

  Fraction negated() {
    return new Fraction(numerator.negate(), denominator);
  }

  public int compare(Fraction other) {
    return plus(other.negated()).numerator.signum();
  }
}
