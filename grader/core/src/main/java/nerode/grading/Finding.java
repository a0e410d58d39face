package nerode.grading;

import static nerode.assignment.Level.COUNTEREXAMPLE;
import static nerode.assignment.Level.HINT;
import static nerode.assignment.Level.SOLUTION;
import static nerode.assignment.Level.VERDICT;

import java.util.List;
import nerode.assignment.Level;

/**
 * One fact about an answer.
 *
 * @param facts words, names and numbers, in the order that the kind's sentence takes them
 * @param state the student's state to mark in the diagram, or -1
 */
public record Finding(Kind kind, List<String> facts, int state) {
  static boolean anyOf(Kind kind, List<Finding> findings) {
    for (Finding finding : findings) {
      if (finding.kind == kind) {
        return true;
      }
    }
    return false;
  }

  /** Where a finding is shown. */
  public enum Role {
    /** Explains the verdict. */
    WHY,
    /** Helps to put the answer right. */
    HELP,
    /** Explains the points. */
    SCORE,
    /** Is a reason for a person to look. */
    REVIEW
  }

  /** Within a role, the more useful comes first. */
  public enum Kind {
    FOREIGN_SYMBOL(Role.WHY, VERDICT),
    MISTAKE(Role.WHY, HINT),
    OTHER_PROBLEM(Role.WHY, HINT),
    ACCEPTS_NOTHING(Role.WHY, HINT),
    ACCEPTS_EVERYTHING(Role.WHY, HINT),
    COMPLEMENT(Role.WHY, HINT),
    ONLY_EMPTY_WORD(Role.WHY, HINT),
    REVERSED(Role.WHY, HINT),
    SWAPPED(Role.WHY, HINT),
    NOT_A_SUBSET(Role.WHY, VERDICT),
    SAME_SUBSET(Role.WHY, VERDICT),
    START_SUBSET(Role.WHY, COUNTEREXAMPLE),
    START_CLOSURE(Role.WHY, COUNTEREXAMPLE),
    SUBSET_ARROW(Role.WHY, COUNTEREXAMPLE),
    SUBSET_CLOSURE(Role.WHY, COUNTEREXAMPLE),
    SUBSET_NO_ARROW(Role.WHY, COUNTEREXAMPLE),
    SUBSET_MARK(Role.WHY, COUNTEREXAMPLE),
    NOT_AN_AUTOMATON(Role.WHY, VERDICT),
    NOT_A_REGEX(Role.WHY, VERDICT),
    SEVERAL_STARTS(Role.WHY, VERDICT),
    EMPTY_MOVE(Role.WHY, VERDICT),
    WORD_ARROW(Role.WHY, VERDICT),
    TWO_ARROWS(Role.WHY, VERDICT),
    MISSING_ARROW(Role.WHY, VERDICT),
    TOO_MANY_STATES(Role.WHY, VERDICT),
    NOT_MINIMAL(Role.WHY, VERDICT),
    WRONG_ON_LONGER_WORD(Role.WHY, COUNTEREXAMPLE),
    INDEX_TOO_HIGH(Role.WHY, COUNTEREXAMPLE),
    INDEX_TOO_LOW(Role.WHY, COUNTEREXAMPLE),
    SAME_CLASS(Role.WHY, COUNTEREXAMPLE),
    CLASS_MISSING(Role.WHY, COUNTEREXAMPLE),
    SUFFIX_FAILS(Role.WHY, COUNTEREXAMPLE),
    SUFFIX_EXISTS(Role.WHY, COUNTEREXAMPLE),
    EMPTY_CLASS(Role.WHY, COUNTEREXAMPLE),
    IN_NO_CLASS(Role.WHY, COUNTEREXAMPLE),
    IN_TWO_CLASSES(Role.WHY, COUNTEREXAMPLE),
    WRONGLY_TOGETHER(Role.WHY, COUNTEREXAMPLE),
    WRONGLY_APART(Role.WHY, COUNTEREXAMPLE),
    STATE_IN_NO_BLOCK(Role.WHY, VERDICT),
    STATE_IN_TWO_BLOCKS(Role.WHY, VERDICT),
    WRONGLY_MERGED(Role.WHY, COUNTEREXAMPLE),
    WRONGLY_SPLIT(Role.WHY, COUNTEREXAMPLE),
    CELL_NOT_MARKED(Role.WHY, COUNTEREXAMPLE),
    CELL_WRONGLY_MARKED(Role.WHY, COUNTEREXAMPLE),
    OTHER_WRONG_CELLS(Role.WHY, COUNTEREXAMPLE),
    WORDS_NOT_IN(Role.WHY, COUNTEREXAMPLE),
    WORDS_NOT_OUT(Role.WHY, COUNTEREXAMPLE),
    TOO_FEW_WORDS(Role.WHY, VERDICT),

    WORDS_ON_BOTH_SIDES(Role.WHY, VERDICT),
    GRADED_BY_STAFF(Role.WHY, VERDICT),
    HOW_TO_TYPE(Role.HELP, VERDICT),
    FINITELY_MANY(Role.HELP, HINT),
    CONFLICT(Role.HELP, HINT),
    CONFLICT_AT_ONCE(Role.HELP, HINT),
    TOO_MUCH(Role.HELP, HINT),
    TOO_LITTLE(Role.HELP, HINT),
    REPAIR_AT_STATE(Role.HELP, HINT),
    REPAIR_AT_START(Role.HELP, HINT),
    REPAIR_IN_REGEX(Role.HELP, HINT),
    REPAIR_ADDS_STATES(Role.HELP, HINT),
    REPAIR_UNPROVEN(Role.HELP, HINT),
    MERGE(Role.HELP, HINT),

    UNREACHABLE(Role.HELP, HINT),
    EDIT_ADD_STATE(Role.HELP, SOLUTION),
    EDIT_MOVE_START(Role.HELP, SOLUTION),
    EDIT_FLIP(Role.HELP, SOLUTION),
    EDIT_ADD_ARROW(Role.HELP, SOLUTION),
    EDIT_REMOVE_ARROW(Role.HELP, SOLUTION),
    EDIT_REDIRECT(Role.HELP, SOLUTION),
    EDIT_REGEX(Role.HELP, SOLUTION),
    MODEL_ANSWER(Role.HELP, SOLUTION),

    CREDIT_BY_EDITS(Role.SCORE, HINT),
    CREDIT_BY_ITEMS(Role.SCORE, HINT),
    CREDIT_HALVED(Role.SCORE, HINT),
    CREDIT_FOR_LANGUAGE(Role.SCORE, HINT),
    CREDIT_BY_MISTAKE(Role.SCORE, HINT),
    NO_CREDIT_TOO_FAR(Role.SCORE, HINT),
    NO_CREDIT_NO_REPAIR(Role.SCORE, HINT),
    NO_CREDIT_TRIVIAL(Role.SCORE, HINT),
    NO_CREDIT_CONVERSION(Role.SCORE, HINT),
    ADDED_STATES_FREE(Role.SCORE, HINT),
    CREDIT_WHEN_GRADED(Role.SCORE, VERDICT),

    NOT_READ(Role.REVIEW, VERDICT),
    FILE_CHOSEN(Role.REVIEW, VERDICT),
    OTHER_FILE_IS_RIGHT(Role.REVIEW, VERDICT),
    FILES_UNMATCHED(Role.REVIEW, VERDICT),
    MISNAMED_FILE_IS_RIGHT(Role.REVIEW, VERDICT),
    DOUBTFUL_READING(Role.REVIEW, VERDICT),
    STARTS_ALL_TAKEN(Role.REVIEW, VERDICT),
    FOREIGN_DECIDES(Role.REVIEW, VERDICT),
    WORDS_HIDE_STATES(Role.REVIEW, VERDICT),
    MIXED_PLUS(Role.REVIEW, VERDICT),
    START_WOULD_FIX(Role.REVIEW, HINT),
    LIST_WOULD_FIX(Role.REVIEW, HINT),
    PLUS_WOULD_FIX(Role.REVIEW, HINT),
    FILES_SWAPPED(Role.REVIEW, HINT),
    ONE_SLIP_NO_CREDIT(Role.REVIEW, HINT),
    CREDIT_MAY_BE_LOW(Role.REVIEW, HINT);

    private final Role role;
    private final Level level;

    Kind(Role role, Level level) {
      this.role = role;
      this.level = level;
    }

    public Role role() {
      return role;
    }

    /** The lowest feedback level at which a student may see it. */
    public Level level() {
      return level;
    }
  }
}
