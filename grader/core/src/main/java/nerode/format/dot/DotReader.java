package nerode.format.dot;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.format.dot.DotGraph.Edge;
import nerode.format.dot.DotGraph.Node;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** What a Graphviz graph means as an automaton. The start is where a dummy node points. */
public final class DotReader implements Reader {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)(?:^|\\*/)[ \\t]*+(?:strict\\s++)?(?:digraph\\b|graph\\s*+\\w*+\\s*+\\{)");
  private static final Set<String> NO_OUTLINE = Set.of("none", "point", "plain", "plaintext");

  @Override
  public boolean recognizes(String text) {
    return HEADER.matcher(text).find();
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    DotGraph graph = new DotGraph(text.indexOf('"') < 0 ? Text.straighten(text) : text);
    Set<String> dummies = dummies(graph);
    Drawing.Builder drawing = new Drawing.Builder(Reader.declaredInComment(text));
    for (Map.Entry<String, Node> entry : graph.nodes.entrySet()) {
      Node node = entry.getValue();
      if (!dummies.contains(entry.getKey())) {
        String label = value(node.attributes(), "label");
        String name = label.isBlank() || label.equals("\\N") ? entry.getKey() : Latex.plain(label);
        boolean root = value(node.attributes(), "root").equalsIgnoreCase("true");
        drawing.add(entry.getKey(), new State(name, root, isAccepting(node)), node.line());
      }
    }
    for (Edge edge : graph.edges) {
      String direction = value(edge.attributes(), "dir");
      if (dummies.contains(edge.from())) {
        drawing.start(edge.to(), edge.line());
      } else if (direction.equals("none")) {
        throw new UnreadableException("this edge has no direction", edge.line());
      } else if (!isSpacer(edge)) {
        if (!direction.equals("back")) {
          drawing.labelledArrow(edge.from(), label(edge), edge.to(), edge.line());
        }
        if (direction.equals("back") || direction.equals("both")) {
          drawing.labelledArrow(edge.to(), label(edge), edge.from(), edge.line());
        }
      }
    }
    return drawing.build();
  }

  /**
   * Nodes that nothing enters and that read nothing; those styled to be hidden, if there are any.
   */
  private static Set<String> dummies(DotGraph graph) {
    Set<String> sources = new HashSet<>();
    Set<String> states = new HashSet<>();
    for (Edge edge : graph.edges) {
      states.add(edge.to());
      (label(edge).isBlank() || label(edge).strip().equalsIgnoreCase("start") ? sources : states)
          .add(edge.from());
    }
    Set<String> hidden = new HashSet<>();
    Set<String> plain = new HashSet<>();
    graph.nodes.forEach(
        (id, node) -> {
          if (states.contains(id)) {
            return;
          }
          if (id.isBlank()
              || isInvisible(node.attributes())
              || NO_OUTLINE.contains(value(node.attributes(), "shape"))) {
            hidden.add(id);
          } else if (sources.contains(id)
              && (!isAccepting(node) || id.toLowerCase(Locale.ROOT).contains("start"))) {
            plain.add(id);
          }
        });
    if (Collections.disjoint(hidden, sources)) {
      hidden.addAll(plain);
    }
    return hidden;
  }

  /** An invisible edge with no label only steers the layout. */
  private static boolean isSpacer(Edge edge) {
    return isInvisible(edge.attributes()) && label(edge).isBlank();
  }

  private static boolean isInvisible(Map<String, String> attributes) {
    return value(attributes, "style").contains("invis");
  }

  private static boolean isAccepting(Node node) {
    return value(node.attributes(), "shape").toLowerCase(Locale.ROOT).startsWith("double")
        || value(node.attributes(), "peripheries").equals("2");
  }

  private static String label(Edge edge) {
    return Stream.of("label", "xlabel", "taillabel", "headlabel")
        .map(key -> value(edge.attributes(), key))
        .filter(label -> !label.isBlank())
        .collect(joining("\n"));
  }

  private static String value(Map<String, String> attributes, String key) {
    return attributes.getOrDefault(key, "");
  }
}
