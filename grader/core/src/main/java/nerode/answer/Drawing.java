package nerode.answer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.regex.Spellings;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** States, and arrows whose labels are still as they were typed. */
public final class Drawing implements Answer {
  /** An empty label is an empty move. */
  record Arrow(int from, String label, int to, int line) {}

  final List<State> states;
  final List<Arrow> arrows;
  public final List<Note> notes;

  /** Symbols that the file lists. They count only where no alphabet is given. */
  public final List<String> declared;

  /** JFLAP takes labels literally, so any other reading deserves a note. */
  public final boolean jflap;

  /** How the format marks a start state. */
  final String startAdvice;

  private Drawing(Builder builder) {
    startAdvice = builder.startAdvice;
    states = List.copyOf(builder.states);
    arrows = List.copyOf(builder.arrows);
    notes = List.copyOf(builder.notes);
    declared = List.copyOf(builder.declared);
    jflap = builder.jflap;
  }

  /** Reads the labels over an alphabet or, given none, over the symbols that the file uses. */
  public Machine over(@Nullable Alphabet alphabet) throws UnreadableException {
    return alphabet == null
        ? new Labels(this, Labels.infer(this), false).machine()
        : new Labels(this, alphabet, true).machine();
  }

  /**
   * What is left when state elimination ends: the regex on the one arrow from the start to the
   * accepting state.
   */
  public Optional<Expression> onlyLabel() {
    BitSet reached = reached();
    List<Arrow> real =
        arrows.stream()
            .filter(
                arrow ->
                    reached.get(arrow.from) && !Spellings.EMPTY_SET.contains(arrow.label.strip()))
            .toList();
    boolean last =
        real.size() == 1
            && reached.cardinality() == 2
            && !states.get(real.get(0).from).accepting()
            && !states.get(real.get(0).to).start()
            && states.get(real.get(0).to).accepting()
            && real.get(0).label.length() > 1;
    return last
        ? Optional.of(new Expression(real.get(0).label, real.get(0).line, jflap))
        : Optional.empty();
  }

  /** The states that arrows lead to from a start; all of them if there is no start. */
  BitSet reached() {
    int[] first = new int[states.size()];
    int[] next = new int[arrows.size()];
    for (int i = 0; i < arrows.size(); i++) {
      next[i] = first[arrows.get(i).from];
      first[arrows.get(i).from] = i + 1;
    }
    BitSet reached = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>();
    for (int q = 0; q < states.size(); q++) {
      if (states.get(q).start()) {
        pending.add(q);
      }
    }
    if (pending.isEmpty()) {
      reached.set(0, states.size());
    }
    while (!pending.isEmpty()) {
      int q = pending.pop();
      for (int i = reached.get(q) ? 0 : first[q]; i > 0; i = next[i - 1]) {
        pending.push(arrows.get(i - 1).to);
      }
      reached.set(q);
    }
    return reached;
  }

  /** The same with other labels. */
  Drawing relabelled(UnaryOperator<String> change) {
    Builder copy = new Builder(declared);
    copy.states.addAll(states);
    arrows.forEach(
        arrow ->
            copy.arrows.add(
                new Arrow(arrow.from, change.apply(arrow.label), arrow.to, arrow.line)));
    return new Drawing(copy);
  }

  /** Collects what a reader finds. A state is known by the id that the file's arrows use for it. */
  public static final class Builder {
    public final List<Note> notes = new ArrayList<>();
    public final Set<String> declared = new LinkedHashSet<>();
    public boolean jflap;
    public String startAdvice = "Mark one as the start.";
    private final List<State> states = new ArrayList<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private final Map<String, Integer> ids = new HashMap<>();

    public Builder(List<String> declared) {
      this.declared.addAll(declared);
    }

    public void add(String id, State state, int line) throws UnreadableException {
      Limits.check(states.size() + 1L, Limits.DRAWN_STATES, "states");
      Limits.check(state.name().length(), Limits.LABEL_LENGTH, "characters in a state's name");
      if (ids.put(id, states.size()) != null) {
        throw new UnreadableException("two states have the id " + Text.quote(id), line);
      }
      String name = state.name().replace('\n', ' ').strip();
      states.add(state.named(name.isEmpty() ? "#" + id : name));
    }

    /** Adds a state whose id is its name, unless it is there already. */
    public void mention(String name, int line) throws UnreadableException {
      if (name.isEmpty()) {
        throw new UnreadableException("a state's name is missing", line);
      }
      if (!has(name)) {
        add(name, new State(name, false, false), line);
      }
    }

    public boolean has(String id) {
      return ids.containsKey(id);
    }

    public State state(String id, int line) throws UnreadableException {
      return states.get(number(id, "this", line));
    }

    public void start(String id, int line) throws UnreadableException {
      int q = number(id, "the start", line);
      states.set(q, states.get(q).asStart());
    }

    public void accept(String id, int line) throws UnreadableException {
      int q = number(id, "the list of accepting states", line);
      states.set(q, states.get(q).asAccepting());
    }

    /** Gives a state the text beside it, unless that is empty. */
    public void caption(String id, String caption) throws UnreadableException {
      State state = state(id, 0);
      states.set(
          number(id, "this", 0),
          caption.isEmpty()
              ? state
              : new State(
                  state.name(), caption, state.start(), state.accepting(), state.position()));
    }

    public void arrow(String from, String label, String to, int line) throws UnreadableException {
      Limits.check(label.length(), Limits.LABEL_LENGTH, "characters in a label");
      Limits.check(arrows.size() + 1L, Limits.NODES, "arrows");
      arrows.add(
          new Arrow(number(from, "an arrow", line), label, number(to, "an arrow", line), line));
    }

    /** For formats in which an arrow without a label is a slip, not an empty move. */
    public void labelledArrow(String from, String label, String to, int line)
        throws UnreadableException {
      if (Latex.plain(label).isBlank()) {
        throw new UnreadableException(
            "the arrow from "
                + state(from, line).name()
                + " to "
                + state(to, line).name()
                + " has no label; give it a symbol, or ε for an empty move",
            line);
      }
      arrow(from, label, to, line);
    }

    private int number(String id, String user, int line) throws UnreadableException {
      Integer number = ids.get(id);
      if (number == null) {
        throw new UnreadableException(
            user + " refers to the state " + Text.quote(id) + ", which is not there", line);
      }
      return number;
    }

    public Drawing build() throws UnreadableException {
      if (states.isEmpty()) {
        throw new UnreadableException("the automaton has no states", 0);
      }
      return new Drawing(this);
    }
  }
}
