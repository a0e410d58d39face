package nerode.grading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.assignment.Problem;
import nerode.automata.Budget;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Points;
import nerode.exercise.Score;
import nerode.exercise.Verdict;
import nerode.exercise.Work;
import nerode.text.Flaw;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * The one place that decides between the readings of an answer.
 *
 * <p>Of readings that differ by a convention, one that is right counts. Otherwise the likeliest
 * counts, whatever the others would earn, and staff are told if that is something else.
 */
final class Arbiter<A> {
  private static final int MOST_NOTES = 8;

  /** Among conventions. One that is too large might be right, so it goes before a wrong one. */
  private static final List<Verdict> PREFERRED =
      List.of(
          Verdict.CORRECT,
          Verdict.WRONG_FORM,
          Verdict.TOO_LARGE,
          Verdict.UNCHECKED,
          Verdict.INCORRECT,
          Verdict.UNREADABLE);

  private static final Finding.Type NOT_READ =
      Finding.review(Level.STAFF, Finding.Cause.UNREAD, "The answer was not read: {reason}.");
  private static final Finding.Type DOUBTFUL =
      Finding.review(
          Level.VERDICT,
          Finding.Cause.READING,
          "The file may have been meant otherwise than it was read; see the notes.");
  private static final Finding.Type RIVAL =
      Finding.review(
          Level.STAFF,
          Finding.Cause.READING,
          "If {condition}, the answer would be {verdict} and earn {points}.");
  private static final Finding.Type LONG_SHOT =
      Finding.review(
          Level.HINT, Finding.Cause.READING, "If {condition}, the language would be right.");
  private static final Finding.Type WHEN_GRADED =
      Finding.score("Grading may give partial credit, which cannot be worked out here.")
          .from(Level.VERDICT);

  /** A judgement, or a refusal with its cause. */
  private record Outcome(Judgement judgement, @Nullable Flaw flaw) {}

  private interface Step {
    Judgement run() throws UnreadableException;
  }

  private final Problem problem;
  private final Exercise<A> exercise;
  private final String text;
  private final List<Reading<A>> readings = new ArrayList<>();
  private final Outcome unread;

  private Arbiter(Problem problem, Exercise<A> exercise, String text) {
    this.problem = problem;
    this.exercise = exercise;
    this.text = text;
    this.unread =
        attempt(
            () -> {
              readings.addAll(exercise.read(text));
              Limits.check(readings.size(), Limits.READINGS, "readings");
              return Judgement.of(Verdict.UNREADABLE);
            });
  }

  /** Reads a text. */
  static Arbiter<?> of(Problem problem, String text) {
    return new Arbiter<>(problem, problem.exercise(), text);
  }

  /** For a file that has no text to read. */
  static Result refusal(Problem problem, String file, Verdict verdict, Flaw flaw) {
    return new Result(
        problem,
        file,
        Judgement.of(verdict).with(NOT_READ.with("reason", flaw.reason())),
        0,
        null,
        flaw,
        List.of());
  }

  /** Whether the answer would be correct, with no work spent on feedback. */
  boolean isCorrect() {
    return unread.flaw == null
        && sharing("").stream().anyMatch(reading -> verdict(reading) == Verdict.CORRECT);
  }

  Work show(int reading) {
    return exercise.show(readings.get(reading).answer(), text);
  }

  Result decide(String file) {
    if (unread.flaw != null) {
      return refusal(problem, file, unread.judgement.verdict(), unread.flaw);
    }
    Reading<A> chosen = choose(sharing(""));
    Outcome outcome = judge(chosen);
    Result result =
        outcome.flaw != null
            ? refusal(problem, file, outcome.judgement.verdict(), outcome.flaw)
            : new Result(
                problem,
                file,
                noted(outcome.judgement.noting(chosen.notes())),
                position(chosen),
                exercise.show(chosen.answer(), text),
                null,
                List.of());
    List<Result.Alternative> alternatives = new ArrayList<>();
    Set<String> conditions = new HashSet<>(Set.of(""));
    for (Reading<A> reading : readings) {
      boolean rival = reading.standing() == Reading.Standing.RIVAL;
      if (conditions.add(reading.condition()) && (rival || result.verdict() != Verdict.CORRECT)) {
        Reading<A> other = choose(sharing(reading.condition()));
        if (!rival && !isBetter(verdict(other), result.verdict())) {
          continue;
        }
        Judgement judgement = judge(other).judgement;
        alternatives.add(
            new Result.Alternative(
                other.condition(),
                judgement.verdict(),
                judgement.points(),
                exercise.show(other.answer(), text)));
        if (!rival) {
          result = result.with(LONG_SHOT.with("condition", other.condition()));
        } else if (judgement.points().compareTo(result.points()) != 0
            || hasRightLanguage(judgement.verdict()) != hasRightLanguage(result.verdict())) {
          result =
              result.with(
                  RIVAL.with(
                      "condition",
                      other.condition(),
                      "verdict",
                      judgement.verdict().key(),
                      "points",
                      Points.text(judgement.points())));
        }
      }
    }
    return new Result(
        problem,
        file,
        result.judgement(),
        result.reading(),
        result.work(),
        result.flaw(),
        List.copyOf(alternatives));
  }

  private static boolean hasRightLanguage(Verdict verdict) {
    return verdict == Verdict.CORRECT || verdict == Verdict.WRONG_FORM;
  }

  private static boolean isBetter(Verdict other, Verdict counted) {
    return hasRightLanguage(other) && PREFERRED.indexOf(other) < PREFERRED.indexOf(counted);
  }

  private List<Reading<A>> sharing(String condition) {
    List<Reading<A>> found = new ArrayList<>();
    for (Reading<A> reading : readings) {
      if (reading.condition().equals(condition)) {
        found.add(reading);
      }
    }
    return found;
  }

  private int position(Reading<A> reading) {
    return readings.size() == 1 ? 0 : readings.indexOf(reading);
  }

  private Reading<A> choose(List<Reading<A>> conventions) {
    Reading<A> best = conventions.get(0);
    int rank = PREFERRED.size();
    for (int i = 0; i < conventions.size() && conventions.size() > 1 && rank > 0; i++) {
      int own = PREFERRED.indexOf(verdict(conventions.get(i)));
      if (own < rank) {
        best = conventions.get(i);
        rank = own;
      }
    }
    return best;
  }

  private Verdict verdict(Reading<A> reading) {
    return attempt(() -> Judgement.of(exercise.verdict(reading.answer(), Budget.standard())))
        .judgement
        .verdict();
  }

  private Outcome judge(Reading<A> reading) {
    return attempt(() -> scored(exercise.judge(reading.answer(), Budget.standard())));
  }

  private Judgement scored(Judgement judgement) {
    if (judgement.verdict() == Verdict.CORRECT) {
      return judgement.earning(new Score(problem.points(), List.of()));
    }
    boolean wrong =
        judgement.verdict() == Verdict.INCORRECT || judgement.verdict() == Verdict.WRONG_FORM;
    return wrong && problem.brief().seal() != null && problem.settings().givesPartialCredit()
        ? judgement
            .keeping(finding -> finding.type().role() != Finding.Role.SCORE)
            .earning(Score.nothing(WHEN_GRADED.with()))
        : judgement;
  }

  /** Doubtful notes go first, so that they are among those shown. */
  private static Judgement noted(Judgement judgement) {
    List<Note> ordered = new ArrayList<>();
    int doubtful = 0;
    for (Note note : new LinkedHashSet<>(judgement.notes())) {
      ordered.add(note.kind().isDoubtful() ? doubtful++ : ordered.size(), note);
    }
    Judgement shown = judgement.withNotes(ordered.subList(0, Math.min(ordered.size(), MOST_NOTES)));
    return doubtful > 0
            && (judgement.verdict() != Verdict.CORRECT
                || ordered.stream().anyMatch(note -> note.kind().mayFlatter()))
        ? shown.with(DOUBTFUL.with())
        : shown;
  }

  private static Outcome attempt(Step step) {
    try {
      return new Outcome(step.run(), null);
    } catch (UnreadableException e) {
      return new Outcome(Judgement.of(Verdict.UNREADABLE), e.flaw());
    } catch (TooLargeException e) {
      return new Outcome(Judgement.of(Verdict.TOO_LARGE), new Flaw("it has " + e.getMessage(), 0));
    } catch (RuntimeException e) {
      return new Outcome(Judgement.of(Verdict.UNREADABLE), Flaw.ownFault(e));
    }
  }
}
