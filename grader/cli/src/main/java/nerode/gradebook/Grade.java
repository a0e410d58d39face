package nerode.gradebook;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import nerode.submissions.Entry;
import nerode.submissions.Student;

/**
 * What goes back to the LMS for one student.
 *
 * @param summary the first line of any feedback text
 * @param problems the short feedback on each, at the assignment's feedback level
 * @param page their feedback page
 * @param counts whether there is a grade at all: something was handed in, or staff gave points
 * @param incomplete whether a problem has yet to be graded by hand
 * @param settled whether staff have dealt with the doubts about the submission as a whole
 */
public record Grade(
    Student student,
    BigDecimal points,
    String summary,
    List<Comment> problems,
    Entry page,
    boolean counts,
    boolean awaitsReview,
    boolean settled,
    boolean incomplete) {
  /**
   * The feedback on one problem, and the file it was answered in.
   *
   * @param details the hints, sums and notes, for where there is room
   */
  public record Comment(String file, String text, List<String> details) {}

  public String text() {
    return summary + problems.stream().map(comment -> "\n" + comment.text()).collect(joining());
  }
}
