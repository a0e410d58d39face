package nerode.repair;

import nerode.automata.Dfa;

/**
 * What a repaired automaton must be.
 *
 * @param reference its minimal DFA
 * @param everyArrow whether a DFA may lack none
 */
public record Goal(Dfa reference, boolean deterministic, boolean emptyMoves, boolean everyArrow) {
  /**
   * The edits, not counting added states, from the best one-state machine. That state becomes some
   * class, and each other class is a new state with an edit for each arrow that is not a loop.
   */
  public int oneStateEdits() {
    int optional = everyArrow ? -1 : reference.deadState();
    int all = 0;
    int saved = Integer.MIN_VALUE;
    for (int c = 0; c < reference.size(); c++) {
      all += Labelling.exits(reference, c);
      int alreadyMissing = 0;
      for (int a = 0; c != optional && a < reference.alphabet().size(); a++) {
        alreadyMissing += reference.next(c, a) == optional ? 1 : 0;
      }
      saved = Math.max(saved, alreadyMissing - (c == reference.start() ? 0 : 1));
    }
    return all - saved;
  }
}
