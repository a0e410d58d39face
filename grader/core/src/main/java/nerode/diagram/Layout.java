package nerode.diagram;

import java.util.ArrayList;
import java.util.List;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.answer.State;
import nerode.automata.Limits;

/** Places the states of an automaton that came without positions. */
public interface Layout {
  /** A point for each state. Only their arrangement counts; the diagram scales them. */
  List<Point> place(Machine machine);

  /**
   * False only if {@link #place} can hardly have given these, which is quicker to tell than to
   * place.
   */
  default boolean mayHavePlaced(List<Point> places) {
    return true;
  }

  /** The author's own positions if every state has one of its own; otherwise this layout's. */
  default List<Point> positions(Machine machine) {
    List<Point> own = new ArrayList<>();
    for (State state : machine.states()) {
      Point position = state.position();
      if (position == null
          || (machine.size() <= Limits.DIAGRAM_STATES && Scene.isCrowded(position, own))) {
        return machine.size() > Limits.DIAGRAM_STATES
            ? new ColumnLayout().place(machine)
            : place(machine);
      }
      own.add(position);
    }
    return own;
  }
}
