package nerode.format.jflap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Expression;
import nerode.answer.Grammar;
import nerode.answer.Point;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.text.XmlElement;
import org.jspecify.annotations.Nullable;

/** JFLAP 4 to 7. {@link Jflap8} reads the nested layout of version 8. */
public final class JflapReader implements Reader {
  private static final Set<String> PARTS =
      Set.of("type", "automaton", "state", "transition", "note");
  private static final Set<String> STATE_PARTS = Set.of("x", "y", "initial", "final", "label");
  private static final Set<String> ARROW_PARTS =
      Set.of("from", "to", "read", "controlx", "controly");

  private final XmlElement.Parser xml;

  public JflapReader(XmlElement.Parser xml) {
    this.xml = xml;
  }

  @Override
  public boolean recognizes(String text) {
    String start = text.stripLeading();
    return start.startsWith("<")
        && (start.length() == 1
            || "?!".indexOf(start.charAt(1)) >= 0
            || Character.isLetter(start.charAt(1)));
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    String head = text.substring(0, Math.min(text.length(), 1000)).toLowerCase(Locale.ROOT);
    if (head.contains("<svg") || head.contains("<html") || head.contains("<mxfile")) {
      String what = head.contains("<html") ? "a web page" : "a picture (SVG or draw.io)";
      throw new UnreadableException("this is " + what + ", which Nerode does not read", 0);
    }
    if (text.contains("<!DOCTYPE")) {
      throw new UnreadableException(
          "XML with a DOCTYPE is not read, and JFLAP writes none",
          Text.lineAt(text, text.indexOf("<!DOCTYPE")));
    }
    if (text.stripLeading().startsWith("<picture>")) {
      throw new UnreadableException("this is a picture, which Nerode does not read", 0);
    }
    XmlElement root = xml.parse(wellFormed(text));
    if (!root.name().equalsIgnoreCase("structure")) {
      throw new UnreadableException(
          "this XML is not a JFLAP file: it starts with <" + root.name() + ">", root.line());
    }
    if (!root.attribute("type").isEmpty()) {
      return Jflap8.read(root);
    }
    XmlElement type = root.required("type");
    return switch (type.content().strip().toLowerCase(Locale.ROOT)) {
      case "fa" -> automaton(root, Reader.declaredInComment(text));
      case "re" -> regex(root.required("expression"));
      case "grammar" -> grammar(root);
      default -> throw Reader.otherKind(type.content().strip(), type.line());
    };
  }

  /** XML allows nothing before its declaration, and no curly quotes around attributes. */
  private static String wellFormed(String text) {
    String straight = text.indexOf('"') < 0 ? Text.straighten(text) : text;
    int start = straight.indexOf('<');
    int end = straight.indexOf("?>");
    if (!straight.startsWith("<?xml", start) || end < 0) {
      return straight;
    }
    return "\n".repeat(Text.lineAt(straight, end) - 1) + straight.substring(end + 2);
  }

  static Expression regex(XmlElement expression) throws UnreadableException {
    return new Expression(expression.content().strip(), expression.line(), true);
  }

  private static Drawing automaton(XmlElement root, List<String> declared)
      throws UnreadableException {
    Drawing.Builder drawing = new Drawing.Builder(declared);
    drawing.jflap = true;
    drawing.startAdvice = "In JFLAP, right-click a state and choose Initial.";
    List<XmlElement> parts = new ArrayList<>(root.children());
    Optional<XmlElement> automaton = root.optional("automaton");
    if (automaton.isPresent()) {
      parts.addAll(automaton.get().children());
    }
    for (XmlElement part : parts) {
      requireKnown(part, PARTS);
      if (part.name().equalsIgnoreCase("state")) {
        drawing.add(part.attribute("id").strip(), state(part), part.line());
      }
    }
    for (XmlElement arrow : parts) {
      if (arrow.name().equalsIgnoreCase("transition")) {
        for (XmlElement part : arrow.children()) {
          requireKnown(part, ARROW_PARTS);
        }

        drawing.arrow(
            arrow.required("from").content().strip(),
            arrow.required("read").content(),
            arrow.required("to").content().strip(),
            arrow.line());
      }
    }
    List<String> remarks = new ArrayList<>();
    for (XmlElement part : parts) {
      if (part.name().equalsIgnoreCase("note")) {
        remarks.add(Text.quote(part.textOf("text")));
      }
    }
    if (!remarks.isEmpty()
        && parts.stream().noneMatch(part -> part.name().equalsIgnoreCase("state"))) {
      throw new UnreadableException(
          "the automaton has no states, only a note that says " + Text.some(remarks), 0);
    }
    return drawing.build();
  }

  private static Drawing grammar(XmlElement root) throws UnreadableException {
    List<Grammar.Rule> rules = new ArrayList<>();
    for (XmlElement rule : root.all("production")) {
      rules.add(
          new Grammar.Rule(rule.textOf("left").strip(), rule.textOf("right").strip(), rule.line()));
    }
    return Grammar.of(rules);
  }

  private static State state(XmlElement state) throws UnreadableException {
    if (state.attribute("id").isBlank()) {
      throw new UnreadableException("this state has no id", state.line());
    }
    for (XmlElement part : state.children()) {
      requireKnown(part, STATE_PARTS);
    }
    return new State(
        state.attributes().getOrDefault("name", "q" + state.attribute("id")),
        state.textOf("label").strip(),
        !state.all("initial").isEmpty(),
        !state.all("final").isEmpty(),
        position(state));
  }

  static @Nullable Point position(XmlElement element) throws UnreadableException {
    return Point.parse(element.textOf("x"), element.textOf("y"));
  }

  static void requireKnown(XmlElement element, Set<String> known) throws UnreadableException {
    if (!known.contains(element.name().toLowerCase(Locale.ROOT))) {
      throw new UnreadableException(
          "<" + element.name() + "> is no part of a finite automaton", element.line());
    }
  }
}
