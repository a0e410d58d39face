package nerode.toolbox;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.answer.State;
import nerode.automata.Budget;
import org.jspecify.annotations.Nullable;

/** Conversions that change more than the file format. */
public final class Conversions {
  private Conversions() {}

  /**
   * An equivalent NFA with no empty moves.
   *
   * @param trim whether to drop the states that then cannot be reached, as most of a regex's cannot
   */
  public static Machine withoutEpsilon(Machine machine, boolean trim) {
    Machine plain = machine.withoutWords();
    Machine result = Machine.of(plain.toNfa().withoutEpsilon(Budget.standard()), plain::name);
    Set<Integer> entered = new TreeSet<>(result.starts());
    result.edges().forEach(edge -> entered.add(edge.to()));
    Map<Integer, Integer> numbers = new HashMap<>();
    List<State> states = new ArrayList<>();
    for (int q = 0; q < result.size(); q++) {
      if (!trim || entered.contains(q)) {
        State state = result.states().get(q);
        numbers.put(q, states.size());
        states.add(
            new State(
                trim ? "q" + states.size() : state.name(),
                "",
                state.start(),
                state.accepting(),
                plain.states().get(q).position()));
      }
    }
    List<Machine.Edge> edges =
        result.edges().stream()
            .filter(edge -> numbers.containsKey(edge.from()))
            .map(
                edge ->
                    new Machine.Edge(
                        requireNonNull(numbers.get(edge.from())),
                        edge.word(),
                        requireNonNull(numbers.get(edge.to()))))
            .toList();
    return new Machine(result.alphabet(), states, edges, List.of());
  }

  /** The original beside its result, which is a machine or else the regex in {@code text}. */
  public static Document sideBySide(Given original, @Nullable Machine result, String text) {
    Document document = new Document("Conversion");
    if (original.machine() != null) {
      document.automaton(original.machine(), "The original");
    } else {
      document.paragraph("The original: " + original.regex());
    }
    if (result != null) {
      document.automaton(result, "The result");
    } else {
      document.paragraph("The result: " + text.strip());
    }
    return document;
  }
}
