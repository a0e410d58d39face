package nerode.feedback;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.automata.Word;
import nerode.text.Sentence;

/**
 * A word's way through an automaton, in its author's state names.
 *
 * @param sets the states after 0, 1, 2, … symbols, up to where the run ends or gets stuck
 */
public record Run(
    Machine machine, Word word, List<BitSet> sets, boolean deterministic, boolean accepted) {
  private static final int MOST_STEPS_TIMES_ARROWS = 2_000_000;

  /** Empty if the run is too long to be worth showing. */
  public static Optional<Run> of(Machine machine, Word word) {
    if (word.length() > Limits.LABEL_LENGTH
        || word.length() * (double) machine.edges().size() > MOST_STEPS_TIMES_ARROWS) {
      return Optional.empty();
    }
    Nfa nfa = machine.toNfa();
    List<BitSet> sets = new ArrayList<>(List.of(nfa.initial()));
    boolean stuck = false;
    for (int i = 0; i < word.length() && !stuck; i++) {
      BitSet next = nfa.step(sets.get(i), word.at(i));
      stuck = next.isEmpty();
      if (!stuck) {
        sets.add(next);
      }
    }
    return Optional.of(
        new Run(
            machine,
            word,
            sets,
            machine.withoutScratch().isDeterministic(),
            !stuck && nfa.anyAccepting(sets.get(sets.size() - 1))));
  }

  /** How many symbols were read. */
  public int steps() {
    return sets.size() - 1;
  }

  /** Where the run is after some symbols: a state, or a set of them. */
  public String place(int step) {
    BitSet set = sets.get(step);
    if (set.nextSetBit(0) >= machine.size()) {
      return "(on an arrow)";
    }
    return deterministic ? machine.name(set.nextSetBit(0)) : machine.names(set);
  }

  /** The symbol that leads from a step to the next. */
  public String symbol(int step) {
    return machine.alphabet().symbol(word.at(step));
  }

  /** The arrows taken in some steps, where step 0 is the empty moves from the start. */
  public Set<Edge> edges(int firstStep, int lastStep) {
    Set<Edge> taken = new HashSet<>();
    for (Edge edge : machine.edges()) {
      for (int step = firstStep; step <= lastStep; step++) {
        int length = edge.word().length();
        boolean fits = step >= length && sets.get(step - length).get(edge.from());
        for (int i = 0; fits && i < length; i++) {
          fits = word.at(step - length + i) == edge.word().at(i);
        }
        if (fits) {
          taken.add(edge);
        }
      }
    }
    return taken;
  }

  /** How the run ends. */
  public Sentence outcome() {
    String last = place(steps());
    if (steps() < word.length()) {
      return Sentence.of(
          "No arrow leaves {0} on `1`, so the word is rejected.", last, symbol(steps()));
    }
    return Sentence.of(
        deterministic
            ? (accepted
                ? "It ends in {0}, which is accepting."
                : "It ends in {0}, which is not accepting.")
            : accepted
                ? "It can end in an accepting state, so the word is accepted."
                : "It cannot end in an accepting state, so the word is rejected.",
        last);
  }

  /** The states and symbols on one line. */
  public String path() {
    StringBuilder path = new StringBuilder(place(0));
    for (int step = 0; step < steps(); step++) {
      path.append(" -").append(symbol(step)).append("-> ").append(place(step + 1));
    }
    return path.toString();
  }
}
