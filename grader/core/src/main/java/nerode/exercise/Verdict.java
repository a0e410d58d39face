package nerode.exercise;

import java.util.Locale;

/** What became of one answer. */
public enum Verdict {
  CORRECT,
  INCORRECT,
  /** The right language, but not what was asked for. */
  WRONG_FORM,
  UNREADABLE,
  TOO_LARGE,
  MISSING,
  /** The form is fine, and a sealed pack cannot check the content. */
  UNCHECKED;

  /** As written in reports. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As a label on a page. */
  public String label() {
    return name().charAt(0) + key().substring(1).replace('-', ' ');
  }
}
