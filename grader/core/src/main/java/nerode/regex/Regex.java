package nerode.regex;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;

/**
 * A parsed regular expression. The syntax tree is kept in postfix order, so that nothing which
 * walks it needs recursion.
 */
public final class Regex {
  enum Operator {
    /** Any one of some symbols; with none, the empty language. */
    SYMBOLS,
    ANY_SYMBOL,
    EPSILON,
    UNION,
    CONCAT,
    STAR,
    ONE_OR_MORE,
    OPTIONAL
  }

  record Node(Operator operator, List<String> symbols) {
    Node(Operator operator) {
      this(operator, List.of());
    }

    boolean isAnySymbol() {
      return operator == Operator.ANY_SYMBOL;
    }
  }

  /** A piece of Thompson's construction: no arrow enters {@code in} or leaves {@code out}. */
  private record Fragment(int in, int out) {}

  private final List<Node> nodes;
  private final Alphabet alphabet;
  private final Map<String, String> readings;

  private final String text;
  private final Dialect dialect;

  Regex(
      List<Node> nodes,
      Alphabet alphabet,
      Map<String, String> readings,
      String text,
      Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
    this.nodes = nodes;
    this.alphabet = alphabet;
    this.readings = readings;
  }

  /** Parses text in the grammar that {@link RegexParser} gives. */
  public static Regex parse(String text, Dialect dialect) throws RegexException {
    return new RegexParser(text, dialect).parse();
  }

  String text() {
    return text;
  }

  Dialect dialect() {
    return dialect;
  }

  List<Node> nodes() {
    return nodes;
  }

  /** The dialect's alphabet or, where it has none, the symbols used. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** The signs that could have meant something else, each with what it was taken for. */
  public Map<String, String> readings() {
    return Collections.unmodifiableMap(readings);
  }

  /** With every operator and group spelled out, to show how it was read; cut off if it is long. */
  public String explicit() {
    record Piece(String text, Operator top) {
      String within(Operator outer) {
        return (top == Operator.UNION || top == Operator.CONCAT) && top != outer
            ? "(" + text + ")"
            : text;
      }
    }
    Deque<Piece> stack = new ArrayDeque<>();
    for (Node node : nodes) {
      Operator operator = node.operator();
      String text =
          switch (operator) {
            case SYMBOLS ->
                node.symbols().isEmpty()
                    ? "∅"
                    : node.symbols().size() == 1
                        ? node.symbols().get(0)
                        : "(" + String.join(" ∪ ", node.symbols()) + ")";
            case ANY_SYMBOL -> "Σ";
            case EPSILON -> "ε";
            case STAR, ONE_OR_MORE, OPTIONAL ->
                stack.pop().within(operator)
                    + (operator == Operator.STAR ? "*" : operator == Operator.OPTIONAL ? "?" : "⁺");
            case UNION, CONCAT -> {
              String right = stack.pop().within(operator);
              yield stack.pop().within(operator)
                  + (operator == Operator.UNION ? " ∪ " : "·")
                  + right;
            }
          };
      stack.push(new Piece(text.length() > 400 ? text.substring(0, 400) + "…" : text, operator));
    }
    return stack.pop().text();
  }

  /** The minimal DFA. Exponential in the worst case. */
  public Dfa language(Budget budget) {
    return toNfa().determinize(budget).minimal();
  }

  /** Thompson's construction, in linear time. */
  public Nfa toNfa() {
    Nfa.Builder nfa = new Nfa.Builder(alphabet);
    Deque<Fragment> stack = new ArrayDeque<>();
    for (Node node : nodes) {
      Operator operator = node.operator();
      if (operator == Operator.CONCAT) {
        Fragment right = stack.pop();
        Fragment left = stack.pop();
        nfa.arrow(left.out(), Nfa.EPSILON, right.in());
        stack.push(new Fragment(left.in(), right.out()));
        continue;
      }
      int in = nfa.addStates(2);
      int out = in + 1;
      for (String symbol : node.isAnySymbol() ? alphabet.symbols() : node.symbols()) {
        nfa.arrow(in, alphabet.indexOf(symbol), out);
      }
      int operands =
          switch (operator) {
            case SYMBOLS, ANY_SYMBOL, EPSILON -> 0;
            case STAR, ONE_OR_MORE, OPTIONAL -> 1;
            case UNION, CONCAT -> 2;
          };
      for (int i = 0; i < operands; i++) {
        Fragment inner = stack.pop();
        nfa.arrow(in, Nfa.EPSILON, inner.in()).arrow(inner.out(), Nfa.EPSILON, out);
        if (operator == Operator.STAR || operator == Operator.ONE_OR_MORE) {
          nfa.arrow(inner.out(), Nfa.EPSILON, inner.in());
        }
      }
      if (operator == Operator.EPSILON
          || operator == Operator.STAR
          || operator == Operator.OPTIONAL) {
        nfa.arrow(in, Nfa.EPSILON, out);
      }
      stack.push(new Fragment(in, out));
    }
    Fragment whole = stack.pop();
    return nfa.start(whole.in()).accept(whole.out()).build();
  }
}
