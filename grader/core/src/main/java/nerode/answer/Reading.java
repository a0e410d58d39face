package nerode.answer;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to understand an answer.
 *
 * @param condition for all but the usual readings, when this one would hold, as it follows "If".
 *     Readings with the same condition differ only by a convention.
 * @param notes what the student is told if this reading counts
 */
public record Reading<A>(A answer, Standing standing, String condition, List<Note> notes) {
  /** How much a reading can count. */
  public enum Standing {
    /**
     * The likeliest, or a variant of it by a convention that courses differ on. Any may be right.
     */
    USUAL,
    /** As natural, but less likely. It earns nothing unless staff accept it. */
    RIVAL,
    /** Against the rules of notation, and worth a word only if it would be right. */
    LONG_SHOT
  }

  public static <A> Reading<A> of(A answer, List<Note> notes) {
    return new Reading<>(answer, Standing.USUAL, "", List.copyOf(notes));
  }

  public static <A> Reading<A> of(A answer) {
    return of(answer, List.of());
  }

  public static <A> Reading<A> longShot(A answer, String condition) {
    return new Reading<>(answer, Standing.LONG_SHOT, condition, List.of());
  }

  /** A usual reading as a rival; any other stays as it is. */
  public Reading<A> asRival(String when) {
    return standing == Standing.USUAL ? new Reading<>(answer, Standing.RIVAL, when, notes) : this;
  }

  public <B> Reading<B> with(B other) {
    return new Reading<>(other, standing, condition, notes);
  }

  public Reading<A> noting(List<Note> more) {
    List<Note> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Reading<>(answer, standing, condition, List.copyOf(all));
  }
}
