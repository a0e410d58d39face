package nerode.format;

import java.util.List;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Point;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;
import nerode.yaml.YamlNode.Mapping;

/** The JSON that FSM Designer keeps in the browser. Links refer to nodes by position. */
final class FsmDesignerReader implements Reader {
  private static final Pattern NODES = Pattern.compile("(?i)[\"“]nodes[\"”]\\s*+:");

  @Override
  public boolean recognizes(String text) {
    return NODES.matcher(text).find();
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    Mapping root = Yaml.parse(text).asMapping();
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    int id = 0;
    for (YamlNode item : root.required("nodes").asList()) {
      Mapping node = item.asMapping();
      String name = Latex.plain(node.text("text")).replaceAll("_(\\d)", "$1");
      Point position = Point.parse(node.text("x"), node.text("y"));
      drawing.add(
          "" + id++,
          new State(name, "", false, node.isTrue("isAcceptState"), position),
          item.line());
    }
    for (YamlNode item : root.required("links").asList()) {
      Mapping link = item.asMapping();
      switch (link.text("type")) {
        case "StartLink" -> drawing.start(link.text("node"), item.line());
        case "SelfLink" ->
            drawing.labelledArrow(
                link.text("node"), link.text("text"), link.text("node"), item.line());
        case "Link" ->
            drawing.labelledArrow(
                link.text("nodeA"), link.text("text"), link.text("nodeB"), item.line());
        default ->
            throw item.error("a link of type " + Text.quote(link.text("type")) + " is not known");
      }
    }
    return drawing.build();
  }
}
