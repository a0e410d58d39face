package nerode.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.answer.Point;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.automata.Alphabet;
import nerode.automata.Word;
import nerode.text.Entities;
import nerode.text.Grid;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.yaml.Yaml;

/** Writes a machine in each {@link Format}. */
final class Writers {
  /** What a table's reader takes for a mark, or for markup. */
  private static final String MARKS = "\\$|\"'`*∗⋆★✓✔◎#+±↔→←>()%";

  private final Machine machine;
  private final Alphabet alphabet;
  private final StringBuilder out = new StringBuilder();

  Writers(Machine machine) {
    this.machine = machine;
    this.alphabet = machine.alphabet();
  }

  String yaml() {
    line("alphabet: " + Yaml.list(alphabet.symbols()));
    line("start: " + oneOrList(machine.names(State::start)));
    line("accept: " + Yaml.list(machine.names(State::accepting)));
    line("transitions:");
    List<Map<Word, List<Integer>>> rows = rows();
    for (int q = 0; q < machine.size(); q++) {
      List<String> cells = new ArrayList<>();
      rows.get(q)
          .forEach(
              (word, targets) ->
                  cells.add(
                      Yaml.scalar(alphabet.spell(word))
                          + ": "
                          + oneOrList(targets.stream().map(machine::name).toList())));
      line("  " + Yaml.scalar(machine.name(q)) + ": {" + String.join(", ", cells) + "}");
    }
    return out.toString();
  }

  /** {@code controls} bend some arrows, each known by its two ends. */
  String jff(List<Point> positions, Map<List<Integer>, Point> controls) {
    line("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>");
    alphabetComment("<!-- ", "\n-->");
    line("<structure>\n  <type>fa</type>\n  <automaton>");
    for (int q = 0; q < machine.size(); q++) {
      State state = machine.states().get(q);
      line(
          "    <state id=\""
              + q
              + "\" name=\""
              + Entities.encode(state.name())
              + "\">"
              + "<x>"
              + Math.round(positions.get(q).x())
              + ".0</x><y>"
              + Math.round(positions.get(q).y())
              + ".0</y>"
              + (state.caption().isEmpty()
                  ? ""
                  : "<label>" + Entities.encode(state.caption()) + "</label>")
              + (state.start() ? "<initial/>" : "")
              + (state.accepting() ? "<final/>" : "")
              + "</state>");
    }
    for (Edge edge : machine.edges()) {
      String read =
          edge.word().isEmpty()
              ? "<read/>"
              : "<read>" + Entities.encode(alphabet.spell(edge.word())) + "</read>";
      Point control = controls.get(List.of(edge.from(), edge.to()));
      read =
          control == null
              ? read
              : "<controlx>"
                  + Math.round(control.x())
                  + "</controlx><controly>"
                  + Math.round(control.y())
                  + "</controly>"
                  + read;
      line(
          "    <transition><from>"
              + edge.from()
              + "</from><to>"
              + edge.to()
              + "</to>"
              + read
              + "</transition>");
    }
    line("  </automaton>\n</structure>");
    return out.toString();
  }

  String dot() {
    alphabetComment("// ", "");
    line("digraph {\n  rankdir=LR;\n  node [shape=circle];");
    List<String> names = namesWithout("\\$");
    for (int q = 0; q < machine.size(); q++) {
      boolean accepting = machine.states().get(q).accepting();
      line(
          "  s"
              + q
              + " [label="
              + dotString(names.get(q))
              + (accepting ? ", shape=doublecircle" : "")
              + "];");
    }
    for (int q : machine.starts()) {
      line("  start" + q + " [shape=point];\n  start" + q + " -> s" + q + ";");
    }
    arrows(
        (pair, label) ->
            line(
                "  s"
                    + pair.get(0)
                    + " -> s"
                    + pair.get(1)
                    + " [label="
                    + dotString(label)
                    + "];"));
    line("}");
    return out.toString();
  }

  String tikz(List<Point> positions) {
    line("% Needs \\usetikzlibrary{automata}");
    alphabetComment("% ", "");
    line("\\begin{tikzpicture}[->, auto]");
    // pdflatex stops at most letters beyond those of Western Europe.
    List<String> names =
        namesWithout(
            "\\$"
                + String.join("", machine.names(state -> true))
                    .replaceAll("[ -~À-ÏÑ-Ýß-ïñ-ýε∅" + Latex.GREEK + "]", ""));
    for (int q = 0; q < machine.size(); q++) {
      State state = machine.states().get(q);
      line(
          "  \\node[state"
              + (state.start() ? ", initial" : "")
              + (state.accepting() ? ", accepting" : "")
              + "] (s"
              + q
              + ") at ("
              + centimetres(positions.get(q).x())
              + ", "
              + centimetres(-positions.get(q).y())
              + ") {"
              + Latex.escape(names.get(q))
              + "};");
    }
    arrows(
        (pair, label) -> {
          String shape = pair.get(0).equals(pair.get(1)) ? "loop above" : "bend left=15";
          line(
              "  \\path (s"
                  + pair.get(0)
                  + ") edge["
                  + shape
                  + "] node {"
                  + Latex.escape(label)
                  + "} (s"
                  + pair.get(1)
                  + ");");
        });
    line("\\end{tikzpicture}");
    return out.toString();
  }

  String table() {
    boolean deterministic = machine.nondeterministicEdge().isEmpty();
    List<String> names = namesWithout(deterministic ? MARKS : MARKS + ",{}[]∅");
    // A row of ∅ that leads nowhere would be read as the dead state, and left out.
    for (int q = 0; q < names.size(); q++) {
      int state = q;
      if (names.get(q).contains("∅")
          && machine.edges().stream().noneMatch(edge -> edge.from() == state)) {
        names = namesWithout(MARKS + ",{}[]∅");
      }
    }
    List<Word> columns =
        new ArrayList<>(IntStream.range(0, alphabet.size()).mapToObj(Word::of).toList());
    if (columns.isEmpty() || machine.edges().stream().anyMatch(edge -> edge.word().isEmpty())) {
      columns.add(Word.EMPTY);
    }
    List<List<String>> table = new ArrayList<>();
    table.add(
        Stream.concat(Stream.of("δ"), columns.stream().map(word -> label(word).replace("|", "\\|")))
            .toList());
    List<Map<Word, List<Integer>>> rows = rows();
    for (int q = 0; q < machine.size(); q++) {
      State state = machine.states().get(q);
      List<String> row =
          new ArrayList<>(
              List.of((state.start() ? "→" : "") + (state.accepting() ? "*" : "") + names.get(q)));
      for (Word column : columns) {
        List<String> targets =
            rows.get(q).getOrDefault(column, List.of()).stream().map(names::get).toList();
        row.add(
            targets.isEmpty()
                ? "-"
                : deterministic ? targets.get(0) : "{" + String.join(", ", targets) + "}");
      }
      table.add(row);
    }
    return Grid.markdown(table);
  }

  private List<Map<Word, List<Integer>>> rows() {
    List<Map<Word, List<Integer>>> rows = new ArrayList<>();
    machine.states().forEach(state -> rows.add(new TreeMap<>()));
    for (Edge edge : machine.edges()) {
      rows.get(edge.from()).computeIfAbsent(edge.word(), word -> new ArrayList<>()).add(edge.to());
    }
    return rows;
  }

  /**
   * One arrow for each pair of states, unless a symbol could be mistaken for punctuation in a list.
   */
  private void arrows(BiConsumer<List<Integer>, String> write) {
    boolean mergeable =
        alphabet.symbols().stream()
            .allMatch(symbol -> symbol.chars().allMatch(Character::isLetterOrDigit));
    Map<List<Integer>, List<String>> labels = new LinkedHashMap<>();
    for (Edge edge : machine.edges()) {
      labels
          .computeIfAbsent(List.of(edge.from(), edge.to()), pair -> new ArrayList<>())
          .add(label(edge.word()));
    }
    labels.forEach(
        (pair, all) ->
            (mergeable ? List.of(String.join(", ", all)) : all)
                .forEach(label -> write.accept(pair, label)));
  }

  private String label(Word word) {
    return !word.isEmpty() ? alphabet.spell(word) : alphabet.contains("ε") ? "epsilon" : "ε";
  }

  private void alphabetComment(String open, String close) {
    String symbols = String.join(" ", alphabet.symbols());
    if (!symbols.isEmpty() && !symbols.contains("--")) {
      line(open + Reader.ALPHABET_COMMENT + symbols + close);
    }
  }

  private List<String> namesWithout(String signs) {
    Set<String> taken = new HashSet<>(machine.names(state -> true));
    List<String> names = new ArrayList<>();
    for (State state : machine.states()) {
      String name = state.name();
      for (int suffix = names.size();
          Text.containsAny(name, signs)
              || name.matches("[-=+: ]+")
              || (!name.equals(state.name()) && !taken.add(name));
          suffix++) {
        name = "q" + suffix;
      }
      names.add(name);
    }
    return names;
  }

  private static String oneOrList(List<String> names) {
    return names.size() == 1 ? Yaml.scalar(names.get(0)) : Yaml.list(names);
  }

  private static String dotString(String text) {
    return "\"" + text.replace("&", "&amp;").replace("\\", "&#92;").replace("\"", "\\\"") + "\"";
  }

  private static String centimetres(double pixels) {
    return BigDecimal.valueOf(Math.round(pixels / 5), 1).toPlainString();
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
