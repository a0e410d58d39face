package nerode.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.regex.Dialect;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.regex.RegexException;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * A regex as its author wrote it: alone, or after comments and definitions such as {@code D =
 * a|b;}.
 */
public final class Expression implements Answer {
  private static final Pattern DEFINITION = Pattern.compile("\\s*+([A-Za-z][A-Za-z0-9_]*+)\\s*+=");
  private static final Pattern LEAD_IN =
      Pattern.compile("(?i)\\s*+(?:answer|regex|solution)\\s*+:");

  private final int line;

  private final String text;
  private final boolean jflap;

  /** A regex whose first character is on a given line of its file; 0 if it was typed. */
  public Expression(String text, int line) {
    this(text, line, false);
  }

  public Expression(String text, int line, boolean jflap) {
    this.text = text;
    this.line = line;
    this.jflap = jflap;
  }

  /** The regex without its comments. */
  public String text(@Nullable Alphabet alphabet) {
    return String.join("\n", Text.items(withoutComments(alphabet), "\n"));
  }

  /**
   * Like {@link #text}, with JFLAP's own signs replaced, so that it means the same as plain text.
   */
  public String portableText(@Nullable Alphabet alphabet) {
    String shown = text(alphabet);
    return !jflap
        ? shown
        : (has(alphabet, "!") ? shown : shown.replace("!", "ε")).replace("+", "∪");
  }

  /** Whether one + stands between two operands while another can only follow one, as in (a+b)+. */
  public boolean mixesPlus(Alphabet alphabet) {
    String tight = text(alphabet).replace(" ", "").replace('\n', ')') + ")";
    return !alphabet.contains("+")
        && Pattern.compile("(?<!\\^|\\^\\{)\\+[)|∪+]").matcher(tight).find()
        && Pattern.compile("(?<!\\^|\\^\\{)\\+[^)|∪+]").matcher(tight).find();
  }

  /**
   * The text with + as "one or more" outside parentheses, or where no operand or space follows it.
   */
  List<String> mixedReadings(Alphabet alphabet) {
    String plain = text(alphabet);
    if (jflap || alphabet.contains("+") || plain.indexOf('+') == plain.lastIndexOf('+')) {
      return List.of();
    }
    return Stream.of(
            String.join("⁺", Text.outsideBrackets(plain + "·ε", "+")),
            plain.replaceAll("(?<=[^ ^])\\+(?= |$|[)|∪+])", "⁺"))
        .filter(mixed -> mixed.contains("+") && mixed.contains("⁺"))
        .toList();
  }

  /** Whether it is a regex under some meaning of +. */
  public boolean parses(Alphabet alphabet) {
    try {
      // Whatever parses as union also parses as repetition.
      parse(alphabet, Plus.REPEAT);
      return true;
    } catch (UnreadableException e) {
      return false;
    }
  }

  /** Other text, read by the same rules. */
  public Expression withText(String other) {
    return new Expression(other, line, jflap);
  }

  /** What the file's format makes of +: union in JFLAP, one or more in a file with definitions. */
  private Optional<Plus> plusOfFormat(@Nullable Alphabet alphabet) {
    if (jflap) {
      return Optional.of(Plus.UNION);
    }
    return statements(withoutComments(alphabet), alphabet).size() > 1
        ? Optional.of(Plus.REPEAT)
        : Optional.empty();
  }

  /** What + may mean here, likeliest first: as the format says, else as set, else either. */
  public List<Plus> meaningsOfPlus(@Nullable Alphabet alphabet, @Nullable Plus setting) {
    Plus fixed = plusOfFormat(alphabet).orElse(setting);
    String source = withoutComments(alphabet);
    String bare = source.replace("^+", "").replace("^{+}", "");
    if (fixed != null || !(has(alphabet, "+") ? bare.replace("\\+", "") : bare).contains("+")) {
      return List.of(fixed != null ? fixed : Plus.UNION);
    }
    // Whoever has another sign for union hardly uses + for it too.
    return Text.containsAny(source, "|∪")
        ? List.of(Plus.REPEAT, Plus.UNION)
        : List.of(Plus.UNION, Plus.REPEAT);
  }

  /** The regex under each meaning of + that parses. At least one must. */
  public Map<Plus, Regex> readings(@Nullable Alphabet alphabet, List<Plus> meanings)
      throws UnreadableException {
    Map<Plus, Regex> readings = new LinkedHashMap<>();
    UnreadableException failure = null;
    for (Plus plus : meanings) {
      try {
        readings.put(plus, parse(alphabet, plus));
      } catch (UnreadableException e) {
        // Whatever parses as union also parses as repetition, so that error is the real one.
        failure = failure == null || plus == Plus.REPEAT ? e : failure;
      }
    }
    if (failure != null && readings.isEmpty()) {
      throw failure;
    }
    return readings;
  }

  /** Parses the regex over an alphabet or, given none, over the symbols it uses. */
  public Regex parse(@Nullable Alphabet alphabet, Plus plus) throws UnreadableException {
    String source = withoutComments(alphabet);
    Dialect dialect = new Dialect(alphabet, plus, jflap, Map.of());
    List<int[]> statements = statements(source, alphabet);
    Limits.check(statements.size(), Limits.NESTING, "definitions");
    for (int i = 0; ; i++) {
      int from = statements.get(i)[0];
      String statement = source.substring(from, statements.get(i)[1]);
      boolean last = i == statements.size() - 1;
      Matcher definition = DEFINITION.matcher(statement);
      Matcher leadIn = LEAD_IN.matcher(statement);
      boolean named = !jflap && !has(alphabet, "=") && definition.lookingAt();
      if (!named && !last) {
        throw error(
            source, from + statement.length(), "a ; may only end a definition such as D = a|b;");
      }
      int skip = named ? definition.end() : leadIn.lookingAt() ? leadIn.end() : 0;
      Regex regex;
      try {
        regex = Regex.parse(statement.substring(skip), dialect);
      } catch (RegexException e) {
        boolean usesItself =
            named && statement.startsWith(requireNonNull(definition.group(1)), skip + e.offset());
        throw error(
            source,
            from + skip + e.offset(),
            usesItself
                ? "a definition must end with a ; before its name is used, as in D = a|b;"
                : e.reason());
      }
      if (last) {
        if (statements.size() == 1) {
          rejectSecondLine(source, skip);
        }
        return regex;
      }
      dialect = dialect.defining(requireNonNull(definition.group(1)), regex);
    }
  }

  /** What a student should know about how their regex was read. */
  public List<Note> notes(Regex regex, Alphabet alphabet) {
    List<Note> notes = new ArrayList<>();
    regex
        .readings()
        .forEach((sign, meaning) -> notes.add(Note.of(Note.Kind.AMBIGUOUS_SIGN, sign, meaning)));
    if (jflap) {
      for (List<String> sign :
          List.of(
              List.of(" ", "a blank and left out"),
              List.of("|", "union"),
              List.of("ε", "the empty word"))) {
        if (text.contains(sign.get(0)) && !alphabet.contains(sign.get(0))) {
          notes.add(new Note(Note.Kind.REGEX_SIGN, sign));
        }
      }
    }
    return notes;
  }

  /** Two attempts on two lines must not be run together into one regex. */
  private void rejectSecondLine(String source, int from) throws UnreadableException {
    int depth = 0;
    char last = '|';
    boolean lineBreak = false;
    for (int i = from; i < source.length(); i++) {
      char c = source.charAt(i);
      if (Character.isWhitespace(c)) {
        lineBreak |= c == '\n';
      } else if (c != '$') {
        if (lineBreak && depth == 0 && "|+∪".indexOf(last) < 0 && "|+∪;".indexOf(c) < 0) {
          throw error(
              source, i, "a second regex seems to start here; hand in one regex, on one line");
        }
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        last = c;
        lineBreak = false;
      }
    }
  }

  /** The start and end of each part between semicolons; there is always at least one. */
  private List<int[]> statements(String source, @Nullable Alphabet alphabet) {
    List<int[]> statements = new ArrayList<>();
    int from = 0;
    for (int i = 0;
        !jflap && !has(alphabet, ";") && i < source.length() && statements.size() <= Limits.NESTING;
        i++) {
      if (source.charAt(i) == '\\') {
        i++;
      } else if (source.charAt(i) == ';') {
        statements.add(new int[] {from, i});
        from = i + 1;
      }
    }
    if (statements.isEmpty() || !source.substring(from).isBlank()) {
      statements.add(new int[] {from, source.length()});
    }
    return statements;
  }

  private String withoutComments(@Nullable Alphabet alphabet) {
    if (jflap) {
      return text;
    }
    StringBuilder result = new StringBuilder(Text.straighten(text));
    for (int i = 0; i < text.length(); i++) {
      // A typed regex with no alphabet to go by has no comments; nor is the # in a#b one.
      boolean comment =
          (text.charAt(i) == '#' && !has(alphabet, "#"))
              || (text.startsWith("//", i) && !has(alphabet, "/"));
      if (comment
          && (alphabet != null || line > 0)
          && (i == 0 || Character.isWhitespace(text.charAt(i - 1)) || text.charAt(i - 1) == ';')) {
        int end = text.indexOf('\n', i) < 0 ? text.length() : text.indexOf('\n', i);
        Text.blank(result, i, end);
        i = end;
      }
    }
    String trimmed = result.toString().strip();
    for (String quote : List.of("\"", "'", "`")) {
      if (trimmed.length() > 1
          && trimmed.startsWith(quote)
          && trimmed.endsWith(quote)
          && !has(alphabet, quote)) {
        result.setCharAt(result.indexOf(quote), ' ');
        result.setCharAt(result.lastIndexOf(quote), ' ');
      }
    }
    return result.toString();
  }

  private static boolean has(@Nullable Alphabet alphabet, String symbol) {
    return alphabet != null && alphabet.contains(symbol);
  }

  private UnreadableException error(String source, int offset, String reason) {
    Flaw flaw = Flaw.at(source, offset, reason);
    return new UnreadableException(
        new Flaw(reason, line == 0 ? 0 : line + flaw.line() - 1, 0, flaw.excerpt()));
  }
}
