package nerode.regex;

import static java.util.Objects.requireNonNull;

/** A syntax error, with its offset in the text. */
public final class RegexException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int offset;

  RegexException(String reason, int offset) {
    super(reason);
    this.offset = offset;
  }

  public int offset() {
    return offset;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
