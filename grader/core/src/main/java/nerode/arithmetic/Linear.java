package nerode.arithmetic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import nerode.automata.Limits;

/** A constant plus whole multiples of variables. No coefficient is 0. */
public record Linear(Map<String, Long> coefficients, long constant) {
  public static Linear of(long constant) {
    return new Linear(Map.of(), constant);
  }

  public static Linear of(String variable) {
    return new Linear(Map.of(variable, 1L), 0);
  }

  /** Empty unless a term is made of sums and constant multiples alone. */
  public static Optional<Linear> of(Term term) {
    if (term.constant().isPresent()) {
      return term.constant().map(Linear::of);
    }
    List<Linear> parts = term.parts().stream().flatMap(part -> of(part).stream()).toList();
    return term.operator() == Term.Operator.VARIABLE
        ? Optional.of(of(term.name()))
        : parts.size() < 2
            ? Optional.empty()
            : combine(term.operator(), parts.get(0), parts.get(1));
  }

  static Optional<Linear> combine(Term.Operator operator, Linear left, Linear right) {
    return Optional.ofNullable(
        switch (operator) {
          case PLUS -> left.plus(right);
          case MINUS -> left.minus(right);
          case TIMES ->
              left.coefficients.isEmpty()
                  ? right.times(left.constant)
                  : right.coefficients.isEmpty() ? left.times(right.constant) : null;
          default -> null;
        });
  }

  public Linear plus(Linear other) {
    Map<String, Long> sum = new TreeMap<>(coefficients);
    other.coefficients.forEach((name, value) -> sum.merge(name, value, Long::sum));
    sum.values().removeIf(value -> checked(value) == 0);
    return new Linear(sum, checked(constant + other.constant));
  }

  public Linear minus(Linear other) {
    return plus(other.times(-1));
  }

  public Linear times(long factor) {
    Map<String, Long> product = new TreeMap<>();
    coefficients.forEach((name, value) -> product.put(name, checked(value * factor)));
    return factor == 0 ? of(0) : new Linear(product, checked(constant * factor));
  }

  private static long checked(long value) {
    Limits.check(Math.abs(value), 1 << 30, "as a constant");
    return value;
  }
}
