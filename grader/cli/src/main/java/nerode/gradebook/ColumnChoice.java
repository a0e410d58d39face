package nerode.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.List;
import nerode.submissions.Sheet;
import nerode.submissions.UsageException;
import nerode.text.Tokens;

/**
 * Picks the assignment's column of a gradebook.
 *
 * @param wanted the assignment's title, or what {@code --column} says
 */
public record ColumnChoice(String wanted) {
  /** A grade column, with its title and id taken out of its header. */
  public record Candidate(int index, String title, String id, String maxPoints) {}

  public Candidate among(List<Candidate> candidates, Sheet sheet) {
    List<Candidate> found =
        candidates.stream()
            .filter(c -> wanted.equals(c.id()) || wanted.equals(sheet.header().text(c.index())))
            .toList();
    if (found.isEmpty()) {
      found =
          candidates.stream()
              .filter(c -> Tokens.of(c.title()).key().equals(Tokens.of(wanted).key()))
              .toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    String choices =
        (found.isEmpty() ? candidates : found)
            .stream()
                .map(c -> "\n  --column \"" + sheet.header().text(c.index()) + "\"")
                .collect(joining());
    throw new UsageException(
        sheet.place(sheet.header())
            + (found.isEmpty() ? "no grade column is" : "several grade columns are")
            + " called \""
            + wanted
            + "\". "
            + (choices.isEmpty()
                ? "Create the assignment in the LMS, and export again."
                : "Choose one:" + choices));
  }
}
