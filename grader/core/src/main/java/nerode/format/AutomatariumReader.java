package nerode.format;

import java.util.List;
import java.util.Locale;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Point;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;

/** Automatarium's JSON. */
final class AutomatariumReader implements Reader {
  @Override
  public boolean recognizes(String text) {
    return text.contains("projectType")
        || (text.contains("isFinal") && text.contains("initialState"));
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    YamlNode.Mapping root = Yaml.parse(text).asMapping();
    String type = root.text("projectType").toLowerCase(Locale.ROOT);
    if (!type.matches("|fsa")) {
      throw Reader.otherKind(type, root.line());
    }
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    for (YamlNode node : root.required("states").asList()) {
      YamlNode.Mapping state = node.asMapping();
      String id = state.required("id").asText();
      drawing.add(
          id,
          new State(
              state.text("name").isEmpty() ? "q" + id : state.text("name"),
              "",
              id.equals(root.text("initialState")),
              state.isTrue("isFinal"),
              Point.parse(state.text("x"), state.text("y"))),
          node.line());
    }
    for (YamlNode node : root.required("transitions").asList()) {
      YamlNode.Mapping arrow = node.asMapping();
      drawing.arrow(
          arrow.text("from"), arrow.required("read").asText(), arrow.text("to"), node.line());
    }
    return drawing.build();
  }
}
