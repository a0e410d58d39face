package nerode.format.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import nerode.answer.Drawing;
import nerode.automata.Alphabet;
import nerode.regex.Spellings;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/** What the lines of a typed automaton say. It becomes a drawing once all of them are known. */
final class Facts {
  /** {@code target} may name several states, or none. */
  record Arrow(Marked from, String label, String target, int line) {}

  /** A line such as "F = {p}", whose key may also be a state that stands for a subset. */
  record Declaration(String key, String value, int line) {}

  record Mention(Marked state, String caption, int line) {}

  final @Nullable Alphabet alphabet;
  final List<Arrow> arrows = new ArrayList<>();
  final List<Declaration> declarations = new ArrayList<>();

  /** The states that have a row or a heading. */
  final List<Mention> rows = new ArrayList<>();

  /** Sentences, by line. */
  final Map<Integer, String> sentences = new TreeMap<>();

  final Drawing.Builder drawing = new Drawing.Builder(List.of());

  /** Whether every state has its row, so that a target with none is a slip. */
  boolean tabulated;

  Facts(@Nullable Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  /** Whether a label is one of the alphabet's symbols, ε, or a list or range of them. */
  boolean isLabel(String text) {
    List<String> items =
        alphabet != null && alphabet.contains(text)
            ? List.of(text)
            : Text.items(text.replace(" or ", ","), ",|/{}");
    return !items.isEmpty()
        && items.stream()
            .allMatch(
                item ->
                    Spellings.EPSILON.contains(item)
                        || Spellings.ANY_SYMBOL.contains(item)
                        || item.matches("\\w ?[-–] ?\\w|e")
                        || (alphabet == null
                            ? item.length() == 1
                            : alphabet.contains(item)
                                || (alphabet.contains(item.toLowerCase(Locale.ROOT))
                                    && !item.matches("[A-Z]"))));
  }
}
