package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import nerode.assignment.AnswerKind;
import nerode.assignment.Key;
import nerode.assignment.Points;
import nerode.assignment.Problem;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.grading.Finding.Kind;

/** The points for an answer that is not correct. docs/scoring.md gives the rules in words. */
final class Credit {
  /** The search for NFAs and regexes stops at three edits, so the fourth must be worth nothing. */
  private static final int SHORT_SCALE = 4;

  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private static final List<Kind> WRONG_FORMS =
      List.of(
          Kind.NOT_A_REGEX,
          Kind.NOT_AN_AUTOMATON,
          Kind.EMPTY_MOVE,
          Kind.TWO_ARROWS,
          Kind.SEVERAL_STARTS,
          Kind.WORD_ARROW,
          Kind.NOT_MINIMAL);

  /**
   * The size of a repair.
   *
   * @param ofDfa whether it is that of a DFA, whose search has no depth limit
   */
  record Edits(int count, int addedStates, boolean ofDfa, boolean minimal) {}

  private final Draft draft;
  private final Problem problem;
  private final BigDecimal most;

  Credit(Draft draft) {
    this.draft = draft;
    this.problem = draft.problem;
    this.most = problem.points().multiply(problem.settings().partialCredit());
  }

  /** For an exercise with {@code right} of {@code items} items right. */
  void forItems(int right, int items) {
    if (problem.key() instanceof Key.Seal) {
      if (problem.settings().givesPartialCredit()) {
        draft.addOnce(Kind.CREDIT_WHEN_GRADED);
      }
    } else if (problem.settings().givesPartialCredit() && right > 0 && items > 0) {
      draft.points = share(Math.min(right, items), items);
      explain(Kind.CREDIT_BY_ITEMS, Math.min(right, items), items);
    }
  }

  void forLanguage(Dfa language, Key.Reference key, Optional<Edits> edits) {
    for (Key.Mistake mistake : key.mistakes()) {
      if (mistake.language().equals(language)) {
        draft.add(Kind.MISTAKE, mistake.message());
        if (mistake.points() != null) {
          draft.points = mistake.points();
          draft.add(Kind.CREDIT_BY_MISTAKE, Points.text(draft.points));
          return;
        }
      }
    }
    if (!problem.settings().givesPartialCredit()) {
      return;
    }
    if (problem.answer() == AnswerKind.SUBSET_CONSTRUCTION) {
      // Its rows have been counted already.
      if (draft.points.signum() == 0) {
        draft.add(Kind.NO_CREDIT_CONVERSION);
      }
      return;
    }
    Dfa reference = key.language();

    if (reference.size() == 1 || language.size() == 1 || isTrivial(language)) {
      draft.add(Kind.NO_CREDIT_TRIVIAL);
      if (edits.isPresent()
          && edits.get().count() == 1
          && problem.settings().fewestStates(reference) > 1) {
        draft.add(Kind.ONE_SLIP_NO_CREDIT);
      }
    } else if (isUnfinishedConversion(reference)) {
      draft.add(Kind.NO_CREDIT_CONVERSION);
    } else {
      byEdits(reference, edits);
    }
  }

  private void byEdits(Dfa reference, Optional<Edits> repair) {
    int scale =
        oneStateEdits(reference, problem.settings().needsEveryArrow() && problem.answer().isDfa());
    int edits = scale;
    if (repair.isPresent()) {
      scale = repair.get().ofDfa() ? scale : Math.min(scale, SHORT_SCALE);
      edits = repair.get().count() - repair.get().addedStates();
    }
    boolean halved = isTooBig(reference);
    BigDecimal earned =
        edits < scale ? share(scale - edits, halved ? 2 * scale : scale) : BigDecimal.ZERO;
    if (draft.verdict == Verdict.WRONG_FORM && earned.compareTo(most.divide(TWO)) <= 0) {
      draft.points = share(1, 2);
      explain(Kind.CREDIT_FOR_LANGUAGE, 1, 2);
    } else if (repair.isEmpty()) {
      draft.add(Kind.NO_CREDIT_NO_REPAIR);
    } else if (edits >= scale) {
      draft.add(Kind.NO_CREDIT_TOO_FAR, "" + edits, "" + scale);
    } else {
      draft.points = earned;
      explain(halved ? Kind.CREDIT_HALVED : Kind.CREDIT_BY_EDITS, edits, scale);
    }
    if (repair.isPresent() && repair.get().addedStates() > 0) {
      draft.add(Kind.ADDED_STATES_FREE);
    }
    if (repair.isPresent() && repair.get().ofDfa() && !repair.get().minimal()) {
      draft.add(Kind.CREDIT_MAY_BE_LOW);
    }
  }

  /** Arrows outside the alphabet must not disguise a machine that accepts everything or nothing. */
  private boolean isTrivial(Dfa language) {
    return !language.alphabet().equals(problem.alphabet())
        && language.over(problem.alphabet()).minimal().size() == 1;
  }

  /**
   * Whether the right language was handed out, so that the form is the whole exercise, and is
   * wrong.
   */
  private boolean isUnfinishedConversion(Dfa reference) {
    return problem.given() != null
        && (WRONG_FORMS.stream().anyMatch(draft::has) || isTooBig(reference))
        && problem.given().minimal(Budget.standard()).equals(reference);
  }

  private boolean isTooBig(Dfa reference) {
    return draft.has(Kind.TOO_MANY_STATES)
        || (problem.answer() == AnswerKind.MINIMAL_DFA
            && requireNonNull(draft.work).states() > reference.size());
  }

  /**
   * The edits, not counting added states, from the best one-state machine. That state becomes some
   * class, and each other class is a new state with an edit for each arrow that is not a loop.
   */
  static int oneStateEdits(Dfa reference, boolean needsEveryArrow) {
    int optional = needsEveryArrow ? -1 : reference.deadState();
    int all = 0;
    int saved = Integer.MIN_VALUE;
    for (int c = 0; c < reference.size(); c++) {
      all += exits(reference, c);
      int alreadyMissing = 0;
      for (int a = 0; c != optional && a < reference.alphabet().size(); a++) {
        alreadyMissing += reference.next(c, a) == optional ? 1 : 0;
      }
      saved = Math.max(saved, alreadyMissing - (c == reference.start() ? 0 : 1));
    }
    return all - saved;
  }

  /** How many of a state's arrows are not loops. */
  static int exits(Dfa dfa, int state) {
    int exits = 0;
    for (int a = 0; a < dfa.alphabet().size(); a++) {
      exits += dfa.next(state, a) == state ? 0 : 1;
    }
    return exits;
  }

  private BigDecimal share(int numerator, int denominator) {
    BigDecimal rounded =
        Points.scaled(most, BigDecimal.valueOf(numerator), BigDecimal.valueOf(denominator));
    return rounded.min(most.setScale(2, RoundingMode.DOWN));
  }

  private void explain(Kind kind, int numerator, int denominator) {
    draft.add(
        kind,
        Points.text(problem.points()),
        Points.text(problem.settings().partialCredit()),
        "" + numerator,
        "" + denominator,
        Points.text(draft.points));
  }
}
