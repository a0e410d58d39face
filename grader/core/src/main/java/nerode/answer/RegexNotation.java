package nerode.answer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.regex.Plus;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The readings of a regex where courses differ over a sign. One convention holds for the whole
 * text.
 */
public final class RegexNotation {
  private static final Pattern BRACES = Pattern.compile("(?<![\\\\^])\\{([\\d, ]++)\\}");
  private static final Pattern BRACKETS = Pattern.compile("(?<!\\\\)\\[([^\\[\\]]*+)\\]");

  /** Signs with one likely use, as a pattern, the plain sign, and its meaning in words. */
  private static final List<List<String>> SPELLINGS =
      List.of(
          List.of("\"\"|''", "ε", "the empty word"),
          List.of("[∈∊Є€єꞓ]", "ε", "the empty word"),
          List.of("(?i)empty ?set|\\bphi\\b", "∅", "no word"),
          List.of("(?i)(?:the )?empty(?: ?(?:string|word))?|\\bnull\\b", "ε", "the empty word"),
          List.of("\\b(?:EPS|EPSILON|LAMBDA|Eps)\\b", "ε", "the empty word"),
          List.of("(?i)\\b(?:or|union)\\b", "∪", "\"or\""),
          List.of("[uvV]", "∪", "\"or\""),
          List.of(" o ", " ", "concatenation"),
          List.of("E", "ε", "the empty word"),
          List.of("!", "ε", "the empty word"));

  /** A text under some conventions; {@code condition} is empty unless it is a long shot. */
  private record Variant(String text, List<Note> notes, String condition) {
    Variant with(String other, Note.Kind kind, String sign, String meaning) {
      return other.equals(text)
          ? this
          : new Variant(
              other,
              Stream.concat(notes.stream(), Stream.of(Note.of(kind, sign, meaning))).toList(),
              condition);
    }

    Variant longShot(String other, String when) {
      return new Variant(other, notes, condition.isEmpty() ? when : condition);
    }
  }

  private final Alphabet alphabet;
  private final RegexCleaner cleaner;

  private RegexNotation(Alphabet alphabet) {
    this.alphabet = alphabet;
    this.cleaner = new RegexCleaner(alphabet);
  }

  /** The likeliest first. Some may not parse, which shows when they are judged. */
  public static List<Reading<Formula>> readings(
      Expression expression, Alphabet alphabet, @Nullable Plus setting) {
    String text = expression.text(alphabet);
    boolean asWritten = !Text.containsAny(text, "${[") && expression.parses(alphabet);
    List<Reading<Formula>> readings = new ArrayList<>();
    for (Variant variant :
        asWritten
            ? List.of(new Variant(text, List.of(), ""))
            : new RegexNotation(alphabet).variants(text, expression.parses(alphabet))) {
      for (Reading<Formula> reading :
          Formula.readings(
              variant.text.equals(text) ? expression : expression.withText(variant.text),
              alphabet,
              setting)) {
        if (variant.condition.isEmpty()) {
          readings.add(reading.noting(variant.notes));
        } else if (reading.standing() == Reading.Standing.USUAL) {
          readings.add(Reading.longShot(reading.answer(), variant.condition));
        }
      }
    }
    return readings.subList(0, Math.min(readings.size(), Limits.READINGS / 2));
  }

  /** Whether some reading parses. */
  public static boolean isRegex(String text, Alphabet alphabet) {
    Expression expression = new Expression(text, 0);
    return expression.parses(alphabet)
        || new RegexNotation(alphabet)
            .variants(text, false).stream()
                .anyMatch(variant -> new Expression(variant.text, 0).parses(alphabet));
  }

  private List<Variant> variants(String written, boolean parses) {
    Variant plain = dollars(new Variant(cleaner.clean(written), List.of(), ""));
    List<Variant> variants = List.of(parses ? plain : lists(cases(spellings(plain))));
    List<Function<Variant, List<Variant>>> choices =
        List.of(
            variant -> dots(variant, written.strip().startsWith("^")),
            this::brackets,
            this::braces,
            this::powers);
    for (Function<Variant, List<Variant>> choice : choices) {
      variants =
          variants.stream().flatMap(variant -> choice.apply(variant).stream()).distinct().toList();
    }
    return variants;
  }

  /**
   * In a concatenation ε changes nothing, so only a $ that is a whole alternative needs to be kept.
   */
  private Variant dollars(Variant variant) {
    if (!cleaner.isFree("$")) {
      return variant;
    }
    String text = variant.text.replaceAll("(?<=^|[(|+∪{,])( *+)\\$(?= *+(?:$|[)|+∪},]))", "$1ε");
    Variant read = variant.with(text, Note.Kind.CONVENTION, "$", "the empty word");
    return new Variant(text.replace("$", ""), read.notes, "");
  }

  private Variant spellings(Variant written) {
    Variant variant = written;
    for (List<String> spelling : SPELLINGS) {
      // Letters inside a command, or inside a word that is ε already, are not signs.
      Matcher found =
          Pattern.compile("\\\\[A-Za-z]++|(?:varepsilon|[Ee]psilon)|(" + spelling.get(0) + ")")
              .matcher(variant.text);
      StringBuilder text = new StringBuilder();
      String sign = "";
      int from = 0;
      while (found.find()) {
        String hit = found.group(1);
        if (hit != null
            && alphabet.split(hit).isEmpty()
            && alphabet.split(hit.toLowerCase(Locale.ROOT)).isEmpty()
            && cleaner.isFree(hit.strip())) {
          text.append(variant.text, from, found.start()).append(spelling.get(1));
          from = found.end();
          sign = hit.strip();
        }
      }
      variant =
          variant.with(
              text + variant.text.substring(from), Note.Kind.AMBIGUOUS_SIGN, sign, spelling.get(2));
    }
    return variant;
  }

  private Variant cases(Variant written) {
    Variant variant = written;
    for (String symbol : alphabet.symbols()) {
      String other =
          symbol.equals(symbol.toLowerCase(Locale.ROOT))
              ? symbol.toUpperCase(Locale.ROOT)
              : symbol.toLowerCase(Locale.ROOT);
      if (symbol.length() == 1
          && other.matches("[A-Da-d]|[X-Zx-z]")
          && cleaner.isFree(other)
          && !variant.text.matches("(?s).*(\\\\|=|[Ll]ambda|Sigma).*")) {
        variant =
            variant.with(variant.text.replace(other, symbol), Note.Kind.OTHER_CASE, other, symbol);
      }
    }
    return variant;
  }

  /** Commas and slashes inside parentheses, an empty alternative, and braces that only group. */
  private Variant lists(Variant variant) {
    StringBuilder text = new StringBuilder(variant.text);
    Deque<Integer> open = new ArrayDeque<>();
    Variant noted = variant;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("([{".indexOf(c) >= 0) {
        open.push(i);
      } else if (")]}".indexOf(c) >= 0 && !open.isEmpty()) {
        int from = open.pop();
        String inner = text.substring(from + 1, i);
        if (c == '}'
            && cleaner.isFree("}")
            && (from == 0 || text.charAt(from - 1) != '^')
            && Text.containsAny(inner, "(*+|∪^Σ")) {
          String grouped =
              "("
                  + String.join("∪", Text.outsideBrackets(inner.replaceFirst("\\\\$", ""), ","))
                  + ")";
          int start = from > 0 && text.charAt(from - 1) == '\\' ? from - 1 : from;
          text.replace(start, i + 1, grouped);
          i = start + grouped.length() - 1;
        }
      } else if ((c == ',' || c == '/')
          && cleaner.isFree("" + c)
          && !open.isEmpty()
          && text.charAt(open.element()) == '('
          && text.charAt(i - 1) != '\\') {
        text.setCharAt(i, '∪');
        noted = noted.with(text.toString(), Note.Kind.AMBIGUOUS_SIGN, "" + c, "\"or\"");
      }
    }
    return new Variant(text.toString(), noted.notes, "")
        .with(
            text.toString().replaceAll("\\| *+\\)", "|ε)").replaceAll("\\( *+\\|", "(ε|"),
            Note.Kind.AMBIGUOUS_SIGN,
            "|",
            "\"or the empty word\" where nothing stands beside it");
  }

  private List<Variant> dots(Variant variant, boolean anchored) {
    if (!variant.text.contains(".")
        || (variant.text.contains("...") && !anchored && !variant.text.contains(".*"))
        || !cleaner.isFree(".")) {
      return List.of(variant);
    }
    boolean stop = variant.text.endsWith(".") && variant.text.length() > 1;
    String body = stop ? variant.text.substring(0, variant.text.length() - 1) : variant.text;
    Variant any =
        variant.with(variant.text.replace(".", "Σ"), Note.Kind.CONVENTION, ".", "any symbol");
    if (!body.contains(".")) {
      return anchored
          ? List.of(any)
          : List.of(
              new Variant(body, variant.notes, variant.condition),
              variant.longShot(any.text, "the last dot stood for any symbol"));
    }
    if (anchored || body.matches("(?s)(?:.*[(|.])? *\\..*|.*\\. *(?:[*+?{)|].*)?")) {
      return stop && !anchored
          ? List.of(any, variant.longShot(body.replace(".", "Σ"), "the last dot were a full stop"))
          : List.of(any);
    }
    return List.of(
        variant.with(body.replace(".", "·"), Note.Kind.CONVENTION, ".", "concatenation"), any);
  }

  private List<Variant> brackets(Variant variant) {
    if (!variant.text.contains("[") || !cleaner.isFree("[") || !cleaner.isFree("]")) {
      return List.of(variant);
    }
    String mixed = variant.text;
    boolean grouping = false;
    boolean onlyClass = false;
    for (Matcher found = BRACKETS.matcher(mixed); found.find(); ) {
      String inner = found.group(1);
      onlyClass |= inner.startsWith("^") || Text.containsAny(inner, "-,");
      grouping |=
          inner.chars().anyMatch(c -> "(*+|∪?Σ".indexOf(c) >= 0 && cleaner.isFree("" + (char) c));
    }
    grouping |= mixed.matches("(?s).*\\[[^\\]]*\\[.*");
    String groups = mixed.replace('[', '(').replace(']', ')');
    if (!grouping) {
      return onlyClass
          ? List.of(variant)
          : List.of(variant, variant.longShot(groups, "[ ] grouped, as ( ) do"));
    }
    // Beside brackets that group, [ab] may still be a class.
    mixed =
        mixed
            .replaceAll("\\[(\\^?[\\w,-]++)\\]", "⟦$1⟧")
            .replace('[', '(')
            .replace(']', ')')
            .replace('⟦', '[')
            .replace('⟧', ']');
    Variant some = variant.with(mixed, Note.Kind.CONVENTION, "[ ]", "parentheses");
    return onlyClass
        ? List.of(some)
        : List.of(variant.with(groups, Note.Kind.CONVENTION, "[ ]", "parentheses"), some);
  }

  /** Over an alphabet of digits, {1} is a count or a set. */
  private List<Variant> braces(Variant variant) {
    String text = variant.text;
    boolean usesSets = text.matches("(?s)(?:.*[(|∪])? *\\{.*");
    StringBuilder likeliest = new StringBuilder();
    StringBuilder sets = new StringBuilder();
    String sign = "";
    int from = 0;
    for (Matcher found = BRACES.matcher(text); found.find(); ) {
      String inner = found.group(1);
      boolean afterOperand = !text.substring(0, found.start()).matches("(?s)(?:.*[(|∪·])? *");
      if (afterOperand
          && Text.split(inner, ',').stream()
              .allMatch(item -> !item.isBlank() && alphabet.split(item).isPresent())) {
        // Nobody repeats zero times, stars a count, counts a star or writes a count with a leading
        // 0.
        boolean set =
            inner.strip().matches("0\\d*")
                || (usesSets && inner.strip().equals("1"))
                || text.startsWith("*", found.end())
                || text.startsWith("^*", found.end())
                || text.substring(0, found.start()).stripTrailing().endsWith("*");
        likeliest
            .append(text, from, found.start())
            .append(set ? "\\{" + inner + "\\}" : found.group());
        sets.append(text, from, found.start()).append("\\{" + inner + "\\}");
        sign = found.group();
        from = found.end();
      }
    }
    Variant asSets =
        variant.with(sets + text.substring(from), Note.Kind.BRACES, sign, "a set of words");
    String usual = likeliest + text.substring(from);
    return usual.equals(asSets.text)
        ? List.of(asSets, variant.longShot(text, "braces gave a number of repetitions"))
            .subList(0, sign.isEmpty() ? 1 : 2)
        : List.of(
            new Variant(
                usual,
                Stream.concat(
                        variant.notes.stream(),
                        Stream.of(Note.of(Note.Kind.BRACES, sign, "a number of repetitions")))
                    .toList(),
                variant.condition),
            asSets);
  }

  /** To TeX, ^21 is a square and then a 1. */
  private List<Variant> powers(Variant variant) {
    Matcher found = Pattern.compile("\\^(\\d)(\\d++)").matcher(variant.text);
    if (!found.find()) {
      return List.of(variant);
    }
    String whole = variant.text.replaceAll("\\^(\\d{2,}+)", "^{$1}");
    return alphabet.split(found.group(2)).isEmpty()
        ? List.of(new Variant(whole, variant.notes, variant.condition))
        : List.of(
            variant.with(
                variant.text.replaceAll("\\^(\\d)(?=\\d)", "^{$1}"),
                Note.Kind.AMBIGUOUS_SIGN,
                found.group(),
                "the power " + found.group(1) + " and then " + found.group(2)),
            variant.longShot(whole, "all the digits after ^ were the power"));
  }
}
