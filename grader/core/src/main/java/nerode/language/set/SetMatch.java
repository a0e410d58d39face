package nerode.language.set;

import static java.util.Objects.requireNonNull;
import static nerode.text.Text.joining;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Term;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;

/**
 * One search for the values that put a word in a set: it cuts the word into blocks, and solves for
 * the rest.
 */
final class SetMatch {
  private final SetLanguage set;
  private final List<Block> blocks;
  private final Runs runs;
  private final Budget budget;
  private final Map<String, BigInteger> values = new HashMap<>();

  /** For each letter, where its word stands, and 1 if it stands there reversed. */
  private final Map<String, int[]> places = new TreeMap<>();

  private final Map<String, Runs> words = new TreeMap<>();
  private Word word = Word.EMPTY;

  SetMatch(SetLanguage set, Runs runs, Budget budget) {
    this.set = set;
    this.blocks = set.shaped.blocks();
    this.runs = runs;
    this.budget = budget;
  }

  Optional<String> witness() {
    boolean found;
    if (set.isOneWord()) {
      words.put(blocks.get(0).word(), runs);
      values.put("@0", BigInteger.ONE);
      found = solve();
    } else if (blocks.stream().allMatch(block -> block.symbol() >= 0)) {
      found = byRuns(0, 0, BigInteger.ZERO);
    } else {
      word = runs.word(budget);
      found = bySymbols(0, 0);
    }
    return !found
        ? Optional.empty()
        : Optional.of(
            Stream.concat(
                    words.entrySet().stream()
                        .filter(entry -> !set.isOneWord())
                        .map(
                            entry -> entry.getKey() + " = " + entry.getValue().spell(set.alphabet)),
                    values.keySet().stream()
                        .filter(name -> !name.matches("[@*].*"))
                        .sorted()
                        .map(name -> name + " = " + values.get(name)))
                .collect(joining(", ")));
  }

  /** {@code used} symbols of the run are taken already. */
  private boolean byRuns(int block, int run, BigInteger used) {
    if (block == blocks.size()) {
      return run == runs.runs().size() && solve();
    }
    int symbol = blocks.get(block).symbol();
    BigInteger left =
        run < runs.runs().size() && runs.runs().get(run).symbol() == symbol
            ? runs.runs().get(run).count().subtract(used)
            : BigInteger.ZERO;
    // Only a later block of this symbol can take what this one leaves of a run, and only if the
    // word has no other run to go through first.
    boolean shared =
        blocks.subList(block + 1, blocks.size()).stream()
                .anyMatch(later -> later.symbol() == symbol)
            && (blocks.get(block + 1).symbol() == symbol
                || !blocks.get(block + 1).exponent().equals(Term.ONE));
    for (BigInteger count = left;
        count.signum() >= 0 && (shared || count.equals(left));
        count = count.subtract(BigInteger.ONE)) {
      budget.spend(30);
      values.put("@" + block, count);
      if ((count.signum() > 0 && count.equals(left))
          ? byRuns(block + 1, run + 1, BigInteger.ZERO)
          : byRuns(block + 1, run, used.add(count))) {
        return true;
      }
    }
    return false;
  }

  private boolean bySymbols(int index, int at) {
    budget.spend(10);
    if (index == blocks.size()) {
      if (at < word.length()) {
        return false;
      }
      places.forEach(
          (letter, place) ->
              words.put(
                  letter,
                  Runs.of(
                      Word.of(
                          IntStream.range(0, place[1]).map(k -> symbolOf(place, k)).toArray()))));
      budget.spend(10 * word.length());
      return solve();
    }
    Block block = blocks.get(index);
    if (block.word().isEmpty()) {
      Word once =
          block.symbol() >= 0
              ? Word.of(block.symbol())
              : requireNonNull(Block.spell(block.group(), Map.of(), budget)).word(budget);
      return repeat(index, at, once.length(), once::at);
    }
    String letter = block.word().substring(0, 1);
    int reversed = block.word().length() > 1 ? 1 : 0;
    int[] known = places.get(letter);
    if (known != null) {
      return repeat(
          index, at, known[1], k -> symbolOf(known, reversed == 1 ? known[1] - 1 - k : k));
    }
    // Where nothing else is left to choose, the rest of the word gives its length.
    List<Block> rest = blocks.subList(index, blocks.size());
    int copies =
        (int)
            rest.stream()
                .filter(
                    later -> later.word().startsWith(letter) && later.exponent().equals(Term.ONE))
                .count();
    int longest = (word.length() - at) / Math.max(1, copies);
    for (int length = copies == rest.size() ? longest : 0; length <= longest; length++) {
      places.put(letter, new int[] {at, length, reversed});
      if (bySymbols(index, at)) {
        return true;
      }
    }
    places.remove(letter);
    return false;
  }

  private int symbolOf(int[] place, int k) {
    return word.at(place[0] + (place[2] == 1 ? place[1] - 1 - k : k));
  }

  /** Tries each number of copies of a word as one block. */
  private boolean repeat(int index, int from, int length, IntUnaryOperator symbols) {
    boolean once = blocks.get(index).exponent().equals(Term.ONE);
    if (length == 0) {
      values.remove("@" + index);
      return bySymbols(index + 1, from);
    }
    for (int count = 0, at = from; ; count++, at += length) {
      values.put("@" + index, BigInteger.valueOf(count));
      if ((!once || count == 1) && bySymbols(index + 1, at)) {
        return true;
      }
      if ((once && count == 1) || at + length > word.length()) {
        return false;
      }
      for (int k = 0; k < length; k++) {
        budget.spend(1);
        if (word.at(at + k) != symbols.applyAsInt(k)) {
          return false;
        }
      }
    }
  }

  private boolean solve() {
    for (SetLanguage.Measure measure : set.measures) {
      Runs measured = named(measure.word());
      budget.spend(20 + 4 * measured.runs().size());
      values.put(
          measure.name(),
          measure.part().isEmpty() ? measured.length() : measured.count(measure.part()));
    }
    return set.solver.solve(
        values,
        atom -> {
          Dfa members = set.members.get(atom.words().get(1));
          Runs subject = named(atom.words().get(0));
          return (atom.operator() == Condition.Operator.IN && members != null)
              ? members.isAccepting(subject.run(members, budget))
              : subject.equals(named(atom.words().get(1)));
        },
        runs.length(),
        budget);
  }

  private Runs named(String name) {
    Runs found = words.getOrDefault(name.substring(0, 1), Runs.EMPTY);
    return name.length() > 1 ? found.reversed() : found;
  }
}
