package nerode.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.automata.Patterns;
import nerode.automata.Word;
import nerode.automata.Words;

/**
 * A set of tuples of natural numbers, as the minimal DFA that reads them in binary (Büchi, 1960). A
 * symbol is a column with one bit of each variable, the lowest bits come first, and further zero
 * columns change nothing.
 *
 * @param variables in rising order; the k-th is bit k of a symbol
 */
public record Relation(List<String> variables, Dfa dfa) {
  private static final List<Alphabet> COLUMNS =
      IntStream.rangeClosed(0, Limits.UNKNOWNS)
          .mapToObj(
              rows ->
                  Alphabet.of(IntStream.range(0, 1 << rows).mapToObj(Integer::toString).toList()))
          .toList();

  public static final Relation TRUE = new Relation(List.of(), Patterns.everything(COLUMNS.get(0)));
  public static final Relation FALSE = TRUE.not();

  /** What a linear term is compared with 0 by. */
  enum Test {
    EQUAL,
    AT_MOST,
    MULTIPLE
  }

  /**
   * A state is the constant that is left once the columns so far are put in and the sum is halved.
   * An odd modulus cannot be halved, so a state also holds the present modulus.
   */
  static Relation of(Linear term, Test test, long modulus, Budget budget) {
    List<String> variables = List.copyOf(new TreeSet<>(term.coefficients().keySet()));
    Alphabet alphabet = columns(variables.size());
    long[] sums = new long[alphabet.size()];
    for (int a = 1; a < sums.length; a++) {
      sums[a] =
          sums[a & (a - 1)]
              + term.coefficients()
                  .getOrDefault(variables.get(Integer.numberOfTrailingZeros(a)), 0L);
    }
    // State 0 is dead.
    List<List<Long>> states =
        new ArrayList<>(
            List.of(
                List.of(),
                List.of(
                    modulus > 0 ? Math.floorMod(term.constant(), modulus) : term.constant(),
                    modulus)));
    Map<List<Long>, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0, states.get(1), 1));
    List<Integer> next = new ArrayList<>(Collections.nCopies(sums.length, 0));
    for (int q = 1; q < states.size(); q++) {
      budget.spend(20 * sums.length);
      Limits.check(next.size(), Limits.TABLE_CELLS / 10, "transitions in its arithmetic");
      long m = states.get(q).get(1);
      for (long sum : sums) {
        long left = states.get(q).get(0) + sum;
        List<Long> target =
            test == Test.AT_MOST
                ? List.of((left + 1) >> 1, m)
                : m % 2 == 1
                    ? List.of(Math.floorMod((left + (left & 1) * m) >> 1, m), m)
                    : (left & 1) == 1
                        ? List.of()
                        : List.of(m == 0 ? left >> 1 : Math.floorMod(left >> 1, m / 2), m / 2);
        if (numbers.putIfAbsent(target, states.size()) == null) {
          states.add(target);
        }
        next.add(requireNonNull(numbers.get(target)));
      }
    }
    return new Relation(
        variables,
        Dfa.of(
                alphabet,
                states.size(),
                1,
                (q, a) -> next.get(q * sums.length + a),
                q ->
                    q > 0
                        && (test == Test.AT_MOST
                            ? states.get(q).get(0) <= 0
                            : states.get(q).get(0) == 0))
            .minimal());
  }

  private static Alphabet columns(int rows) {
    Limits.check(rows, Limits.UNKNOWNS, "variables at once");
    return COLUMNS.get(rows);
  }

  public boolean isEmpty() {
    return dfa.size() == 1 && !dfa.isAccepting(0);
  }

  public Relation not() {
    return new Relation(variables, dfa.complement());
  }

  public Relation and(Relation other, Budget budget) {
    if (isEmpty() || other.dfa.size() == 1) {
      return other.isEmpty() ? FALSE : this;
    }
    if (dfa.size() == 1) {
      return other;
    }
    Set<String> union = new TreeSet<>(variables);
    union.addAll(other.variables);
    List<String> all = List.copyOf(union);
    return new Relation(all, Languages.intersection(over(all), other.over(all), budget));
  }

  public Relation or(Relation other, Budget budget) {
    return not().and(other.not(), budget).not();
  }

  private Dfa over(List<String> all) {
    if (all.size() == variables.size()) {
      return dfa;
    }
    int[] own = new int[columns(all.size()).size()];
    for (int a = 0; a < own.length; a++) {
      for (int row = 0; row < variables.size(); row++) {
        own[a] |= (a >> all.indexOf(variables.get(row)) & 1) << row;
      }
    }
    return Dfa.of(
        columns(all.size()),
        dfa.size(),
        dfa.start(),
        (q, a) -> dfa.next(q, own[a]),
        dfa::isAccepting);
  }

  /** The tuples of the other variables for which some value of one fits. */
  public Relation exists(String variable, Budget budget) {
    int row = variables.indexOf(variable);
    if (row < 0) {
      return this;
    }
    Nfa.Builder nfa = new Nfa.Builder(columns(variables.size() - 1));
    nfa.addStates(dfa.size());
    int dead = dfa.deadState();
    BitSet accepting = new BitSet();
    for (int q = 0; q < dfa.size(); q++) {
      accepting.set(q, dfa.isAccepting(q));
      budget.spend(dfa.alphabet().size());
      for (int a = 0; a < dfa.alphabet().size(); a++) {
        if (dfa.next(q, a) != dead) {
          nfa.arrow(q, (a >> (row + 1) << row) | (a & ((1 << row) - 1)), dfa.next(q, a));
        }
      }
    }
    // The value that fits may have more bits than all the others.
    for (int before = -1; accepting.cardinality() > before; ) {
      before = accepting.cardinality();
      budget.spend(dfa.size());
      for (int q = dfa.size() - 1; q >= 0; q--) {
        accepting.set(
            q,
            accepting.get(q)
                || accepting.get(dfa.next(q, 0))
                || accepting.get(dfa.next(q, 1 << row)));
      }
    }
    accepting.stream().forEach(nfa::accept);
    return new Relation(
        variables.stream().filter(name -> !name.equals(variable)).toList(),
        nfa.start(dfa.start()).build().determinize(budget).minimal());
  }

  /** The least value that a variable has in any tuple. */
  public Optional<Long> least(String variable, Budget budget) {
    Relation alone = this;
    for (String other : variables) {
      alone = other.equals(variable) ? alone : alone.exists(other, budget);
    }
    Optional<Word> shortest = Words.first(alone.dfa);
    if (shortest.isEmpty()) {
      return Optional.empty();
    }
    Limits.check(shortest.get().length(), 30, "bits in a number");
    long least = 0;
    for (int bit = shortest.get().length() - 1; bit >= 0; bit--) {
      Relation below =
          of(
              Linear.of(variable).minus(Linear.of(least + (1L << bit) - 1)),
              Test.AT_MOST,
              0,
              budget);
      least += alone.and(below, budget).isEmpty() ? 1L << bit : 0;
    }
    return Optional.of(least);
  }
}
