package nerode.answer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.automata.Word;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * An automaton with its author's states, whose labels have been read over an alphabet.
 *
 * @param alphabet the alphabet asked for, followed by any other symbols that arrows use
 * @param states with distinct names
 * @param edges with no repeats
 */
public record Machine(Alphabet alphabet, List<State> states, List<Edge> edges, List<Note> notes)
    implements Construct {
  /** An arrow that reads the empty word, one symbol or, as JFLAP allows, a longer word. */
  public record Edge(int from, Word word, int to) implements Comparable<Edge> {
    public Edge(int from, int symbol, int to) {
      this(from, symbol == Nfa.EPSILON ? Word.EMPTY : Word.of(symbol), to);
    }

    /** By source, then word, then target. */
    @Override
    public int compareTo(Edge other) {
      int order = from != other.from ? from - other.from : word.compareTo(other.word);
      return order != 0 ? order : to - other.to;
    }

    // Written out because the generated ones are slow to link, and every check needs them.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Edge edge
          && from == edge.from
          && to == edge.to
          && word.equals(edge.word);
    }

    @Override
    public int hashCode() {
      return (from * 8191 + to) * 31 + word.hashCode();
    }
  }

  public static Machine of(Nfa nfa, IntFunction<String> name) {
    List<State> states = new ArrayList<>();
    for (int q = 0; q < nfa.size(); q++) {
      states.add(new State(name.apply(q), nfa.isStart(q), nfa.isAccepting(q)));
    }
    Set<Edge> edges = new LinkedHashSet<>();
    nfa.forEachArrow((from, a, to) -> edges.add(new Edge(from, a, to)));
    return new Machine(nfa.alphabet(), states, List.copyOf(edges), List.of());
  }

  /** A DFA with states named q0, q1 and so on. */
  public static Machine of(Dfa dfa) {
    return of(dfa.toNfa(), q -> "q" + q);
  }

  public int size() {
    return states.size();
  }

  public String name(int state) {
    return states.get(state).name();
  }

  /** The number of the state with a name, or -1. */
  public int indexOf(String name) {
    int q = size() - 1;
    while (q >= 0 && !name(q).equals(name)) {
      q--;
    }
    return q;
  }

  /** A set of states as in {q0, q1}, or ∅. */
  public String names(BitSet subset) {
    List<String> names = new ArrayList<>();
    for (int q = subset.nextSetBit(0); q >= 0 && q < size(); q = subset.nextSetBit(q + 1)) {
      names.add(name(q));
    }
    return names.isEmpty() ? "∅" : "{" + String.join(", ", names) + "}";
  }

  /** The names of the states that pass a test. */
  public List<String> names(Predicate<State> which) {
    List<String> names = new ArrayList<>();
    for (State state : states) {
      if (which.test(state)) {
        names.add(state.name());
      }
    }
    return names;
  }

  public List<Integer> starts() {
    List<Integer> starts = new ArrayList<>();
    for (int q = 0; q < size(); q++) {
      if (states.get(q).start()) {
        starts.add(q);
      }
    }
    return starts;
  }

  /** Itself, or an error if no state is the start. */
  public Machine requireStart() throws UnreadableException {
    if (starts().isEmpty()) {
      String advice =
          notes.stream()
              .filter(note -> note.kind() == Note.Kind.NO_START)
              .map(note -> ". " + note.facts().get(0).replaceFirst("\\.$", ""))
              .findFirst()
              .orElse("");
      throw new UnreadableException("no state is marked as the start state" + advice, 0);
    }
    return this;
  }

  /** The same machine with one start state. */
  public Machine startingAt(int start) {
    List<State> marked = new ArrayList<>();
    for (State s : states) {
      marked.add(
          new State(s.name(), s.caption(), marked.size() == start, s.accepting(), s.position()));
    }
    return new Machine(alphabet, marked, edges, notes);
  }

  public Machine withEdges(Collection<Edge> others) {
    return new Machine(alphabet, states, List.copyOf(others), notes);
  }

  /** Whether some arrow reads more than one symbol. */
  public boolean hasWords() {
    for (Edge edge : edges) {
      if (edge.word().length() > 1) {
        return true;
      }
    }
    return false;
  }

  /** The same machine with each longer word spelled out through new states. */
  public Machine withoutWords() {
    if (!hasWords()) {
      return this;
    }
    Set<String> taken = states.stream().map(State::name).collect(Collectors.toSet());
    return of(toNfa(), q -> q < size() ? name(q) : Labels.unused("m" + (q - size() + 1), taken));
  }

  /** States keep their numbers; any inside longer words come after them. */
  public Nfa toNfa() {
    Nfa.Builder nfa = new Nfa.Builder(alphabet);
    nfa.addStates(size());
    for (int q = 0; q < size(); q++) {
      if (states.get(q).start()) {
        nfa.start(q);
      }
      if (states.get(q).accepting()) {
        nfa.accept(q);
      }
    }
    for (Edge edge : edges) {
      nfa.path(edge.from(), edge.word(), edge.to());
    }
    return nfa.build();
  }

  /** The first edge that no DFA could have: an empty move, a word, or a second one on a symbol. */
  public Optional<Edge> nondeterministicEdge() {
    BitSet used = new BitSet();
    for (Edge edge : edges) {
      if (edge.word().length() != 1
          || used.get(edge.from() * alphabet.size() + edge.word().at(0))) {
        return Optional.of(edge);
      }
      used.set(edge.from() * alphabet.size() + edge.word().at(0));
    }
    return Optional.empty();
  }

  /** Whether this is a DFA, perhaps with arrows missing. */
  public boolean isDeterministic() {
    return starts().size() == 1 && nondeterministicEdge().isEmpty();
  }

  /**
   * A deterministic machine as a complete DFA. States keep their numbers, and one more, numbered
   * {@link #size}, is the dead state that missing arrows lead to.
   */
  public Dfa toDfa() {
    if (!isDeterministic()) {
      throw new IllegalStateException("not deterministic");
    }
    int k = alphabet.size();
    int dead = size();
    int[] next = new int[(dead + 1) * k];
    Arrays.fill(next, dead);
    for (Edge edge : edges) {
      next[edge.from() * k + edge.word().at(0)] = edge.to();
    }
    return Dfa.of(
        alphabet,
        dead + 1,
        starts().get(0),
        (q, a) -> next[q * k + a],
        q -> q < dead && states.get(q).accepting());
  }

  /** The minimal DFA of its language. */
  public Dfa language(Budget budget) {
    return (isDeterministic() ? toDfa() : toNfa().determinize(budget)).minimal();
  }

  /** Its language over an alphabet, unless an accepted word has a symbol outside that. */
  public Dfa language(Alphabet asked, Budget budget) {
    Dfa whole = language(budget);
    if (alphabet.equals(asked)) {
      return whole;
    }
    Dfa inside = whole.over(asked).minimal();
    return inside.over(alphabet).minimal().equals(whole) ? inside : whole;
  }

  /** A minimal DFA without its dead state, unless that is all it has. */
  public static Machine trimmed(Dfa minimal) {
    int dead = minimal.size() > 1 ? minimal.deadState() : -1;
    return of(minimal).keeping(q -> q != dead);
  }

  /** Some of its states, with the arrows between them. */
  public Machine keeping(IntPredicate which) {
    int[] number = new int[size()];
    List<State> kept = new ArrayList<>();
    for (int q = 0; q < size(); q++) {
      number[q] = which.test(q) ? kept.size() : -1;
      if (number[q] >= 0) {
        kept.add(states.get(q));
      }
    }
    return new Machine(
        alphabet,
        kept,
        edges.stream()
            .filter(edge -> number[edge.from] >= 0 && number[edge.to] >= 0)
            .map(edge -> new Edge(number[edge.from], edge.word, number[edge.to]))
            .toList(),
        notes);
  }

  /** The states that arrows lead to from a start; all of them if there is no start. */
  public BitSet reached() {
    BitSet reached = new BitSet();
    for (int start : starts()) {
      reached.set(start);
    }
    if (reached.isEmpty()) {
      reached.set(0, size());
    }
    List<Edge> sorted = new ArrayList<>(edges);
    Collections.sort(sorted);
    for (Deque<Integer> pending = new ArrayDeque<>(starts()); !pending.isEmpty(); ) {
      int q = pending.pop();
      for (int i = -1 - Collections.binarySearch(sorted, new Edge(q, Word.EMPTY, -1));
          i < sorted.size() && sorted.get(i).from == q;
          i++) {
        if (!reached.get(sorted.get(i).to)) {
          pending.push(sorted.get(i).to);
        }
        reached.set(sorted.get(i).to);
      }
    }
    return reached;
  }

  public Optional<Note> note(Note.Kind kind) {
    for (Note note : notes) {
      if (note.kind() == kind) {
        return Optional.of(note);
      }
    }
    return Optional.empty();
  }

  /** Without the states that no start leads to. */
  public Machine withoutScratch() {
    BitSet reached = reached();
    return reached.cardinality() == size() ? this : keeping(reached::get);
  }
}
