package nerode.grading;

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

  /** For an answer that was read: its language counts before its form. */
  static Verdict of(boolean rightLanguage, boolean rightForm) {
    return !rightLanguage ? INCORRECT : rightForm ? CORRECT : WRONG_FORM;
  }

  /** As written in reports. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
