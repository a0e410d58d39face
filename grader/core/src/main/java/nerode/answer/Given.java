package nerode.answer;

import java.util.List;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * The language of an instructor's or the toolbox's automaton or regex. Unlike a student's regex,
 * which may be right under either meaning of +, it must have exactly one reading.
 *
 * @param machine the automaton as drawn, or null for a regex
 * @param regex the regex as written, or empty for an automaton
 */
public record Given(Nfa nfa, @Nullable Machine machine, String regex, List<Note> notes) {

  /**
   * Reads an answer over an alphabet or, given none, over the symbols it uses.
   *
   * @param plusSetting how the user can say what + means, for the error if that is needed
   */
  public static Given of(
      Answer answer,
      @Nullable Alphabet alphabet,
      @Nullable Plus plus,
      String plusSetting,
      Budget budget)
      throws UnreadableException {
    if (answer instanceof Drawing drawing) {
      Machine machine = drawing.over(alphabet).requireStart();
      if (alphabet != null && machine.alphabet().size() > alphabet.size()) {
        throw new UnreadableException(
            "an arrow reads "
                + Text.quote(machine.alphabet().symbol(alphabet.size()))
                + ", which is not in the alphabet "
                + alphabet,
            0);
      }
      return new Given(machine.toNfa(), machine, "", machine.notes());
    }
    Expression expression = (Expression) answer;
    List<Plus> meanings = expression.meaningsOfPlus(alphabet, plus);
    List<Regex> readings = List.copyOf(expression.readings(alphabet, meanings).values());
    Regex regex = readings.get(0);
    if (readings.size() > 1 && !regex.language(budget).equals(readings.get(1).language(budget))) {
      throw new UnreadableException(
          "+ could mean \"or\" or \"one or more\" here, and the two languages differ; "
              + plusSetting,
          0);
    }

    String shown = expression.portableText(alphabet);
    return new Given(regex.toNfa(), null, shown, expression.notes(regex, regex.alphabet()));
  }

  public Alphabet alphabet() {
    return nfa.alphabet();
  }

  public Dfa minimal(Budget budget) {
    return machine != null ? machine.language(budget) : nfa.determinize(budget).minimal();
  }
}
