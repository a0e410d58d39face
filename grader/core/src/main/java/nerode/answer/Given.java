package nerode.answer;

import java.util.ArrayList;
import java.util.List;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.text.Latex;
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
      if (machine.note(Note.Kind.REGEX_LABEL).isPresent()) {
        Note label = machine.note(Note.Kind.REGEX_LABEL).orElseThrow();
        int line =
            drawing.arrows.stream()
                .filter(arrow -> Latex.plain(arrow.label()).equals(label.facts().get(0)))
                .findFirst()
                .orElseThrow()
                .line();
        throw new UnreadableException(
            "an arrow is labelled "
                + Text.quote(label.facts().get(0))
                + ", which is a regex; an arrow of a DFA or NFA reads one symbol, or a list as in"
                + " \"a,b\"",
            line);
      }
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
    List<Note> notes = new ArrayList<>();
    if (alphabet != null) {
      expression = likeliest(expression, alphabet, budget, notes);
    }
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
    notes.addAll(expression.notes(regex, regex.alphabet()));
    return new Given(regex.toNfa(), null, shown, List.copyOf(notes));
  }

  /** Readings that differ are an error, unless they differ only over braces; that gets a note. */
  private static Expression likeliest(
      Expression written, Alphabet alphabet, Budget budget, List<Note> notes)
      throws UnreadableException {
    List<Reading<Formula>> readings =
        RegexNotation.readings(written, alphabet, Plus.REPEAT).stream()
            .filter(
                reading ->
                    reading.standing() == Reading.Standing.USUAL
                        && reading.answer().expression().parses(alphabet))
            .toList();
    if (readings.isEmpty()) {
      return written;
    }
    Formula first = readings.get(0).answer();
    for (Reading<Formula> other : readings.subList(1, readings.size())) {
      if (!other.answer().parse().language(budget).equals(first.parse().language(budget))) {
        if (!other.answer().text().replace("\\", "").equals(first.text().replace("\\", ""))) {
          throw new UnreadableException(
              "this could mean "
                  + Text.quote(first.text())
                  + " or "
                  + Text.quote(other.answer().text())
                  + ", and the two languages differ; write one of those",
              0);
        }
        notes.addAll(
            readings.get(0).notes().stream()
                .filter(note -> note.kind() == Note.Kind.BRACES)
                .toList());
      }
    }
    notes.addAll(
        readings.get(0).notes().stream()
            .filter(note -> note.kind().isDoubtful() && note.kind() != Note.Kind.MIXED_PLUS)
            .toList());
    return first.expression();
  }

  public Alphabet alphabet() {
    return nfa.alphabet();
  }

  public Dfa minimal(Budget budget) {
    return machine != null ? machine.language(budget) : nfa.determinize(budget).minimal();
  }
}
