package nerode.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.automata.Alphabet;
import nerode.automata.TooLargeException;
import nerode.exercise.Brief;
import nerode.exercise.Exercise;
import nerode.exercise.Settings;
import nerode.text.RichText;
import org.jspecify.annotations.Nullable;

/**
 * One problem of an assignment.
 *
 * @param kind as written after {@code answer:}
 * @param files patterns for the names of files that answer it
 */
public record Problem(
    String id,
    Wording wording,
    String kind,
    Brief brief,
    Exercise<?> exercise,
    List<String> files) {
  public String prompt() {
    return wording.prompt();
  }

  public String solution() {
    return wording.solution();
  }

  /** The instructor's solution or, failing that, one that is worked out. */
  public Optional<String> model() {
    try {
      return solution().isEmpty() ? exercise.model() : Optional.of(solution());
    } catch (TooLargeException e) {
      return Optional.empty();
    }
  }

  /** One of its texts, taken apart. */
  public RichText rich(String text) {
    return RichText.of(text, alphabet().contains("$"));
  }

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
    List<String> sentences = new ArrayList<>(List.of(exercise.task()));
    if (!exercise.isGradedByStaff()) {
      sentences.add("The alphabet is " + alphabet() + ".");
    }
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
