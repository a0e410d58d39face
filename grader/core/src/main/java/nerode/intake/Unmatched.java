package nerode.intake;

import java.util.List;
import nerode.assignment.Problem;

/**
 * A file that was not graded, and why not.
 *
 * @param passedOver whether it could answer a problem for which another file was taken
 * @param opaque whether it could not even be looked into, like a photo
 * @param named the problems that its name fits; empty if it could answer any
 */
public record Unmatched(
    String file, String reason, boolean passedOver, boolean opaque, List<Problem> named) {
  public Unmatched(String file, String reason) {
    this(file, reason, false, false, List.of());
  }
}
