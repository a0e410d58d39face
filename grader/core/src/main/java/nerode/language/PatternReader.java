package nerode.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.Patterns;
import nerode.automata.Patterns.Condition;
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
  static final List<Option> CONDITION =
      List.of(
          new Option("equals", Shape.WHOLE.oneOrMore(), "The values allowed."),
          new Option("at_least", Shape.WHOLE, "The least value allowed."),
          new Option("at_most", Shape.WHOLE, "The greatest value allowed."),
          new Option("mod", Shape.WHOLE, "Test the remainder instead."));
  static final List<Option> COUNT =
      Option.joined(
          List.of(new Option("of", Shape.TEXT, "The symbol or word to count.")), CONDITION);
  static final List<Option> NUMBER =
      Option.joined(
          List.of(
              new Option("base", Shape.WHOLE, "From 2 to 36."),
              new Option("empty_word", Shape.FLAG, "Whether the empty word counts as 0."),
              new Option("leading_zeros", Shape.FLAG, "Whether a numeral may have them."),
              new Option(
                  "first_digit", Shape.choice(FirstDigit.values()), "Which end is read first.")),
          CONDITION);

  private static final Fields.Parser<Integer> NATURAL = Fields.whole(0, Limits.STATES);

  private enum FirstDigit {
    MOST_SIGNIFICANT,
    LEAST_SIGNIFICANT
  }

  Dfa nth(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, NTH);
    int n = fields.require("n", Fields.whole(1, Limits.STATES));
    Word symbol = fields.require("symbol", word);
    if (symbol.length() != 1) {
      throw fields.node.required("symbol").error("expected one symbol here");
    }
    return Patterns.nth(alphabet, n, symbol.at(0));
  }

  Dfa length(YamlNode node) throws UnreadableException {
    return Patterns.length(alphabet, condition(outer.nested(node, CONDITION)));
  }

  Dfa count(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, COUNT);
    YamlNode of = fields.require("of", value -> value);
    // [a, b] could be the word ab or "a's and b's", so only text will do.
    of.asText();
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
    FirstDigit first =
        fields
            .get("first_digit", value -> Fields.choice(value, FirstDigit.values()))
            .orElse(FirstDigit.MOST_SIGNIFICANT);
    // States: nothing read, a lone zero, a numeral, refused.
    IntBinaryOperator delta =
        (q, a) -> q == 0 ? (digits.get(a) == 0 && !leadingZeros ? 1 : 2) : q == 2 ? 2 : 3;
    Dfa wellFormed = Dfa.of(alphabet, 4, 0, delta, q -> q == 0 ? emptyWord : q < 3);
    Dfa numerals =
        Languages.intersection(
            Patterns.number(alphabet, digits, base, condition(fields)), wellFormed, budget);
    return first == FirstDigit.MOST_SIGNIFICANT ? numerals : Languages.reverse(numerals, budget);
  }

  private static Condition condition(Fields fields) throws UnreadableException {
    if (!fields.has("equals") && !fields.has("at_least") && !fields.has("at_most")) {
      throw fields.node.error("say which values count, with equals, at_least or at_most");
    }
    int mod = fields.has("mod") ? fields.require("mod", Fields.whole(1, Limits.STATES)) : 0;
    Fields.Parser<Integer> value = mod > 0 ? Fields.whole(0, mod - 1) : NATURAL;
    List<Integer> equals =
        fields.has("equals")
            ? fields.require("equals", node -> fields.oneOrMore(node, value))
            : List.of();
    if (fields.has("equals") && equals.isEmpty()) {
      throw fields.node.required("equals").error("this list needs at least one number");
    }
    return new Condition(
        mod,
        equals,
        fields.has("at_least") ? fields.require("at_least", value) : 0,
        fields.has("at_most") ? fields.require("at_most", value) : -1);
  }
}
