package nerode.exercise;

import java.util.List;

/**
 * What the page offers for an answer.
 *
 * @param example how an answer is typed; it is not a right one
 * @param items the names of the grid's states, the words to tick, or the labels of the fields
 */
public record Input(Type type, String example, List<String> items) {
  /** The controls that the page has. */
  public enum Type {
    CANVAS,
    /** A canvas that marks missing and doubled arrows. */
    DFA_CANVAS,
    REGEX,
    LINE,
    LINES,
    GRID,
    BOXES,
    FIELDS,
    FIELDS_OR_CANVAS,
    FREE
  }

  public Input(Type type, String example) {
    this(type, example, List.of());
  }

  /** What a file with such an answer usually ends in. */
  public String extension() {
    return type == Type.CANVAS || type == Type.DFA_CANVAS ? ".jff" : ".txt";
  }
}
