package nerode.format.dot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import nerode.automata.Limits;
import nerode.text.Cursor;
import nerode.text.Entities;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The syntax of Graphviz DOT: nodes and edges with their attributes, defaults applied. */
final class DotGraph {
  record Node(Map<String, String> attributes, int line) {}

  record Edge(String from, String to, Map<String, String> attributes, int line) {}

  /** The defaults in force inside one pair of braces. */
  private record Scope(Map<String, String> node, Map<String, String> edge) {}

  private static final Set<String> MEANINGFUL =
      Set.of(
          "label",
          "xlabel",
          "taillabel",
          "headlabel",
          "shape",
          "style",
          "peripheries",
          "root",
          "dir",
          "arrowhead");

  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();

  private final Cursor in;
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private boolean quoted;

  /** In a strict graph, the one edge between each two nodes; otherwise null. */
  private final @Nullable Map<List<String>, Edge> strict;

  DotGraph(String text) throws UnreadableException {
    in = new Cursor(text);
    String keyword = id();
    strict = keyword.equalsIgnoreCase("strict") ? new HashMap<>() : null;
    if ((keyword.equalsIgnoreCase("strict") ? id() : keyword).equalsIgnoreCase("graph")) {
      throw in.error("the edges of a \"graph\" have no direction; an automaton is a \"digraph\"");
    }
    if (peek() != '{') {
      id();
    }
    peek();
    in.expect("{");
    scopes.push(new Scope(new HashMap<>(), new HashMap<>()));
    while (!scopes.isEmpty()) {
      statement();
    }
    if (peek() != 0 && !(in.take(";") && peek() == 0)) {
      throw in.error("there is more after the end of the graph; hand in one graph");
    }
  }

  private void statement() throws UnreadableException {
    Scope scope = scopes.element();
    if (peek() == 0) {
      throw in.error("expected } here");
    } else if (in.take(";")) {
      return;
    } else if (in.take("}")) {
      scopes.pop();
      return;
    } else if (in.take("{")) {
      scopes.push(new Scope(new HashMap<>(scope.node()), new HashMap<>(scope.edge())));
      Limits.check(scopes.size(), Limits.NESTING, "levels of nesting");
      return;
    }
    int line = in.line();
    String id = id();
    switch (quoted ? "" : id.toLowerCase(Locale.ROOT)) {
      case "node" -> scope.node().putAll(attributes());
      case "edge" -> scope.edge().putAll(attributes());
      case "graph" -> attributes();
      case "subgraph" -> {
        if (peek() != '{') {
          id();
        }
      }
      default -> {
        if (take("=")) {
          id();
        } else {
          nodesOrEdges(id, line, scope);
        }
      }
    }
  }

  private void nodesOrEdges(String first, int line, Scope scope) throws UnreadableException {
    List<List<String>> chain = new ArrayList<>(List.of(nodeList(first, line)));
    while (take("->")) {
      if (take("{")) {
        List<String> group = new ArrayList<>();
        while (!take("}")) {
          group.addAll(nodeList(id(), line));
          in.take(";");
        }
        chain.add(group);
      } else {
        chain.add(nodeList(id(), line));
      }
    }
    Map<String, String> attributes = attributes();
    if (chain.size() == 1) {
      chain.get(0).forEach(id -> requireNonNull(nodes.get(id)).attributes().putAll(attributes));
    }

    for (int i = 1; i < chain.size(); i++) {
      for (String from : chain.get(i - 1)) {
        for (String to : chain.get(i)) {
          Edge edge = new Edge(from, to, new HashMap<>(scope.edge()), line);
          Edge earlier = strict == null ? null : strict.putIfAbsent(List.of(from, to), edge);
          (earlier != null ? earlier : edge).attributes().putAll(attributes);
          if (earlier == null) {
            edges.add(edge);
          }
          Limits.check(edges.size(), Limits.NODES, "arrows");
        }
      }
    }
  }

  private List<String> nodeList(String first, int line) throws UnreadableException {
    List<String> ids = new ArrayList<>();
    for (String id = first; ; id = id()) {
      nodes.computeIfAbsent(id, key -> new Node(new HashMap<>(scopes.element().node()), line));
      Limits.check(nodes.size(), Limits.DRAWN_STATES, "states");
      ids.add(id);
      while (take(":")) {
        id(); // A port only says where the arrow is attached.
      }
      if (!in.take(",")) {
        return ids;
      }
    }
  }

  private Map<String, String> attributes() throws UnreadableException {
    Map<String, String> attributes = new HashMap<>();
    while (take("[")) {
      attributeList(attributes);
    }
    return attributes;
  }

  private void attributeList(Map<String, String> attributes) throws UnreadableException {
    while (!take("]")) {
      String key = id().toLowerCase(Locale.ROOT);
      if (!take("=")) {
        throw in.error(
            "expected = here; a label with several symbols needs quotes, as in label=\"a,b\"");
      }
      String value = id();
      String earlier = MEANINGFUL.contains(key) ? attributes.put(key, value) : null;
      if (earlier != null && !earlier.equals(value)) {
        throw in.error(key + " is given twice");
      }
      if (!take(",")) {
        take(";");
      }
    }
  }

  private boolean take(String sign) throws UnreadableException {
    peek();
    return in.take(sign);
  }

  private String id() throws UnreadableException {
    char first = peek();
    quoted = first == '"' || first == '<';
    if (first == '<') {
      return Entities.decode(
          in.enclosed('>').replaceAll("(?i)<br[^<>]*+>", "\n").replaceAll("<[^<>]*+>", ""));
    }
    if (first == '"') {
      String raw = in.enclosed('"').replace("\\\n", "").replace("\\\"", "\"");
      return Entities.decode(raw.replaceAll("\\\\[nlr](?![a-z]{3})", "\n"));
    }
    String id = in.takeWhile(c -> c > 127 || c == '_' || c == '.' || Character.isLetterOrDigit(c));
    if (id.isEmpty()) {
      throw in.error(
          first == '-'
              ? "this edge is not understood; write p -> q, with single states on its left"
              : "expected a name here");
    }
    return id;
  }

  /** The next character after any comments. */
  private char peek() throws UnreadableException {
    while (true) {
      if (in.take("//") || in.take("#")) {
        in.skipPast("\n");
      } else if (!in.take("/*")) {
        return in.peek();
      } else if (!in.skipPast("*/")) {
        throw in.error("a comment is never closed");
      }
    }
  }
}
