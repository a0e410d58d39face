package nerode.exercise.states;

import java.util.List;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.MarkingTable;
import nerode.automata.Words;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Kind;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;

/** The kinds about which states of a given DFA are equivalent. */
public enum StateKind implements Kind {
  STATE_PARTITION,
  MARKING_TABLE;

  @Override
  public String key() {
    return Fields.key(this);
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Exercise<?> read(Context context) throws UnreadableException {
    Machine given = context.givenMachine();
    if (!given.isDeterministic()) {
      throw context
          .fields()
          .node
          .required("given")
          .error("a " + key() + " problem starts from a DFA, and this automaton is not one");
    }
    Pairs pairs =
        new Pairs(
            context.brief(),
            given,
            new MarkingTable(given.toDfa(), Budget.standard()),
            Words.access(given.toDfa()));
    return this == STATE_PARTITION ? new Partition(pairs) : new Marking(pairs);
  }
}
