package nerode.format;

import java.util.List;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Expression;
import nerode.answer.Reader;
import nerode.format.dot.DotReader;
import nerode.format.jflap.JflapReader;
import nerode.format.table.TableReader;
import nerode.format.tikz.TikzReader;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.text.XmlElement;
import nerode.yaml.YamlNode;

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

  /** Reads an automaton that stands inside a larger YAML file. */
  public static Drawing automaton(YamlNode node) throws UnreadableException {
    return new YamlAutomaton(node.asMapping()).read();
  }
}
