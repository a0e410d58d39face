package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.assignment.Level;
import nerode.assignment.Problem;
import nerode.automata.Alphabet;
import nerode.automata.Word;
import nerode.text.Flaw;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one student's answer to one problem. Whatever reaches the student goes
 * through {@link #forStudent} first.
 *
 * @param file the file's path within the submission, or empty
 * @param work what was handed in, if it could be read
 * @param group identifies the language of a wrong automaton or regex; otherwise empty
 * @param flaw why the answer is unreadable or too large
 */
public record Result(
    Problem problem,
    String file,
    Verdict verdict,
    BigDecimal points,
    @Nullable Work work,
    @Nullable Mismatch mismatch,
    @Nullable Repair repair,
    String group,
    List<Note> notes,
    List<Finding> findings,
    @Nullable Flaw flaw) {

  /**
   * An answer as it is shown.
   *
   * @param machine the automaton, or null for a regex or a typed answer
   * @param text the regex or the typed answer
   * @param states how many states were drawn; 0 if none were
   * @param minimalStates the index of the answer's language; 0 if it has none
   */
  public record Work(@Nullable Machine machine, String text, int states, int minimalStates) {}

  /**
   * The first words on which an answer is wrong; at least one of the two is there.
   *
   * @param alphabet the problem's, followed by any other symbols that the answer uses
   */
  public record Mismatch(
      Alphabet alphabet, @Nullable Word wronglyAccepted, @Nullable Word wronglyRejected) {
    /** Whether the counterexample should be accepted, and so is the wrongly rejected word. */
    public boolean shouldAccept() {
      return wronglyRejected != null
          && (wronglyAccepted == null || wronglyRejected.compareTo(wronglyAccepted) < 0);
    }

    /** The shortest wrong word, and among those the first in the alphabet's order. */
    public Word counterexample() {
      return requireNonNull(shouldAccept() ? wronglyRejected : wronglyAccepted);
    }
  }

  /**
   * The fewest edits found that make the answer right.
   *
   * @param minimal whether the search proved that no fewer will do
   */
  public record Repair(int edits, boolean minimal) {}

  /** This result without what the problem's feedback level keeps from students. */
  public Result forStudent() {
    Level level = problem.settings().feedback();
    List<Finding> allowed = new ArrayList<>(findings);
    allowed.removeIf(finding -> !level.allows(finding.kind().level()));
    return new Result(
        problem,
        file,
        verdict,
        points,
        work,
        level.allows(Level.COUNTEREXAMPLE) ? mismatch : null,
        level.allows(Level.HINT) ? repair : null,
        group,
        notes,
        List.copyOf(allowed),
        flaw);
  }

  /** This result without the automaton or text, which is most of its size. */
  public Result withoutWork() {
    return showing(null, "");
  }

  Result showing(@Nullable Machine machine, String text) {
    Work shown = work == null ? null : new Work(machine, text, work.states(), work.minimalStates());
    return new Result(
        problem, file, verdict, points, shown, mismatch, repair, group, notes, findings, flaw);
  }

  /** This result without its sum and its doubts, for when staff have set the points. */
  public Result settled() {
    List<Finding> kept = new ArrayList<>(findings(Finding.Role.WHY));
    kept.addAll(findings(Finding.Role.HELP));
    if (verdict == Verdict.MISSING) {
      kept.add(new Finding(Finding.Kind.GRADED_BY_STAFF, List.of(), -1));
    }
    return new Result(
        problem, file, verdict, points, work, mismatch, repair, group, notes, kept, flaw);
  }

  public boolean has(Finding.Kind kind) {
    return Finding.anyOf(kind, findings);
  }

  public List<Finding> findings(Finding.Role role) {
    List<Finding> found = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.kind().role() == role) {
        found.add(finding);
      }
    }
    return found;
  }
}
