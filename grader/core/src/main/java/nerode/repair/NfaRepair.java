package nerode.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import org.jspecify.annotations.Nullable;

/**
 * Up to three edits on an NFA's own states. Whatever repairs it must change its run on the word it
 * gets wrong, so only edits that touch that run are tried. Sets of states are bit masks.
 */
final class NfaRepair {

  private static final int MOST_EDITS = 3;
  private static final int STEPS_PER_CANDIDATE = 150;

  private final Machine machine;
  private final Goal goal;
  private final Dfa reference;
  private final Budget budget = new Budget(Limits.HINT_WORK);
  private final int n;
  private final int k;

  /** The targets of state q on symbol a, at {@code (a + 1) * n + q}; ε is a = -1. */
  private final int[] targets;

  private final List<Edit> edits = new ArrayList<>();

  /** Words that earlier candidates got wrong. Most later ones fail on one of them too. */
  private final List<Word> samples = new ArrayList<>();

  private int starts;
  private int accepting;

  private NfaRepair(Machine machine, Goal goal) {
    this.machine = machine;
    this.goal = goal;
    this.reference = goal.reference().over(machine.alphabet());
    n = machine.size();
    k = machine.alphabet().size();
    targets = new int[(k + 1) * n];
    machine.toNfa().forEachArrow((from, a, to) -> targets[(a + 1) * n + from] |= 1 << to);
    for (int q = 0; q < n; q++) {
      starts |= machine.states().get(q).start() ? 1 << q : 0;
      accepting |= machine.states().get(q).accepting() ? 1 << q : 0;
    }
  }

  /** The repaired machine is also of the kind that the problem asks for. */
  static Optional<Found> search(Machine machine, Goal goal) {
    NfaRepair search = new NfaRepair(machine, goal);
    try {
      for (int depth = 0; depth <= MOST_EDITS; depth++) {
        if (search.repair(depth)) {
          // Two edits that add a state and an arrow to it might beat three on the states there are.
          return Optional.of(new Found(search.edits, depth < MOST_EDITS));
        }
      }
    } catch (TooLargeException e) {
      return Optional.empty();
    }
    return Optional.empty();
  }

  private boolean repair(int editsLeft) {
    budget.spend(STEPS_PER_CANDIDATE);
    int[] touched = new int[k + 1];
    boolean wellFormed = isWellFormed(touched);
    if (!wellFormed && editsLeft == 0) {
      return false;
    }
    Word wrong = wellFormed ? wrongWord() : null;
    if (wellFormed && (wrong == null || editsLeft == 0)) {
      return wrong == null;
    }
    int reached = wrong == null ? 0 : run(wrong, touched);
    boolean tooMuch = (reached & accepting) != 0;
    for (Edit edit :
        candidates(
            touched, tooMuch ? reached & accepting : reached, !tooMuch, tooMuch || wrong == null)) {
      int oldStarts = starts;
      toggle(edit);
      edits.add(edit);
      if (repair(editsLeft - 1)) {
        return true;
      }
      edits.remove(edits.size() - 1);
      toggle(edit);
      starts = oldStarts;
    }
    return false;
  }

  /** If not, {@code touched} receives the state and symbol of the first fault. */
  private boolean isWellFormed(int[] touched) {
    boolean dfa = goal.deterministic();
    for (int a = Nfa.EPSILON; a < k; a++) {
      boolean forbidden = a == Nfa.EPSILON && !goal.emptyMoves();
      boolean required =
          dfa && goal.everyArrow() && a >= 0 && a < goal.reference().alphabet().size();
      for (int q = 0; (dfa || forbidden) && q < n; q++) {
        int count = Integer.bitCount(targets[(a + 1) * n + q]);
        if (count > (forbidden ? 0 : 1) || (required && count == 0)) {
          touched[a + 1] = 1 << q;
          return false;
        }
      }
    }
    return !dfa || Integer.bitCount(starts) == 1;
  }

  private List<Edit> candidates(int[] touched, int flippable, boolean add, boolean remove) {
    List<Edit> candidates = new ArrayList<>();
    for (int q = 0; q < n; q++) {
      if (has(flippable, q)) {
        candidates.add(new Edit(Edit.Type.FLIP, q));
      }
      for (int a = k - 1; a >= Nfa.EPSILON; a--) {
        int present = targets[(a + 1) * n + q];
        for (int from = -1; has(touched[a + 1], q) && from < n; from++) {
          for (int to = -1; (from < 0 ? add : has(present, from)) && to < n; to++) {
            if (to < 0 ? remove && from >= 0 : !has(present, to)) {
              candidates.add(Edit.arrow(q, a, from, to));
            }
          }
        }
      }
    }
    for (int q = 0; q < n; q++) {
      if (starts != 1 << q) {
        candidates.add(new Edit(Edit.Type.MOVE_START, q));
      }
    }
    return candidates;
  }

  /** Applies an edit or, but for the start, undoes it. */
  private void toggle(Edit edit) {
    if (edit.type() == Edit.Type.MOVE_START) {
      starts = 1 << edit.state();
    } else if (edit.type() == Edit.Type.FLIP) {
      accepting ^= 1 << edit.state();
    } else {
      targets[(edit.symbol() + 1) * n + edit.state()] ^=
          (edit.from() < 0 ? 0 : 1 << edit.from()) | (edit.to() < 0 ? 0 : 1 << edit.to());
    }
  }

  private @Nullable Word wrongWord() {
    int[] unused = new int[k + 1];
    for (Word word : samples) {
      budget.spend(word.length() * n);
      if (((run(word, unused) & accepting) != 0) != reference.accepts(word)) {
        return word;
      }
    }
    budget.spend(100 * targets.length);
    Dfa language = Edit.apply(edits, machine, k).toNfa().determinize(budget);
    Word word = Equivalence.counterexample(language, reference).orElse(null);
    if (word != null) {
      samples.add(word);
    }
    return word;
  }

  /** The states after a word; {@code touched} collects the states at which each symbol was read. */
  private int run(Word word, int[] touched) {
    int states = close(starts);
    touched[0] |= states;
    for (int i = 0; i < word.length(); i++) {
      touched[word.at(i) + 1] |= states;
      states = close(move(states, word.at(i)));
      touched[0] |= states;
    }
    return states;
  }

  private int close(int states) {
    for (int fresh = states; fresh != 0; states |= fresh) {
      fresh = move(fresh, Nfa.EPSILON) & ~states;
    }
    return states;
  }

  private int move(int states, int symbol) {
    int reached = 0;
    for (int rest = states; rest != 0; rest &= rest - 1) {
      reached |= targets[(symbol + 1) * n + Integer.numberOfTrailingZeros(rest)];
    }
    return reached;
  }

  private static boolean has(int set, int state) {
    return (set >> state & 1) != 0;
  }
}
