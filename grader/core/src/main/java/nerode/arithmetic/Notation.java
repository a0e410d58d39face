package nerode.arithmetic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.automata.Limits;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * Parses terms and conditions as they are written on the board.
 *
 * <pre>
 * condition = atom ("or" atom)* | atom (("and" | ",") atom)*
 * term      = product (("+" | "-") product)*
 * product   = power (("*" | "/" | "mod")? power)*
 * power     = operand "!"* ("^" power)?
 * </pre>
 */
public final class Notation {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜⁱʲᵏˡᵐⁿᵖʳᴿᴺᴾ";
  private static final String LOWERED = "0123456789+-()abcijklmnprRNP";

  /** Each line has a pattern, and after ¦ its replacement, where _ is a space. */
  private static final List<List<String>> SIGNS =
      Text.split(
              """
              \\\\geq?(?![a-z])|≥|=> ¦ >=
              \\\\leq?(?![a-z])|≤ ¦ <=
              \\\\neq?(?![a-z])|≠|=/=|<> ¦ !=
              \\\\(?:cdot|times)|[·×⋅∗] ¦ *
              [−–] ¦ -
              \\\\[lr]?vert ¦ |
              \\\\mid|∣ ¦ _|_
              \\\\b?mod|% ¦ _mod_
              \\\\notin|∉ ¦ _not_in_
              \\\\in(?![a-z])|∈ ¦ _in_
              \\\\(?:land|wedge)|∧|&& ¦ _and_
              \\\\(?:lor|vee)|∨ ¦ _or_
              \\\\neg|¬ ¦ _not_
              \\\\equiv|== ¦ ≡
              \\\\(min|max|gcd) ¦ $1
              \\\\# ¦ #
              \\\\Sigma ¦ Σ
              \\\\(?:var)?epsilon|\\\\lambda ¦ ε
              \\\\cup ¦ ∪
              \\\\[,:! ]|\\\\q?quad|~|\\$|\\\\[()] ¦ _\
              """,
              '\n')
          .stream()
          .map(line -> Text.items(line, "¦"))
          .toList();

  /** Letters in a row are a product, unless they look like a word. */
  private static final Pattern WORD =
      Pattern.compile("[A-Za-z]{3,}+|(?:if|of|to|be|so|an|as|at|by|no|on|we|or|in|is)(?![A-Za-z])");

  private static final Pattern COUNT =
      Pattern.compile(
          "(?:#_?|n_|N_)\\{?([^\\s(){}]{1,40}+)\\}?"
              + " ?\\(([A-Za-z])\\)|\\|([A-Za-z])\\|_\\{?([^\\s(){}=<>!+,-]{1,40}+)\\}?");
  private static final Pattern ON_WORDS =
      Pattern.compile(
          "([A-Za-z](?:\\^\\(?R\\)?)?) *+(!?=) *+([A-Za-z](?:\\^\\(?R\\)?)?|ε)(?= *+(?:$|[,)]|and"
              + " |or ))");
  private static final Pattern RANGE =
      Pattern.compile("(?<![\\w+*)|-])\\d++ ?<=? ?([a-z])(?: ?, ?(?!\\1)[a-z]){1,9} ?<");
  private static final Pattern MEMBER =
      Pattern.compile("([A-Za-z](?: ?, ?[A-Za-z]){0,9}) ++(not ++)?in\\b");
  private static final List<String> KEYWORDS =
      List.of("mod", "and", "or", "not", "in", "is", "divides", "but", "where", "with", "for");

  private final String text;
  private final Set<String> words;
  private int at;
  private int depth;
  private int size;

  /** {@code words} are the letters that stand for words. */
  private Notation(String text, Set<String> words) {
    this.text = text;
    this.words = words;
  }

  /** With TeX, superscripts and mathematical signs as the plain ones that are parsed. */
  public static String plain(String written) {
    Limits.check(written.length(), Limits.LABEL_LENGTH, "characters on one line");
    String text =
        Text.withPlainLetters(written)
            .replace("\\;", " ")
            .replaceAll("\\\\(?:left|right|displaystyle)(?![a-z])", "")
            .replaceAll("\\\\pmod ?\\{([^{}]*+)\\}", "(mod $1)")
            .replaceAll("\\\\(?:text\\w*+|math\\w++|operatorname|mbox) ?\\{([^{}]*+)\\}", " $1 ")
            .replaceAll("\\\\frac ?\\{([^{}]*+)\\} ?\\{([^{}]*+)\\}", "(($1)/($2))");
    for (List<String> sign : SIGNS) {
      text = text.replaceAll(sign.get(0), sign.get(1).replace('_', ' '));
    }
    StringBuilder plain = new StringBuilder();
    Deque<Boolean> raisedBraces = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (RAISED.indexOf(c) >= 0) {
        plain
            .append(i > 0 && RAISED.indexOf(text.charAt(i - 1)) >= 0 ? "" : "^(")
            .append(LOWERED.charAt(RAISED.indexOf(c)))
            .append(i + 1 < text.length() && RAISED.indexOf(text.charAt(i + 1)) >= 0 ? "" : ")");
      } else if (c == '{') {
        raisedBraces.push(i > 0 && text.charAt(i - 1) == '^');
        plain.append(raisedBraces.element() ? '(' : c);
      } else if (c != '\\' || !(text.startsWith("{", i + 1) || text.startsWith("}", i + 1))) {
        plain.append(c == '}' && !raisedBraces.isEmpty() && raisedBraces.pop() ? ')' : c);
      }
    }
    return plain.toString().replaceAll("\\s++", " ").replace("^ ", "^").strip();
  }

  public static Term term(String plain) throws UnreadableException {
    Notation parser = new Notation(plain, Set.of());
    return parser.finished(parser.sum());
  }

  public static Condition condition(String plain, Set<String> words) throws UnreadableException {
    Notation parser = new Notation(plain, words);
    Matcher range = RANGE.matcher(plain);
    if (range.find()) {
      parser.at = range.start();
      throw parser.error(
          "it is not clear whether both bounds are for each letter; write 1 <= m <= 5, 1 <= n <= 5"
              + " or else m >= 1, n <= 5");
    }
    return plain.isBlank() ? Condition.TRUE : parser.finished(parser.any());
  }

  private <T> T finished(T parsed) throws UnreadableException {
    if (peek() != 0) {
      throw error("this is not understood");
    }
    return parsed;
  }

  private Condition any() throws UnreadableException {
    List<List<Condition>> sides = new ArrayList<>(List.of(all()));
    while (keyword("or")) {
      sides.add(all());
    }
    if (sides.size() == 1) {
      return Condition.all(sides.get(0));
    }
    // Readers differ on which binds first, except beside "i, j >= 0", which says nothing.
    if (sides.stream()
        .anyMatch(side -> side.stream().filter(Notation::saysSomething).count() > 1)) {
      throw error(
          "with both \"and\" (or a comma) and \"or\", put parentheses around what belongs"
              + " together");
    }
    return new Condition(
        Condition.Operator.OR, List.of(), sides.stream().map(Condition::all).toList(), List.of());
  }

  private static boolean saysSomething(Condition condition) {
    return !condition.conjuncts().stream()
        .allMatch(
            part ->
                part.equals(Condition.TRUE)
                    || (part.operator() == Condition.Operator.AT_MOST
                        && part.terms().get(0).equals(Term.number(0))
                        && part.terms().get(1).operator() == Term.Operator.VARIABLE));
  }

  private List<Condition> all() throws UnreadableException {
    List<Condition> parts = new ArrayList<>(List.of(atom()));
    while (true) {
      boolean comma = take(",");
      // Every letter is "for some" already, but only as far out as the whole condition.
      if (depth == 0 && take("for some ")) {
        if (text.substring(at).matches("[A-Za-z](?: ?, ?[A-Za-z]){0,9}")) {
          at = text.length();
          return parts;
        }
      } else if (Stream.of("and", "but", "where", "with").noneMatch(this::keyword) && !comma) {
        return parts;
      }
      parts.add(atom());
    }
  }

  private Condition atom() throws UnreadableException {
    enter();
    try {
      if (keyword("not")) {
        return atom().negated();
      }
      if (keyword("prime")) {
        return Condition.of(Condition.Operator.PRIME, operand());
      }
      Matcher member = MEMBER.matcher(text.substring(at));
      if (member.lookingAt()) {
        return member(member);
      }
      Matcher same = ON_WORDS.matcher(text.substring(at));
      if (same.lookingAt() && words.contains(same.group(1).substring(0, 1))) {
        at += same.end();
        Condition equal =
            new Condition(
                Condition.Operator.SAME,
                List.of(),
                List.of(),
                List.of(
                    same.group(1).replaceAll("[()]", ""), same.group(3).replaceAll("[()]", "")));
        return same.group(2).equals("=") ? equal : equal.negated();
      }
      int from = at;
      try {
        return comparison();
      } catch (UnreadableException e) {
        at = from;
        if (!take("(")) {
          throw e;
        }
        Condition inner = any();
        expect(")");
        return inner;
      }
    } finally {
      depth--;
    }
  }

  private Condition member(Matcher head) {
    at += head.end();
    int from = at;
    for (int open = 0; at < text.length(); at++) {
      open +=
          "({[".indexOf(text.charAt(at)) >= 0 ? 1 : ")}]".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
      if (open < 0
          || (open == 0
              && (text.charAt(at) == ','
                  || text.startsWith(" and ", at)
                  || text.startsWith(" or ", at)))) {
        break;
      }
    }
    String language = text.substring(from, at).strip();
    List<Condition> parts = new ArrayList<>();
    for (String name : Text.items(head.group(1), ", ")) {
      // Every number here is a natural one.
      Condition in =
          !words.contains(name) && language.matches("[Nℕ]_?0?")
              ? Condition.TRUE
              : new Condition(Condition.Operator.IN, List.of(), List.of(), List.of(name, language));
      parts.add(head.group(2) == null ? in : in.negated());
    }
    return Condition.all(parts);
  }

  private Condition comparison() throws UnreadableException {
    // In "m, n >= 1" the comparison is for both.
    List<Term> lefts = new ArrayList<>(List.of(sum()));
    while (lefts.get(lefts.size() - 1).operator() == Term.Operator.VARIABLE && take(",")) {
      lefts.add(sum());
    }
    Term left = lefts.get(0);
    if (lefts.size() == 1 && keyword("divides")) {
      return Condition.of(Condition.Operator.DIVIDES, left, sum());
    }
    if (lefts.size() == 1 && (keyword("is") || text.startsWith("prime", at))) {
      boolean denied = keyword("not");
      keyword("a");
      boolean odd = keyword("odd");
      Condition said =
          odd || keyword("even")
              ? Condition.of(Condition.Operator.DIVIDES, Term.number(2), left)
              : keyword("prime") ? Condition.of(Condition.Operator.PRIME, left) : null;
      if (said == null) {
        throw error("expected prime, even or odd here");
      }
      return denied != odd ? said.negated() : said;
    }
    List<Condition> chain = new ArrayList<>();
    for (String sign = sign(); !sign.isEmpty(); sign = sign()) {
      boolean opens = peek() == '(';
      Term right = sum();
      boolean bracketed = opens && text.substring(0, at).stripTrailing().endsWith(")");
      Term modulus = null;
      if (take("(mod")) {
        modulus = sum();
        expect(")");
      } else if (right.operator() == Term.Operator.MOD
          && !bracketed
          && !Text.containsAny(sign, "<>")
          && lefts.get(0).operator() != Term.Operator.MOD) {
        if (!sign.equals("≡") && right.parts().get(0).constant().isEmpty()) {
          throw error("write n = m (mod 3) for a congruence, or n = (m mod 3) for the remainder");
        }
        modulus = right.parts().get(1);
        right = right.parts().get(0);
      }
      if (modulus != null && Text.containsAny(sign, "<>")) {
        throw error("only = and != can hold modulo a number");
      }
      for (Term one : lefts) {
        Condition equal =
            modulus == null
                ? Condition.of(Condition.Operator.EQUAL, one, right)
                : Condition.of(
                    Condition.Operator.DIVIDES, modulus, Term.of(Term.Operator.MINUS, one, right));
        Condition.Operator order =
            sign.length() == 2 ? Condition.Operator.AT_MOST : Condition.Operator.LESS;
        chain.add(
            sign.startsWith("<")
                ? Condition.of(order, one, right)
                : sign.startsWith(">")
                    ? Condition.of(order, right, one)
                    : sign.equals("!=") ? equal.negated() : equal);
      }

      lefts = List.of(right);
    }
    if (chain.isEmpty()) {
      throw error("expected a comparison such as = or <= here");
    }
    return Condition.all(chain);
  }

  private String sign() {
    return Stream.of("<=", ">=", "!=", "<", ">", "=", "≡")
        .filter(this::take)
        .findFirst()
        .orElse("");
  }

  private Term sum() throws UnreadableException {
    enter();
    Term sum = peek() == '-' ? Term.number(0) : product();
    while (peek() == '+' || peek() == '-') {
      Term.Operator operator = text.charAt(at++) == '+' ? Term.Operator.PLUS : Term.Operator.MINUS;
      boolean bracketed = peek() == '(';
      Term next = product();
      if (next.operator() == Term.Operator.MOD && !bracketed) {
        throw error("put parentheses around what mod applies to, as in (m + n) mod 2");
      }
      sum = made(operator, sum, next);
    }
    depth--;
    return sum;
  }

  private Term product() throws UnreadableException {
    for (Term product = power(); ; ) {
      char next = peek();
      if (take("/") || keyword("mod")) {
        product = made(next == '/' ? Term.Operator.OVER : Term.Operator.MOD, product, power());
      } else if (take("*")
          || next == '#'
          || (next == '(' && !text.startsWith("(mod", at))
          || (next == '|'
              && text.substring(at).matches("\\|[A-Za-z]\\|.*")
              && !text.substring(0, at).matches(".*\\|[^|]*[-+][^|]*"))
          || (Character.isLetter(next)
              && !text.startsWith("prime", at)
              && KEYWORDS.stream().noneMatch(this::isAhead))) {
        product = made(Term.Operator.TIMES, product, power());
      } else {
        return product;
      }
    }
  }

  private Term power() throws UnreadableException {
    enter();
    Term base = operand();
    while (!text.startsWith("!=", at) && text.startsWith("!", at) && take("!")) {
      base = made(Term.Operator.FACTORIAL, base);
    }
    Term power = take("^") ? made(Term.Operator.POWER, base, power()) : base;
    depth--;
    return power;
  }

  private Term operand() throws UnreadableException {
    char first = peek();
    Matcher count = COUNT.matcher(text.substring(at));
    if (count.lookingAt()) {
      at += count.end();
      return Term.variable(
          count.group(1) != null
              ? "#" + count.group(1) + "(" + count.group(2) + ")"
              : "#" + count.group(4) + "(" + count.group(3) + ")");
    }
    if (take("(") || take("|")) {
      Term inner = sum();
      expect(first == '(' ? ")" : "|");
      return first == '('
          ? inner
          : inner.name().matches("[A-Za-z]+")
              ? Term.variable("|" + inner.name() + "|")
              : made(Term.Operator.ABS, inner);
    }
    for (Term.Operator function :
        List.of(Term.Operator.MIN, Term.Operator.MAX, Term.Operator.GCD, Term.Operator.ABS)) {
      if (keyword(function.name().toLowerCase(Locale.ROOT))) {
        expect("(");
        Term value = function == Term.Operator.ABS ? made(function, sum()) : sum();
        while (function != Term.Operator.ABS && take(",")) {
          value = made(function, value, sum());
        }
        expect(")");
        return value;
      }
    }
    int from = at;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    if (at > from) {
      return new Term(Term.Operator.NUMBER, text.substring(from, at), List.of());
    }
    if (!Character.isLetter(first)) {
      throw error("expected a number, a letter or ( here");
    }
    Matcher word = WORD.matcher(text.substring(at));
    if (word.lookingAt() && (at == 0 || !Character.isLetter(text.charAt(at - 1)))) {
      throw error(
          Text.quote(word.group()) + " is not understood; if it is a product, write * in it");
    }
    return Term.variable(String.valueOf(text.charAt(at++)));
  }

  private Term made(Term.Operator operator, Term... parts) {
    Limits.check(++size, Limits.FORMULA_SIZE, "operators in a formula");
    return Term.of(operator, parts);
  }

  private void enter() {
    Limits.check(++depth, Limits.NESTING, "levels of nesting");
    Limits.check(++size, 10 * Limits.FORMULA_SIZE, "parts in a formula");
  }

  private char peek() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean take(String sign) {
    boolean found = peek() != 0 && text.startsWith(sign, at);
    at += found ? sign.length() : 0;
    return found;
  }

  private boolean isAhead(String word) {
    return peek() != 0
        && text.startsWith(word, at)
        && !(at + word.length() < text.length()
            && Character.isLetter(text.charAt(at + word.length())));
  }

  private boolean keyword(String word) {
    return isAhead(word) && take(word);
  }

  private void expect(String sign) throws UnreadableException {
    if (!take(sign)) {
      throw error("expected " + sign + " here");
    }
  }

  private UnreadableException error(String reason) {
    return new UnreadableException(new Flaw(reason, 0, 0, Flaw.at(text, at, reason).excerpt()));
  }
}
