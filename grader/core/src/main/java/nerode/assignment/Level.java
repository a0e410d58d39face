package nerode.assignment;

import nerode.yaml.Fields;

/** How much a student is told. Each level includes those before it. */
public enum Level {
  VERDICT,
  COUNTEREXAMPLE,
  HINT,
  SOLUTION;

  public boolean allows(Level needed) {
    return compareTo(needed) >= 0;
  }

  /** As written in an assignment. */
  public String key() {
    return Fields.key(this);
  }
}
