package nerode.regex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.regex.Regex.Node;
import nerode.regex.Regex.Operator;
import nerode.regex.Token.Kind;

/**
 * Splits a regex into tokens. A symbol of the alphabet wins over every spelling of an operator but
 * the plain ones, {@code ( ) [ ] { } * + ? |}, which need a backslash to be symbols.
 */
final class RegexLexer {
  private static final String PLAIN_OPERATORS = "()[]{}*+?|\\";
  private static final List<String> IGNORED =
      List.of("\\left", "\\right", "\\,", "\\;", "\\ ", "$");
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

  final Set<String> used = new TreeSet<>();
  final Map<String, String> readings = new LinkedHashMap<>();

  private final String text;
  private final Dialect dialect;
  private int at;

  RegexLexer(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  /**
   * The next token. What a {@code +} or a brace means depends on whether an operand precedes it.
   */
  Token next(boolean afterOperand) throws RegexException {
    skipBlanks();
    int start = at;
    if (at == text.length()) {
      return new Token(Kind.END, at);
    }
    String symbol = symbolAhead();
    String name = nameAhead();
    if (name.length() > symbol.length()) {
      at += name.length();
      Regex defined = requireNonNull(dialect.definitions().get(name));
      used.addAll(defined.alphabet().symbols());
      return Token.operand(start, defined.nodes());
    }
    if (!symbol.isEmpty() && !isOperator(symbol, afterOperand) && !hidesLongerSpelling(symbol)) {
      at += symbol.length();
      return symbols(start, List.of(symbol));
    }
    if (take(Spellings.EPSILON) || (dialect.jflap() && take(List.of("!")))) {
      return epsilon(start);
    }
    if (take(Spellings.EMPTY_SET)) {
      return symbols(start, List.of());
    }
    if (take(Spellings.ANY_SYMBOL)) {
      return Token.operand(start, List.of(new Node(Operator.ANY_SYMBOL)));
    }
    return operator(start, afterOperand);
  }

  private Token operator(int start, boolean afterOperand) throws RegexException {
    if (take(UNIONS)) {
      return new Token(Kind.UNION, start);
    } else if (take(CONCATS)) {
      return new Token(Kind.CONCAT, start);
    } else if (take(STARS)) {
      return Token.repeat(start, 0, Token.UNBOUNDED);
    } else if (take(RAISED_PLUS)) {
      return Token.repeat(start, 1, Token.UNBOUNDED);
    } else if (text.startsWith("\\{", at) && !dialect.has("{")) {
      at += 2;
      return set(start, "\\}");
    }
    String sign = takeCharacter();
    return switch (sign) {
      case "(" -> new Token(Kind.OPEN, start);
      case ")" -> new Token(Kind.CLOSE, start);
      case "?" -> Token.repeat(start, 0, 1);
      case "+" ->
          dialect.plus() == Plus.UNION
              ? new Token(Kind.UNION, start)
              : Token.repeat(start, 1, Token.UNBOUNDED);
      case "[" -> characterClass(start);
      case "{" -> brace(start, afterOperand);
      case "^" -> power(start);
      case "\\" -> symbols(start, List.of(escaped(start)));
      case "]", "}" -> throw new RegexException("this " + sign + " closes nothing", start);
      default -> other(start, sign);
    };
  }

  private Token other(int start, String sign) throws RegexException {
    if (SUPERSCRIPTS.contains(sign)) {
      String digits = "" + SUPERSCRIPTS.indexOf(sign);
      while (at < text.length() && SUPERSCRIPTS.indexOf(text.charAt(at)) >= 0) {
        digits += SUPERSCRIPTS.indexOf(text.charAt(at++));
        number(digits);
      }
      return Token.repeat(start, number(digits), number(digits));
    }
    if (dialect.alphabet() != null && sign.equals("U")) {
      readings.put(sign, "union");
      return new Token(Kind.UNION, start);
    }
    if (dialect.alphabet() != null && sign.equals("e")) {
      readings.put(sign, "the empty word");
      return epsilon(start);
    }
    return symbols(start, List.of(sign));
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
      if (spelling.length() > symbol.length() && text.startsWith(spelling, at)) {
        return requireNonNull(dialect.alphabet()).split(spelling).isEmpty();
      }
    }
    return false;
  }

  /** A count such as {2,4}, or else a set such as {a, b}. */
  private Token brace(int start, boolean afterOperand) throws RegexException {
    Matcher count = COUNT.matcher(ahead(start));
    if (!afterOperand
        || !count.lookingAt()
        || count.group().chars().noneMatch(Character::isDigit)) {
      return set(start, "}");
    }
    String low = count.group(1);
    String high = count.group(2) == null ? low : count.group(3);
    if (count.group(2) != null && dialect.has(low) && dialect.has(high)) {
      // Nobody writes x{0,1}* for x?*, but x{0,1}* for "x, then any bits" is common.
      if (STARS.stream().anyMatch(star -> text.startsWith(star, start + count.end()))) {
        readings.put(count.group(), "a set of symbols");
        return set(start, "}");
      }
      readings.put(count.group(), "a number of repetitions");
    }
    at = start + count.end();
    int min = low.isEmpty() ? 0 : number(low);
    int max = high.isEmpty() ? Token.UNBOUNDED : number(high);
    if (max != Token.UNBOUNDED && max < min) {
      throw new RegexException(
          "in " + count.group() + " the smaller number must come first", start);
    }
    return Token.repeat(start, min, max);
  }

  private Token power(int start) throws RegexException {
    Matcher power = POWER.matcher(ahead(start));
    if (!power.lookingAt()) {
      throw new RegexException(
          "^ must be followed by *, + or a number; a regex always matches whole words, so it needs"
              + " no anchors",
          start);
    }
    at = start + power.end();
    if (power.group(2) != null && at < text.length() && Character.isDigit(text.charAt(at))) {
      throw new RegexException(
          "put the power in braces, as in ^{12}, to show where it ends", start);
    }
    int times = number(power.group(1) != null ? power.group(1) : power.group(2));
    return Token.repeat(start, times, times);
  }

  /** A set of words, such as {a, bb, ε}. */
  private Token set(int start, String close) throws RegexException {
    int end = text.indexOf(close, at);
    if (end < 0) {
      throw new RegexException("this { is never closed", start);
    }
    List<Node> nodes = new ArrayList<>();
    while (at <= end) {
      boolean firstWord = nodes.isEmpty();
      int length = 0;
      for (skipBlanks(); at < end && text.charAt(at) != ','; skipBlanks()) {
        int offset = at;
        Token item = take(Spellings.EPSILON) ? epsilon(offset) : symbols(offset, List.of(member()));
        nodes.addAll(item.nodes());
        if (length++ > 0) {
          nodes.add(new Node(Operator.CONCAT));
        }
      }
      if (length == 0) {
        throw new RegexException("something is missing from this set", at);
      }
      if (!firstWord) {
        nodes.add(new Node(Operator.UNION));
      }
      at++;
    }
    at = end + close.length();
    return Token.operand(start, nodes);
  }

  /** [abc], [a-c] or [^a]. */
  private Token characterClass(int start) throws RegexException {
    boolean negated = take(List.of("^"));
    Set<String> members = new LinkedHashSet<>();
    for (skipBlanks(); !take(List.of("]")); skipBlanks()) {
      if (at == text.length()) {
        throw new RegexException("this [ is never closed", start);
      }
      if (!dialect.has(",") && take(List.of(","))) {
        continue;
      }
      int offset = at;
      String from = member();
      if (text.startsWith("-", at) && at + 1 < text.length() && text.charAt(at + 1) != ']') {
        at++;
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
    int start = at;
    if (take(List.of("\\"))) {
      return escaped(start);
    }
    String symbol = symbolAhead();
    at += symbol.length();
    if (symbol.isEmpty() && PLAIN_OPERATORS.indexOf(text.charAt(at)) >= 0) {
      throw new RegexException("[ ] and { } only list symbols; to group, use ( )", at);
    }
    return symbol.isEmpty() ? takeCharacter() : symbol;
  }

  private String escaped(int start) throws RegexException {
    if (at == text.length()) {
      throw new RegexException("a symbol must follow the backslash", start);
    }
    String symbol = symbolAhead();
    at += symbol.length();
    if (symbol.isEmpty() && text.charAt(at) < 128 && Character.isLetter(text.charAt(at))) {
      throw new RegexException("this backslash command is not known", start);
    }
    return symbol.isEmpty() ? takeCharacter() : symbol;
  }

  private Token symbols(int start, List<String> symbols) throws RegexException {
    for (String symbol : symbols) {
      if (dialect.alphabet() != null && !dialect.has(symbol)) {
        String advice =
            switch (symbol) {
              case "." -> "; write Σ for any symbol, and nothing to concatenate";
              case ",", "o", "/" -> "; write | for \"or\"";
              default -> "";
            };
        throw new RegexException(
            "\"" + symbol + "\" is not in the alphabet " + dialect.alphabet() + advice, start);
      }
    }
    used.addAll(symbols);
    return Token.operand(start, List.of(new Node(Operator.SYMBOLS, symbols)));
  }

  private static Token epsilon(int start) {
    return Token.operand(start, List.of(new Node(Operator.EPSILON)));
  }

  private static int number(String digits) {
    int value = digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
    Limits.check(value, Limits.REGEX_SIZE, "repetitions");
    return value;
  }

  private String symbolAhead() {
    Alphabet alphabet = dialect.alphabet();
    int a = alphabet == null ? -1 : alphabet.longestAt(text, at);
    return alphabet == null || a < 0 ? "" : alphabet.symbol(a);
  }

  private String nameAhead() {
    String longest = "";
    for (String name : dialect.definitions().keySet()) {
      if (name.length() > longest.length() && text.startsWith(name, at)) {
        longest = name;
      }
    }
    return longest;
  }

  private String ahead(int start) {
    return text.substring(start, Math.min(text.length(), start + 40));
  }

  private void skipBlanks() {
    while (at < text.length() && symbolAhead().isEmpty()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (!take(IGNORED)) {
        return;
      }
    }
  }

  private String takeCharacter() {
    String character = Spellings.character(text.codePointAt(at));
    at += character.length();
    return character;
  }

  private boolean take(List<String> spellings) {
    for (String spelling : spellings) {
      if (text.startsWith(spelling, at)) {
        at += spelling.length();
        return true;
      }
    }
    return false;
  }
}
