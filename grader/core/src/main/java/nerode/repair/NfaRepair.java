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
 * gets wrong, so only edits that touch that run are tried. The last edit must mend every wrong word
 * so far, which leaves few to try. Sets of states are bit masks.
 */
final class NfaRepair {

  private static final int MOST_EDITS = 3;
  private static final int STEPS_PER_CANDIDATE = 150;
  private static final int STEPS_PER_BRANCHING = 3_000;

  private final Machine machine;
  private final Goal goal;
  private final Dfa reference;
  private final Budget budget = new Budget(Limits.HINT_WORK);
  private final int n;
  private final int k;

  /** The targets of state q on symbol a, at {@code (a + 1) * n + q}; ε is a = -1. */
  private final int[] targets;

  /** Likewise, the sources. */
  private final int[] sources;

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
    sources = new int[targets.length];
    machine
        .toNfa()
        .forEachArrow(
            (from, a, to) -> {
              targets[(a + 1) * n + from] |= 1 << to;
              sources[(a + 1) * n + to] |= 1 << from;
            });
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
          return Optional.of(new Found(search.edits, depth < MOST_EDITS, false));
        }
      }
    } catch (TooLargeException e) {
      return Optional.empty();
    }
    return Optional.empty();
  }

  private boolean repair(int editsLeft) {
    budget.spend(editsLeft == 0 ? STEPS_PER_CANDIDATE : STEPS_PER_BRANCHING);
    Room room = new Room();
    if (isWellFormed(room)) {
      Word wrong = wrongWord();
      if (wrong == null || editsLeft == 0) {
        return wrong == null;
      }
      room.mending(wrong, editsLeft == 1);
      for (int i = samples.indexOf(wrong) + 1;
          editsLeft == 1 && i < samples.size() && !room.isEmpty();
          i++) {
        if (isWrong(samples.get(i))) {
          room.mending(samples.get(i), true);
        }
      }
    } else if (editsLeft == 0) {
      return false;
    }
    for (Edit edit : room.edits()) {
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

  /** If not, the room is narrowed to the first fault. */
  private boolean isWellFormed(Room room) {
    boolean dfa = goal.deterministic();
    for (int a = Nfa.EPSILON; a < k; a++) {
      boolean forbidden = a == Nfa.EPSILON && !goal.emptyMoves();
      boolean required =
          dfa && goal.everyArrow() && a >= 0 && a < goal.reference().alphabet().size();
      for (int q = 0; (dfa || forbidden) && q < n; q++) {
        int count = Integer.bitCount(targets[(a + 1) * n + q]);
        if (count > (forbidden ? 0 : 1) || (required && count == 0)) {
          room.only(a, 1 << q);
          return false;
        }
      }
    }
    if (dfa && Integer.bitCount(starts) != 1) {
      room.only(0, 0);
      return false;
    }
    return true;
  }

  /** The edits that are still worth trying. */
  private final class Room {
    private int flips = -1;
    private int newStarts = -1;
    private boolean mayOnlyAdd = true;
    private boolean mayOnlyRemove = true;

    /** For each symbol, the ends that an arrow may have: its source, its old and its new target. */
    private final int[] source = new int[k + 1];

    private final int[] lost = new int[k + 1];
    private final int[] gained = new int[k + 1];

    Room() {
      for (int a = 0; a <= k; a++) {
        source[a] = lost[a] = gained[a] = -1;
      }
    }

    void only(int symbol, int states) {
      flips = 0;
      for (int a = Nfa.EPSILON; a < k; a++) {
        source[a + 1] = a == symbol ? states : 0;
      }
    }

    /**
     * An accepted word needs one of its paths cut. A rejected one needs a way on from its run and,
     * if this is the {@code last} edit, to where its rest is accepted.
     */
    void mending(Word word, boolean last) {
      int[] before = new int[k + 1];
      int[] after = new int[k + 1];
      int reached = close(starts, targets);
      int leading = close(accepting, sources);
      before[0] = reached;
      after[0] = leading;
      for (int i = 0, j = word.length() - 1; j >= 0; i++, j--) {
        before[word.at(i) + 1] |= reached;
        after[word.at(j) + 1] |= leading;
        reached = close(move(reached, word.at(i), targets), targets);
        leading = close(move(leading, word.at(j), sources), sources);
        before[0] |= reached;
        after[0] |= leading;
      }
      boolean tooMuch = (reached & accepting) != 0;
      flips &= tooMuch ? reached & accepting : reached;
      newStarts &= !last ? -1 : tooMuch ? ~leading : leading;
      mayOnlyAdd &= !tooMuch;
      mayOnlyRemove &= tooMuch;
      for (int a = 0; a <= k; a++) {
        source[a] &= before[a];
        lost[a] &= tooMuch ? after[a] : -1;
        gained[a] &= last && !tooMuch ? after[a] : -1;
      }
    }

    boolean isEmpty() {
      int any = flips | newStarts;
      for (int a = 0; a <= k; a++) {
        any |= lost[a] == 0 || gained[a] == 0 ? 0 : source[a];
      }
      return any == 0;
    }

    List<Edit> edits() {
      List<Edit> candidates = new ArrayList<>();
      for (int q = 0; q < n; q++) {
        if (has(flips, q)) {
          candidates.add(new Edit(Edit.Type.FLIP, q));
        }
        for (int a = k - 1; a >= Nfa.EPSILON; a--) {
          if (has(source[a + 1], q)) {
            addArrows(q, a, candidates);
          }
        }
      }
      for (int q = 0; q < n; q++) {
        if (starts != 1 << q && has(newStarts, q)) {
          candidates.add(new Edit(Edit.Type.MOVE_START, q));
        }
      }
      return candidates;
    }

    private void addArrows(int q, int a, List<Edit> candidates) {
      int present = targets[(a + 1) * n + q];
      for (int from = -1; from < n; from++) {
        for (int to = -1;
            (from < 0 ? mayOnlyAdd : has(present & lost[a + 1], from)) && to < n;
            to++) {
          if (to < 0 ? mayOnlyRemove && from >= 0 : has(gained[a + 1] & ~present, to)) {
            candidates.add(Edit.arrow(q, a, from, to));
          }
        }
      }
    }
  }

  /** Applies an edit or, but for the start, undoes it. */
  private void toggle(Edit edit) {
    if (edit.type() == Edit.Type.MOVE_START) {
      starts = 1 << edit.state();
    } else if (edit.type() == Edit.Type.FLIP) {
      accepting ^= 1 << edit.state();
    } else {
      toggle(edit.state(), edit.symbol(), edit.from());
      toggle(edit.state(), edit.symbol(), edit.to());
    }
  }

  private void toggle(int from, int symbol, int to) {
    if (to >= 0) {
      targets[(symbol + 1) * n + from] ^= 1 << to;
      sources[(symbol + 1) * n + to] ^= 1 << from;
    }
  }

  private @Nullable Word wrongWord() {
    for (Word word : samples) {
      budget.spend(word.length() * n);
      if (isWrong(word)) {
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

  /** Whether the machine as it now is misjudges a word. */
  private boolean isWrong(Word word) {
    int states = close(starts, targets);
    for (int i = 0; i < word.length() && states != 0; i++) {
      states = close(move(states, word.at(i), targets), targets);
    }
    return ((states & accepting) != 0) != reference.accepts(word);
  }

  private int close(int states, int[] arrows) {
    for (int fresh = states; fresh != 0; states |= fresh) {
      fresh = move(fresh, Nfa.EPSILON, arrows) & ~states;
    }
    return states;
  }

  private int move(int states, int symbol, int[] arrows) {
    int reached = 0;
    for (int rest = states; rest != 0; rest &= rest - 1) {
      reached |= arrows[(symbol + 1) * n + Integer.numberOfTrailingZeros(rest)];
    }
    return reached;
  }

  private static boolean has(int set, int state) {
    return (set >> state & 1) != 0;
  }
}
