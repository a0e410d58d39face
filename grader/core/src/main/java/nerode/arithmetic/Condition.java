package nerode.arithmetic;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import nerode.automata.Budget;

/**
 * A condition on numbers and words.
 *
 * @param words for IN, a word's variable and its language as written; for SAME, two words, each a
 *     variable with ^R if it is reversed
 */
public record Condition(
    Operator operator, List<Term> terms, List<Condition> parts, List<String> words) {
  /** What a condition is made by. */
  public enum Operator {
    EQUAL,
    AT_MOST,
    LESS,
    DIVIDES,
    PRIME,
    IN,
    SAME,
    AND,
    OR,
    NOT
  }

  public static final Condition TRUE = all(List.of());

  public static Condition of(Operator operator, Term... terms) {
    return new Condition(operator, List.of(terms), List.of(), List.of());
  }

  public static Condition all(List<Condition> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Condition(Operator.AND, List.of(), List.copyOf(parts), List.of());
  }

  Condition negated() {
    return new Condition(Operator.NOT, List.of(), List.of(this), List.of());
  }

  /** The parts that have no parts. */
  public List<Condition> atoms() {
    return terms.isEmpty() && words.isEmpty()
        ? parts.stream().flatMap(part -> part.atoms().stream()).toList()
        : List.of(this);
  }

  /** The parts that must all hold. */
  public List<Condition> conjuncts() {
    return operator == Operator.AND
        ? parts.stream().flatMap(part -> part.conjuncts().stream()).toList()
        : List.of(this);
  }

  public Set<String> variables() {
    Set<String> names = new TreeSet<>();
    atoms().forEach(atom -> atom.terms.forEach(term -> names.addAll(term.variables())));
    return names;
  }

  public long largestConstant() {
    return atoms().stream()
        .flatMap(atom -> atom.terms.stream())
        .mapToLong(Term::largestConstant)
        .max()
        .orElse(0);
  }

  public Condition withAtoms(UnaryOperator<Condition> change) {
    return terms.isEmpty() && words.isEmpty()
        ? new Condition(
            operator, terms, parts.stream().map(part -> part.withAtoms(change)).toList(), words)
        : change.apply(this);
  }

  public Condition substituting(Map<String, Term> values) {
    return withAtoms(
        atom ->
            new Condition(
                atom.operator,
                atom.terms.stream().map(term -> term.substituting(values)).toList(),
                List.of(),
                atom.words));
  }

  /** Whether Presburger arithmetic can say it. */
  public boolean isLinear() {
    return atoms().stream()
        .allMatch(
            atom ->
                atom.words.isEmpty()
                    && atom.operator != Operator.PRIME
                    && atom.terms.stream().allMatch(Term::isLinear)
                    && (atom.operator != Operator.DIVIDES
                        || atom.terms.get(0).constant().orElse(0L) > 0));
  }

  /** For a condition on numbers alone. */
  public boolean holds(Map<String, BigInteger> values, Budget budget) {
    return holds(values, atom -> false, budget);
  }

  /** An atom with a term that is not defined is false. */
  public boolean holds(
      Map<String, BigInteger> values, Predicate<Condition> ofWords, Budget budget) {
    if (terms.isEmpty()) {
      for (Condition part : parts) {
        if (part.holds(values, ofWords, budget) != (operator == Operator.AND)) {
          return operator == Operator.OR;
        }
      }
      return words.isEmpty() ? operator != Operator.OR : ofWords.test(this);
    }
    Fraction x = terms.get(0).value(values, budget);
    Fraction y = terms.size() == 1 ? x : terms.get(1).value(values, budget);
    return x != null
        && y != null
        && switch (operator) {
          case EQUAL -> x.equals(y);
          case AT_MOST -> x.compare(y) <= 0;
          case LESS -> x.compare(y) < 0;
          case DIVIDES ->
              x.isWhole()
                  && y.isWhole()
                  && (x.numerator().signum() == 0
                      ? y.numerator().signum() == 0
                      : y.numerator().mod(x.numerator().abs()).signum() == 0);
          default -> x.isNatural() && isPrime(x.numerator(), budget);
        };
  }

  /** By trial division, which is certain; a large prime runs out of budget. */
  private static boolean isPrime(BigInteger n, Budget budget) {
    for (BigInteger divisor = BigInteger.valueOf(2);
        divisor.multiply(divisor).compareTo(n) <= 0;
        divisor = divisor.add(BigInteger.ONE)) {
      budget.spend(16 + n.bitLength() / 4);
      if (n.mod(divisor).signum() == 0) {
        return false;
      }
    }
    return n.bitLength() > 1;
  }
}
