package nerode.exercise.construction;

import java.util.ArrayList;
import java.util.List;
import nerode.answer.Construct;
import nerode.answer.Formula;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.exercise.Evidence;
import nerode.exercise.Finding;
import nerode.exercise.Level;
import nerode.repair.Edit;
import nerode.repair.Goal;
import nerode.repair.MachineRepair;
import nerode.repair.RegexRepair;
import org.jspecify.annotations.Nullable;

/**
 * A repair, as the feedback and the credit need it.
 *
 * @param size null if none was found
 * @param ofDfa whether the search was that for DFAs, which has no depth limit
 * @param cutShort whether that search stopped before it had tried all small repairs
 */
record Mending(
    Evidence.@Nullable Repair size,
    int addedStates,
    boolean ofDfa,
    boolean cutShort,
    List<Finding> hints) {
  static final Mending NONE = new Mending(null, 0, false, false, List.of());

  private static final int MOST_EDITS_LISTED = 30;

  private static final Finding.Type AT_STATE =
      Finding.help(
          Level.HINT,
          "{edits} {edits|edit makes|edits make} it right. {edits|Look|Start by looking} at state"
              + " {state}.");
  private static final Finding.Type AT_START =
      Finding.help(
          Level.HINT,
          "{edits} {edits|edit makes|edits make} it right. {edits|Look|Start by looking} at which"
              + " state is the start.");
  private static final Finding.Type IN_REGEX =
      Finding.help(
          Level.HINT,
          "{edits} small {edits|edit makes|edits make} it right. {edits|Look|Start by looking} at"
              + " the ▸ in `regex`.");
  private static final Finding.Type ADDS_STATES =
      Finding.help(Level.HINT, "That includes adding {count} {count|state|states}.");
  private static final Finding.Type UNPROVEN =
      Finding.help(Level.HINT, "The search did not prove that this is the smallest repair.");
  private static final Finding.Type ADD_STATE =
      Finding.help(Level.SOLUTION, "Add the {mark} state {state}, with a loop on every symbol.");
  private static final Finding.Type MOVE_START =
      Finding.help(Level.SOLUTION, "Make {state} the start state.");
  private static final Finding.Type FLIP = Finding.help(Level.SOLUTION, "Make {state} {mark}.");
  private static final Finding.Type ADD_ARROW =
      Finding.help(Level.SOLUTION, "Add an arrow from {state} to {new} on `symbol`.");
  private static final Finding.Type REMOVE_ARROW =
      Finding.help(Level.SOLUTION, "Remove the arrow from {state} to {old} on `symbol`.");
  private static final Finding.Type REDIRECT =
      Finding.help(
          Level.SOLUTION, "Send the arrow from {state} on `symbol` to {new} instead of {old}.");
  private static final Finding.Type NEW_REGEX =
      Finding.help(Level.SOLUTION, "With that change it reads `regex`.");

  static Mending search(Construction exercise, Construct answer, Dfa reference) {
    if (answer instanceof Formula formula) {
      return exercise.form() == Form.REGEX ? ofRegex(formula, reference) : NONE;
    }
    Machine machine = (Machine) answer;
    if (exercise.form() == Form.REGEX
        || exercise.form() == Form.SUBSET_CONSTRUCTION
        || machine.note(Note.Kind.REGEX_LABEL).isPresent()) {
      return NONE;
    }
    Goal goal = exercise.goal(reference);
    return MachineRepair.search(machine, goal)
        .map(repair -> of(machine, repair))
        .orElse(
            new Mending(
                null,
                0,
                false,
                goal.deterministic() && MachineRepair.isTooLarge(machine, goal),
                List.of()));
  }

  private static Mending ofRegex(Formula formula, Dfa reference) {
    String text = formula.text();
    return RegexRepair.search(formula.expression(), formula.meanings(), reference)
        .map(
            found ->
                new Mending(
                    new Evidence.Repair(found.edits(), true),
                    0,
                    false,
                    false,
                    List.of(
                        IN_REGEX.with(
                            "edits",
                            found.edits(),
                            "regex",
                            text.substring(0, found.offset())
                                + "▸"
                                + text.substring(found.offset())),
                        NEW_REGEX.with("regex", found.text()))))
        .orElse(NONE);
  }

  private static Mending of(Machine drawn, MachineRepair repair) {
    List<Edit> edits = repair.edits();
    List<Finding> hints = new ArrayList<>();
    // The edited state that is nearest the start.
    Edit first = edits.get(repair.addedStates());
    String name = repair.after().name(first.state());
    hints.add(
        first.type() == Edit.Type.MOVE_START
            ? AT_START.with("edits", edits.size())
            : AT_STATE.with("edits", edits.size(), "state", name).at(drawn.indexOf(name)));
    if (repair.addedStates() > 0) {
      hints.add(ADDS_STATES.with("count", repair.addedStates()));
    }
    if (!repair.minimal()) {
      hints.add(UNPROVEN.with());
    }
    if (edits.size() <= MOST_EDITS_LISTED) {
      edits.forEach(edit -> hints.add(describe(repair.after(), edit)));
    }
    return new Mending(
        new Evidence.Repair(edits.size(), repair.minimal()),
        repair.addedStates(),
        repair.ofDfa(),
        repair.ofDfa() && repair.mayBeSlip(),
        hints);
  }

  private static Finding describe(Machine repaired, Edit edit) {
    String state = repaired.name(edit.state());
    String mark = repaired.states().get(edit.state()).accepting() ? "accepting" : "non-accepting";
    return switch (edit.type()) {
      case ADD_ACCEPTING_STATE, ADD_REJECTING_STATE -> ADD_STATE.with("state", state, "mark", mark);
      case MOVE_START -> MOVE_START.with("state", state);
      case FLIP -> FLIP.with("state", state, "mark", mark);
      case ARROW ->
          (edit.from() < 0 ? ADD_ARROW : edit.to() < 0 ? REMOVE_ARROW : REDIRECT)
              .with(
                  "state",
                  state,
                  "symbol",
                  edit.symbol() == Nfa.EPSILON ? "ε" : repaired.alphabet().symbol(edit.symbol()),
                  "old",
                  edit.from() < 0 ? "" : repaired.name(edit.from()),
                  "new",
                  edit.to() < 0 ? "" : repaired.name(edit.to()));
    };
  }
}
