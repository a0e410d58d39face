package nerode.exercise.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Product;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Finding;
import nerode.exercise.Level;

/**
 * The Myhill-Nerode conflict in a wrong DFA: two words that lead to one state though some suffix
 * separates them. The example with the fewest symbols in all three words is taken.
 */
final class Conflict {
  private static final Finding.Type LATER =
      Finding.help(
          Level.HINT,
          "`one` and `other` both lead to your state {state}, but when `suffix` follows, `in` must"
              + " be accepted and `out` rejected. No choice of accepting states fixes that.");
  private static final Finding.Type AT_ONCE =
      Finding.help(
          Level.HINT,
          "`one` and `other` both lead to your state {state}, but `in` must be accepted and `out`"
              + " rejected. No choice of accepting states fixes that.");

  private Conflict() {}

  static Optional<Finding> find(Machine machine, Dfa reference, Budget budget) {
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
    if (bestState < 0) {
      return Optional.empty();
    }
    Alphabet alphabet = reference.alphabet();
    Word suffix = best.get(2);
    int in = reference.accepts(best.get(0).concat(suffix)) ? 0 : 1;
    return Optional.of(
        (suffix.isEmpty() ? AT_ONCE : LATER)
            .with(
                "one",
                alphabet.spell(best.get(0)),
                "other",
                alphabet.spell(best.get(1)),
                "state",
                machine.name(bestState),
                "suffix",
                alphabet.spell(suffix),
                "in",
                alphabet.spell(best.get(in).concat(suffix)),
                "out",
                alphabet.spell(best.get(1 - in).concat(suffix))));
  }
}
