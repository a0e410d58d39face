package nerode.toolbox;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.SubsetConstruction;

/** The subset construction on a machine, with states named by their subsets. */
public final class Determinization {
  private final Machine source;
  private final Nfa nfa;
  private final SubsetConstruction subsets;

  public Determinization(Machine machine) {
    source = machine.withoutWords();
    nfa = source.toNfa();
    subsets = SubsetConstruction.of(nfa, Budget.standard());
  }

  public Machine result() {
    return Machine.of(subsets.dfa().toNfa(), this::name);
  }

  private String name(int state) {
    return source.names(subsets.subset(state)).replace(", ", ",");
  }

  public Document steps() {
    Document document = new Document("The subset construction");
    document.automaton(source, "The NFA");
    document.heading("ε-closures");
    List<List<String>> closures = new ArrayList<>(List.of(List.of("state", "ε-closure")));
    IntStream.range(0, source.size())
        .forEach(q -> closures.add(List.of(source.name(q), source.names(nfa.closure(q)))));
    document.table(closures);
    document.heading("Subsets");
    document.paragraph(
        "Start with the ε-closure of the start. From a subset, follow every arrow on a symbol and"
            + " take the ε-closure. A subset accepts (*) if it holds an accepting state.");
    Machine dfa = result();
    List<List<String>> table =
        new ArrayList<>(
            List.of(
                Stream.concat(Stream.of("subset"), dfa.alphabet().symbols().stream()).toList()));
    for (int q = 0; q < dfa.size(); q++) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  (q == 0 ? "→" : "") + (subsets.dfa().isAccepting(q) ? "*" : "") + dfa.name(q)));
      for (int a = 0; a < dfa.alphabet().size(); a++) {
        row.add(dfa.name(subsets.dfa().next(q, a)));
      }
      table.add(row);
    }
    document.table(table);
    document.diagram(dfa, "The DFA");
    return document;
  }
}
