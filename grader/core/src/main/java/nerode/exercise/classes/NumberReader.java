package nerode.exercise.classes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Reading;
import nerode.answer.TypedAnswer;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads a number of classes. */
final class NumberReader {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:the index is |index |there are )?\"?(\\d{1,9})\"?(?: (?:equivalence"
              + " )?class(?:es)?)?\\.?");
  private static final Pattern POWER = Pattern.compile("2 ?\\^ ?\\{?([12]?\\d)\\}?");
  private static final Pattern INFINITE = Pattern.compile("(?i)infinite(ly many)?|∞");

  private NumberReader() {}

  static List<Reading<Integer>> read(TypedAnswer answer) throws UnreadableException {
    return List.of(Reading.of(number(answer.only("the number"))));
  }

  /** A number or a power of two, or several that agree, as in 2^6 = 64. */
  private static int number(TypedAnswer.Line line) throws UnreadableException {
    if (INFINITE.matcher(line.text()).matches()) {
      return Integer.MAX_VALUE;
    }
    Set<Integer> values = new HashSet<>();
    for (String side : Text.split(Latex.plain(line.text()), '=')) {
      Matcher power = POWER.matcher(side.strip());
      Matcher number = NUMBER.matcher(side.strip());
      if (power.matches()) {
        values.add(1 << Integer.parseInt(power.group(1)));
      } else if (number.matches()) {
        values.add(Integer.parseInt(number.group(1)));
      } else {
        throw new UnreadableException(
            Text.quote(line.text()) + " is not a whole number in digits", line.number());
      }
    }
    if (values.size() > 1) {
      throw new UnreadableException(
          "the sides of " + Text.quote(line.text()) + " differ; give one number", line.number());
    }
    return values.iterator().next();
  }
}
