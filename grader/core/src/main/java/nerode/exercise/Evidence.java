package nerode.exercise;

import nerode.answer.Machine;
import nerode.text.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * What the reports' columns hold beside the sentences.
 *
 * @param states how many were drawn; 0 if none were
 * @param minimalStates the index of the answer's language; 0 if it has none
 * @param group the same for wrong answers that mean the same; otherwise empty
 * @param solution a right automaton, to show beside a wrong one
 * @param exact false if the verdict rests on a check up to a bound
 */
public record Evidence(
    int states,
    int minimalStates,
    String group,
    @Nullable Mismatch mismatch,
    @Nullable Repair repair,
    @Nullable Machine solution,
    boolean exact) {
  public Evidence(
      int states,
      int minimalStates,
      String group,
      @Nullable Mismatch mismatch,
      @Nullable Repair repair,
      @Nullable Machine solution) {
    this(states, minimalStates, group, mismatch, repair, solution, true);
  }

  public static final Evidence NONE = new Evidence(0, 0, "", null, null, null);

  private static final int GROUP_DIGITS = 10;

  /**
   * The fewest edits found that make the answer right.
   *
   * @param minimal whether the search proved that no fewer will do
   */
  public record Repair(int edits, boolean minimal) {}

  /** The id of a group. It begins with a letter, so that no spreadsheet takes it for a number. */
  public static String group(String meaning) {
    String hash = Sha256.of(meaning);
    return "abcdef".charAt(Character.digit(hash.charAt(0), 16) % 6)
        + hash.substring(1, GROUP_DIGITS);
  }

  Evidence at(Level level) {
    return new Evidence(
        states,
        minimalStates,
        group,
        level.allows(Level.COUNTEREXAMPLE) ? mismatch : null,
        level.allows(Level.HINT) ? repair : null,
        level.allows(Level.SOLUTION) ? solution : null,
        exact);
  }

  public Evidence bounded() {
    return new Evidence(states, minimalStates, group, mismatch, repair, solution, false);
  }
}
