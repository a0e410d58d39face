package nerode.regex;

import java.util.Map;
import java.util.TreeMap;
import nerode.automata.Alphabet;
import org.jspecify.annotations.Nullable;

/**
 * How to read a regex.
 *
 * @param alphabet the symbols allowed, or null to take any letter or sign that is no operator
 * @param jflap whether {@code !} is the empty word, and {@code |} and {@code ?} may be symbols
 * @param definitions names that stand for regexes
 */
public record Dialect(
    @Nullable Alphabet alphabet, Plus plus, boolean jflap, Map<String, Regex> definitions) {

  public Dialect(@Nullable Alphabet alphabet, Plus plus) {
    this(alphabet, plus, false, Map.of());
  }

  public Dialect defining(String name, Regex regex) {
    Map<String, Regex> more = new TreeMap<>(definitions);
    more.put(name, regex);
    return new Dialect(alphabet, plus, jflap, more);
  }

  boolean has(String symbol) {
    return alphabet != null && alphabet.contains(symbol);
  }
}
