package nerode.answer;

import java.util.List;

/** How something in a file was read, where it had a second reading or looks like a slip. */
public record Note(Kind kind, List<String> facts) {
  /** The facts of each kind are named in its comment. */
  public enum Kind {
    /** Label. */
    LIST_LABEL(false),
    /** Label. */
    TRIMMED_LABEL(false),
    /** Label. */
    TYPED_EPSILON(false),
    /** Label. */
    GUESSED_EPSILON(true),
    /** Label. */
    WORD_LABEL(false),
    /** Label, symbol. */
    OTHER_CASE(true),
    NO_ACCEPTING_STATE(false),
    /** Name, and the name given to the later state. */
    SAME_NAME(false),
    /** Names. */
    SEVERAL_STARTS(true),
    /** Key, line. */
    REPEATED_KEY(true),
    /** Name. */
    NO_ROW(true),
    /** Symbol, source, target, alphabet. */
    IDLE_FOREIGN_SYMBOL(true),
    ZERO_AS_MARK(true),
    /** Source, target. */
    EMPTY_ARROW(true),
    /** State, symbol. */
    BLANK_CELL(true),
    /** Line. */
    BLANK_ITEM(true),
    /** Name. */
    STRANDED_START(true),
    /** Sign, and what it was taken for. */
    REGEX_SIGN(false),
    /** Sign that has a second usual meaning, and what it was taken for. */
    AMBIGUOUS_SIGN(true),
    /** Its meaning. */
    PLUS_AS(false);

    private final boolean doubtful;

    Kind(boolean doubtful) {
      this.doubtful = doubtful;
    }

    /** Whether a person should look, if the answer read this way is not correct. */
    public boolean isDoubtful() {
      return doubtful;
    }
  }

  public static Note of(Kind kind, String... facts) {
    return new Note(kind, List.of(facts));
  }
}
