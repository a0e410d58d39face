package nerode.answer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The slips in drawing after which an automaton may still have been meant right. */
public final class LongShots {
  private LongShots() {}

  public static List<Reading<Construct>> of(Drawing drawing, Machine machine, Alphabet alphabet)
      throws UnreadableException {
    List<Reading<Construct>> shots = new ArrayList<>();
    if (machine.starts().isEmpty()) {
      for (int q = 0; q < Math.min(machine.size(), Limits.READINGS / 2); q++) {
        shots.add(
            Reading.longShot(machine.startingAt(q), machine.name(q) + " were the start state"));
      }
    } else if (machine.note(Note.Kind.REGEX_LABEL).isPresent()
        && drawing.arrows.stream().noneMatch(arrow -> Text.containsAny(arrow.label(), "*("))) {
      shots.add(
          Reading.longShot(
              drawing
                  .relabelled(label -> label.replaceAll("(?<=.)(?:[+|∪]|\\\\cup)(?=.)", ","))
                  .over(alphabet),
              "labels like a+b were lists, as in \"a,b\""));
    } else if (machine.hasWords()) {
      shots.add(wordsAsLists(machine));
    }
    return shots;
  }

  /** Many students write ab on an arrow for "a or b". */
  private static Reading<Construct> wordsAsLists(Machine machine) {
    Word example = Word.EMPTY;
    Set<Machine.Edge> edges = new LinkedHashSet<>();
    for (Machine.Edge edge : machine.edges()) {
      Word word = edge.word();
      example = example.isEmpty() && word.length() > 1 ? word : example;
      if (word.isEmpty()) {
        edges.add(edge);
      }
      for (int i = 0; i < word.length(); i++) {
        edges.add(new Machine.Edge(edge.from(), word.at(i), edge.to()));
      }
    }
    List<String> symbols = machine.alphabet().symbolsOf(example);
    return Reading.longShot(
        machine.withEdges(edges),
        "labels like "
            + Text.quote(machine.alphabet().spell(example))
            + " were lists, as in "
            + Text.quote(String.join(",", symbols)));
  }
}
