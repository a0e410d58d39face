package nerode.format;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.answer.Drawing;
import nerode.answer.Note;
import nerode.answer.RowNames;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.YamlNode;
import nerode.yaml.YamlNode.Entry;
import nerode.yaml.YamlNode.Mapping;

/** An automaton in YAML, with our keys or those of Doty's simulator or automata-lib. */
final class YamlAutomaton {
  static final List<String> ALPHABET =
      List.of("alphabet", "input_alphabet", "input_symbols", "sigma");

  /** Keys that say nothing about the language. */
  static final List<String> ABOUT =
      List.of(
          "type",
          "kind",
          "name",
          "title",
          "description",
          "comment",
          "author",
          "student",
          "id",
          "problem",
          "allow_partial");

  private static final List<String> START =
      List.of(
          "start",
          "start_state",
          "start_states",
          "initial",
          "initial_state",
          "initial_states",
          "q0",
          "s");
  private static final List<String> ACCEPT =
      List.of(
          "accept",
          "accept_states",
          "accepting",
          "accepting_states",
          "accepts",
          "final",
          "finals",
          "final_states",
          "f");
  private static final List<String> TRANSITIONS = List.of("transitions", "transition", "delta");
  private static final List<String> STATES = List.of("states", "q");

  private final Mapping root;
  private final Drawing.Builder drawing = new Drawing.Builder(List.of());
  private final RowNames rows = new RowNames();
  private final Set<String> withoutRow = new LinkedHashSet<>();
  private boolean statesListed;

  YamlAutomaton(Mapping root) {
    this.root = root;
  }

  Drawing read() throws UnreadableException {
    for (Entry entry : root.entries()) {
      if (Stream.of(START, ACCEPT, TRANSITIONS, STATES, ALPHABET, ABOUT).noneMatch(entry::is)) {
        throw entry
            .key()
            .error(
                "the key "
                    + Text.quote(name(entry.key()))
                    + " is not known; an automaton has start, accept and transitions,"
                    + " and its states are indented under transitions");
      }
    }
    Optional<YamlNode> alphabet = root.optional(ALPHABET);
    if (alphabet.isPresent()) {
      drawing.declared.addAll(names(alphabet.get()));
      drawing.declared.remove("");
    }
    Optional<YamlNode> states = root.optional(STATES);
    if (states.isPresent()) {
      for (String name : names(states.get())) {
        addRow(name, states.get().line());
      }
      statesListed = true;
    }
    YamlNode transitions =
        root.optional(TRANSITIONS)
            .orElseThrow(() -> root.error("the automaton has no \"transitions\""));
    if (transitions instanceof YamlNode.Sequence list
        && !list.items().isEmpty()
        && list.items().stream()
            .allMatch(item -> item instanceof Mapping row && row.entries().size() == 1)) {
      readRows(
          new Mapping(
              list.items().stream().map(item -> ((Mapping) item).entries().get(0)).toList(),
              list.span()));
    } else if (transitions instanceof YamlNode.Sequence list) {
      readTriples(list.items());
    } else {
      readRows(transitions.asMapping());
    }
    Optional<YamlNode> start = root.optional(START);
    if (start.isPresent()) {
      for (String name : states(start.get())) {
        if (transitions.members().filter(List::isEmpty).isPresent() && !statesListed) {
          drawing.mention(name, start.get().line());
        }
        drawing.start(name, start.get().line());
      }
    }
    drawing.startAdvice = "Add a line such as \"start: p\".";
    // The five-tuple's own letters bring its name for the start with them.
    if (start.isEmpty() && root.optional("q").isPresent() && drawing.has("q0")) {
      drawing.start("q0", 0);
      drawing.notes.add(Note.of(Note.Kind.START_ASSUMED, "q0"));
    }
    YamlNode accept =
        root.optional(ACCEPT)
            .orElseThrow(
                () -> root.error("\"accept\" is missing; write accept: [] if no state accepts"));
    for (String name : states(accept)) {
      drawing.accept(name, accept.line());
      withoutRow.remove(name);
    }
    withoutRow.forEach(name -> drawing.notes.add(Note.of(Note.Kind.NO_ROW, name)));
    return drawing.build();
  }

  private void addRow(String name, int line) throws UnreadableException {
    if (statesListed) {
      drawing.state(rows.resolve(name), line);
    } else {
      drawing.mention(name, line);
      rows.add(name);
    }
  }

  private void readRows(Mapping table) throws UnreadableException {
    for (Entry row : table.entries()) {
      addRow(name(row.key()), row.key().line());
    }
    Set<String> seenRows = new HashSet<>();
    for (Entry row : table.entries()) {
      String from = rows.resolve(name(row.key()));
      noteRepeat(seenRows, from, row.key());
      if (row.value().isBlank() || row.value().members().filter(List::isEmpty).isPresent()) {
        continue;
      }
      Set<String> seenLabels = new HashSet<>();
      for (Entry cell : row.value().asMapping().entries()) {
        for (String label :
            cell.key().members().isPresent() ? names(cell.key()) : List.of(cell.key().asText())) {
          noteRepeat(seenLabels, label, cell.key());
          arrows(from, label, cell.value(), cell.key());
        }
      }
    }
  }

  /** Transitions as a list of [from, symbol, to] or {from, on, to}. */
  private void readTriples(List<YamlNode> items) throws UnreadableException {
    List<List<YamlNode>> triples = new ArrayList<>();
    for (YamlNode item : items) {
      List<YamlNode> triple = item instanceof YamlNode.Sequence list ? list.items() : List.of();
      if (item instanceof Mapping keys && keys.entries().size() == 3) {
        Optional<YamlNode> symbol =
            keys.optional(List.of("on", "read", "symbol", "input", "label"));
        triple =
            symbol.isEmpty()
                ? triple
                : List.of(keys.required("from"), symbol.get(), keys.required("to"));
      }
      if (triple.size() != 3 || triple.get(1).isBlank()) {
        throw item.error("a transition in a list is [from, symbol, to] or {from: p, on: a, to: q}");
      }
      addRow(name(triple.get(0)), item.line());
      triples.add(triple);
    }
    for (List<YamlNode> triple : triples) {
      YamlNode symbols = triple.get(1);
      for (String label :
          symbols.members().isPresent() ? names(symbols) : List.of(symbols.asText())) {
        arrows(rows.resolve(name(triple.get(0))), label, triple.get(2), symbols);
      }
    }
  }

  private void arrows(String from, String label, YamlNode targets, YamlNode place)
      throws UnreadableException {
    if (targets.isBlank() && label.length() > 1 && label.contains(":")) {
      throw place.error("YAML needs a space after the colon in " + Text.quote(label));
    } else if (targets.isBlank()) {
      throw place.error(
          "no target follows "
              + Text.quote(label)
              + "; write a state, or [] for none. Several symbols need quotes, as in {\"a,b\": q},"
              + " and several targets brackets, as in {a: [p, q]}");
    }
    for (String to : states(targets)) {
      if (!statesListed && !drawing.has(to)) {
        drawing.mention(to, targets.line());
        withoutRow.add(to);
      }
      drawing.arrow(from, label, to, place.line());
    }
  }

  private void noteRepeat(Set<String> seen, String key, YamlNode place) {
    if (!seen.add(key)) {
      drawing.notes.add(Note.of(Note.Kind.REPEATED_KEY, key, "" + place.line()));
    }
  }

  /** The states that a value names: one, a list, a set, or one state that is named by a set. */
  private List<String> states(YamlNode node) throws UnreadableException {
    Optional<List<YamlNode>> members = node.members();
    if (members.isEmpty()) {
      String text = node.asText().strip();
      return drawing.has(text) ? List.of(text) : rows.named(text);
    }
    List<String> names = new ArrayList<>();
    for (YamlNode member : members.get()) {
      names.add(rows.resolve(name(member)));
    }
    String whole = rows.resolve(name(node));
    // [p, q] is a list wherever p and q are states, and [] is always none.
    if (node instanceof YamlNode.Sequence && names.stream().allMatch(drawing::has)) {
      return names;
    }
    // {p, q} is one name wherever a row has it, or would be if that row had not been forgotten.
    if (drawing.has(whole)) {
      return names.contains(whole) ? names : List.of(whole);
    }
    return node instanceof Mapping && rows.lacksRowFor(names) ? List.of(whole) : names;
  }

  private static List<String> names(YamlNode node) throws UnreadableException {
    if (node.members().isEmpty()) {
      return Text.items(node.asText(), ", ");
    }
    List<String> names = new ArrayList<>();
    for (YamlNode member : node.members().get()) {
      names.add(name(member));
    }
    return names;
  }

  /** A name, which for a subset may be written as an unquoted {p, q} or [p, q]. */
  private static String name(YamlNode node) throws UnreadableException {
    Optional<List<YamlNode>> members = node.members();
    if (members.isEmpty()) {
      return node.asText().strip();
    }
    String inner =
        members.get().stream()
            .map(member -> member instanceof YamlNode.Scalar scalar ? scalar.text() : "…")
            .collect(joining(","));
    return node instanceof Mapping ? "{" + inner + "}" : "[" + inner + "]";
  }
}
