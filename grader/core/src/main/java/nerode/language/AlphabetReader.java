package nerode.language;

import java.util.LinkedHashSet;
import java.util.Set;
import nerode.automata.Alphabet;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;

/** Reads the list of symbols that an assignment gives. */
public final class AlphabetReader {
  public static final Option OPTION =
      new Option(
          "alphabet",
          Shape.TEXT.list(),
          "The symbols, in the order that decides which counterexample comes first.");

  private AlphabetReader() {}

  public static Alphabet read(YamlNode node) throws UnreadableException {
    Set<String> symbols = new LinkedHashSet<>();
    for (YamlNode item :
        node.members()
            .orElseThrow(() -> node.error("an alphabet is a list of symbols, as in [a, b]"))) {
      String symbol = item.asText();
      if (!isSymbol(symbol)) {
        throw item.error("a symbol has 1 to 40 characters and no spaces");
      }
      if (!symbols.add(symbol)) {
        throw item.error("the symbol " + Text.quote(symbol) + " is listed twice");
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
}
