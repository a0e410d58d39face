package nerode.assignment;

import static nerode.text.Text.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import nerode.text.Flaw;

/** Everything that is wrong with an assignment, in the order of its lines. */
public final class InvalidAssignmentException extends Exception {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Never serialized.
  private final List<Flaw> flaws;

  InvalidAssignmentException(Collection<Flaw> flaws) {
    super(flaws.stream().map(flaw -> flaw.in("assignment")).collect(joining("\n")));
    this.flaws =
        flaws.stream()
            .sorted(Comparator.comparingInt(Flaw::line).thenComparingInt(Flaw::column))
            .toList();
  }

  public List<Flaw> flaws() {
    return flaws;
  }
}
