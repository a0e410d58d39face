package nerode.bench;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.format.Format;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.partitionrefinement.Valmari;
import net.automatalib.util.partitionrefinement.ValmariInitializers;

/** Random automata, and the same automata as the peers have them. */
final class Machines {
  static final Alphabet AB = Alphabet.of("a", "b");

  private Machines() {}

  /** Every state can be reached: each is the target of one arrow from an earlier one. */
  static Dfa random(Random random, int size) {
    return Dfa.of(
        AB,
        size,
        0,
        (q, a) -> a == q % 2 && q + 1 < size ? q + 1 : random.nextInt(size),
        q -> random.nextBoolean());
  }

  /** One mark flipped, or one arrow redirected. */
  static Dfa slip(Dfa dfa, Random random) {
    int state = random.nextInt(dfa.size());
    int symbol = random.nextInt(3);
    int target = random.nextInt(dfa.size());
    return Dfa.of(
        AB,
        dfa.size(),
        dfa.start(),
        (q, a) -> q == state && a == symbol ? target : dfa.next(q, a),
        q -> dfa.isAccepting(q) != (q == state && symbol == 2));
  }

  static Automaton brics(Nfa nfa, boolean deterministic) {
    List<dk.brics.automaton.State> states =
        Stream.generate(dk.brics.automaton.State::new).limit(nfa.size()).toList();
    IntStream.range(0, nfa.size()).forEach(q -> states.get(q).setAccept(nfa.isAccepting(q)));
    nfa.forEachArrow(
        (from, a, to) ->
            states.get(from).addTransition(new Transition((char) ('a' + a), states.get(to))));
    Automaton automaton = new Automaton();
    automaton.setInitialState(states.get(0));
    automaton.setDeterministic(deterministic);
    return automaton;
  }

  static Dfa ours(CompactDFA<Integer> other) {
    return Dfa.of(
        Alphabet.of(AB.symbols().subList(0, other.numInputs())),
        other.size(),
        other.getIntInitialState(),
        other::getSuccessor,
        other::isAccepting);
  }

  static CompactDFA<Integer> automataLib(Dfa dfa) {
    CompactDFA<Integer> other =
        new CompactDFA<>(Alphabets.integers(0, dfa.alphabet().size() - 1), dfa.size());
    IntStream.range(0, dfa.size()).forEach(q -> other.addIntState(dfa.isAccepting(q)));
    other.setInitialState(dfa.start());
    dfa.toNfa().forEachArrow((from, a, to) -> other.setTransition(from, a, to));
    return other;
  }

  /** With its states in any order, and placed as by hand. */
  static String jflap(Machine machine, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, machine.size()).boxed().toList());
    Collections.shuffle(order, random);
    Machine shuffled =
        new Machine(
            machine.alphabet(),
            order.stream().map(machine.states()::get).toList(),
            machine.edges().stream()
                .map(
                    edge ->
                        new Machine.Edge(
                            order.indexOf(edge.from()), edge.word(), order.indexOf(edge.to())))
                .toList(),
            List.of());
    int left = 60 + random.nextInt(120);
    int top = 60 + random.nextInt(120);
    List<Point> places =
        order.stream()
            .map(
                q ->
                    new Point(
                        left + 150.0 * (q % 4) + random.nextInt(50),
                        top + 35.0 * (q - q % 4) + random.nextInt(50)))
            .toList();
    return Format.JFF.write(shuffled, () -> places);
  }

  /**
   * Only the number of blocks: the automaton that AutomataLib builds from them takes quadratic
   * space.
   */
  static int valmari(CompactDFA<Integer> dfa) {
    Valmari partition = ValmariInitializers.initializeNFA(dfa);
    partition.computeCoarsestStablePartition();
    return partition.blocks.sets + 1; // It holds the number of the last block.
  }

  /**
   * Over one symbol: a chain of 100,000 states, or a cycle whose marks spell a Fibonacci word
   * (121,393) or a de Bruijn word (131,072).
   */
  static Dfa worst(String shape) {
    Alphabet one = Alphabet.of("a");
    if (shape.equals("chain")) {
      return Dfa.of(one, 100_000, 0, (q, a) -> Math.min(q + 1, 99_999), q -> q == 99_999);
    }
    String marks = shape.equals("fibonacci") ? fibonacci() : deBruijn(17);
    return Dfa.of(
        one, marks.length(), 0, (q, a) -> (q + 1) % marks.length(), q -> marks.charAt(q) == '1');
  }

  private static String fibonacci() {
    String word = "0";
    while (word.length() < 100_000) {
      word = word.replace('1', 'x').replace("0", "01").replace('x', '0');
    }
    return word;
  }

  /** Martin's rule: write a 1 unless that repeats a window. */
  private static String deBruijn(int order) {
    BitSet seen = new BitSet();
    StringBuilder word = new StringBuilder();
    for (int window = 0; word.length() < 1 << order; seen.set(window)) {
      window = window << 1 & ((1 << order) - 1);
      window |= seen.get(window | 1) ? 0 : 1;
      word.append(window & 1);
    }
    return word.toString();
  }
}
