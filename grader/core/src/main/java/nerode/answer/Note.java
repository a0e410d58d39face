package nerode.answer;

import java.util.List;
import nerode.text.Sentence;

/** How something in a file was read, where it had a second reading or looks like a slip. */
public record Note(Kind kind, List<String> facts) {
  /** Each with whether it is doubtful, and its sentence. */
  public enum Kind {
    LIST_LABEL(
        false,
        "The label `0` was read as a list of symbols. JFLAP reads it as one word, so there, draw"
            + " one arrow for each symbol."),
    TRIMMED_LABEL(false, "The space in the label `0` was left out."),
    TYPED_EPSILON(
        false,
        "The label `0` was read as an empty move. In JFLAP, leave the label empty for that."),
    GUESSED_EPSILON(true, "The label `0` is not in the alphabet, and was read as an empty move."),
    WORD_LABEL(false, "The label `0` was read as one word, not as a choice of symbols."),
    OTHER_CASE(true, "The label `0` was read as the symbol `1`."),
    NO_ACCEPTING_STATE(false, "No state is marked as accepting."),
    NOTHING_ACCEPTED(
        true,
        "No accepting state was found that the start leads to. If you marked one, the mark was not"
            + " understood."),
    NO_START(false, "No start state was found. {0}"),
    START_ASSUMED(true, "No start state is marked, so {0} was taken for it."),
    SCRATCH(false, "No word leads to {0}, so that part was taken for scratch work."),
    TYPED_SCRATCH(
        true, "No word leads to {0}, so that part was taken for scratch work. Is a name misspelt?"),
    REGEX_LABEL(
        false,
        "The arrow from {1} to {2} has the regex `0`, which is shown here as further states."),
    GRAMMAR(false, "The grammar was read as an automaton with a state for each variable."),
    LOOP_TARGET(
        false,
        "TikZ draws the edge on line {0} as a loop on {1}, though it names another target. It was"
            + " read as drawn."),
    NOT_DRAWN(true, "The arrow on line {0} does not show in the picture, and was left out."),
    NO_HEAD(
        true,
        "The line from {0} to {1} has no arrowhead, and was read as an arrow in that direction."),
    PICTURE(true, "The document has a picture or an embedded object, which was not read."),
    SKIPPED_LINE(
        true,
        "Line {0} was taken for an explanation, and does not count. If it is part of the answer,"
            + " write it like the rest."),
    OUT_OF_SENTENCE(
        true,
        "`0` was taken from the sentence on line {1}. To be safe, put your answer on a line of its"
            + " own."),
    QUALIFIED(
        true,
        "`0` on line {1} may change your answer, but was not read. Write the answer in full on a"
            + " line of its own, and put # before anything else."),
    MAY_MEAN_OTHERWISE(true, "`0` was read as {1}, but may mean something else."),
    SEVERAL_ANSWERS(
        false,
        "There seems to be more than one answer, and `0` on line {1} was taken. Give one, and put #"
            + " before anything else."),
    TWO_SIGNS(
        false,
        "`0` was read as no mark. To be safe, write x in each marked cell and - in the others."),
    CONVENTION(false, "`0` was read as {1}."),
    BRACES(
        false,
        "`0` was read as {1}. To be safe, write (0|1) for a set, and ^2 for a number of"
            + " repetitions."),
    SAME_NAME(false, "Several states are named {0}. A later one is called {1} here."),
    SEVERAL_STARTS(true, "Several states are marked as the start ({0}), and all of them count."),
    REPEATED_KEY(true, "`0` is given a second time on line {1}, and both count."),
    NO_ROW(
        true,
        "Arrows lead to {0}, which has no row, so it is a state with no way out. Is its name"
            + " misspelt?"),
    IDLE_FOREIGN_SYMBOL(
        true,
        "The arrow from {1} to {2} reads `0`, which is not in the alphabet {3}. No accepted word"
            + " uses it."),
    EMPTY_ARROW(true, "The arrow from {0} to {1} has no symbol, so it is never taken."),
    BLANK_CELL(
        true,
        "The row of {0} has nothing under `1`, so that arrow is missing. If you meant another cell"
            + " to be empty, write - in it."),
    BLANK_ITEM(
        true,
        "The list on line {0} has an empty place, which was skipped. For the empty word, write ε or"
            + " eps."),
    STRANDED_START(true, "No arrow enters or leaves the start state {0}. Is its name misspelt?"),
    REGEX_SIGN(false, "`0` was read as {1}. JFLAP itself takes it for a symbol."),
    AMBIGUOUS_SIGN(true, "`0` was read as {1}."),
    PLUS_AS(false, "+ was read as \"{0}\"."),
    MIXED_PLUS(
        true,
        "The answer may use + both for \"or\" and for \"one or more\". It can mean only one of"
            + " them; write | for \"or\".");

    private final boolean doubtful;
    private final String template;

    Kind(boolean doubtful, String template) {
      this.doubtful = doubtful;
      this.template = template;
    }

    /** Whether a person should look, if the answer read this way is not correct. */
    public boolean isDoubtful() {
      return doubtful;
    }

    /** Whether a person should look even if it is. */
    public boolean mayFlatter() {
      return this == QUALIFIED || this == MAY_MEAN_OTHERWISE;
    }
  }

  public static Note of(Kind kind, String... facts) {
    return new Note(kind, List.of(facts));
  }

  public Sentence sentence() {
    return Sentence.of(kind.template, facts.toArray(new String[0]));
  }
}
