package nerode.automata;

import static java.util.Objects.requireNonNull;

/** Input or work went past one of the {@link Limits}. The message reads "more than N things". */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooLargeException(int limit, String what) {
    super("more than " + grouped(limit) + " " + what);
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }

  private static String grouped(int number) {
    StringBuilder digits = new StringBuilder(Integer.toString(number));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits.toString();
  }
}
