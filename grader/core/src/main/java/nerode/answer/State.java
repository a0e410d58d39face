package nerode.answer;

import org.jspecify.annotations.Nullable;

/**
 * A state as its author drew it.
 *
 * @param caption text beside the state, such as a JFLAP label; often empty
 */
public record State(
    String name, String caption, boolean start, boolean accepting, @Nullable Point position) {

  public State(String name, boolean start, boolean accepting) {
    this(name, "", start, accepting, null);
  }

  public State named(String newName) {
    return new State(newName, caption, start, accepting, position);
  }

  State asStart() {
    return new State(name, caption, true, accepting, position);
  }

  public State asAccepting() {
    return new State(name, caption, start, true, position);
  }
}
