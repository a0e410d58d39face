package nerode.arithmetic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.automata.Budget;

/** Turns linear conditions into {@link Relation}s, under one budget. */
public record Presburger(Budget budget) {
  /** What a term with min, max, abs or mod comes to where a guard holds. */
  public record Piece(Relation guard, Linear value) {}

  public Relation atMost(Linear left, Linear right) {
    return Relation.of(left.minus(right), Relation.Test.AT_MOST, 0, budget);
  }

  public Relation less(Linear left, Linear right) {
    return atMost(left.plus(Linear.of(1)), right);
  }

  public Relation equal(Linear left, Linear right) {
    return Relation.of(left.minus(right), Relation.Test.EQUAL, 0, budget);
  }

  public Relation all(Relation... parts) {
    return Stream.of(parts).reduce(Relation.TRUE, (left, right) -> left.and(right, budget));
  }

  public Relation any(Relation... parts) {
    return Stream.of(parts).reduce(Relation.FALSE, (left, right) -> left.or(right, budget));
  }

  /** {@code values} stand for some variables of a condition that {@link Condition#isLinear}. */
  public Relation of(Condition condition, Map<String, Linear> values) {
    if (condition.terms().isEmpty()) {
      Relation[] parts =
          condition.parts().stream().map(part -> of(part, values)).toArray(Relation[]::new);
      return condition.operator() == Condition.Operator.AND
          ? all(parts)
          : condition.operator() == Condition.Operator.OR ? any(parts) : parts[0].not();
    }
    Term left = condition.terms().get(0);
    Term right = condition.terms().get(1);
    if (condition.operator() == Condition.Operator.EQUAL
        && left.operator() == Term.Operator.MOD
        && right
            .constant()
            .filter(r -> r >= 0 && r < left.parts().get(1).constant().orElseThrow())
            .isPresent()) {
      return of(
          Condition.of(
              Condition.Operator.DIVIDES,
              left.parts().get(1),
              Term.of(Term.Operator.MINUS, left.parts().get(0), right)),
          values);
    }
    return cases(
        List.of(left, right),
        values,
        sides ->
            switch (condition.operator()) {
              case EQUAL -> equal(sides.get(0), sides.get(1));
              case AT_MOST -> atMost(sides.get(0), sides.get(1));
              case LESS -> less(sides.get(0), sides.get(1));
              default ->
                  Relation.of(
                      sides.get(1), Relation.Test.MULTIPLE, sides.get(0).constant(), budget);
            });
  }

  /** Where some linear terms have values that meet a relation. */
  public Relation cases(
      List<Term> terms, Map<String, Linear> values, Function<List<Linear>, Relation> relation) {
    Map<List<Linear>, Relation> cases = Map.of(List.of(), Relation.TRUE);
    for (Term term : terms) {
      Map<List<Linear>, Relation> longer = new LinkedHashMap<>();
      for (Piece piece : pieces(term, values)) {
        cases.forEach(
            (before, guard) ->
                longer.merge(
                    Stream.concat(before.stream(), Stream.of(piece.value)).toList(),
                    all(guard, piece.guard),
                    (one, other) -> any(one, other)));
        budget.spend(200 * cases.size());
      }
      longer.values().removeIf(Relation::isEmpty);
      cases = longer;
    }
    return any(
        cases.entrySet().stream()
            .map(entry -> all(entry.getValue(), relation.apply(entry.getKey())))
            .toArray(Relation[]::new));
  }

  private List<Piece> pieces(Term term, Map<String, Linear> values) {
    if (term.constant().isPresent() || term.parts().isEmpty()) {
      return List.of(
          new Piece(
              Relation.TRUE,
              term.constant()
                  .map(Linear::of)
                  .orElseGet(() -> values.getOrDefault(term.name(), Linear.of(term.name())))));
    }
    List<Piece> pieces = new ArrayList<>();
    for (Piece x : pieces(term.parts().get(0), values)) {
      for (Piece y :
          term.parts().size() == 1
              ? List.of(new Piece(Relation.TRUE, x.value.times(-1)))
              : pieces(term.parts().get(1), values)) {
        budget.spend(200);
        Relation both = all(x.guard, y.guard);
        switch (term.operator()) {
          case MIN, MAX, ABS -> {
            Relation first =
                term.operator() == Term.Operator.MIN
                    ? atMost(x.value, y.value)
                    : atMost(y.value, x.value);
            pieces.add(new Piece(all(both, first), x.value));
            pieces.add(new Piece(all(both, first.not()), y.value));
          }
          case MOD -> {
            for (long r = 0; r < y.value.constant(); r++) {
              pieces.add(
                  new Piece(
                      all(
                          both,
                          Relation.of(
                              x.value.minus(Linear.of(r)),
                              Relation.Test.MULTIPLE,
                              y.value.constant(),
                              budget)),
                      Linear.of(r)));
            }
          }
          default ->
              pieces.add(
                  new Piece(both, Linear.combine(term.operator(), x.value, y.value).orElseThrow()));
        }
      }
    }
    pieces.removeIf(piece -> piece.guard.isEmpty());
    return pieces;
  }
}
