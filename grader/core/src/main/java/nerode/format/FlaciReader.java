package nerode.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Note;
import nerode.answer.Point;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;
import nerode.yaml.YamlNode.Mapping;

/** FLACI's JSON download. */
final class FlaciReader implements Reader {
  private static final Pattern TYPE =
      Pattern.compile("(?i:type)[\"”]\\s*+:\\s*+[\"“](?:[DN][EK]A|MEALY|MOORE|TM)[\"”]");

  @Override
  public boolean recognizes(String text) {
    return TYPE.matcher(text).find();
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    Mapping root = Yaml.parse(text).asMapping();
    String type = root.text("type");
    if (!type.endsWith("EA")) {
      throw Reader.otherKind(
          type.endsWith("KA") ? "pda" : type.toLowerCase(Locale.ROOT),
          root.required("type").line());
    }
    Mapping automaton = root.required("automaton").asMapping();
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    for (YamlNode symbol : automaton.required("Alphabet").asList()) {
      drawing.declared.add(symbol.asText());
    }
    drawing.declared.remove("");
    List<YamlNode> arrows = new ArrayList<>();
    for (YamlNode node : automaton.required("States").asList()) {
      Mapping state = node.asMapping();
      Point position = Point.parse(state.text("x"), state.text("y"));
      drawing.add(
          state.required("ID").asText(),
          new State(state.text("Name"), "", state.isTrue("Start"), state.isTrue("Final"), position),
          node.line());
      arrows.addAll(state.required("Transitions").asList());
    }
    for (YamlNode node : arrows) {
      Mapping arrow = node.asMapping();
      List<YamlNode> labels = arrow.required("Labels").asList();
      if (labels.isEmpty()) {
        String from = drawing.state(arrow.text("Source"), node.line()).name();
        drawing.notes.add(
            Note.of(
                Note.Kind.EMPTY_ARROW,
                from,
                drawing.state(arrow.text("Target"), node.line()).name()));
      }
      for (YamlNode label : labels) {
        drawing.arrow(arrow.text("Source"), label.asText(), arrow.text("Target"), node.line());
      }
    }
    return drawing.build();
  }
}
