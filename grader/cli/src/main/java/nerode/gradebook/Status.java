package nerode.gradebook;

import java.util.List;
import java.util.regex.Pattern;
import nerode.text.Text;

/**
 * What a gradebook says of one student's assignment.
 *
 * @param hold why their grade must be left as it is; empty if it may be written
 * @param submission the words by which it shows a submission or an attempt; empty if it shows none
 * @param graded when staff last touched the grade or comment, if it tells
 * @param groups what may be the name of their group
 */
public record Status(
    String hold,
    boolean excused,
    String submission,
    boolean late,
    String graded,
    List<String> groups) {
  public static final Status NONE = new Status("", false, "", false, "", List.of());

  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,' ]*%?");
  private static final Pattern NO_GRADE = Pattern.compile("(?i)-?|not graded|ungraded");
  private static final Pattern WAITING =
      Pattern.compile("(?i)needs (grading|marking).*|in progress.*|ready to post.*");
  private static final Pattern EXCUSED = Pattern.compile("(?i)ex|excused|exempt(ed)?");

  /** From the grade's cell. Any mark that is not a number may be an excuse in some language. */
  public static Status ofGrade(String cell) {
    boolean waiting = WAITING.matcher(cell).matches();
    boolean open = waiting || NUMBER.matcher(cell).matches() || NO_GRADE.matcher(cell).matches();
    return new Status(
        open ? "" : "the gradebook says " + Text.quote(cell),
        EXCUSED.matcher(cell).matches(),
        waiting ? cell : "",
        false,
        "",
        List.of());
  }
}
