package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Expression;
import nerode.assignment.AnswerKind;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.TooLargeException;
import nerode.grading.Finding.Kind;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.text.Flaw;
import nerode.text.UnreadableException;

/** Gives a regex its verdict, under whichever meaning of + the student may have had in mind. */
final class RegexGrader {
  private final Draft draft;
  private final Judge judge;
  private final Expression expression;
  private final Alphabet alphabet;
  private final List<Plus> meanings;
  private final boolean asked;

  RegexGrader(Draft draft, Judge judge, Expression expression) {
    this.draft = draft;
    this.judge = judge;
    this.expression = expression;
    this.alphabet = draft.problem.alphabet();
    this.meanings = expression.meaningsOfPlus(alphabet, draft.problem.settings().plus());
    this.asked = draft.problem.answer() == AnswerKind.REGEX;
  }

  void grade() {
    Map<Plus, Regex> readings;
    try {
      readings = expression.readings(alphabet, meanings);
    } catch (UnreadableException e) {
      refuse(e.flaw());
      return;
    }
    PlusChoice<Dfa> choice = PlusChoice.among(languages(readings), judge::isRight);
    Dfa language = choice.reading();
    draft.notes.addAll(expression.notes(requireNonNull(readings.get(choice.plus())), alphabet));
    choice.report(draft, expression, meanings);
    draft.work = new Result.Work(null, expression.text(alphabet), 0, language.size());
    draft.verdict = Verdict.of(choice.right(), asked);
    if (!asked) {
      draft.add(Kind.NOT_AN_AUTOMATON);
    }
    if (!choice.right()) {
      judge.explain(language, null);
      tryOtherPlus();
    }
    if (draft.verdict != Verdict.CORRECT) {
      List<Plus> parsed = List.copyOf(readings.keySet());
      judge.score(
          language,
          reference ->
              asked ? Repairs.ofRegex(draft, expression, parsed, reference) : Optional.empty());
    }
  }

  private void refuse(Flaw flaw) {
    String lead = asked ? "" : "it is in no known format for automata, and read as a regex, ";
    draft.refuse(
        Verdict.UNREADABLE,
        new Flaw(lead + flaw.reason(), flaw.line(), flaw.column(), flaw.excerpt()));
    tryOtherPlus();
  }

  /** A reading that is too large counts only if no other reading is right. */
  private Map<Plus, Dfa> languages(Map<Plus, Regex> readings) {
    Map<Plus, Dfa> languages = new LinkedHashMap<>();
    TooLargeException tooLarge = null;
    for (Map.Entry<Plus, Regex> reading : readings.entrySet()) {
      try {
        languages.put(reading.getKey(), reading.getValue().language(Budget.standard()));
      } catch (TooLargeException e) {
        tooLarge = e;
      }
    }
    if (tooLarge != null && languages.values().stream().noneMatch(judge::isRight)) {
      throw tooLarge;
    }
    return languages;
  }

  private void tryOtherPlus() {
    Plus other = meanings.get(0) == Plus.UNION ? Plus.REPEAT : Plus.UNION;
    try {
      if (meanings.size() == 1
          && expression.text(alphabet).contains("+")
          && judge.isRight(expression.parse(alphabet, other).language(Budget.standard()))) {
        draft.add(Kind.PLUS_WOULD_FIX, other.meaning());
      }
    } catch (UnreadableException | TooLargeException e) {
      // Then the other meaning is not the one intended.
    }
  }
}
