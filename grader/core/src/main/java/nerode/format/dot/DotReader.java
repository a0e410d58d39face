package nerode.format.dot;

import static nerode.text.Text.joining;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Note;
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
    // A name or a sentence may stand before the graph, and after it.
    StringBuilder alone = new StringBuilder(text);
    Matcher header = HEADER.matcher(text);
    if (header.find() && !Text.containsAny(text.substring(0, header.start()), "{/")) {
      Text.blank(alone, 0, header.start());
    }
    if (!text.substring(text.lastIndexOf('}') + 1).contains("->")
        && text.contains("}")
        && text.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() == 0) {
      Text.blank(alone, text.lastIndexOf('}') + 1, text.length());
    }
    DotGraph graph =
        new DotGraph(text.indexOf('"') < 0 ? Text.straighten(alone.toString()) : alone.toString());
    Set<String> dummies = dummies(graph);
    Drawing.Builder drawing = new Drawing.Builder(Reader.declaredInComment(text));
    drawing.startAdvice = "In DOT, add: start [shape=point]; start -> p.";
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
        if (!isInvisible(edge.attributes())) {
          drawing.start(edge.to(), edge.line());
        }
      } else if (direction.equals("none") && !isInvisible(edge.attributes())) {
        throw new UnreadableException("this edge has no direction", edge.line());
      } else if (isInvisible(edge.attributes())) {
        // One with no label only steers the layout.
        drawing.notes.addAll(
            label(edge).isBlank()
                ? List.of()
                : List.of(Note.of(Note.Kind.NOT_DRAWN, "" + edge.line())));
      } else {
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

  private static boolean isInvisible(Map<String, String> attributes) {
    return value(attributes, "style").contains("invis");
  }

  private static boolean isAccepting(Node node) {
    String rings = value(node.attributes(), "peripheries");
    return rings.matches("\\d+")
        ? !rings.matches("0*[01]")
        : value(node.attributes(), "shape").matches("(double|triple)(circle|octagon)");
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
