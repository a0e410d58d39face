package nerode.submissions;

import nerode.assignment.Problem;
import nerode.intake.ProblemNames;

/**
 * A name cut in three at a problem, as ada_q1_final is at q1.
 *
 * @param before with the separator that follows it
 * @param after with the separator that precedes it
 */
record Cut(String before, Problem problem, String written, String after) {
  static Cut at(String stem, ProblemNames.Match match) {
    return new Cut(
        stem.substring(0, match.from()),
        match.problem(),
        stem.substring(match.from(), match.to()),
        stem.substring(match.to()));
  }

  /** Whether it is the problem's very id, with a letter, and no part of a longer word. */
  boolean isStrong() {
    return Naming.key(written).equals(Naming.key(problem.id()))
        && written.chars().anyMatch(Character::isLetter)
        && (before.isEmpty() || Naming.isSeparator(before, before.length() - 1));
  }

  String head() {
    return Naming.trimmed(before);
  }

  String tail() {
    return Naming.trimmed(after);
  }

  boolean standsAlone() {
    return head().isEmpty() && Naming.isNoName(after);
  }
}
