package nerode.format.jflap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Point;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.regex.Spellings;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.text.XmlElement;
import org.jspecify.annotations.Nullable;

/** The layout of JFLAP 8, in which everything is a {@code <structure>} with a type. */
final class Jflap8 {
  private Jflap8() {}

  static Answer read(XmlElement root) throws UnreadableException {
    XmlElement graph = root;
    XmlElement machine = root;
    while (Set.of("editor_panel", "transition_graph").contains(machine.attribute("type"))) {
      graph = machine;
      machine = machine.required("structure");
    }
    if (machine.attribute("type").equals("regex")) {
      return JflapReader.regex(machine.required("expression"));
    }
    if (!machine.attribute("type").equals("fsa")) {
      throw Reader.otherKind(machine.attribute("type"), machine.line());
    }
    Map<String, @Nullable Point> positions = new HashMap<>();
    for (XmlElement map : graph.all("state_point_map")) {
      for (XmlElement entry : map.all("state_point")) {
        positions.put(
            entry.required("state").content().strip(),
            JflapReader.position(entry.required("point")));
      }
    }
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    drawing.jflap = true;
    for (XmlElement state : members(machine, "state_set", "state")) {
      State drawn =
          new State(state.required("name").content(), "", false, false, positions.get(id(state)));
      drawing.add(id(state), drawn, state.line());
    }
    for (XmlElement state : members(machine, "start_state", "state")) {
      // A machine without a start state is saved with an empty one.
      if (!state.children().isEmpty()) {
        drawing.start(id(state), state.line());
      }
    }
    for (XmlElement state : members(machine, "final_states", "state")) {
      drawing.accept(id(state), state.line());
    }
    Set<String> alone = new HashSet<>();
    for (XmlElement arrow : members(machine, "transition_set", "fsa_trans")) {
      String label = arrow.required("input").content();
      drawing.arrow(id(arrow.required("from")), label, id(arrow.required("to")), arrow.line());
      alone.add(label);
    }
    // The declared alphabet also has the punctuation of lists and ranges, and any typed ε.
    for (XmlElement element : members(machine, "input_alph", "symbol")) {
      String symbol = element.content();
      if (!symbol.isBlank()
          && !Spellings.EPSILON.contains(symbol)
          && (alone.contains(symbol) || !Text.containsAny(symbol, ",;.-[]"))) {
        drawing.declared.add(symbol);
      }
    }
    return drawing.build();
  }

  private static String id(XmlElement state) throws UnreadableException {
    return state.required("id").content().strip();
  }

  private static List<XmlElement> members(XmlElement machine, String type, String name)
      throws UnreadableException {
    List<XmlElement> members = new ArrayList<>();
    boolean found = false;
    for (XmlElement part : machine.all("structure")) {
      if (part.attribute("type").equals(type)) {
        found = true;
        members.addAll(part.children());
      }
    }
    if (!found) {
      throw new UnreadableException("this JFLAP 8 automaton has no " + type, machine.line());
    }
    for (XmlElement member : members) {
      JflapReader.requireKnown(member, Set.of(name));
    }
    return members;
  }
}
