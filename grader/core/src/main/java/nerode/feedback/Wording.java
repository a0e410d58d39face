package nerode.feedback;

import nerode.answer.Note;
import nerode.grading.Finding;
import nerode.grading.Verdict;
import nerode.regex.Plus;
import nerode.text.Sentence;
import org.jspecify.annotations.Nullable;

/** Every sentence about a finding or a note, together so that they can be proofread as a set. */
public final class Wording {
  private Wording() {}

  public static Sentence of(Finding finding) {
    return Sentence.of(template(finding.kind()), finding.facts());
  }

  public static Sentence of(Note note) {
    return Sentence.of(template(note.kind()), note.facts());
  }

  /** A verdict as a label. */
  public static String of(Verdict verdict) {
    return switch (verdict) {
      case CORRECT -> "Correct";
      case INCORRECT -> "Incorrect";
      case WRONG_FORM -> "Wrong form";
      case UNREADABLE -> "Unreadable";
      case TOO_LARGE -> "Too large";
      case MISSING -> "Missing";
      case UNCHECKED -> "Unchecked";
    };
  }

  /** Whether a student's regex matches a word, under a meaning of + if that is open. */
  public static String match(String word, boolean matches, @Nullable Plus plus) {
    return (plus == null ? "Your" : "With + as \"" + plus.meaning() + "\", your")
        + " regex "
        + (matches ? "matches " : "does not match ")
        + word
        + ".";
  }

  private static String template(Finding.Kind kind) {
    return switch (kind) {
      case FOREIGN_SYMBOL ->
          "The arrow from {1} to {2} reads `0`, which is not in the alphabet {3}.";
      case MISTAKE -> "{0}";
      case OTHER_PROBLEM -> "This is the language of problem {0}. Did you mix up your files?";
      case ACCEPTS_NOTHING -> "Your answer accepts no word at all.";
      case ACCEPTS_EVERYTHING -> "Your answer accepts every word.";
      case COMPLEMENT ->
          "You have exactly the complement: your answer accepts the words it should reject, and the"
              + " other way round.";
      case ONLY_EMPTY_WORD -> "Your answer is right on every word but the empty word.";
      case REVERSED ->
          "You have the reverse of the language: your answer accepts the right words read"
              + " backwards.";
      case SWAPPED ->
          "You have `0` and `1` the wrong way round. With the two swapped, your answer is right.";
      case NOT_A_SUBSET ->
          "The name of your state {0} is not a set of the given NFA's states. Name each state by"
              + " its subset, as in {1}.";
      case SAME_SUBSET -> "Your states {0} and {1} stand for the same subset.";
      case START_SUBSET -> "Your start state {0} is not the subset that the NFA starts in.";
      case START_CLOSURE ->
          "Your start state {0} lacks its ε-closure: add the states that empty moves reach from"
              + " it.";
      case SUBSET_ARROW ->
          "From {0} on `1`, the construction does not give {2}. Follow every such arrow from every"
              + " state of the subset, then any empty moves.";
      case SUBSET_CLOSURE ->
          "From {0} on `1` you go to {2}, which lacks its ε-closure: add the states that empty"
              + " moves reach from there.";
      case SUBSET_NO_ARROW ->
          "Your state {0} has no arrow on `1`, but in the NFA one of its states has.";
      case SUBSET_MARK ->
          "Your state {0} {1} be accepting: a subset accepts exactly when it holds an accepting"
              + " state of the NFA.";
      case NOT_AN_AUTOMATON ->
          "This problem asks for an automaton, and you gave a regular expression.";
      case NOT_A_REGEX -> "This problem asks for a regular expression, and you gave an automaton.";
      case SEVERAL_STARTS -> "A DFA has one start state, and yours has several: {0}.";
      case EMPTY_MOVE ->
          "The arrow from {0} to {1} is an empty move (ε), which this problem does not allow.";
      case WORD_ARROW ->
          "The arrow from {0} to {2} reads the word `1`, but each arrow of a DFA reads one symbol.";
      case TWO_ARROWS ->
          "State {0} has two arrows on `1`, to {2} and to {3}, so this is not a DFA.";
      case MISSING_ARROW ->
          "State {0} has no arrow on `1`, and this problem wants every arrow drawn.";
      case TOO_MANY_STATES -> "You drew {0} states, and the limit is {1}.";
      case NOT_MINIMAL ->
          "Your DFA is not minimal: one with fewer states accepts the same language.";
      case WRONG_ON_LONGER_WORD ->
          "Your answer is right on all words of up to {0} {0|symbol|symbols}, but wrong on a longer"
              + " word.";
      case INDEX_TOO_HIGH -> "That is too many: the language has fewer classes.";
      case INDEX_TOO_LOW -> "That is too few: the language has more classes.";
      case SAME_CLASS -> "No suffix separates `0` from `1`, so they stand for the same class.";
      case CLASS_MISSING ->
          "A class is missing: some word can be separated from every one of yours.";
      case SUFFIX_FAILS ->
          "The suffix `0` does not separate the two words: `1` and `2` are both {3} the language.";
      case SUFFIX_EXISTS -> "There is a suffix that separates `0` from `1`.";
      case EMPTY_CLASS -> "Your class `0` has no word in it.";
      case IN_NO_CLASS -> "The word `0` is in none of your classes.";
      case IN_TWO_CLASSES -> "The word `0` is in two of your classes, `1` and `2`.";
      case WRONGLY_TOGETHER ->
          "Your class `2` holds both `0` and `1`, but the suffix `3` separates them.";
      case WRONGLY_APART ->
          "You put `0` and `1` in different classes, but no suffix separates them.";
      case STATE_IN_NO_BLOCK ->
          "Every state that can be reached belongs in a block, and you left out {0}.";
      case STATE_IN_TWO_BLOCKS -> "State {0} is in two of your blocks.";
      case WRONGLY_MERGED ->
          "You put {0} and {1} in one block, but the suffix `2` is accepted from only one of them.";
      case WRONGLY_SPLIT ->
          "You put {0} and {1} in different blocks, but no suffix separates them.";
      case CELL_NOT_MARKED ->
          "The cell ({0}, {1}) should be marked: the suffix `2` is accepted from only one of the"
              + " two states.";
      case CELL_WRONGLY_MARKED ->
          "The cell ({0}, {1}) should not be marked: no suffix separates the two states.";
      case OTHER_WRONG_CELLS -> "Also wrong: {0}.";
      case WORDS_NOT_IN -> "Listed as in the language, but not in it: {0}.";
      case WORDS_NOT_OUT -> "Listed as not in the language, but in it: {0}.";
      case TOO_FEW_WORDS ->
          "Give at least {0} different {0|word that is|words that are} {1} the language; you gave"
              + " {2}.";

      case WORDS_ON_BOTH_SIDES -> "Listed both as in the language and as not in it: {0}.";
      case GRADED_BY_STAFF -> "Nerode found no file for this problem, so staff graded it.";
      case HOW_TO_TYPE -> "One way to type an automaton is `0`.";
      case FINITELY_MANY -> "It is wrong on only finitely many words: {0}.";
      case CONFLICT ->
          "`0` and `1` both lead to your state {2}, but when `3` follows, `4` must be accepted and"
              + " `5` rejected. No choice of accepting states fixes that.";
      case CONFLICT_AT_ONCE ->
          "`0` and `1` both lead to your state {2}, but `4` must be accepted and `5` rejected. No"
              + " choice of accepting states fixes that.";
      case TOO_MUCH -> "It accepts too much: every word of the language, and others too.";
      case TOO_LITTLE -> "It accepts too little: only words of the language, but not all of them.";
      case REPAIR_AT_STATE ->
          "{0} {0|edit makes|edits make} it right. {0|Look|Start by looking} at state {1}.";
      case REPAIR_AT_START ->
          "{0} {0|edit makes|edits make} it right. {0|Look|Start by looking} at which state is the"
              + " start.";
      case REPAIR_IN_REGEX ->
          "{0} small {0|edit makes|edits make} it right. {0|Look|Start by looking} at the ▸ in"
              + " `1`.";
      case REPAIR_ADDS_STATES -> "That includes adding {0} {0|state|states}.";
      case REPAIR_UNPROVEN -> "The search did not prove that this is the smallest repair.";
      case MERGE -> "These states accept the same suffixes and could be one: {0}.";
      case UNREACHABLE -> "No word leads to {0}.";
      case EDIT_ADD_STATE -> "Add the {1} state {0}, with a loop on every symbol.";
      case EDIT_MOVE_START -> "Make {0} the start state.";
      case EDIT_FLIP -> "Make {0} {1}.";
      case EDIT_ADD_ARROW -> "Add an arrow from {0} to {2} on `1`.";
      case EDIT_REMOVE_ARROW -> "Remove the arrow from {0} to {2} on `1`.";
      case EDIT_REDIRECT -> "Send the arrow from {0} on `1` to {3} instead of {2}.";
      case EDIT_REGEX -> "With that change it reads `0`.";
      case MODEL_ANSWER -> "A right answer is `0`.";

      case CREDIT_BY_EDITS ->
          "Partial credit: {0} × {1} × (1 − {2}/{3}) = {4}, for {2} {2|edit|edits}; at {3} the"
              + " credit ends.";
      case CREDIT_HALVED ->
          "Partial credit: {0} × {1} × (1 − {2}/{3}) × 1/2 = {4}, for {2} {2|edit|edits}, and"
              + " halved for too many states.";
      case ADDED_STATES_FREE -> "Added states cost no points, so only the other edits count.";
      case CREDIT_BY_ITEMS ->
          "Partial credit: {0} × {1} × {2}/{3} = {4}, for the part that is right beyond a blind"
              + " guess.";
      case CREDIT_FOR_LANGUAGE ->
          "Partial credit: {0} × {1} × {2}/{3} = {4}, for the right language in the wrong form.";
      case CREDIT_BY_MISTAKE -> "Your instructor gives {0} {0|point|points} for this answer.";
      case NO_CREDIT_TOO_FAR ->
          "No partial credit: the repair counts {0} {0|edit|edits}, and at {1} the credit ends.";
      case NO_CREDIT_NO_REPAIR -> "No partial credit: no small repair was found.";
      case NO_CREDIT_TRIVIAL ->
          "No partial credit: there is none where your answer, or the right one, accepts everything"
              + " or nothing.";
      case NO_CREDIT_CONVERSION ->
          "No partial credit: the language was given, so the form is what this problem is about.";
      case CREDIT_WHEN_GRADED ->
          "Grading may give partial credit, which cannot be worked out here.";

      case NOT_READ -> "The answer was not read: {0}.";
      case FILE_CHOSEN -> "Several files could answer this problem. {0} was taken, not {1}.";
      case FILES_UNMATCHED -> "The answer may be in a file that matched no problem: {0}.";
      case OTHER_FILE_IS_RIGHT -> "{0} would be a correct answer.";
      case MISNAMED_FILE_IS_RIGHT ->
          "{0} would be a correct answer, but it is not named after this problem.";
      case DOUBTFUL_READING ->
          "The file may have been meant otherwise than it was read; see the notes.";
      case STARTS_ALL_TAKEN ->
          "The automaton has several start states, and was run from all of them.";
      case FOREIGN_DECIDES ->
          "The answer accepts words with a symbol outside the alphabet, which may be a typing"
              + " slip.";
      case WORDS_HIDE_STATES ->
          "The automaton keeps to {0} states only because some arrows read whole words.";
      case START_WOULD_FIX ->
          "With {0} as its start state, the automaton would accept the right language.";
      case LIST_WOULD_FIX ->
          "If labels like `0` mean \"{1}\", the language is right. Write such a label with commas.";
      case PLUS_WOULD_FIX ->
          "If + meant \"{0}\", the language would be right, but here it does not.";
      case MIXED_PLUS ->
          "The answer may use + both for \"or\" and for \"one or more\". It can mean only one of"
              + " them; write | for \"or\".";
      case FILES_SWAPPED -> "The answer is right for problem {0}, so files may have been swapped.";
      case ONE_SLIP_NO_CREDIT ->
          "The automaton is one edit from right, but earns nothing because it accepts everything or"
              + " nothing.";
      case CREDIT_MAY_BE_LOW ->
          "The search for partial credit reached its limit, so the points may be too low.";
    };
  }

  private static String template(Note.Kind kind) {
    return switch (kind) {
      case LIST_LABEL ->
          "The label `0` was read as a list of symbols. JFLAP reads it as one word, so there, draw"
              + " one arrow for each symbol.";
      case TRIMMED_LABEL -> "The space in the label `0` was left out.";
      case TYPED_EPSILON ->
          "The label `0` was read as an empty move. In JFLAP, leave the label empty for that.";
      case GUESSED_EPSILON ->
          "The label `0` is not in the alphabet, and was read as an empty move.";
      case WORD_LABEL -> "The label `0` was read as one word, not as a choice of symbols.";
      case OTHER_CASE -> "The label `0` was read as the symbol `1`.";
      case NO_ACCEPTING_STATE -> "No state is marked as accepting.";
      case SAME_NAME -> "Several states are named {0}. A later one is called {1} here.";
      case SEVERAL_STARTS -> "Several states are marked as the start ({0}), and all of them count.";
      case REPEATED_KEY -> "`0` is given a second time on line {1}, and both count.";
      case NO_ROW ->
          "Arrows lead to {0}, which has no row, so it is a state with no way out. Is its name"
              + " misspelt?";
      case IDLE_FOREIGN_SYMBOL ->
          "The arrow from {1} to {2} reads `0`, which is not in the alphabet {3}. No accepted word"
              + " uses it.";
      case ZERO_AS_MARK -> "A 0 in the table was read as \"marked in round 0\".";
      case EMPTY_ARROW -> "The arrow from {0} to {1} has no symbol, so it is never taken.";
      case BLANK_CELL ->
          "The row of {0} has nothing under `1`, so that arrow is missing. If you meant another"
              + " cell to be empty, write - in it.";
      case BLANK_ITEM ->
          "The list on line {0} has an empty place, which was skipped. For the empty word, write ε"
              + " or eps.";
      case STRANDED_START -> "No arrow enters or leaves the start state {0}. Is its name misspelt?";
      case REGEX_SIGN -> "`0` was read as {1}. JFLAP itself takes it for a symbol.";
      case AMBIGUOUS_SIGN -> "`0` was read as {1}.";
      case PLUS_AS -> "+ was read as \"{0}\".";
    };
  }
}
