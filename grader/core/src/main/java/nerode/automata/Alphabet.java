package nerode.automata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Distinct, non-empty symbols in a fixed order. A symbol may be longer than one character. */
public final class Alphabet {
  private final List<String> symbols;
  private final Map<String, Integer> positions = new HashMap<>();
  private final boolean spaced;

  private Alphabet(List<String> symbols) {
    Limits.check(symbols.size(), Limits.SYMBOLS, "symbols");
    this.symbols = List.copyOf(symbols);
    boolean anyLong = false;
    for (String symbol : symbols) {
      if (symbol.isEmpty() || positions.put(symbol, positions.size()) != null) {
        throw new IllegalArgumentException("empty or repeated symbol in " + symbols);
      }
      anyLong |= symbol.codePointCount(0, symbol.length()) > 1;
    }
    this.spaced = anyLong;
  }

  public static Alphabet of(Collection<String> symbols) {
    return new Alphabet(new ArrayList<>(symbols));
  }

  public static Alphabet of(String... symbols) {
    return new Alphabet(List.of(symbols));
  }

  /** This alphabet, followed by those of {@code more} that it lacks. */
  public Alphabet with(Collection<String> more) {
    Set<String> all = new LinkedHashSet<>(symbols);
    return all.addAll(more) ? of(all) : this;
  }

  public int size() {
    return symbols.size();
  }

  public List<String> symbols() {
    return symbols;
  }

  public String symbol(int position) {
    return symbols.get(position);
  }

  /** The position of a symbol, or -1. */
  public int indexOf(String symbol) {
    return positions.getOrDefault(symbol, -1);
  }

  public boolean contains(String symbol) {
    return positions.containsKey(symbol);
  }

  /** Whether words are written with spaces, because some symbol is longer than one character. */
  public boolean isSpaced() {
    return spaced;
  }

  /** The word made of some of this alphabet's symbols. */
  public Word word(List<String> spelled) {
    int[] word = new int[spelled.size()];
    for (int i = 0; i < word.length; i++) {
      word[i] = Objects.checkIndex(indexOf(spelled.get(i)), size());
    }
    return Word.of(word);
  }

  public List<String> symbolsOf(Word word) {
    List<String> spelled = new ArrayList<>(word.length());
    for (int i = 0; i < word.length(); i++) {
      spelled.add(symbol(word.at(i)));
    }
    return spelled;
  }

  /** The word as people write it. The empty word is ε, or no text at all where ε is a symbol. */
  public String spell(Word word) {
    if (word.isEmpty()) {
      return contains("ε") ? "" : "ε";
    }
    return word.length() == 1
        ? symbol(word.at(0))
        : String.join(spaced ? " " : "", symbolsOf(word));
  }

  /** The longest symbol that stands in the text at an offset, or -1. */
  public int longestAt(String text, int offset) {
    int best = -1;
    for (int a = 0; a < size(); a++) {
      if (text.startsWith(symbol(a), offset)
          && (best < 0 || symbol(a).length() > symbol(best).length())) {
        best = a;
      }
    }
    return best;
  }

  /** Splits text into symbols, longest first, skipping spaces. Empty if anything else is left. */
  public Optional<Word> split(String text) {
    List<Integer> found = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int a = longestAt(text, at);
      if (a >= 0) {
        found.add(a);
        at += symbol(a).length();
      } else if (text.charAt(at) == ' ') {
        at++;
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(Word.of(found));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alphabet alphabet && symbols.equals(alphabet.symbols);
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }

  @Override
  public String toString() {
    return "{" + String.join(", ", symbols) + "}";
  }
}
