package nerode.regex;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A regex under construction, simplified as it is built. Each term holds its own text, so printing
 * needs no recursion.
 *
 * @param parts the alternatives of a union, the factors of a concatenation, or what is starred
 */
record Term(Shape shape, List<Term> parts, String text, boolean nullable) {
  enum Shape {
    ATOM,
    STAR,
    CONCAT,
    UNION
  }

  /** Written as "()" until the end, since ε may be a symbol. */
  static final Term EPSILON = new Term(Shape.CONCAT, List.of(), "()", true);

  static Term symbol(String symbol, boolean spaced) {
    String text = "()[]{}*+?|\\".contains(symbol) && symbol.length() == 1 ? "\\" + symbol : symbol;
    return new Term(Shape.ATOM, List.of(), spaced ? " " + text + " " : text, false);
  }

  boolean same(Term other) {
    return text.equals(other.text);
  }

  Term star() {
    List<Term> inner = new ArrayList<>();
    for (Term alternative : as(Shape.UNION)) {
      if (!alternative.same(EPSILON)) {
        inner.addAll(
            (alternative.shape == Shape.STAR ? alternative.parts.get(0) : alternative)
                .as(Shape.UNION));
      }
    }
    if (inner.isEmpty()) {
      return EPSILON;
    }
    Term body = union(inner);
    return new Term(
        Shape.STAR,
        List.of(body),
        (body.shape == Shape.ATOM ? body.text : "(" + body.text + ")") + "*",
        true);
  }

  Term then(Term next) {
    List<Term> factors = new ArrayList<>(as(Shape.CONCAT));
    for (Term factor : next.as(Shape.CONCAT)) {
      if (factors.isEmpty()
          || factor.shape != Shape.STAR
          || !factor.same(factors.get(factors.size() - 1))) {
        factors.add(factor);
      }
    }
    return concat(factors);
  }

  Term or(Term other) {
    Term shorter = factored(other);
    List<Term> both = new ArrayList<>(as(Shape.UNION));
    both.addAll(other.as(Shape.UNION));
    Term plain = union(both);
    return shorter.text.length() < plain.text.length() ? shorter : plain;
  }

  /** xay | xby as x(a|b)y. */
  private Term factored(Term other) {
    List<Term> left = as(Shape.CONCAT);
    List<Term> right = other.as(Shape.CONCAT);
    int most = Math.min(left.size(), right.size());
    int head = 0;
    while (head < most && left.get(head).same(right.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && left.get(left.size() - 1 - tail).same(right.get(right.size() - 1 - tail))) {
      tail++;
    }
    List<Term> middle =
        new ArrayList<>(concat(left.subList(head, left.size() - tail)).as(Shape.UNION));
    middle.addAll(concat(right.subList(head, right.size() - tail)).as(Shape.UNION));
    return concat(left.subList(0, head))
        .then(union(middle))
        .then(concat(left.subList(left.size() - tail, left.size())));
  }

  private static Term union(List<Term> alternatives) {
    boolean epsilon = alternatives.stream().anyMatch(EPSILON::same);
    Map<String, Term> distinct =
        new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(text -> text));
    for (Term alternative : alternatives) {
      Term simpler = epsilon ? alternative.starIfPlus() : alternative;
      distinct.put(simpler.text, simpler);
    }
    List<Term> parts = new ArrayList<>(distinct.values());
    parts.removeIf(EPSILON::same);
    boolean nullable = parts.stream().anyMatch(Term::nullable);
    if (epsilon && !nullable) {
      parts.add(0, EPSILON);
    }
    return parts.size() == 1
        ? parts.get(0)
        : new Term(
            Shape.UNION,
            parts,
            parts.stream().map(Term::text).collect(joining("|")),
            nullable || epsilon);
  }

  /** x* for xx* and x*x, which is the same beside an ε. */
  private Term starIfPlus() {
    if (shape == Shape.CONCAT && parts.size() > 1) {
      Term first = parts.get(0);
      Term last = parts.get(parts.size() - 1);
      if (last.shape == Shape.STAR
          && last.parts.get(0).same(concat(parts.subList(0, parts.size() - 1)))) {
        return last;
      }
      if (first.shape == Shape.STAR
          && first.parts.get(0).same(concat(parts.subList(1, parts.size())))) {
        return first;
      }
    }
    return this;
  }

  private static Term concat(List<Term> factors) {
    if (factors.size() <= 1) {
      return factors.isEmpty() ? EPSILON : factors.get(0);
    }
    String text =
        factors.stream()
            .map(f -> f.shape == Shape.UNION ? "(" + f.text + ")" : f.text)
            .collect(joining());
    return new Term(
        Shape.CONCAT, List.copyOf(factors), text, factors.stream().allMatch(Term::nullable));
  }

  private List<Term> as(Shape wanted) {
    return shape == wanted ? parts : List.of(this);
  }
}
