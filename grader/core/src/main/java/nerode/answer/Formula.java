package nerode.answer;

import java.util.ArrayList;
import java.util.List;
import nerode.automata.Alphabet;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * A regex under one meaning of +.
 *
 * @param meanings all that are open, the likeliest first
 */
public record Formula(Expression expression, Alphabet alphabet, Plus plus, List<Plus> meanings)
    implements Construct {
  /** A reading for each meaning of + that is open, and a long shot for one that is not. */
  public static List<Reading<Formula>> readings(
      Expression expression, Alphabet alphabet, @Nullable Plus setting) {
    List<Plus> meanings = expression.meaningsOfPlus(alphabet, setting);
    List<Reading<Formula>> readings = new ArrayList<>();
    for (Plus plus : meanings) {
      List<Note> notes = new ArrayList<>();
      if (meanings.size() > 1) {
        notes.add(Note.of(Note.Kind.PLUS_AS, plus.meaning()));
      }
      if (expression.mixesPlus(alphabet)) {
        notes.add(Note.of(Note.Kind.MIXED_PLUS));
      }
      readings.add(Reading.of(new Formula(expression, alphabet, plus, meanings), notes));
    }
    if (meanings.size() == 1 && expression.text(alphabet).contains("+")) {
      Plus other = meanings.get(0) == Plus.UNION ? Plus.REPEAT : Plus.UNION;
      readings.add(
          Reading.longShot(
              new Formula(expression, alphabet, other, List.of(other)),
              "+ meant \"" + other.meaning() + "\""));
    }
    for (String mixed : expression.mixedReadings(alphabet)) {
      readings.add(
          Reading.longShot(
              new Formula(expression.withText(mixed), alphabet, Plus.UNION, List.of(Plus.UNION)),
              "+ meant \"or\" in some places and \"one or more\" in others"));
    }
    return readings;
  }

  public Regex parse() throws UnreadableException {
    return expression.parse(alphabet, plus);
  }

  public String text() {
    return expression.text(alphabet);
  }
}
