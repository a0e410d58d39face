package nerode.format.tikz;

import static java.util.Objects.requireNonNull;
import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Drawing;
import nerode.answer.Note;
import nerode.answer.Point;
import nerode.answer.State;
import nerode.automata.Limits;
import nerode.text.Cursor;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** A picture made of named nodes and edges, as the TikZ automata library has them. */
final class TikzAutomaton {
  private static final double PIXELS_PER_CM = 50;
  private static final double NODE_DISTANCE = 130;
  private static final Pattern RELATIVE =
      Pattern.compile("(above|below)? ?(left|right)? ?(?:of ?= ?|=[^=]{0,30}?\\bof )([^=]++)");
  private static final String TIP = "(<++|>++|(?i:stealth|latex|to)'?|\\{.*\\})?";
  private static final Pattern TIPS = Pattern.compile("(?:arrows ?= ?)?" + TIP + "-" + TIP);
  private static final Pattern INITIAL =
      Pattern.compile("initial(?: (?:above|below|left|right|by arrow|by diamond))?");
  private static final Pattern ACCEPTING =
      Pattern.compile(
          "double|double ?=.*|double distance ?=.*|accepting(?: (?:above|below|left|right|by"
              + " arrow|by double))?");

  private record Node(
      String id, String text, List<String> options, @Nullable Point position, int line) {
    boolean has(Pattern option) {
      return options.stream().anyMatch(given -> option.matcher(given).matches());
    }

    boolean isAccepting() {
      return options.stream()
          .skip(options.lastIndexOf("double=none") + 1L)
          .anyMatch(given -> ACCEPTING.matcher(given).matches());
    }

    boolean looksLikeState() {
      return !options.contains("draw=none")
          && (options.contains("state")
              || options.contains("circle")
              || has(INITIAL)
              || has(ACCEPTING));
    }
  }

  /** An edge; {@code from} is null where it starts at a bare coordinate. */
  private record Link(
      @Nullable String from, String to, List<String> labels, List<String> options, int line) {
    boolean isUnlabelled() {
      String label = Latex.plain(String.join("", labels)).strip();
      return label.isEmpty() || label.equalsIgnoreCase("start");
    }
  }

  private final Cursor in;
  private final TikzStyles styles;
  private final String pictureOptions;
  private final Drawing.Builder drawing;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Set<String> coordinates = new HashSet<>();
  private final List<Link> links = new ArrayList<>();

  TikzAutomaton(Cursor in, TikzStyles styles, String pictureOptions, Drawing.Builder drawing) {
    this.in = in;
    this.styles = styles;
    this.pictureOptions = pictureOptions;
    this.drawing = drawing;
  }

  void read() throws UnreadableException {
    for (String command = TikzReader.nextCommand(in);
        !command.isEmpty();
        command = TikzReader.nextCommand(in)) {
      if (command.equals("node") || command.equals("coordinate")) {
        Node node = node(command.equals("node"));
        declare(node);
        if (command.equals("coordinate")) {
          coordinates.add(node.id());
        }
        path(node.id(), "");
      } else {
        path(null, (command.equals("draw") ? "draw," : "") + options());
      }
    }
    Set<String> reading = new HashSet<>();
    for (Link link : links) {
      reading.add(link.to());
      reading.add(link.isUnlabelled() || link.from() == null ? link.to() : link.from());
    }
    for (Node node : nodes.values()) {
      if (!coordinates.contains(node.id())
          && (node.looksLikeState() || reading.contains(node.id()))) {
        String name = Latex.plain(node.text());
        State state =
            new State(
                name.isBlank() ? node.id() : name,
                "",
                node.has(INITIAL),
                node.isAccepting(),
                node.position());
        drawing.add(node.id(), state, node.line());
      }
    }
    for (Link link : links) {
      addArrow(link);
    }
  }

  private void addArrow(Link link) throws UnreadableException {
    String from = link.from();
    if (coordinates.contains(link.to())) {
      throw new UnreadableException(
          "this arrow ends at a \\coordinate, which is no state", link.line());
    }
    if (from == null || (nodes.containsKey(from) && !drawing.has(from))) {
      if (!link.isUnlabelled()) {
        throw new UnreadableException("this arrow starts at no state", link.line());
      }
      drawing.start(link.to(), link.line());
      return;
    }
    String label = link.labels().stream().map(Latex::plain).collect(joining("\n")).strip();
    drawing.labelledArrow(from, label, link.to(), link.line());
    if (tips(link.options()).isEmpty()
        && !from.equals(link.to())
        && links.stream()
            .limit(Limits.SYMBOLS)
            .anyMatch(other -> !tips(other.options()).isEmpty())) {
      drawing.notes.add(
          Note.of(
              Note.Kind.NO_HEAD,
              drawing.state(from, link.line()).name(),
              drawing.state(link.to(), link.line()).name()));
    }
    if (tips(link.options()).equals("<->")) {
      drawing.labelledArrow(link.to(), label, from, link.line());
    }
  }

  /** "->", "<-", "<->" or, as in many pictures, nothing. The last option that says so counts. */
  private static String tips(List<String> options) {
    String tips = "";
    for (String option : options) {
      Matcher arrow = TIPS.matcher(option);
      if (arrow.matches() && arrow.group(1) != null) {
        tips = arrow.group(2) == null ? "<-" : "<->";
      } else if (arrow.matches()) {
        tips = arrow.group(2) != null ? "->" : "";
      }
    }
    return tips;
  }

  private void declare(Node node) throws UnreadableException {
    if (nodes.put(node.id(), node) != null) {
      throw new UnreadableException("two nodes are named " + Text.quote(node.id()), node.line());
    }
    Limits.check(nodes.size(), Limits.DRAWN_STATES, "states");
  }

  /** What follows the word "node": options, a name and a place in any order, then the text. */
  private Node node(boolean hasText) throws UnreadableException {
    int line = in.line();
    String id = "#" + nodes.size();
    String options = "";
    Point position = null;
    while (hasText ? in.peek() != '{' : in.peek() != ';') {
      if (in.peek() == '[') {
        options += "," + options();
      } else if (in.peek() == '(') {
        id = in.enclosed(')').strip();
      } else if (in.take("at") && in.peek() == '(') {
        position = coordinate(in.enclosed(')'));
      } else {
        throw in.error("expected the node's text in braces here");
      }
    }
    List<String> expanded = styles.expand("every node," + options, in.offset());
    return new Node(
        id,
        hasText ? in.enclosed('}') : "",
        expanded,
        position != null ? position : relative(expanded),
        line);
  }

  private static @Nullable Point coordinate(String text) {
    List<String> parts = Text.split(text.replace("cm", ""), ',');
    Point point = parts.size() == 2 ? Point.parse(parts.get(0), parts.get(1)) : null;
    return point == null ? null : new Point(point.x() * PIXELS_PER_CM, -point.y() * PIXELS_PER_CM);
  }

  private @Nullable Point relative(List<String> options) {
    for (String option : options) {
      Matcher place = RELATIVE.matcher(option);
      Node anchor = place.matches() ? nodes.get(requireNonNull(place.group(3)).strip()) : null;
      if (anchor != null && anchor.position() != null) {
        int dy = place.group(1) == null ? 0 : place.group(1).equals("above") ? -1 : 1;
        int dx = place.group(2) == null ? 0 : place.group(2).equals("left") ? -1 : 1;
        return anchor.position().plus(new Point(dx, dy).times(NODE_DISTANCE));
      }
    }
    return nodes.isEmpty() ? new Point(0, 0) : null;
  }

  /**
   * A path up to its semicolon. An edge leaves the current node as it is; "to" and "--" move on.
   */
  private void path(@Nullable String start, String pathOptions) throws UnreadableException {
    String current = start;
    List<String> openLabels = null;
    while (!in.take(";")) {
      int line = in.line();
      boolean edge = in.take("edge");
      boolean straight = !edge && in.take("--");
      if (edge || straight || in.take("to")) {
        String options = "";
        List<String> labels = new ArrayList<>();
        while (in.peek() != '(') {
          if (in.peek() == '[') {
            options += "," + options();
          } else if (in.take("node")) {
            labels.add(node(true).text());
          } else if (!in.take("++") && !in.take("+")) {
            throw in.error("expected the arrow's target here, as in (q1)");
          }
        }
        String target = in.enclosed(')').strip();
        List<String> all =
            styles.expand(
                pictureOptions
                    + ",every path,"
                    + pathOptions
                    + (edge ? ",draw,every edge," : ",")
                    + options,
                in.offset());
        // A loop goes back to where it starts, whatever target is written.
        boolean loop =
            !straight
                && all.stream()
                    .anyMatch(option -> option.matches("loop(?: (?:above|below|left|right))?"));
        String to = target.isEmpty() || loop ? current : nodeAt(target);
        if (loop && current != null && !target.isEmpty() && !current.equals(nodeAt(target))) {
          drawing.notes.add(Note.of(Note.Kind.LOOP_TARGET, "" + line, current));
        }
        String drawn =
            all.stream()
                .filter(option -> option.matches("draw(?: ?=.*)?|opacity ?= ?0"))
                .reduce((first, later) -> later)
                .orElse("none");
        if (drawn.matches(".*(none|= ?0)")) {
          drawing.notes.addAll(
              labels.isEmpty() ? List.of() : List.of(Note.of(Note.Kind.NOT_DRAWN, "" + line)));
        } else if (all.stream().noneMatch(option -> option.matches("decoration ?=.*brace.*"))) {
          link(current, to, labels, all, line);
        }
        current = edge ? current : to;
        openLabels = edge ? null : labels;
      } else if (in.peek() == '(') {
        current = nodeAt(in.enclosed(')').strip());
        openLabels = null;
      } else if (in.peek() == '[') {
        pathOptions += "," + options();
      } else if (in.take("node")) {
        Node node = node(true);
        if (node.looksLikeState()) {
          declare(node);
          current = node.id();
        } else if (openLabels != null) {
          openLabels.add(node.text());
        } else if (!links.isEmpty() && links.get(links.size() - 1).line() == line) {
          throw in.error(
              "this label belongs to no arrow; write it before the target, as in edge node {a}"
                  + " (q1)");
        }
      } else {
        throw in.error(
            in.atEnd()
                ? "a semicolon is missing here"
                : "this part of the path is not understood; is a semicolon missing?");
      }
    }
  }

  private void link(
      @Nullable String from,
      @Nullable String to,
      List<String> labels,
      List<String> options,
      int line)
      throws UnreadableException {
    for (String option : options) {
      if (option.startsWith("\"") && option.lastIndexOf('"') > 0) {
        labels.add(option.substring(1, option.lastIndexOf('"')));
      }
    }
    boolean backward = tips(options).equals("<-");
    String head = backward ? from : to;
    if (head == null) {
      throw new UnreadableException("this arrow ends at no state", line);
    }
    links.add(new Link(backward ? to : from, head, labels, options, line));
    Limits.check(links.size(), Limits.DRAWN_STATES * 4, "arrows");
  }

  /** The node that "q0" or "q0.north" names; null for a coordinate. */
  private @Nullable String nodeAt(String reference) {
    if (nodes.containsKey(reference)) {
      return reference;
    }
    if (Text.containsAny(reference, ",$:[")) {
      return null;
    }
    return reference.contains(".") ? reference.substring(0, reference.lastIndexOf('.')) : reference;
  }

  private String options() throws UnreadableException {
    String options = in.peek() == '[' ? in.enclosed(']') : "";
    Limits.check(options.length(), Limits.LABEL_LENGTH, "characters of options");
    return options;
  }
}
