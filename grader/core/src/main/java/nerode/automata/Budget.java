package nerode.automata;

/** Counts steps of work. Unlike a clock, it stops at the same point on every machine. */
public final class Budget {
  private final int limit;
  private int left;

  /** A budget of {@code limit} steps. */
  public Budget(int limit) {
    this.limit = limit;
    this.left = limit;
  }

  /** The budget for one verdict or one reference. */
  public static Budget standard() {
    return new Budget(Limits.WORK);
  }

  /** Spends steps, or throws {@link TooLargeException} if too few are left. */
  public void spend(int steps) {
    if (!trySpend(steps)) {
      throw new TooLargeException(limit, "steps of work");
    }
  }

  /** Spends steps, and tells whether enough were left. */
  public boolean trySpend(int steps) {
    left = Math.max(left - steps, -1);
    return left >= 0;
  }
}
