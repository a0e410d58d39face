package nerode.regex;

/** What {@code +} means. */
public enum Plus {
  /** "Or", as in JFLAP and most lecture notes. */
  UNION,
  /** "One or more", as in Sipser's book and in programming. */
  REPEAT;

  /** As it is told to students. */
  public String meaning() {
    return this == UNION ? "or" : "one or more";
  }
}
