package nerode.arithmetic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import nerode.automata.Budget;
import nerode.automata.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A term. A word's length or count is a variable named as it is written: |w| or #ab(w).
 *
 * @param name a variable's, or a number's digits
 */
public record Term(Operator operator, String name, List<Term> parts) {
  /** What a term is made by. */
  public enum Operator {
    NUMBER,
    VARIABLE,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    FACTORIAL,
    MOD,
    MIN,
    MAX,
    ABS,
    GCD
  }

  public static final Term ONE = number(1);

  public static Term number(long value) {
    return new Term(Operator.NUMBER, "" + value, List.of());
  }

  public static Term variable(String name) {
    return new Term(Operator.VARIABLE, name, List.of());
  }

  public static Term of(Operator operator, Term... parts) {
    return new Term(operator, "", List.of(parts));
  }

  public Set<String> variables() {
    Set<String> names = new TreeSet<>(operator == Operator.VARIABLE ? Set.of(name) : Set.of());
    parts.forEach(part -> names.addAll(part.variables()));
    return names;
  }

  public Term substituting(Map<String, Term> values) {
    return operator == Operator.VARIABLE
        ? values.getOrDefault(name, this)
        : new Term(operator, name, parts.stream().map(part -> part.substituting(values)).toList());
  }

  /** The value of a term with no variables, if that is a whole number of modest size. */
  public Optional<Long> constant() {
    Fraction value = variables().isEmpty() ? value(Map.of(), Budget.standard()) : null;
    return value != null && value.isWhole() && value.numerator().bitLength() <= 30
        ? Optional.of(value.numerator().longValue())
        : Optional.empty();
  }

  /** The largest value of any part that has no variables; a huge one counts as 2³⁰. */
  public long largestConstant() {
    long inner = parts.stream().mapToLong(Term::largestConstant).max().orElse(0);
    Fraction value = variables().isEmpty() ? value(Map.of(), Budget.standard()) : null;
    return value == null
        ? inner
        : Math.max(inner, value.numerator().abs().min(BigInteger.ONE.shiftLeft(30)).longValue());
  }

  /** Whether Presburger arithmetic can say it. */
  public boolean isLinear() {
    boolean inner = parts.stream().allMatch(Term::isLinear);
    return constant().isPresent()
        || switch (operator) {
          case VARIABLE -> true;
          case PLUS, MINUS, MIN, MAX, ABS -> inner;
          case TIMES -> inner && parts.stream().anyMatch(part -> part.constant().isPresent());
          case MOD -> inner && parts.get(1).constant().orElse(0L) > 0;
          default -> false;
        };
  }

  /** The value if it is a natural number; otherwise null. */
  public @Nullable BigInteger natural(Map<String, BigInteger> values, Budget budget) {
    Fraction value = value(values, budget);
    return value != null && value.isNatural() ? value.numerator() : null;
  }

  /** Null where it is not defined, as after a division by 0. */
  public @Nullable Fraction value(Map<String, BigInteger> values, Budget budget) {
    budget.spend(8);
    if (parts.isEmpty()) {
      return Fraction.of(
          operator == Operator.VARIABLE
              ? requireNonNull(values.get(name), name)
              : name.length() < 10
                  ? BigInteger.valueOf(Integer.parseInt(name))
                  : new BigInteger(name));
    }
    Fraction x = parts.get(0).value(values, budget);
    Fraction y = parts.size() == 1 ? x : parts.get(1).value(values, budget);
    if (x == null || y == null) {
      return null;
    }
    BigInteger a = x.numerator();
    BigInteger b = y.numerator();
    Limits.check((long) a.bitLength() + b.bitLength(), Limits.NUMBER_BITS, "bits in a number");
    budget.spend((a.bitLength() + b.bitLength()) / 8);
    boolean whole = x.isWhole() && y.isWhole();
    return switch (operator) {
      case PLUS -> x.plus(y);
      case MINUS -> x.plus(y.negated());
      case TIMES -> Fraction.of(a.multiply(b), x.denominator().multiply(y.denominator()));
      case OVER ->
          b.signum() == 0
              ? null
              : Fraction.of(a.multiply(y.denominator()), x.denominator().multiply(b));
      case POWER ->
          y.isWhole() && (b.signum() >= 0 || a.signum() != 0) ? power(x, b, budget) : null;
      case FACTORIAL -> x.isNatural() ? factorial(a, budget) : null;
      case MOD -> whole && b.signum() > 0 ? Fraction.of(a.mod(b)) : null;
      case MIN -> x.compare(y) <= 0 ? x : y;
      case MAX -> x.compare(y) >= 0 ? x : y;
      case ABS -> a.signum() < 0 ? x.negated() : x;
      case GCD -> whole ? Fraction.of(a.gcd(b)) : null;
      case NUMBER, VARIABLE -> throw new IllegalStateException(name);
    };
  }

  private static Fraction power(Fraction base, BigInteger exponent, Budget budget) {
    long bits =
        exponent.abs().min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue()
            * Math.max(
                1, Math.max(base.numerator().bitLength(), base.denominator().bitLength()) - 1);
    Limits.check(bits, Limits.NUMBER_BITS, "bits in a number");
    budget.spend((int) bits);
    BigInteger above = base.numerator().pow(exponent.abs().intValue());
    BigInteger below = base.denominator().pow(exponent.abs().intValue());
    return exponent.signum() < 0 ? Fraction.of(below, above) : Fraction.of(above, below);
  }

  private static Fraction factorial(BigInteger n, Budget budget) {
    Limits.check(
        n.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue() * n.bitLength(),
        Limits.NUMBER_BITS,
        "bits in a number");
    BigInteger product = BigInteger.ONE;
    for (int k = 2; k <= n.intValue(); k++) {
      budget.spend(8 + k / 4);
      product = product.multiply(BigInteger.valueOf(k));
    }
    return Fraction.of(product);
  }
}
