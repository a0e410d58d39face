package nerode.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import nerode.answer.Note;

/** What a kind makes of one reading of an answer. It starts from a verdict; there is no default. */
public record Judgement(
    Verdict verdict,
    BigDecimal points,
    List<Finding> findings,
    List<Note> notes,
    Evidence evidence) {
  public static Judgement of(Verdict verdict) {
    return new Judgement(verdict, BigDecimal.ZERO, List.of(), List.of(), Evidence.NONE);
  }

  public static Judgement incorrect(Finding... why) {
    return of(Verdict.INCORRECT).with(why);
  }

  public Judgement with(Finding... more) {
    return with(List.of(more));
  }

  public Judgement with(List<Finding> more) {
    return more.isEmpty()
        ? this
        : new Judgement(verdict, points, joined(findings, more), notes, evidence);
  }

  public Judgement with(Evidence found) {
    return new Judgement(verdict, points, findings, notes, found);
  }

  public Judgement noting(List<Note> more) {
    return more.isEmpty()
        ? this
        : new Judgement(verdict, points, findings, joined(notes, more), evidence);
  }

  public Judgement withNotes(List<Note> shown) {
    return new Judgement(verdict, points, findings, List.copyOf(shown), evidence);
  }

  public Judgement leadingWith(Finding first) {
    return new Judgement(verdict, points, joined(List.of(first), findings), notes, evidence);
  }

  public Judgement earning(Score score) {
    return new Judgement(
        verdict, score.points(), joined(findings, score.findings()), notes, evidence);
  }

  public Judgement keeping(Predicate<Finding> which) {
    List<Finding> kept = new ArrayList<>(findings);
    kept.removeIf(which.negate());
    return new Judgement(verdict, points, List.copyOf(kept), notes, evidence);
  }

  /** Without what a level keeps from students. */
  public Judgement at(Level level) {
    return keeping(finding -> level.allows(finding.type().level())).with(evidence.at(level));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }
}
