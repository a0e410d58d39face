package nerode.exercise;

import nerode.answer.Construct;
import nerode.answer.Formula;
import nerode.answer.Machine;
import org.jspecify.annotations.Nullable;

/**
 * An answer as it is shown.
 *
 * @param machine the automaton, or null for a regex or a typed answer
 * @param text the regex or the typed answer
 */
public record Work(@Nullable Machine machine, String text) {
  private static final int SHOWN_LENGTH = 4_000;

  public static Work of(String text) {
    String shown = text.replaceFirst("^\n++", "").stripTrailing();
    return new Work(
        null, shown.length() > SHOWN_LENGTH ? shown.substring(0, SHOWN_LENGTH) + "…" : shown);
  }

  public static Work of(Construct answer) {
    return answer instanceof Machine machine
        ? new Work(machine, "")
        : of(((Formula) answer).text());
  }
}
