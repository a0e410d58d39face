package nerode.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A line that starts one part of a combined file.
 *
 * @param problem null if it names none
 * @param index of its line, from 0
 * @param end where on that line the answer starts
 */
record Heading(@Nullable Problem problem, int index, int end) {
  private static final String NOT_IN_TITLE = ":\"'(){}\\[\\]|*,;=";

  /** A sign of Markdown or a comment, the title, any closing stars, and the sign that ends it. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(#{1,6} *+|// *+|\\*\\*)?[\"'“‘(]?"
              + ("([^\\s“‘" + NOT_IN_TITLE + "][^”’" + NOT_IN_TITLE + "]{0,70}?(?:\\([a-z]\\))?)")
              + "[\"'”’]?(\\*\\*)? ?(:(?:\\*\\*)?|\\)|\\.(?= |$)|$)");

  private static final Pattern OTHER_KEY = Pattern.compile("([\\w-]{1,40}+):.*+");

  /**
   * With {@code prefix} "q", a bare "2." is the heading of q2. If {@code loose}, an id needs no
   * colon. Lines such as "name: Ada" between the parts are blanked, since they belong to none.
   */
  static List<Heading> findAll(
      List<String> lines, ProblemNames names, String prefix, boolean loose) {
    List<Heading> headings = new ArrayList<>();
    boolean yamlStyle = false;
    for (int i = 0; i < lines.size() && headings.size() <= Limits.PARTS; i++) {
      String line = lines.get(i);
      Matcher heading = HEADING.matcher(line);
      Optional<Problem> problem = Optional.empty();
      if (heading.lookingAt() && !heading.group(2).isBlank()) {
        String title = requireNonNull(heading.group(2)).strip();
        boolean bare = heading.group(1) == null && heading.group(4).isEmpty();
        boolean apart = loose && (i == 0 || lines.get(i - 1).isBlank());
        // In a list of arrows, "q1: a -> q2" is a state's row.
        boolean row =
            line.substring(heading.end())
                    .matches(" *+(?:on )?[^\\s>]{1,9}?(?: ?(?:-++>|→) ?| go to )\\w++(?:[,;].*)?")
                && line.startsWith(":", heading.end() - 1);
        problem =
            !row
                    && (prefix.isEmpty() || Character.isDigit(title.charAt(0)))
                    && (!bare || mayStandBare(title, apart))
                ? names.exactly(prefix + title)
                : problem;
      }
      Matcher other = OTHER_KEY.matcher(line);
      if (problem.isPresent()) {
        headings.add(new Heading(problem.get(), i, heading.end()));
        String next = i + 1 < lines.size() ? lines.get(i + 1) : "";
        String rest = line.substring(heading.end());
        yamlStyle = heading.group(1) == null && hasValue(rest, next);
      } else if (other.matches()
          && !Text.containsAny(line, ">→")
          && (yamlStyle
              || (headings.isEmpty()
                  && line.chars().limit(other.end(1)).anyMatch(Character::isDigit)))) {
        if (Sections.ABOUT.contains(requireNonNull(other.group(1)).toLowerCase(Locale.ROOT))) {
          lines.set(i, "");
        } else {
          headings.add(new Heading(null, i, line.length()));
        }
      }
    }
    return headings;
  }

  /**
   * Alone on a line, "3" is an answer, and "q1" or "->p q1" may be a block or a row of states. But
   * "Problem 1" is a heading, and so is an id that stands {@code apart} from what came before.
   */
  private static boolean mayStandBare(String title, boolean apart) {
    return title.contains(" ")
        ? title.indexOf(' ') > 2 && Character.isLetter(title.charAt(0))
        : apart && !Character.isDigit(title.charAt(0));
  }

  /** Whether a key has its value as YAML would: after it, or indented below it. */
  private static boolean hasValue(String rest, String nextLine) {
    return nextLine.startsWith(" ")
        || nextLine.startsWith("\t")
        || (!rest.isBlank() && !rest.contains(":"));
  }
}
