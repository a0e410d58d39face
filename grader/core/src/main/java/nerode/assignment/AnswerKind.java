package nerode.assignment;

import nerode.yaml.Fields;

/** What a problem asks the student to give. */
public enum AnswerKind {
  DFA,
  MINIMAL_DFA,
  NFA,
  EPSILON_FREE_NFA,
  REGEX,
  SUBSET_CONSTRUCTION,
  INDEX,
  REPRESENTATIVES,
  SUFFIX,
  CLASSES,
  STATE_PARTITION,
  MARKING_TABLE,
  WORDS;

  /** Whether the answer is an automaton or a regex, judged by its language. */
  public boolean isLanguage() {
    return compareTo(SUBSET_CONSTRUCTION) <= 0;
  }

  public boolean isAutomaton() {
    return isLanguage() && this != REGEX;
  }

  public boolean isDfa() {
    return this == DFA || this == MINIMAL_DFA || this == SUBSET_CONSTRUCTION;
  }

  /** Whether the right answer follows from the given automaton's own states. */
  boolean needsGiven() {
    return this == SUBSET_CONSTRUCTION || this == STATE_PARTITION || this == MARKING_TABLE;
  }

  /** Whether a sealed pack can tell right from wrong without giving the answer away. */
  public boolean isSealable() {
    return this != INDEX && this != REPRESENTATIVES && this != SUFFIX && this != WORDS;
  }

  /** As written in an assignment. */
  public String key() {
    return Fields.key(this);
  }
}
