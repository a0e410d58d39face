package nerode.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import nerode.automata.Alphabet;
import nerode.exercise.Brief;
import nerode.exercise.Exercise;
import nerode.exercise.Settings;
import org.jspecify.annotations.Nullable;

/**
 * One problem of an assignment.
 *
 * @param solution a model answer as a student would write it; or empty
 * @param kind as written after {@code answer:}
 * @param files patterns for the names of files that answer it
 */
public record Problem(
    String id,
    String prompt,
    String kind,
    Brief brief,
    Exercise<?> exercise,
    List<String> files,
    String solution) {
  public BigDecimal points() {
    return brief.points();
  }

  public Alphabet alphabet() {
    return brief.alphabet();
  }

  public Settings settings() {
    return brief.settings();
  }

  /** The kind of answer, the alphabet and the rules of form. */
  public String task() {
    List<String> sentences =
        new ArrayList<>(List.of(exercise.task(), "The alphabet is " + alphabet() + "."));
    sentences.addAll(exercise.rules());
    return String.join(" ", sentences);
  }

  public String fileName() {
    return id + exercise.input().extension();
  }

  /** Whether this is a sealed pack's problem whose answers can only be read. */
  public boolean isUnchecked() {
    return brief.seal() != null && !exercise.isSealable();
  }

  // An id is unique in its assignment, and comparing references would be slow.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem problem && id.equals(problem.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
