package nerode.grading;

import java.util.List;
import java.util.Optional;
import nerode.answer.Expression;
import nerode.answer.Machine;
import nerode.answer.State;
import nerode.assignment.AnswerKind;
import nerode.assignment.Problem;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.grading.Finding.Kind;
import nerode.regex.Plus;

/** Picks the search that suits an answer, checks what it finds, and records it. */
final class Repairs {
  /** Edits to an automaton, and whether no fewer will do. */
  record Found(List<Edit> edits, boolean minimal) {}

  private static final int MOST_ARROWS = 4_000;
  private static final int MOST_EDITS_LISTED = 30;

  private Repairs() {}

  static Optional<Credit.Edits> ofMachine(Draft draft, Machine drawn, Dfa reference) {
    Problem problem = draft.problem;
    if (problem.answer() == AnswerKind.SUBSET_CONSTRUCTION
        || problem.answer() == AnswerKind.REGEX) {
      return Optional.empty();
    }
    if (Math.max(drawn.size(), reference.size()) > Limits.REPAIR_STATES
        || drawn.edges().size() > MOST_ARROWS) {
      if (problem.settings().givesPartialCredit()
          && problem.answer().isDfa()
          && draft.verdict == Verdict.INCORRECT) {
        draft.add(Kind.CREDIT_MAY_BE_LOW);
      }
      return Optional.empty();
    }
    Machine machine = StateOrder.sorted(drawn);
    boolean asDfa = problem.answer().isDfa() && machine.isDeterministic();

    Optional<Found> found =
        !asDfa && !machine.hasWords() && machine.size() <= NfaRepair.MOST_STATES
            ? NfaRepair.search(machine, problem, reference)
            : Optional.empty();
    if (found.isEmpty() && machine.isDeterministic()) {
      Found repair =
          DfaRepair.search(machine, reference, asDfa && problem.settings().needsEveryArrow());
      found = Optional.of(new Found(repair.edits(), repair.minimal() && asDfa));
    }
    if (found.isEmpty() || found.get().edits().isEmpty()) {
      return Optional.empty();
    }
    List<Edit> edits = found.get().edits();
    Machine repaired = Edit.apply(edits, machine, problem.alphabet().size());
    if (!repaired
        .language(Budget.standard())
        .equals(reference.over(machine.alphabet()).minimal())) {
      throw new IllegalStateException("a repair does not repair");
    }
    int added = repaired.size() - machine.size();
    draft.repair = new Result.Repair(edits.size(), found.get().minimal());
    hint(draft, drawn, machine, edits, added);
    if (added > 0) {
      draft.add(Kind.REPAIR_ADDS_STATES, "" + added);
    }
    if (!found.get().minimal()) {
      draft.add(Kind.REPAIR_UNPROVEN);
    }
    if (edits.size() <= MOST_EDITS_LISTED) {
      for (Edit edit : edits) {
        describe(draft, repaired, edit);
      }
    }
    return Optional.of(new Credit.Edits(edits.size(), added, asDfa, found.get().minimal()));
  }

  static Optional<Credit.Edits> ofRegex(
      Draft draft, Expression expression, List<Plus> meanings, Dfa reference) {
    String text = expression.text(reference.alphabet());
    return RegexRepair.search(expression, meanings, reference)
        .map(
            found -> {
              draft.repair = new Result.Repair(found.edits(), true);
              String marked =
                  text.substring(0, found.offset()) + "▸" + text.substring(found.offset());
              draft.add(Kind.REPAIR_IN_REGEX, "" + found.edits(), marked);
              draft.add(Kind.EDIT_REGEX, found.text());
              return new Credit.Edits(found.edits(), 0, false, true);
            });
  }

  /** Points to the edited state that is nearest the start. */
  private static void hint(
      Draft draft, Machine drawn, Machine sorted, List<Edit> edits, int added) {
    // The edits that add states come before the others.
    Edit first = edits.get(added);
    if (first.type() == Edit.Type.MOVE_START) {
      draft.add(Kind.REPAIR_AT_START, "" + edits.size());
    } else {
      State state = sorted.states().get(first.state());
      draft.addAt(
          drawn.indexOf(state.name()), Kind.REPAIR_AT_STATE, "" + edits.size(), state.name());
    }
  }

  private static void describe(Draft draft, Machine repaired, Edit edit) {
    String name = repaired.name(edit.state());
    String accepting =
        repaired.states().get(edit.state()).accepting() ? "accepting" : "non-accepting";
    switch (edit.type()) {
      case ADD_ACCEPTING_STATE, ADD_REJECTING_STATE ->
          draft.add(Kind.EDIT_ADD_STATE, name, accepting);
      case MOVE_START -> draft.add(Kind.EDIT_MOVE_START, name);
      case FLIP -> draft.add(Kind.EDIT_FLIP, name, accepting);
      case ARROW -> {
        String symbol =
            edit.symbol() == Nfa.EPSILON ? "ε" : repaired.alphabet().symbol(edit.symbol());
        if (edit.from() < 0) {
          draft.add(Kind.EDIT_ADD_ARROW, name, symbol, repaired.name(edit.to()));
        } else if (edit.to() < 0) {
          draft.add(Kind.EDIT_REMOVE_ARROW, name, symbol, repaired.name(edit.from()));
        } else {
          draft.add(
              Kind.EDIT_REDIRECT,
              name,
              symbol,
              repaired.name(edit.from()),
              repaired.name(edit.to()));
        }
      }
    }
  }
}
