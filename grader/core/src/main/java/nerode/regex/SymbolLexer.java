package nerode.regex;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import nerode.automata.Alphabet;
import nerode.regex.Regex.Node;
import nerode.regex.Regex.Operator;

/**
 * Makes the tokens that stand for symbols: one alone, a class such as [a-c], or a set of words such
 * as {a, bb}.
 */
final class SymbolLexer {
  /** Every symbol so far. */
  final Set<String> used = new TreeSet<>();

  private final RegexText in;
  private final Dialect dialect;

  SymbolLexer(RegexText in, Dialect dialect) {
    this.in = in;
    this.dialect = dialect;
  }

  /** A set of words, such as {a, bb, ε}. */
  Token set(int start, String close) throws RegexException {
    int end = in.text.indexOf(close, in.at);
    if (end < 0) {
      throw new RegexException("this { is never closed", start);
    }
    List<Node> nodes = new ArrayList<>();
    while (in.at <= end) {
      boolean firstWord = nodes.isEmpty();
      int length = 0;
      for (in.skipBlanks(); in.at < end && in.text.charAt(in.at) != ','; in.skipBlanks()) {
        int offset = in.at;
        Token item =
            in.take(Spellings.EPSILON) ? epsilon(offset) : symbols(offset, List.of(member()));
        nodes.addAll(item.nodes());
        if (length++ > 0) {
          nodes.add(new Node(Operator.CONCAT));
        }
      }
      if (length == 0) {
        throw new RegexException("something is missing from this set", in.at);
      }
      if (!firstWord) {
        nodes.add(new Node(Operator.UNION));
      }
      in.at++;
    }
    in.at = end + close.length();
    return Token.operand(start, nodes);
  }

  /** [abc], [a-c] or [^a]. */
  Token characterClass(int start) throws RegexException {
    boolean negated = in.take(List.of("^"));
    Set<String> members = new LinkedHashSet<>();
    for (in.skipBlanks(); !in.take(List.of("]")); in.skipBlanks()) {
      if (in.atEnd()) {
        throw new RegexException("this [ is never closed", start);
      }
      if (!dialect.has(",") && in.take(List.of(","))) {
        continue;
      }
      int offset = in.at;
      String from = member();
      if (in.startsWith("-") && in.at + 1 < in.text.length() && in.text.charAt(in.at + 1) != ']') {
        in.at++;
        List<String> range = Spellings.range(from.codePointAt(0), member().codePointAt(0));
        if (range.isEmpty()) {
          throw new RegexException(
              "a range goes up through digits or letters, as in [a-c]", offset);
        }
        members.addAll(range);
      } else {
        members.add(from);
      }
    }
    if (members.isEmpty()) {
      throw new RegexException("there is nothing between these brackets", start);
    }
    Token listed = symbols(start, List.copyOf(members));
    if (!negated) {
      return listed;
    }
    Alphabet alphabet = dialect.alphabet();
    if (alphabet == null) {
      throw new RegexException("[^...] needs an alphabet to be given", start);
    }
    return symbols(start, alphabet.symbols().stream().filter(s -> !members.contains(s)).toList());
  }

  /** One symbol inside a set or class. */
  private String member() throws RegexException {
    int start = in.at;
    if (in.take(List.of("\\"))) {
      return in.escaped(start);
    }
    String symbol = in.symbolAhead();
    in.at += symbol.length();
    if (symbol.isEmpty() && RegexLexer.PLAIN_OPERATORS.indexOf(in.text.charAt(in.at)) >= 0) {
      throw new RegexException("[ ] and { } only list symbols; to group, use ( )", in.at);
    }
    return symbol.isEmpty() ? in.takeCharacter() : symbol;
  }

  Token symbols(int start, List<String> symbols) throws RegexException {
    for (String symbol : symbols) {
      if (dialect.alphabet() != null && !dialect.has(symbol)) {
        String advice =
            switch (symbol) {
              case "." -> "; write Σ for any symbol, and nothing to concatenate";
              case "-", "∖", "∩", "&", "¬", "~" ->
                  "; a regex has no difference, intersection or complement";
              case ",", "o", "/" -> "; write | for \"or\"";
              case "E", "!", "_" -> "; write ε or eps for the empty word";
              default -> "";
            };
        throw new RegexException(
            "\"" + symbol + "\" is not in the alphabet " + dialect.alphabet() + advice, start);
      }
    }
    used.addAll(symbols);
    return Token.operand(start, List.of(new Node(Operator.SYMBOLS, symbols)));
  }

  static Token epsilon(int start) {
    return Token.operand(start, List.of(new Node(Operator.EPSILON)));
  }
}
