package nerode.format;

import java.util.ArrayList;
import java.util.List;
import nerode.answer.Answer;
import nerode.answer.Construct;
import nerode.answer.Drawing;
import nerode.answer.Expression;
import nerode.answer.Formula;
import nerode.answer.LongShots;
import nerode.answer.Machine;
import nerode.answer.Reader;
import nerode.answer.Reading;
import nerode.automata.Alphabet;
import nerode.format.dot.DotReader;
import nerode.format.jflap.JflapReader;
import nerode.format.table.TableReader;
import nerode.format.tikz.TikzReader;
import nerode.regex.Plus;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.text.XmlElement;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Tells the format of a text by its content, and reads it. */
public final class Answers {

  /**
   * In the order of trial, after JFLAP. A class of its own, so that it is loaded only if needed.
   */
  private static final class Others {
    static final List<Reader> READERS =
        List.of(
            new TikzReader(),
            new DotReader(),
            new DotyReader(),
            new FlaciReader(),
            new FsmDesignerReader(),
            new SimulatorReader(),
            new YamlReader(),
            new TableReader());
  }

  private final Reader jflap;

  public Answers(XmlElement.Parser xml) {
    jflap = new JflapReader(xml);
  }

  /** Reads decoded text. What no reader recognizes is a regex. */
  public Answer read(String source) throws UnreadableException {
    String text = Text.withoutFences(source);
    if (text.isBlank()) {
      throw new UnreadableException("the file is empty", 0);
    }
    if (jflap.recognizes(text)) {
      return jflap.read(text);
    }
    for (Reader reader : Others.READERS) {
      if (reader.recognizes(text)) {
        return reader.read(text);
      }
    }
    return new Expression(text, 1);
  }

  /** Every reading of a student's automaton or regex. */
  public List<Reading<Construct>> readings(
      String text, Alphabet alphabet, @Nullable Plus plus, boolean regexAsked)
      throws UnreadableException {
    Answer answer = read(text);
    List<Reading<Construct>> readings = new ArrayList<>();
    if (answer instanceof Expression expression) {
      for (Reading<Formula> reading : Formula.readings(expression, alphabet, plus)) {
        readings.add(reading.with(reading.answer()));
      }
    } else {
      Machine machine = ((Drawing) answer).over(alphabet);
      readings.add(Reading.of(machine));
      readings.addAll(LongShots.of(machine));
    }
    return readings;
  }

  /** Reads an automaton that stands inside a larger YAML file. */
  public static Drawing automaton(YamlNode node) throws UnreadableException {
    return new YamlAutomaton(node.asMapping()).read();
  }
}
