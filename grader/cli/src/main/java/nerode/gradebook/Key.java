package nerode.gradebook;

import java.text.Normalizer;
import java.util.Locale;

/** Something that identifies a student. Equal text of different kinds means nothing. */
public record Key(Kind kind, String value) {
  public enum Kind {
    /** The LMS's own running number. */
    INTERNAL,
    /** The number that the school gives a student. */
    NUMBER,
    LOGIN,
    EMAIL,
    /** A folder's name or a roster's id, which may be any of the others. */
    UNKNOWN;

    /** Schools use numbers and addresses as logins, but never the LMS's running number. */
    boolean mayEqual(Kind other) {
      return this == other
          || this == UNKNOWN
          || other == UNKNOWN
          || (this != INTERNAL && other != INTERNAL && (this == LOGIN || other == LOGIN));
    }
  }

  /** The value without case, and with accents in one form. */
  String folded() {
    return Normalizer.normalize(value, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
