package nerode.text;

/** A text is not what it should be. */
public final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Never serialized.
  private final Flaw flaw;

  public UnreadableException(Flaw flaw) {
    super(flaw.reason());
    this.flaw = flaw;
  }

  public UnreadableException(String reason, int line) {
    this(new Flaw(reason, line));
  }

  public Flaw flaw() {
    return flaw;
  }
}
