package nerode.answer;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Finds the states of a given automaton by their names, however those are typed. */
public final class StateNames {
  private final Machine given;
  private final Map<String, Integer> numbers = new HashMap<>();

  public StateNames(Machine given) {
    this.given = given;
    given.states().forEach(state -> numbers.put(state.name(), numbers.size()));
    // Case and underscores matter only where they tell two states apart.
    if (numbers.keySet().stream().map(StateNames::fold).distinct().count() == given.size()) {
      for (int q = 0; q < given.size(); q++) {
        for (String name :
            List.of(
                fold(given.name(q)),
                fold(given.name(q)).toUpperCase(Locale.ROOT),
                given.name(q).replace("_", ""))) {
          numbers.putIfAbsent(name, q);
        }
        if (given.names(state -> !state.name().matches("[A-Za-z]_?\\d+")).isEmpty()
            && given.states().stream().map(state -> state.name().charAt(0)).distinct().count()
                == 1) {
          numbers.putIfAbsent(given.name(q).replaceAll("\\D", ""), q);
        }
      }
    }
  }

  /** The same for q0, Q0, q_0 and q₀. */
  public static String fold(String name) {
    return Text.withPlainLetters(name)
        .toLowerCase(Locale.ROOT)
        .replaceAll("_\\{(\\w++)\\}", "$1")
        .replace("_", "");
  }

  /** The state with a name, or -1. */
  public int of(String name) {
    return numbers.getOrDefault(
        name,
        numbers.getOrDefault(
            name.replaceAll("^(?:->|→|\\*| )++|\\*$", "")
                .replaceAll("_\\{(\\w++)\\}", "$1")
                .replace("_", ""),
            -1));
  }

  /** The states of a set such as {p, q} or pq; empty if any part of it is none. */
  public Optional<BitSet> set(String text) {
    return Subsets.split(text.replaceAll("_\\{(\\w++)\\}", "$1"), numbers.keySet())
        .map(
            names -> {
              BitSet states = new BitSet();
              names.forEach(name -> states.set(requireNonNull(numbers.get(name))));
              return states;
            });
  }

  public BitSet require(String text, int line) throws UnreadableException {
    return set(text).orElseThrow(() -> unknown(text, line));
  }

  public UnreadableException unknown(String text, int line) {
    return new UnreadableException(
        Text.quote(text)
            + " does not name states of the given automaton, which are "
            + Text.some(given.names(state -> true)),
        line);
  }
}
