package nerode.format;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.automata.Limits;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Mermaid's state diagrams, and flowcharts whose accepting states are double circles. */
final class MermaidReader implements Reader {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?m)^ *+(?:stateDiagram(?:-v2)?|(?:flowchart|graph) ++(?:LR|RL|TB|TD|BT));? *+$");
  private static final Pattern STYLING =
      Pattern.compile("(?:direction|classDef|style|linkStyle|note|accTitle|accDescr)\\b.*+|%%.*+");
  private static final Pattern NODE =
      Pattern.compile(
          "(\\[\\*\\]|\\w++)(\\({1,3}+\\[?[^()]*+\\){1,3}+|\\[[^\\[\\]]*+\\])?(?::::(\\w++))? *+");
  private static final Pattern LINK =
      Pattern.compile(
          "(?:-- *+([^->|][^>]*?) *)?(?:--++>|==++>|-\\.++->) *+(?:\\|([^|]*+)\\| *+)?");
  private static final Pattern ALIAS =
      Pattern.compile("state \"([^\"]*+)\" as (\\w++)|class ([\\w, ]+) (\\w++)|(\\w++) *+:(.*+)");

  private record Link(String from, String label, String to, int line) {}

  @Override
  public boolean recognizes(String text) {
    return HEADER.matcher(text).find();
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    Matcher header = HEADER.matcher(text);
    int top = header.find() ? Text.lineAt(text, header.end()) : 0;
    Map<String, State> states = new LinkedHashMap<>();
    List<Link> links = new ArrayList<>();
    List<String> lines = Text.split(text, '\n');
    for (int i = top; i < lines.size(); i++) {
      Limits.check(lines.get(i).length(), Limits.LABEL_LENGTH, "characters on one line");
      for (String statement : Text.items(lines.get(i), ";")) {
        if (!STYLING.matcher(statement).matches()) {
          statement(statement, i + 1, states, links);
        }
      }
    }
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    drawing.startAdvice = "Add a line such as [*] --> p.";
    // A node that nothing enters, and that reads nothing, only points at the start.
    Set<String> dummies = new HashSet<>(Set.of("[*]"));
    links.stream()
        .filter(link -> link.label.matches("(?i)|start"))
        .forEach(link -> dummies.add(link.from));
    links.forEach(
        link ->
            dummies.removeAll(
                link.label.matches("(?i)|start") ? List.of(link.to) : List.of(link.from, link.to)));
    dummies.add("[*]");
    for (Map.Entry<String, State> state : states.entrySet()) {
      if (!dummies.contains(state.getKey())) {
        drawing.add(state.getKey(), state.getValue(), 0);
      }
    }
    for (Link link : links) {
      if (dummies.contains(link.from)) {
        drawing.start(link.to, link.line);
      } else if (link.to.equals("[*]") && link.label.matches("(?i)|accept.*|final")) {
        drawing.accept(link.from, link.line);
      } else {
        drawing.labelledArrow(link.from, link.label, link.to, link.line);
      }
    }
    return drawing.build();
  }

  private static void statement(String text, int line, Map<String, State> states, List<Link> links)
      throws UnreadableException {
    Matcher alias = ALIAS.matcher(text);
    if (!text.contains(">") && !text.contains(":::") && alias.matches()) {
      if (alias.group(1) != null) {
        states.put(alias.group(2), new State(alias.group(1), false, false));
      }
      for (String id :
          Text.items(
              alias.group(3) != null
                  ? alias.group(3)
                  : alias.group(5) != null ? alias.group(5) : "",
              ", ")) {
        node(id, "", alias.group(alias.group(3) != null ? 4 : 6), states);
      }
      return;
    }
    String from = "";
    String label = "";
    for (int at = 0; ; ) {
      Matcher node = NODE.matcher(text.substring(at));
      if (!node.lookingAt()) {
        break;
      }
      node(
          node.group(1),
          requireNonNullElse(node.group(2), ""),
          requireNonNullElse(node.group(3), ""),
          states);
      at += node.end();
      if (!from.isEmpty()) {
        links.add(
            new Link(
                from,
                (text.startsWith(":", at) ? text.substring(at + 1) : label)
                    .replace("\"", "")
                    .strip(),
                node.group(1),
                line));
      }
      Limits.check(links.size(), Limits.DRAWN_STATES, "arrows");
      if (at == text.length() || (text.charAt(at) == ':' && !from.isEmpty())) {
        return;
      }
      Matcher link = LINK.matcher(text.substring(at));
      if (!link.lookingAt()) {
        break;
      }
      from = node.group(1);
      label = requireNonNullElse(link.group(1), requireNonNullElse(link.group(2), ""));
      at += link.end();
    }
    throw new UnreadableException(
        "this line of Mermaid is not understood; write an arrow as p --> q : a, or as p -->|a| q in"
            + " a flowchart",
        line);
  }

  private static void node(String id, String shape, String style, Map<String, State> states) {
    State state = states.getOrDefault(id, new State(id, false, false));
    String name = shape.replaceAll("^[(\\[\"]++|[)\\]\"]++$", "").strip();
    state = name.isEmpty() ? state : state.named(name);
    states.put(
        id,
        shape.startsWith("(((") || style.strip().matches("(?i)\\(?(accept|final).*")
            ? state.asAccepting()
            : state);
  }
}
