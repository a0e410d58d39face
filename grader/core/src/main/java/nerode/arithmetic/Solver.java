package nerode.arithmetic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import nerode.automata.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Looks for natural numbers that meet a condition. An equation with one unknown is solved; any
 * other unknown is tried up to a bound.
 */
public final class Solver {
  private final Condition condition;
  private final List<Condition> equations;
  private final Set<String> unknowns;
  private final IdentityHashMap<Condition, Set<String>> variables = new IdentityHashMap<>();
  private final long largestConstant;

  public Solver(Condition condition) {
    this.condition = condition;
    this.equations =
        condition.conjuncts().stream()
            .filter(part -> part.operator() == Condition.Operator.EQUAL)
            .toList();
    this.unknowns = condition.variables();
    this.largestConstant = condition.largestConstant();
    equations.forEach(equation -> variables.put(equation, equation.variables()));
  }

  /** Adds values for the unknowns to {@code values}, if there are any that fit. */
  public boolean solve(
      Map<String, BigInteger> values,
      Predicate<Condition> ofWords,
      BigInteger size,
      Budget budget) {
    budget.spend(20);
    String unknown = "";
    List<BigInteger> roots = null;
    for (Condition equation : equations) {
      List<String> open = new ArrayList<>(requireNonNull(variables.get(equation)));
      open.removeIf(values::containsKey);
      if (open.isEmpty() && !equation.holds(values, budget)) {
        return false;
      }
      if (open.size() == 1 && roots == null) {
        unknown = open.get(0);
        roots = roots(equation, unknown, values, budget);
      }
    }
    for (Iterator<String> names = unknowns.iterator(); unknown.isEmpty() && names.hasNext(); ) {
      String name = names.next();
      unknown = values.containsKey(name) ? "" : name;
    }
    if (unknown.isEmpty()) {
      return condition.holds(values, ofWords, budget);
    }
    long tries =
        roots != null
            ? roots.size()
            : size.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue() + 2 * largestConstant + 3;
    for (int k = 0; k < tries; k++) {
      values.put(unknown, roots != null ? roots.get(k) : BigInteger.valueOf(k));
      if (solve(values, ofWords, size, budget)) {
        return true;
      }
    }
    values.remove(unknown);
    return false;
  }

  /**
   * Small values are tried one by one. Past the constants the difference of the sides is taken to
   * rise or fall steadily, as sums, products and powers do. Null where it need not.
   */
  private @Nullable List<BigInteger> roots(
      Condition equation, String unknown, Map<String, BigInteger> values, Budget budget) {
    for (int side = 0; side < 2; side++) {
      Term other = equation.terms().get(1 - side);
      if (equation.terms().get(side).name().equals(unknown)
          && !mentions(other, unknown, Set.of())) {
        BigInteger value = other.natural(values, budget);
        return value == null ? List.of() : List.of(value);
      }
    }
    Term difference =
        Term.of(Term.Operator.MINUS, equation.terms().get(0), equation.terms().get(1));
    if (mentions(
        difference,
        unknown,
        Set.of(
            Term.Operator.MOD,
            Term.Operator.GCD,
            Term.Operator.MIN,
            Term.Operator.MAX,
            Term.Operator.ABS))) {
      return null;
    }
    Function<BigInteger, @Nullable Fraction> at =
        value -> {
          values.put(unknown, value);
          Fraction result = difference.value(values, budget);
          values.remove(unknown);
          return result;
        };
    Fraction zero = Fraction.of(BigInteger.ZERO);
    List<BigInteger> roots = new ArrayList<>();
    boolean steady =
        equation.terms().stream()
                .noneMatch(term -> mentions(term, unknown, Set.of(Term.Operator.MINUS)))
            && !equation.terms().stream().allMatch(term -> mentions(term, unknown, Set.of()));
    long small = steady ? 2 : 2 * largestConstant + 4;
    for (int k = 0; k <= small; k++) {
      if (zero.equals(at.apply(BigInteger.valueOf(k)))) {
        roots.add(BigInteger.valueOf(k));
      }
    }
    BigInteger low = BigInteger.valueOf(small);
    Fraction start = at.apply(low);
    Fraction then = at.apply(low.add(BigInteger.ONE));
    if (start == null || then == null || start.equals(then)) {
      return null;
    }
    int sign = start.compare(zero);
    if (sign == 0 || then.compare(start) == sign) {
      return roots;
    }
    BigInteger high = low.shiftLeft(1);
    while (requireNonNullElse(at.apply(high), zero).compare(zero) == sign) {
      low = high;
      high = high.shiftLeft(1);
    }
    while (high.subtract(low).bitLength() > 1) {
      BigInteger middle = low.add(high).shiftRight(1);
      if (requireNonNullElse(at.apply(middle), zero).compare(zero) == sign) {
        low = middle;
      } else {
        high = middle;
      }
    }
    roots.add(high);
    return roots;
  }

  /** Whether a term has a variable below one of some operators or, given none, anywhere. */
  private static boolean mentions(Term term, String variable, Set<Term.Operator> below) {
    if (term.parts().isEmpty()) {
      return below.isEmpty() && term.name().equals(variable);
    }
    for (Term part : term.parts()) {
      if (mentions(part, variable, below.contains(term.operator()) ? Set.of() : below)) {
        return true;
      }
    }
    return false;
  }
}
