package nerode.regex;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Limits;
import nerode.regex.Regex.Node;
import nerode.regex.Regex.Operator;
import nerode.regex.Token.Kind;

/**
 * Splits a regex into tokens. A symbol of the alphabet wins over every spelling of an operator but
 * the plain ones, {@code ( ) [ ] { } * + ? |}, which need a backslash to be symbols.
 */
final class RegexLexer {
  static final String PLAIN_OPERATORS = "()[]{}*+?|\\";
  private static final List<String> UNIONS =
      List.of("\\cup", "\\mid", "\\vert", "|", "∪", "⋃", "∣", "∨");
  private static final List<String> CONCATS = List.of("\\cdot", "\\circ", "·", "⋅", "∘", "◦", "•");
  private static final List<String> STARS =
      List.of(
          "^{\\ast}",
          "^{\\star}",
          "^{*}",
          "^{∗}",
          "^\\ast",
          "^\\star",
          "^*",
          "^∗",
          "\\ast",
          "\\star",
          "*",
          "∗",
          "⋆",
          "＊");
  private static final List<String> RAISED_PLUS = List.of("^{+}", "^+", "⁺");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern COUNT = Pattern.compile("\\{ *(\\d*) *(?:(,) *(\\d*) *)?\\}");
  private static final Pattern POWER = Pattern.compile("\\^(?:\\{ *(\\d+) *\\}|(\\d))");

  /** The signs that could have meant something else, each with what it was taken for. */
  final Map<String, String> readings = new LinkedHashMap<>();

  private final Map<String, Boolean> starred = new HashMap<>();
  private final RegexText in;
  private final SymbolLexer operands;
  private final Dialect dialect;

  RegexLexer(String text, Dialect dialect) {
    this.in = new RegexText(text, dialect.alphabet());
    this.operands = new SymbolLexer(in, dialect);
    this.dialect = dialect;
  }

  /** The symbols so far, in their natural order. */
  Set<String> used() {
    return operands.used;
  }

  /**
   * The next token. What a {@code +} or a brace means depends on whether an operand precedes it.
   */
  Token next(boolean afterOperand) throws RegexException {
    in.skipBlanks();
    int start = in.at;
    if (in.atEnd()) {
      return new Token(Kind.END, in.at);
    }
    String symbol = in.symbolAhead();
    String name = nameAhead();
    if (name.length() > symbol.length()) {
      in.at += name.length();
      Regex defined = requireNonNull(dialect.definitions().get(name));
      operands.used.addAll(defined.alphabet().symbols());
      return Token.operand(start, defined.nodes());
    }
    if (!symbol.isEmpty() && !isOperator(symbol, afterOperand) && !hidesLongerSpelling(symbol)) {
      in.at += symbol.length();
      return operands.symbols(start, List.of(symbol));
    }
    if (in.take(Spellings.EPSILON) || (dialect.jflap() && in.take(List.of("!")))) {
      return SymbolLexer.epsilon(start);
    }
    if (in.take(Spellings.EMPTY_SET)) {
      return operands.symbols(start, List.of());
    }
    if (in.take(Spellings.ANY_SYMBOL)) {
      return Token.operand(start, List.of(new Node(Operator.ANY_SYMBOL)));
    }
    return operator(start, afterOperand);
  }

  private Token operator(int start, boolean afterOperand) throws RegexException {
    if (in.take(UNIONS)) {
      return new Token(Kind.UNION, start);
    } else if (in.take(CONCATS)) {
      return new Token(Kind.CONCAT, start);
    } else if (in.take(STARS)) {
      return Token.repeat(start, 0, Token.UNBOUNDED);
    } else if (in.take(RAISED_PLUS)) {
      return Token.repeat(start, 1, Token.UNBOUNDED);
    } else if (in.startsWith("\\{") && !dialect.has("{")) {
      in.at += 2;
      return operands.set(start, "\\}");
    }
    String sign = in.takeCharacter();
    return switch (sign) {
      case "(" -> new Token(Kind.OPEN, start);
      case ")" -> new Token(Kind.CLOSE, start);
      case "?" -> Token.repeat(start, 0, 1);
      case "+" ->
          dialect.plus() == Plus.UNION
              ? new Token(Kind.UNION, start)
              : Token.repeat(start, 1, Token.UNBOUNDED);
      case "[" -> operands.characterClass(start);
      case "{" -> brace(start, afterOperand);
      case "^" -> power(start);
      case "\\" -> operands.symbols(start, List.of(in.escaped(start)));
      case "]", "}" -> throw new RegexException("this " + sign + " closes nothing", start);
      default -> other(start, sign);
    };
  }

  private Token other(int start, String sign) throws RegexException {
    if (SUPERSCRIPTS.contains(sign)) {
      String digits = "" + SUPERSCRIPTS.indexOf(sign);
      while (in.at < in.text.length() && SUPERSCRIPTS.indexOf(in.text.charAt(in.at)) >= 0) {
        digits += SUPERSCRIPTS.indexOf(in.text.charAt(in.at++));
        number(digits);
      }
      return Token.repeat(start, number(digits), number(digits));
    }
    if (dialect.alphabet() != null && sign.equals("U")) {
      readings.put(sign, "union");
      return new Token(Kind.UNION, start);
    }
    if (dialect.alphabet() != null && sign.equals("e")) {
      if (in.startsWith("mpty")) {
        throw new RegexException(
            "write ε or eps for the empty word, and ∅ or {} for no word", start);
      }
      readings.put(sign, "the empty word");
      return SymbolLexer.epsilon(start);
    }
    return operands.symbols(start, List.of(sign));
  }

  private boolean isOperator(String symbol, boolean afterOperand) {
    if (symbol.length() > 1 || !PLAIN_OPERATORS.contains(symbol)) {
      return false;
    }
    if (dialect.jflap() && !"()*+".contains(symbol)) {
      return false;
    }
    boolean operator = afterOperand || !"*+?|".contains(symbol);
    if (operator && !symbol.equals("\\")) {
      readings.put(symbol, "an operator (write \\" + symbol + " for the symbol)");
    }
    return operator;
  }

  /** Whether a symbol only begins a word like "epsilon" that the alphabet cannot spell. */
  private boolean hidesLongerSpelling(String symbol) {
    for (String spelling : Spellings.EPSILON) {
      if (spelling.length() > symbol.length() && in.startsWith(spelling)) {
        return requireNonNull(dialect.alphabet()).split(spelling).isEmpty();
      }
    }
    return false;
  }

  /** A count such as {2,4}, or else a set such as {a, b}. */
  private Token brace(int start, boolean afterOperand) throws RegexException {
    Matcher count = COUNT.matcher(in.ahead(start));
    if (!afterOperand
        || !count.lookingAt()
        || count.group().chars().noneMatch(Character::isDigit)) {
      return operands.set(start, "}");
    }
    String low = count.group(1);
    String high = count.group(2) == null ? low : count.group(3);
    if (count.group(2) != null && dialect.has(low) && dialect.has(high)) {
      // Nobody writes x{0,1}* for x?*, but x{0,1}* for "x, then any bits" is common.
      // And whoever means the set in one place means it in all.
      if (starred.computeIfAbsent("{" + low + "," + high + "}", this::isEverStarred)) {
        readings.put(count.group(), "a set of symbols");
        return operands.set(start, "}");
      }
      readings.put(count.group(), "a number of repetitions");
    }
    in.at = start + count.end();
    int min = low.isEmpty() ? 0 : number(low);
    int max = high.isEmpty() ? Token.UNBOUNDED : number(high);
    if (max != Token.UNBOUNDED && max < min) {
      throw new RegexException(
          "in " + count.group() + " the smaller number must come first", start);
    }
    return Token.repeat(start, min, max);
  }

  private boolean isEverStarred(String braces) {
    String tight = in.text.replace(" ", "");
    return STARS.stream().anyMatch(star -> tight.contains(braces + star));
  }

  private Token power(int start) throws RegexException {
    Matcher power = POWER.matcher(in.ahead(start));
    if (!power.lookingAt()) {
      throw new RegexException(
          "^ must be followed by *, + or a number; a regex always matches whole words, so it needs"
              + " no anchors",
          start);
    }
    in.at = start + power.end();
    if (power.group(2) != null
        && in.at < in.text.length()
        && Character.isDigit(in.text.charAt(in.at))) {
      throw new RegexException(
          "put the power in braces, as in ^{12}, to show where it ends", start);
    }
    int times = number(power.group(1) != null ? power.group(1) : power.group(2));
    return Token.repeat(start, times, times);
  }

  private static int number(String digits) {
    int value = digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
    Limits.check(value, Limits.REGEX_SIZE, "repetitions");
    return value;
  }

  private String nameAhead() {
    String longest = "";
    for (String name : dialect.definitions().keySet()) {
      if (name.length() > longest.length() && in.startsWith(name)) {
        longest = name;
      }
    }
    return longest;
  }
}
