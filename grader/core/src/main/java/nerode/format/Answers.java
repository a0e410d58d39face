package nerode.format;

import java.util.List;

/** Tells the format of a text by its content, and reads it. */
public final class Answers {
  /** The comment in which a written file keeps symbols that its arrows alone would not show. */
  static final String ALPHABET_COMMENT = "nerode alphabet: ";

  /** In the order of trial. What none of them recognizes is a regex. */
  private final List<Reader> readers;

  public Answers(XmlElement.Parser xml) {
    readers =
        List.of(
            new JflapReader(xml),
            new TikzReader(),
            new DotReader(),
            new DotyReader(),
            new FlaciReader(),
            new FsmDesignerReader(),
            new SimulatorReader(),
            new YamlReader(),
            new TableReader());
  }

  /** Reads decoded text. */
  public Answer read(String source) throws UnreadableException {
    String text = Text.withoutFences(source);
    if (text.isBlank()) {
      throw new UnreadableException("the file is empty", 0);
    }
    for (Reader reader : readers) {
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

  static List<String> declaredInComment(String text) {
    int at = text.indexOf(ALPHABET_COMMENT);
    int end = at < 0 ? -1 : text.indexOf('\n', at);
    return end < 0
        ? List.of()
        : Text.items(text.substring(at + ALPHABET_COMMENT.length(), end), " ");
  }
}
