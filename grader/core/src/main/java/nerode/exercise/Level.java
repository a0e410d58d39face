package nerode.exercise;

import nerode.yaml.Fields;

/** How much a student is told. Each level includes those before it. */
public enum Level {
  VERDICT,
  COUNTEREXAMPLE,
  HINT,
  SOLUTION,
  /** What no student is told. */
  STAFF;

  /** Those that an assignment may set. */
  static Level[] forStudents() {
    return new Level[] {VERDICT, COUNTEREXAMPLE, HINT, SOLUTION};
  }

  public boolean allows(Level needed) {
    return compareTo(needed) >= 0;
  }

  /** As written in an assignment. */
  public String key() {
    return Fields.key(this);
  }
}
