package nerode.language;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.automata.Alphabet;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;

/** Reads the list of symbols that an assignment gives. */
public final class AlphabetReader {
  private static final Shape RANGE =
      Shape.keys(
          List.of(
              new Option("from", Shape.TEXT, "The first symbol of a range."),
              new Option("to", Shape.TEXT, "Its last.")));
  public static final Option OPTION =
      new Option(
          "alphabet",
          Shape.TEXT.or(RANGE).list().or(RANGE),
          "The symbols, in the order that decides which counterexample comes first.");

  private AlphabetReader() {}

  public static Alphabet read(YamlNode node) throws UnreadableException {
    Set<String> symbols = new LinkedHashSet<>();
    List<YamlNode> items =
        isRange(node)
            ? List.of(node)
            : node.members()
                .orElseThrow(
                    () ->
                        node.error(
                            "an alphabet is a list of symbols, as in [a, b] or [{from: a, to:"
                                + " z}]"));
    for (YamlNode item : items) {
      for (String symbol : isRange(item) ? range(item.asMapping()) : List.of(item.asText())) {
        if (!isSymbol(symbol)) {
          throw item.error("a symbol has 1 to 40 characters and no spaces");
        }
        if (!symbols.add(symbol)) {
          throw item.error("the symbol " + Text.quote(symbol) + " is listed twice");
        }
      }
    }
    if (symbols.isEmpty()) {
      throw node.error("an alphabet needs at least one symbol");
    }
    return Alphabet.of(symbols);
  }

  private static boolean isSymbol(String text) {
    boolean fine = !text.isEmpty() && text.length() <= 40;
    for (int i = 0; fine && i < text.length(); i++) {
      fine = !Character.isWhitespace(text.charAt(i)) && !Character.isISOControl(text.charAt(i));
    }
    return fine;
  }

  private static boolean isRange(YamlNode node) {
    return node instanceof YamlNode.Mapping mapping
        && mapping.entries().size() == 2
        && node.members().isEmpty();
  }

  private static List<String> range(YamlNode.Mapping range) throws UnreadableException {
    String from = range.required("from").asText();
    String to = range.required("to").asText();
    if (from.matches("0|[1-9]\\d{0,2}")
        && to.matches("[1-9]\\d{0,2}")
        && Integer.parseInt(from) <= Integer.parseInt(to)) {
      return IntStream.rangeClosed(Integer.parseInt(from), Integer.parseInt(to))
          .mapToObj(Integer::toString)
          .toList();
    }
    if (!(from + " " + to).matches("[a-z] [a-z]|[A-Z] [A-Z]") || from.compareTo(to) > 0) {
      throw range.error(
          "a range goes up from one number to another, with no leading zeros, or from one letter to"
              + " another of the same case");
    }
    return IntStream.rangeClosed(from.charAt(0), to.charAt(0))
        .mapToObj(c -> String.valueOf((char) c))
        .toList();
  }
}
