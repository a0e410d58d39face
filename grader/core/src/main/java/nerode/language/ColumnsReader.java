package nerode.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Notation;
import nerode.arithmetic.Presburger;
import nerode.arithmetic.Relation;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.automata.Word;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;

/** Reads the language of the columns of bits whose rows, as numerals, meet a linear condition. */
final class ColumnsReader {
  static final List<Option> OPTIONS =
      List.of(
          new Option(
              "equation",
              Shape.TEXT,
              "As in x + y = z; the rows are its variables, in order of appearance."),
          FirstDigit.OPTION);

  private ColumnsReader() {}

  static Dfa read(Fields fields, Alphabet alphabet, Budget budget) throws UnreadableException {
    YamlNode node = fields.require("equation", value -> value);
    String text = Notation.plain(node.asText());
    Condition equation = fields.require("equation", same -> Notation.condition(text, Set.of()));
    if (!equation.isLinear()) {
      throw node.error(
          "each row is one letter, and rows may only be added or multiplied by constants");
    }
    String letters = text.replaceAll("mod|min|max|abs|divides|and|or|not|even|odd|is", "");
    List<String> rows =
        equation.variables().stream().sorted(Comparator.comparingInt(letters::indexOf)).toList();
    Relation relation = new Presburger(budget).of(equation, Map.of());
    List<Word> columns = new ArrayList<>();
    for (String symbol : alphabet.symbols()) {
      String bits = symbol.replaceAll("[^\\p{L}\\d]", "");
      if (bits.length() != rows.size() || !bits.matches("[01]+")) {
        throw node.error(
            "the symbol "
                + Text.quote(symbol)
                + " is not a column with one bit for each of "
                + String.join(", ", rows));
      }
      int column = 0;
      for (int row = 0; row < relation.variables().size(); row++) {
        column |= (bits.charAt(rows.indexOf(relation.variables().get(row))) - '0') << row;
      }
      columns.add(Word.of(column));
    }
    Dfa lowestFirst = Languages.preimage(relation.dfa(), columns, alphabet);
    return FirstDigit.of(fields) == FirstDigit.LEAST_SIGNIFICANT
        ? lowestFirst
        : Languages.reverse(lowestFirst, budget);
  }
}
