package nerode.grading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nerode.assignment.Problem;
import nerode.automata.Word;
import nerode.format.Flaw;
import nerode.format.Note;
import nerode.grading.Finding.Kind;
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

  void wrong(Kind why, String... facts) {
    verdict = Verdict.INCORRECT;
    add(why, facts);
  }

  boolean has(Kind kind) {
    return findings.stream().anyMatch(finding -> finding.kind() == kind);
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
    if (verdict == Verdict.CORRECT) {
      points = problem.points();
    } else if (flaw == null && notes.stream().anyMatch(note -> note.kind().isDoubtful())) {
      add(Kind.DOUBTFUL_READING);
    }
    findings.sort(Comparator.comparing(Finding::kind));
    notes.sort(Comparator.comparing(note -> !note.kind().isDoubtful()));
    List<Note> shown = List.copyOf(notes.subList(0, Math.min(notes.size(), MOST_NOTES)));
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
