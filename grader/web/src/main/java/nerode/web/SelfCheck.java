package nerode.web;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.answer.Machine;
import nerode.answer.Typed;
import nerode.assignment.InvalidAssignmentException;
import nerode.automata.Alphabet;
import nerode.automata.TooLargeException;
import nerode.diagram.ColumnLayout;
import nerode.diagram.Diagram;
import nerode.diagram.Markup;
import nerode.feedback.Run;
import nerode.page.Preview;
import nerode.page.ProblemView;
import nerode.page.Sketch;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;

/** What the page's script can ask. Everything goes in and out as strings. */
public final class SelfCheck {
  private static @Nullable Checker checker;

  private SelfCheck() {}

  /**
   * Reads the pack, before any of the next three is asked. {@code math} has TeX and its MathML in
   * turn.
   */
  @JSExport
  public static void loadPack(String pack, String[] math) throws InvalidAssignmentException {
    checker = new Checker(pack, List.of(math));
  }

  @JSExport
  public static String[] checkAnswer(String id, String text) {
    return array(requireNonNull(checker).check(id, text));
  }

  @JSExport
  public static String[] tryWord(String id, String text, String typed) {
    return array(List.of(requireNonNull(checker).tryWord(id, text, typed)));
  }

  @JSExport
  public static String[] sortFiles(String id, String[] files) {
    return array(requireNonNull(checker).sort(id, List.of(files)));
  }

  /**
   * The canvas's SVG; the number of steps of a word's run, and its HTML up to one of them; then
   * what is the matter with each state.
   *
   * @param symbols the size of the alphabet if a DFA is asked for, else 0
   * @param marked the states to look at, with spaces between
   * @param step below 0 for no run
   */
  @JSExport
  public static String[] drawSketch(
      String[] flat, int symbols, String marked, String word, int step) {
    Sketch sketch = Sketch.parse(List.of(flat));
    Machine machine = sketch.machine();
    BitSet look = new BitSet();
    Text.items(marked, " ").stream()
        .map(Integer::parseInt)
        .filter(q -> q < machine.size())
        .forEach(look::set);
    Diagram.Emphasis emphasis = new Diagram.Emphasis(new BitSet(), Set.of(), look);
    Markup path = new Markup();
    int steps = 0;
    try {
      if (step >= 0) {
        Run run =
            Run.of(machine.requireStart(), Typed.word(word, machine.alphabet(), 0))
                .orElseThrow(() -> new UnreadableException("the run is too long to show", 0));
        steps = run.steps();
        int at = Math.min(step, steps);
        emphasis = new Diagram.Emphasis(run.sets().get(at), run.edges(at, at), look);
        path.leaf(
            "span",
            "After " + at + " of " + Text.count(run.word().length(), "symbol") + ":",
            "class",
            "muted");
        new ProblemView(path, new ColumnLayout(), tex -> Optional.empty()).path(run, at);
      }
    } catch (UnreadableException e) {
      path.leaf("p", "This cannot be run: " + e.flaw().reason() + ".");
    } catch (TooLargeException e) {
      path.leaf("p", "This cannot be run: it has " + e.getMessage() + ".");
    }
    Map<Integer, String> faults = sketch.faults(symbols);
    List<String> reply =
        new ArrayList<>(List.of(sketch.draw(emphasis, faults), "" + steps, path.finish()));
    for (int q = 0; q < machine.size(); q++) {
      reply.add(faults.getOrDefault(q, ""));
    }
    return array(reply);
  }

  @JSExport
  public static String writeSketch(String[] flat, String format) {
    return Sketch.parse(List.of(flat)).write(format);
  }

  @JSExport
  public static String[] tidySketch(String[] flat) {
    Machine machine = Sketch.parse(List.of(flat)).machine();
    return array(new Sketch(machine, new ColumnLayout().place(machine), Map.of()).flat());
  }

  @JSExport
  public static String previewField(String[] symbols, String text, boolean count) {
    Markup html = new Markup();
    new Preview(html, Alphabet.of(symbols)).field(text, count);
    return html.finish();
  }

  private static String[] array(List<String> texts) {
    return texts.toArray(new String[0]);
  }
}
