package nerode.grading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import nerode.answer.Note;
import nerode.assignment.Problem;
import nerode.automata.Word;
import nerode.grading.Finding.Kind;
import nerode.text.Flaw;
import org.jspecify.annotations.Nullable;

/** A {@link Result} while it is being worked out. */
final class Draft {
  private static final int MOST_NOTES = 8;

  final Problem problem;
  final List<Note> notes = new ArrayList<>();
  Verdict verdict = Verdict.MISSING;
  BigDecimal points = BigDecimal.ZERO;
  Result.@Nullable Work work;
  Result.@Nullable Mismatch mismatch;
  Result.@Nullable Repair repair;
  @Nullable Flaw flaw;
  String group = "";

  private final String file;
  private final List<Finding> findings = new ArrayList<>();

  Draft(Problem problem, String file) {
    this.problem = problem;
    this.file = file;
  }

  void add(Kind kind, String... facts) {
    addAt(-1, kind, facts);
  }

  void addAt(int state, Kind kind, String... facts) {
    findings.add(new Finding(kind, List.of(facts), state));
  }

  /** For a finding that several checks may come to. */
  void addOnce(Kind kind) {
    if (!has(kind)) {
      add(kind);
    }
  }

  void wrong(Kind why, String... facts) {
    verdict = Verdict.INCORRECT;
    add(why, facts);
  }

  boolean has(Kind kind) {
    return Finding.anyOf(kind, findings);
  }

  String spell(Word word) {
    return problem.alphabet().spell(word);
  }

  /** Gives up on the answer. Our reading may be what failed, so a person should look. */
  void refuse(Verdict why, Flaw cause) {
    verdict = why;
    flaw = cause;
    add(Kind.NOT_READ, cause.reason());
  }

  Result finish() {
    // Doubtful notes go first, so that they are among those shown.
    List<Note> ordered = new ArrayList<>();
    int doubtful = 0;
    for (Note note : notes) {
      ordered.add(note.kind().isDoubtful() ? doubtful++ : ordered.size(), note);
    }
    if (verdict == Verdict.CORRECT) {
      points = problem.points();
    } else if (flaw == null && doubtful > 0) {
      add(Kind.DOUBTFUL_READING);
    }
    findings.sort((one, other) -> one.kind().compareTo(other.kind()));
    List<Note> shown = List.copyOf(ordered.subList(0, Math.min(ordered.size(), MOST_NOTES)));
    return new Result(
        problem,
        file,
        verdict,
        points,
        work,
        mismatch,
        repair,
        group,
        shown,
        List.copyOf(findings),
        flaw);
  }
}
