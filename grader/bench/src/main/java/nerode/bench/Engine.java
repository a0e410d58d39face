package nerode.bench;

import static java.util.Objects.requireNonNull;

import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Nfa;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.NFAs;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The algorithms beside AutomataLib and dk.brics. The latter works in place, so it is timed with a
 * copy.
 */
public final class Engine {
  private Engine() {}

  /** Each minimizer on one DFA. */
  @State(Scope.Benchmark)
  public abstract static class Minimizers {
    private Dfa ours;
    private CompactDFA<Integer> automataLib;

    abstract Dfa make();

    @Setup
    public void setUp() {
      ours = make();
      automataLib = Machines.automataLib(ours);
      Bench.requireSame(
          List.of(nerode().size(), hopcroft().size(), bealCrochemore().size(), valmari()));
      Bench.requireSame(
          List.of(
              nerode(),
              Machines.ours(hopcroft()).minimal(),
              Machines.ours(bealCrochemore()).minimal()));
    }

    @Benchmark
    public Dfa nerode() {
      return ours.minimal();
    }

    @Benchmark
    public CompactDFA<Integer> hopcroft() {
      return HopcroftMinimizer.minimizeDFA(automataLib, automataLib.getInputAlphabet());
    }

    @Benchmark
    public CompactDFA<Integer> bealCrochemore() {
      return Automata.minimize(
          automataLib,
          automataLib.getInputAlphabet(),
          new CompactDFA<>(automataLib.getInputAlphabet()));
    }

    @Benchmark
    public int valmari() {
      return Machines.valmari(automataLib);
    }
  }

  public static class Minimize extends Minimizers {
    @Param({"10", "1000", "100000"})
    public int states;

    @Override
    Dfa make() {
      return Machines.random(new Random(1), states);
    }
  }

  /** The DFAs that make minimizers slowest: all states differ, and only by long words. */
  public static class MinimizeWorst extends Minimizers {
    @Param({"chain", "fibonacci", "deBruijn"})
    public String shape;

    @Override
    Dfa make() {
      Dfa worst = Machines.worst(shape);
      Bench.requireSame(List.of(worst.size(), worst.minimal().size()));
      return worst;
    }
  }

  /** Apart, because at 100,000 states one call takes many seconds, and is made just once. */
  @State(Scope.Benchmark)
  public static class MinimizeBrics {
    @Param({"10", "1000"})
    public int states;

    private Automaton brics;
    private int expected;

    @Setup
    public void setUp() {
      Dfa ours = Machines.random(new Random(1), states);
      brics = Machines.brics(ours.toNfa(), true);
      expected = ours.minimal().size();
    }

    @Benchmark
    public Automaton brics() {
      Automaton copy = brics.clone();
      copy.minimize();
      Bench.requireSame(List.of(expected, copy.getNumberOfStates()));
      return copy;
    }
  }

  /** The 16th symbol from the end is a. */
  @State(Scope.Benchmark)
  public static class Determinize {
    private Nfa ours;
    private CompactNFA<Integer> automataLib;
    private Automaton brics;

    @Setup
    public void setUp() {
      Nfa.Builder nfa = new Nfa.Builder(Machines.AB);
      nfa.addStates(17);
      nfa.start(0).accept(16).arrow(0, 0, 0).arrow(0, 1, 0).arrow(0, 0, 1);
      IntStream.range(1, 16).forEach(q -> nfa.arrow(q, 0, q + 1).arrow(q, 1, q + 1));
      ours = nfa.build();
      CompactNFA<Integer> peer = new CompactNFA<>(Alphabets.integers(0, 1));
      IntStream.rangeClosed(0, 16).forEach(q -> peer.addIntState(q == 16));
      peer.setInitial(0, true);
      ours.forEachArrow((from, a, to) -> peer.addTransition(from, a, to));
      automataLib = peer;
      brics = Machines.brics(ours, false);
      Bench.requireSame(
          List.of(nerode().size(), automataLib().size(), brics().getNumberOfStates()));
      Bench.requireSame(List.of(nerode().minimal(), Machines.ours(automataLib()).minimal()));
    }

    @Benchmark
    public Dfa nerode() {
      return ours.determinize(Budget.standard());
    }

    @Benchmark
    public CompactDFA<Integer> automataLib() {
      return NFAs.determinize(automataLib, automataLib.getInputAlphabet(), false, false);
    }

    @Benchmark
    public Automaton brics() {
      Automaton copy = brics.clone();
      copy.determinize();
      return copy;
    }
  }

  /** A DFA against itself with the mark of its last state flipped. */
  @State(Scope.Benchmark)
  public static class Counterexample {
    @Param({"10", "10000"})
    public int states;

    private List<Dfa> ours;
    private List<CompactDFA<Integer>> automataLib;
    private List<Automaton> brics;

    @Setup
    public void setUp() {
      Dfa right = Machines.random(new Random(1), states);
      ours = List.of(right, right.withAccepting(q -> right.isAccepting(q) != (q == states - 1)));
      automataLib = ours.stream().map(Machines::automataLib).toList();
      brics = ours.stream().map(dfa -> Machines.brics(dfa.toNfa(), true)).toList();
      Bench.requireSame(List.of(nerode(), automataLib(), brics()));
    }

    @Benchmark
    public int nerode() {
      return Equivalence.counterexample(ours.get(0), ours.get(1)).orElseThrow().length();
    }

    @Benchmark
    public int automataLib() {
      return requireNonNull(
              Automata.findSeparatingWord(
                  automataLib.get(0), automataLib.get(1), automataLib.get(0).getInputAlphabet()))
          .length();
    }

    @Benchmark
    public int brics() {
      String word = brics.get(0).minus(brics.get(1)).getShortestExample(true);
      return (word != null ? word : brics.get(1).minus(brics.get(0)).getShortestExample(true))
          .length();
    }
  }
}
