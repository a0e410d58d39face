package nerode.regex;

import java.util.List;

/**
 * One sign of a regex.
 *
 * @param nodes for an operand, its tree in postfix order
 * @param min for a repetition, the fewest times
 * @param max for a repetition, the most times or {@link #UNBOUNDED}
 */
record Token(Kind kind, int offset, List<Regex.Node> nodes, int min, int max) {
  static final int UNBOUNDED = -1;

  enum Kind {
    OPERAND,
    REPEAT,
    UNION,
    CONCAT,
    OPEN,
    CLOSE,
    END
  }

  Token(Kind kind, int offset) {
    this(kind, offset, List.of(), 0, 0);
  }

  static Token operand(int offset, List<Regex.Node> nodes) {
    return new Token(Kind.OPERAND, offset, nodes, 0, 0);
  }

  static Token repeat(int offset, int min, int max) {
    return new Token(Kind.REPEAT, offset, List.of(), min, max);
  }
}
