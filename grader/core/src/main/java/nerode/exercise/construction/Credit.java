package nerode.exercise.construction;

import java.util.BitSet;
import java.util.List;
import nerode.answer.Construct;
import nerode.answer.Expression;
import nerode.answer.Formula;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.exercise.Brief;
import nerode.exercise.Finding;
import nerode.exercise.Level;
import nerode.exercise.Score;
import nerode.regex.Plus;
import nerode.repair.MachineRepair;
import nerode.repair.RegexRepair;
import org.jspecify.annotations.Nullable;

/**
 * The points for an automaton or regex that is not correct. docs/scoring.md has the rules in words.
 */
record Credit(
    Construction exercise,
    Construct answer,
    Dfa reference,
    Dfa language,
    FormCheck form,
    Mending mending) {
  /** The search for NFAs and regexes stops at three edits, so the fourth must be worth nothing. */
  private static final int SHORT_SCALE = 4;

  private static final Finding.Type BY_EDITS =
      Finding.score(
          "Partial credit: {points} × {max} × (1 − {edits}/{scale}) = {earned}, for {edits}"
              + " {edits|edit|edits}; at {scale} the credit ends.");
  private static final Finding.Type HALVED =
      Finding.score(
          "Partial credit: {points} × {max} × (1 − {edits}/{scale}) × 1/2 = {earned}, for {edits}"
              + " {edits|edit|edits}, and halved for too many states.");
  private static final Finding.Type FOR_LANGUAGE =
      Finding.score(
          "Partial credit: {points} × {max} × {part}/{whole} = {earned}, for the right language in"
              + " the wrong form.");
  private static final Finding.Type FOR_ROWS =
      Finding.score(
          "Partial credit: {points} × {max} × {part}/{whole} = {earned}, as every row is right and"
              + " the fault of form costs half a row.");
  private static final Finding.Type STATES_FREE =
      Finding.score("Added states cost no points, so only the other edits count.");
  private static final Finding.Type TOO_FAR =
      Finding.score(
          "No partial credit: the repair counts {edits} {edits|edit|edits}, at {scale} the credit"
              + " ends, and the language is not near enough to the right one.");
  private static final Finding.Type NO_REPAIR =
      Finding.score(
          "No partial credit: no small repair was found, and the language is not near enough to the"
              + " right one.");
  private static final Finding.Type TRIVIAL =
      Finding.score(
          "No partial credit: there is none where your answer, or the right one, accepts everything"
              + " or nothing.");
  private static final Finding.Type CONVERSION =
      Finding.score(
          "No partial credit: the language was given, so the form is what this problem is about.");
  private static final Finding.Type COPIED =
      Finding.score("No partial credit: this is what the problem gave you.");
  private static final Finding.Type ONE_SLIP =
      Finding.score(
          "Partial credit: {points} × {max} × 1/8 = {earned}, for being one edit from right.");

  private static final Finding.Type MAY_BE_LOW =
      Finding.review(
          Level.HINT,
          Finding.Cause.CREDIT,
          "The search for partial credit reached its limit, so the points may be too low.");

  /** {@code subsets} is null unless a DFA was given for a subset construction. */
  Score score(@Nullable SubsetCheck subsets) {
    Brief brief = exercise.brief();
    if (!brief.settings().givesPartialCredit()) {
      return Score.NONE;
    }
    if (exercise.form() == Form.SUBSET_CONSTRUCTION) {
      return subsets == null ? Score.nothing(CONVERSION.with()) : byRows(subsets);
    }
    // Arrows outside the alphabet must not disguise a machine that accepts everything or nothing.
    if (reference.size() == 1 || language.over(brief.alphabet()).minimal().size() == 1) {
      return isOneSlip()
          ? Score.share(brief, 1, 8, ONE_SLIP)
              .orBetter(answer instanceof Machine ? byEdits() : Score.NONE)
          : Score.nothing(TRIVIAL.with());
    }
    if ((form.isOfAnotherKind() || form.isTooBig(reference))
        && brief
            .given()
            .filter(given -> given.minimal(Budget.standard()).equals(reference))
            .filter(given -> !form.isMinimalButForStrays() || isCopyOf(given))
            .isPresent()) {
      return Score.nothing(CONVERSION.with());
    }
    List<Given> echoed =
        brief.givens().values().stream()
            .filter(
                given ->
                    !language.equals(reference)
                        && given.minimal(Budget.standard()).equals(language))
            .toList();
    if (echoed.stream().anyMatch(this::isCopyOf)) {
      return Score.nothing(COPIED.with());
    }
    Score score = byEdits();
    Score half = Score.share(brief, 1, 2, FOR_LANGUAGE);
    if (language.equals(reference) && score.points().compareTo(half.points()) <= 0) {
      return half;
    }
    score = mending.addedStates() > 0 ? score.and(STATES_FREE.with()) : score;
    if (!language.equals(reference) && echoed.isEmpty()) {
      score =
          score.orBetter(
              Nearness.score(
                  brief, reference, language, !form.isFine() || form.isTooBig(reference)));
    }
    return mending.cutShort() ? score.and(MAY_BE_LOW.with()) : score;
  }

  /**
   * Whether an answer that accepts everything or nothing is one edit from right, as no blind guess
   * is.
   */
  private boolean isOneSlip() {
    if (mending.size() == null
        || mending.size().edits() != 1
        || exercise.brief().settings().fewestStates(reference) == 1) {
      return false;
    }
    if (answer instanceof Formula formula) {
      // One sign more makes (a|b)* right for many a language, and whatever is as short is that
      // guess.
      String blind = "(" + String.join("|", reference.alphabet().symbols()) + ")*";
      return formula.text().replace(" ", "").length() > blind.length()
          && RegexRepair.search(new Expression(blind, 0), List.of(Plus.REPEAT), reference)
              .filter(found -> found.edits() == 1)
              .isEmpty();
    }
    return true;
  }

  private boolean isCopyOf(Given given) {
    Machine original = given.machine();
    return answer instanceof Machine machine
        ? original != null && MachineRepair.isSameShape(machine, original)
        : ((Formula) answer).text().replace(" ", "").equals(given.regex().replace(" ", ""));
  }

  /**
   * Beside its missing start, a machine that is {@code trivial} may be only one edit from right.
   */
  Score withoutStart(boolean trivial) {
    if (!exercise.brief().settings().givesPartialCredit() || mending.size() == null) {
      return Score.NONE;
    }
    return trivial
            && (mending.size().edits() > 2
                || exercise.brief().settings().fewestStates(reference) == 1)
        ? Score.nothing(TRIVIAL.with())
        : byEdits();
  }

  private Score byRows(SubsetCheck subsets) {
    List<BitSet> rows = subsets.rows();
    Score score =
        subsets.fault().isEmpty()
            ? Score.share(exercise.brief(), 2 * rows.size() - 1, 2 * rows.size(), FOR_ROWS)
            : Score.forItems(
                exercise.brief(),
                (int) rows.stream().filter(subsets::isRightRow).count(),
                rows.size());
    return score.points().signum() > 0 ? score : Score.nothing(CONVERSION.with());
  }

  private Score byEdits() {
    if (mending.size() == null) {
      return Score.nothing(NO_REPAIR.with());
    }
    int scale =
        Math.min(
            exercise.goal(reference).oneStateEdits(),
            mending.ofDfa() ? Integer.MAX_VALUE : SHORT_SCALE);
    int edits = mending.size().edits() - mending.addedStates();
    if (edits >= scale) {
      return Score.nothing(TOO_FAR.with("edits", edits, "scale", scale));
    }
    boolean halved = form.isTooBig(reference);
    return Score.share(
        exercise.brief(),
        scale - edits,
        halved ? 2 * scale : scale,
        halved ? HALVED : BY_EDITS,
        "edits",
        edits,
        "scale",
        scale);
  }
}
