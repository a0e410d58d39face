package nerode.assignment;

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
import nerode.yaml.YamlNode;

/** Reads the languages that are given by counting: positions, lengths, occurrences and numerals. */
record PatternReader(Fields outer, Alphabet alphabet, Fields.Parser<Word> word, Budget budget) {
  static final List<String> NTH_KEYS = List.of("n", "symbol");
  static final List<String> LENGTH_KEYS = List.of("equals", "at_least", "at_most", "mod");
  static final List<String> COUNT_KEYS = withCondition("of");
  static final List<String> NUMBER_KEYS =
      withCondition("base", "empty_word", "leading_zeros", "first_digit");

  private static final Fields.Parser<Integer> NATURAL = Fields.whole(0, Limits.STATES);

  private enum FirstDigit {
    MOST_SIGNIFICANT,
    LEAST_SIGNIFICANT
  }

  private static List<String> withCondition(String... keys) {
    return Fields.joined(List.of(keys), LENGTH_KEYS);
  }

  Dfa nth(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, NTH_KEYS);
    int n = fields.require("n", Fields.whole(1, Limits.STATES));
    Word symbol = fields.require("symbol", word);
    if (symbol.length() != 1) {
      throw fields.node.required("symbol").error("expected one symbol here");
    }
    return Patterns.nth(alphabet, n, symbol.at(0));
  }

  Dfa length(YamlNode node) throws UnreadableException {
    return Patterns.length(alphabet, condition(outer.nested(node, LENGTH_KEYS)));
  }

  Dfa count(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, COUNT_KEYS);
    YamlNode of = fields.require("of", value -> value);
    // [a, b] could be the word ab or "a's and b's", so only text will do.
    of.asText();
    if (word.parse(of).isEmpty()) {
      throw of.error("the empty word cannot be counted; use length");
    }
    return Patterns.count(alphabet, word.parse(of), condition(fields), budget);
  }

  Dfa number(YamlNode node) throws UnreadableException {
    Fields fields = outer.nested(node, NUMBER_KEYS);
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
