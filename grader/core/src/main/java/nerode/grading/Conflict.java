package nerode.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Product;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.grading.Finding.Kind;

/**
 * The Myhill-Nerode conflict in a wrong DFA: two words that lead to one state though some suffix
 * separates them. The example with the fewest symbols in all three words is taken.
 */
final class Conflict {
  private final Machine machine;
  private final Dfa reference;
  private final Budget budget;

  Conflict(Machine machine, Dfa reference, Budget budget) {
    this.machine = machine;
    this.reference = reference;
    this.budget = budget;
  }

  void report(Draft draft) {
    Product product = Product.of(machine.toDfa().over(reference.alphabet()), reference, budget);
    Words.Access access = Words.access(product.accepting((own, right) -> own));
    Map<Integer, List<Integer>> pairsOfState = new HashMap<>();
    List<Word> best = List.of();
    int bestState = -1;
    int shortest = Integer.MAX_VALUE;
    for (int pair = 0; pair < product.size(); pair++) {
      int state = product.left(pair);
      Word later = access.to(pair);
      if (later.length() >= shortest) {
        break;
      }
      budget.spend(later.length());
      if (state >= machine.size()) {
        continue; // The dead state of missing arrows is not the student's to look at.
      }
      List<Integer> others = pairsOfState.computeIfAbsent(state, q -> new ArrayList<>());
      for (int other : others) {
        Word earlier = access.to(other);
        if (earlier.length() + later.length() >= shortest) {
          break;
        }
        budget.spend(10 * reference.size());
        Word suffix =
            Equivalence.separator(reference, product.right(other), product.right(pair))
                .orElseThrow();
        if (earlier.length() + later.length() + suffix.length() < shortest) {
          shortest = earlier.length() + later.length() + suffix.length();
          best = List.of(earlier, later, suffix);
          bestState = state;
        }
      }
      others.add(pair);
    }
    if (bestState >= 0) {
      boolean firstAccepted = reference.accepts(best.get(0).concat(best.get(2)));
      draft.addAt(
          bestState,
          best.get(2).isEmpty() ? Kind.CONFLICT_AT_ONCE : Kind.CONFLICT,
          draft.spell(best.get(0)),
          draft.spell(best.get(1)),
          machine.name(bestState),
          draft.spell(best.get(2)),
          draft.spell(best.get(firstAccepted ? 0 : 1).concat(best.get(2))),
          draft.spell(best.get(firstAccepted ? 1 : 0).concat(best.get(2))));
    }
  }
}
