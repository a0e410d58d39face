package nerode.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.answer.State;
import nerode.automata.Alphabet;
import nerode.diagram.Diagram;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.format.Format;
import nerode.text.Text;

/**
 * A drawing of the page's editor. It crosses to and from the script as a flat list of texts: the
 * number of symbols and the symbols; the number of states and for each its name, caption, marks (s,
 * f), x and y; then for each word of an arrow its two ends, its symbols with tabs between, and the
 * arrow's bend or empty text.
 */
public record Sketch(Machine machine, List<Point> positions, Map<List<Integer>, Double> bends) {
  private static final double MARGIN = 40;

  /** With its author's positions or, failing those, a layout's. */
  public static Sketch of(Machine machine, Layout layout) {
    return new Sketch(machine, layout.positions(machine), Map.of());
  }

  public static Sketch parse(List<String> flat) {
    Iterator<String> next = flat.iterator();
    List<String> symbols = new ArrayList<>();
    for (int count = Integer.parseInt(next.next()); count > 0; count--) {
      symbols.add(next.next());
    }
    List<State> states = new ArrayList<>();
    List<Point> positions = new ArrayList<>();
    for (int count = Integer.parseInt(next.next()); count > 0; count--) {
      String name = next.next();
      String caption = next.next();
      String marks = next.next();
      positions.add(new Point(Double.parseDouble(next.next()), Double.parseDouble(next.next())));
      states.add(
          new State(
              name,
              caption,
              marks.contains("s"),
              marks.contains("f"),
              positions.get(states.size())));
    }
    Alphabet alphabet = Alphabet.of(symbols);
    List<Machine.Edge> edges = new ArrayList<>();
    Map<List<Integer>, Double> bends = new HashMap<>();
    while (next.hasNext()) {
      List<Integer> ends = List.of(Integer.parseInt(next.next()), Integer.parseInt(next.next()));
      String spelled = next.next();
      List<String> word = spelled.isEmpty() ? List.of() : Text.split(spelled, '\t');
      alphabet = alphabet.with(word);
      edges.add(new Machine.Edge(ends.get(0), alphabet.word(word), ends.get(1)));
      String bend = next.next();
      if (!bend.isEmpty()) {
        bends.put(ends, Double.parseDouble(bend));
      }
    }
    return new Sketch(new Machine(alphabet, states, edges, List.of()), positions, bends);
  }

  public List<String> flat() {
    List<String> flat = new ArrayList<>(List.of("" + machine.alphabet().size()));
    flat.addAll(machine.alphabet().symbols());
    flat.add("" + machine.size());
    for (int q = 0; q < machine.size(); q++) {
      State state = machine.states().get(q);
      flat.addAll(
          List.of(
              state.name(),
              state.caption(),
              (state.start() ? "s" : "") + (state.accepting() ? "f" : ""),
              "" + positions.get(q).x(),
              "" + positions.get(q).y()));
    }
    for (Machine.Edge edge : machine.edges()) {
      Double bend = bends.get(List.of(edge.from(), edge.to()));
      flat.addAll(
          List.of(
              "" + edge.from(),
              "" + edge.to(),
              String.join("\t", machine.alphabet().symbolsOf(edge.word())),
              bend == null ? "" : "" + bend));
    }
    return flat;
  }

  /** For the canvas, with its {@link #faults} written beside their states. */
  public String draw(Diagram.Emphasis emphasis, Map<Integer, String> faults) {
    Markup svg = new Markup();
    Diagram.drawOnCanvas(svg, machine, positions, bends, emphasis, faults);
    return svg.finish();
  }

  /**
   * For each state that a DFA over so many symbols could not have, or that lacks an arrow, what is
   * the matter.
   */
  public Map<Integer, String> faults(int symbols) {
    int[][] arrows = new int[machine.size()][symbols];
    for (Machine.Edge edge : machine.edges()) {
      if (edge.word().length() == 1 && edge.word().at(0) < symbols) {
        arrows[edge.from()][edge.word().at(0)]++;
      }
    }
    Map<Integer, String> faults = new TreeMap<>();
    for (int q = 0; q < machine.size(); q++) {
      List<String> missing = new ArrayList<>();
      List<String> doubled = new ArrayList<>();
      for (int a = 0; a < symbols; a++) {
        if (arrows[q][a] != 1) {
          (arrows[q][a] == 0 ? missing : doubled).add(machine.alphabet().symbol(a));
        }
      }
      String told =
          few("twice ", doubled)
              + (doubled.isEmpty() || missing.isEmpty() ? "" : "; ")
              + few("no ", missing);
      if (!told.isEmpty()) {
        faults.put(q, told);
      }
    }
    return faults;
  }

  private static String few(String lead, List<String> symbols) {
    return symbols.isEmpty()
        ? ""
        : lead
            + String.join(",", symbols.subList(0, Math.min(3, symbols.size())))
            + (symbols.size() > 3 ? ",…" : "");
  }

  /** As jff, yaml, svg, or a whole document for tex. */
  public String write(String format) {
    return switch (format) {
      case "jff" -> jff();
      case "tex" ->
          "\\documentclass{article}\n"
              + "\\usepackage{tikz}\n"
              + "\\usetikzlibrary{automata}\n"
              + "\\begin{document}\n"
              + Format.TIKZ.write(machine, () -> positions)
              + "\\end{document}\n";
      case "svg" -> {
        Markup svg = new Markup();
        Diagram.draw(svg, machine, positions, bends);
        yield svg.finish() + "\n";
      }
      default -> Format.YAML.write(machine, List::of).replaceFirst("^alphabet: .*\n", "");
    };
  }

  /** JFLAP cannot scroll left of 0, or above it. */
  private String jff() {
    double left = positions.stream().mapToDouble(Point::x).min().orElse(0);
    double top = positions.stream().mapToDouble(Point::y).min().orElse(0);
    Point shift = new Point(left < 0 ? MARGIN - left : 0, top < 0 ? MARGIN - top : 0);
    Map<List<Integer>, Point> controls = new HashMap<>();
    bends.forEach(
        (ends, bend) ->
            controls.put(
                ends,
                Diagram.control(positions.get(ends.get(0)), positions.get(ends.get(1)), bend)
                    .plus(shift)));
    return Format.jff(machine, positions.stream().map(shift::plus).toList(), controls);
  }
}
