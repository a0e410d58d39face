package nerode.repair;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.answer.State;
import nerode.automata.Nfa;

/**
 * One change to an automaton. Fields that a type does not use are -1.
 *
 * @param symbol of the arrow, or {@link Nfa#EPSILON}
 * @param from the arrow's target before the edit
 * @param to the arrow's target after the edit
 */
public record Edit(Type type, int state, int symbol, int from, int to) {
  public enum Type {
    ADD_REJECTING_STATE,
    ADD_ACCEPTING_STATE,
    MOVE_START,
    FLIP,
    /** Adds, removes or redirects, as {@code from} or {@code to} is -1 or neither is. */
    ARROW
  }

  Edit(Type type, int state) {
    this(type, state, -1, -1, -1);
  }

  static Edit arrow(int state, int symbol, int from, int to) {
    return new Edit(Type.ARROW, state, symbol, from, to);
  }

  /** How many of some edits cost points; added states do not. */
  static long paid(List<Edit> edits) {
    return edits.stream()
        .filter(
            edit -> edit.type != Type.ADD_ACCEPTING_STATE && edit.type != Type.ADD_REJECTING_STATE)
        .count();
  }

  /** The machine after some edits. An added state loops on the first {@code symbols} symbols. */
  static Machine apply(List<Edit> edits, Machine machine, int symbols) {
    List<State> states = new ArrayList<>(machine.states());
    Set<Edge> edges = new LinkedHashSet<>(machine.edges());
    int start = -1;
    for (Edit edit : edits) {
      switch (edit.type) {
        case ADD_REJECTING_STATE, ADD_ACCEPTING_STATE -> {
          states.add(
              new State(
                  "new" + (states.size() - machine.size() + 1),
                  false,
                  edit.type == Type.ADD_ACCEPTING_STATE));
          IntStream.range(0, symbols).forEach(a -> edges.add(new Edge(edit.state, a, edit.state)));
        }
        case MOVE_START -> start = edit.state;
        case FLIP -> {
          State old = states.get(edit.state);
          states.set(edit.state, new State(old.name(), old.start(), !old.accepting()));
        }
        case ARROW -> {
          edges.remove(new Edge(edit.state, edit.symbol, edit.from));
          if (edit.to >= 0) {
            edges.add(new Edge(edit.state, edit.symbol, edit.to));
          }
        }
      }
    }
    Machine edited = new Machine(machine.alphabet(), states, List.copyOf(edges), List.of());
    return start < 0 ? edited : edited.startingAt(start);
  }
}
