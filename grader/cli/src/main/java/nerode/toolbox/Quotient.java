package nerode.toolbox;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.MarkingTable;
import nerode.automata.Minimization;
import nerode.text.Text;

/** The minimal DFA of a machine, with each state named after those it stands for. */
public final class Quotient {
  private final Machine given;

  /** The given machine as a complete DFA. */
  private final Machine complete;

  private final Dfa dfa;
  private final Minimization classes;

  public Quotient(Machine machine) {
    given = machine;
    Dfa total =
        machine.isDeterministic()
            ? machine.toDfa()
            : machine.toNfa().determinize(Budget.standard());
    if (machine.isDeterministic()) {
      boolean gaps = machine.edges().size() < machine.size() * machine.alphabet().size();
      String dead =
          Stream.iterate("dead", name -> name + "'")
              .filter(
                  name -> machine.states().stream().noneMatch(state -> state.name().equals(name)))
              .findFirst()
              .orElseThrow();
      dfa =
          gaps
              ? total
              : Dfa.of(
                  total.alphabet(), machine.size(), total.start(), total::next, total::isAccepting);
      complete = Machine.of(dfa.toNfa(), q -> q < machine.size() ? machine.name(q) : dead);
    } else {
      dfa = total;
      complete = Machine.of(total);
    }
    classes = Minimization.of(dfa);
  }

  public Dfa minimal() {
    return classes.minimal();
  }

  /** A DFA's states keep their names; those of an NFA's or a regex's DFA are numbered. */
  public Machine result() {
    if (!given.isDeterministic()) {
      return Machine.of(minimal());
    }
    List<List<String>> members =
        IntStream.range(0, minimal().size())
            .<List<String>>mapToObj(c -> new ArrayList<>())
            .toList();
    IntStream.range(0, dfa.size())
        .filter(q -> classes.classOf(q) >= 0)
        .forEach(q -> members.get(classes.classOf(q)).add(complete.name(q)));
    List<String> names =
        members.stream()
            .map(block -> block.size() == 1 ? block.get(0) : "{" + String.join(",", block) + "}")
            .toList();
    boolean usable =
        new HashSet<>(names).size() == names.size()
            && names.stream().allMatch(name -> name.length() <= Limits.LABEL_LENGTH);
    return usable ? Machine.of(minimal().toNfa(), names::get) : Machine.of(minimal());
  }

  public Document steps() {
    Document document = new Document("Minimization");
    if (!given.isDeterministic()) {
      document.paragraph(
          "This is not a DFA, so the subset construction comes first; nerode determinize --steps"
              + " shows it.");
    } else if (complete.size() > given.size()) {
      document.paragraph(
          "The missing arrows lead to an added state, " + complete.name(given.size()) + ".");
    }
    document.automaton(
        complete.size() == given.size() && given.isDeterministic() ? given : complete, "The DFA");
    document.heading("Unreachable states");
    Map<Boolean, List<Integer>> reached =
        IntStream.range(0, dfa.size())
            .boxed()
            .collect(Collectors.partitioningBy(q -> classes.classOf(q) >= 0));
    List<Integer> states = requireNonNull(reached.get(true));
    String lost =
        requireNonNull(reached.get(false)).stream().map(complete::name).collect(joining(", "));
    document.paragraph(
        lost.isEmpty()
            ? "Every state can be reached."
            : "No word leads to " + lost + ". Leave out what cannot be reached.");
    MarkingTable table = new MarkingTable(dfa, Budget.standard());
    rounds(document, table, states);
    document.heading("Blocks");
    document.paragraph(
        "Unmarked pairs are equivalent, which gives "
            + table.blocks(states).stream().map(complete::names).collect(joining(", "))
            + ".");
    document.automaton(
        result(), "The quotient automaton, with " + Text.count(minimal().size(), "state"));
    return document;
  }

  private void rounds(Document document, MarkingTable table, List<Integer> states) {
    for (int round = 0; states.size() > 1; round++) {
      int length = round;
      boolean marks =
          states.stream()
              .anyMatch(
                  p ->
                      states.stream()
                          .anyMatch(
                              q ->
                                  table
                                      .separator(p, q)
                                      .filter(word -> word.length() == length)
                                      .isPresent()));
      document.heading("Round " + round);
      if (!marks) {
        document.paragraph("No pair can be marked, so the table is complete.");
        return;
      }
      document.paragraph(
          round == 0
              ? "Mark each pair of an accepting and a non-accepting state. A marked cell shows a"
                  + " word that separates its pair."
              : "Mark each pair that some symbol takes to a pair marked in round "
                  + (round - 1)
                  + ".");
      document.table(
          triangle(
              states,
              complete::name,
              (p, q) ->
                  table
                      .separator(p, q)
                      .filter(word -> word.length() <= length)
                      .map(dfa.alphabet()::spell)
                      .orElse("-")));
    }
  }

  /** The cells below the diagonal of a table of pairs. */
  static List<List<String>> triangle(
      List<Integer> states, IntFunction<String> name, BiFunction<Integer, Integer, String> cell) {
    List<Integer> columns = states.subList(0, states.size() - 1);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(Stream.concat(Stream.of(""), columns.stream().map(name::apply)).toList()));
    for (int q : states.subList(1, states.size())) {
      rows.add(
          Stream.concat(
                  Stream.of(name.apply(q)),
                  columns.stream().map(p -> p < q ? cell.apply(p, q) : ""))
              .toList());
    }
    return rows;
  }
}
