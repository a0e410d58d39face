package nerode.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.Patterns;
import nerode.automata.Patterns.Condition;
import nerode.automata.Scans;
import nerode.automata.Word;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;

/** Reads the languages that are given by counting: positions, lengths, occurrences and numerals. */
record PatternReader(Fields outer, Alphabet alphabet, Fields.Parser<Word> word, Budget budget) {
  static final List<Option> NTH =
      List.of(
          new Option("n", Shape.WHOLE, "The place, counted from 1."),
          new Option("symbol", Shape.TEXT, "The symbol there."));
  static final List<Option> CONDITION = ConditionReader.OPTIONS;
  static final List<Option> COUNT =
      Option.joined(
          List.of(new Option("of", Shape.TEXT, "The symbol or word to count.")), CONDITION);
  static final List<Option> NUMBER =
      Option.joined(
          List.of(
              new Option("base", Shape.WHOLE, "From 2 to 36."),
              new Option("empty_word", Shape.FLAG, "Whether the empty word counts as 0."),
              new Option("leading_zeros", Shape.FLAG, "Whether a numeral may have them."),
              new Option("power_of", Shape.WHOLE, "Only 1, this number, its square and so on."),
              FirstDigit.OPTION),
          CONDITION);
  static final List<Option> SUM =
      Option.joined(
          List.of(
              new Option(
                  "weights", Shape.WHOLE.map(), "What each symbol adds; 0 for those left out."),
              new Option(
                  "always", ConditionReader.NESTED, "What the sum of every prefix must meet.")),
          CONDITION);
  static final List<Option> EVERY_RUN =
      List.of(
          new Option("of", Shape.TEXT.oneOrMore(), "The symbol of the runs. Default: each symbol."),
          new Option("length", ConditionReader.NESTED, "What a run's length must meet."));
  static final List<Option> SOME_RUN =
      Option.joined(
          EVERY_RUN,
          List.of(
              new Option(
                  "count", ConditionReader.NESTED, "How many such runs. Default: at least one.")));
  static final List<Option> POSITION =
      Option.joined(
          List.of(new Option("symbol", Shape.TEXT.oneOrMore(), "What may stand at those places.")),
          CONDITION);

  Dfa nth(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, NTH);
    int n = fields.require("n", Fields.whole(1, Limits.STATES));
    return Patterns.nth(alphabet, n, fields.require("symbol", this::symbol));
  }

  private int symbol(YamlNode node) throws UnreadableException {
    Word symbol = word.parse(node);
    if (symbol.length() != 1) {
      throw node.error("expected one symbol here");
    }
    return symbol.at(0);
  }

  /** The symbols under a key; without it, all. */
  Set<Integer> symbols(Fields fields, String key) throws UnreadableException {
    return new TreeSet<>(
        fields.has(key) || fields.isMisspelt(key)
            ? fields.require(key, node -> fields.oneOrMore(node, this::symbol))
            : IntStream.range(0, alphabet.size()).boxed().toList());
  }

  Dfa sum(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, SUM);
    Map<Integer, Integer> weights = new HashMap<>();
    for (YamlNode.Entry entry : fields.require("weights", YamlNode::asMapping).entries()) {
      if (weights.put(symbol(entry.key()), ConditionReader.number(true).parse(entry.value()))
          != null) {
        throw entry.key().error(Text.quote(entry.name()) + " has two weights");
      }
    }
    Condition always =
        fields.has("always")
            ? fields.require("always", value -> ConditionReader.nested(fields, value, true))
            : Condition.ANY;
    Condition end =
        fields.has("always") && !ConditionReader.isIn(fields)
            ? Condition.ANY
            : ConditionReader.read(fields, true);
    return Scans.sum(
            alphabet,
            IntStream.range(0, alphabet.size()).mapToObj(a -> weights.getOrDefault(a, 0)).toList(),
            end,
            always,
            budget)
        .orElseThrow(
            () ->
                node.error(
                    "with weights of both signs this is not regular, unless always bounds the sum"
                        + " on both sides; for a proof, write {set: \"w : #a(w) = #b(w)\"} or the"
                        + " like"));
  }

  Dfa runs(YamlNode node, boolean every) throws UnreadableException {
    Fields fields = outer.nested(node, every ? EVERY_RUN : SOME_RUN);
    Set<Integer> symbols = symbols(fields, "of");
    Fields.Parser<Condition> condition = value -> ConditionReader.nested(fields, value, false);
    Condition length = fields.require("length", condition);
    return every
        ? Scans.everyRun(alphabet, symbols, length, budget)
        : Scans.someRuns(
            alphabet,
            symbols,
            length,
            fields.has("count")
                ? fields.require("count", condition)
                : new Condition(0, List.of(), List.of(), 1, Condition.FAR),
            budget);
  }

  Dfa positions(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, POSITION);
    fields.require("symbol", value -> value);
    return Scans.everyPosition(alphabet, condition(fields), symbols(fields, "symbol"), budget);
  }

  Dfa length(YamlNode node) throws UnreadableException {
    return Patterns.length(alphabet, condition(outer.nested(node, CONDITION)));
  }

  Dfa count(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, COUNT);
    YamlNode of = fields.require("of", value -> value);
    // [a, b] could be the word ab or "a's and b's", so only text will do.
    if (of instanceof YamlNode.Sequence) {
      throw of.error(
          "count takes one symbol or word; to count several symbols together, use {sum: {weights:"
              + " {a: 1, b: 1}, …}}");
    }
    if (word.parse(of).isEmpty()) {
      throw of.error("the empty word cannot be counted; use length");
    }
    return Patterns.count(alphabet, word.parse(of), condition(fields), budget);
  }

  Dfa number(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, NUMBER);
    int base = fields.require("base", Fields.whole(2, 36));
    List<Integer> digits = new ArrayList<>();
    for (String symbol : alphabet.symbols()) {
      digits.add(symbol.length() == 1 ? Character.digit(symbol.charAt(0), base) : -1);
      if (digits.contains(-1)) {
        throw node.error("the symbol " + Text.quote(symbol) + " is not a digit in base " + base);
      }
    }
    boolean emptyWord = fields.get("empty_word", Fields::flag).orElse(true);
    boolean leadingZeros = fields.get("leading_zeros", Fields::flag).orElse(true);
    FirstDigit first = FirstDigit.of(fields);
    // States: nothing read, a lone zero, a numeral, refused.
    IntBinaryOperator delta =
        (q, a) -> q == 0 ? (digits.get(a) == 0 && !leadingZeros ? 1 : 2) : q == 2 ? 2 : 3;
    Dfa wellFormed = Dfa.of(alphabet, 4, 0, delta, q -> q == 0 ? emptyWord : q < 3);
    Condition value =
        fields.has("power_of") && !ConditionReader.isIn(fields) ? Condition.ANY : condition(fields);
    Dfa numerals =
        Languages.intersection(Patterns.number(alphabet, digits, base, value), wellFormed, budget);
    if (fields.has("power_of")) {
      Dfa powers =
          fields.require(
              "power_of",
              k ->
                  Scans.powers(
                          alphabet, digits, base, Fields.whole(2, Limits.STATES).parse(k), budget)
                      .orElseThrow(
                          () ->
                              k.error(
                                  "in base " + base + " these powers are not a regular language")));
      numerals = Languages.intersection(numerals, powers, budget);
    }
    return first == FirstDigit.MOST_SIGNIFICANT ? numerals : Languages.reverse(numerals, budget);
  }

  private static Condition condition(Fields fields) throws UnreadableException {
    return ConditionReader.read(fields, false);
  }
}
