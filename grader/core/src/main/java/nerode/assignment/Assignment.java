package nerode.assignment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import nerode.format.Answers;
import nerode.language.Sources;
import nerode.text.Flaw;

/**
 * An assignment, or a pack made from one.
 *
 * @param latePenalty the share of their points that late students lose
 * @param warnings what is allowed but probably not meant
 */
public record Assignment(
    String title, List<Problem> problems, BigDecimal latePenalty, List<Flaw> warnings) {

  /** Reads and checks an assignment or pack, reporting all its errors at once. */
  public static Assignment read(String text, Sources.Folder folder, Answers answers)
      throws InvalidAssignmentException {
    return new AssignmentReader(folder, answers).read(text);
  }

  public BigDecimal maxPoints() {
    return problems.stream().map(Problem::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public boolean isSealed() {
    for (Problem problem : problems) {
      if (problem.brief().seal() != null) {
        return true;
      }
    }
    return false;
  }

  /** The problem with an id, in any letter case. */
  public Optional<Problem> problem(String id) {
    return problems.stream().filter(problem -> problem.id().equalsIgnoreCase(id)).findFirst();
  }
}
