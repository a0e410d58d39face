package nerode.language.set;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.arithmetic.Term;
import nerode.automata.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One factor of a pattern, with its exponent: a symbol, a letter that stands for a word, or a
 * group.
 *
 * @param symbol -1 unless it is one
 * @param word the letter, with ^R if the word is reversed; or empty
 */
public record Block(int symbol, String word, List<Block> group, Term exponent) {
  public static Block of(int symbol, Term exponent) {
    return new Block(symbol, "", List.of(), exponent);
  }

  Block raised(Term power) {
    return new Block(symbol, word, group, power);
  }

  /**
   * The word that some blocks without letters for words spell; null if an exponent is no natural
   * number.
   */
  public static @Nullable Runs spell(
      List<Block> blocks, Map<String, BigInteger> values, Budget budget) {
    List<Runs> parts = new ArrayList<>();
    for (Block block : blocks) {
      BigInteger count = block.exponent.natural(values, budget);
      Runs once =
          block.symbol >= 0
              ? Runs.of(block.symbol, BigInteger.ONE)
              : spell(block.group, values, budget);
      if (count == null || once == null) {
        return null;
      }
      parts.add(once.times(count, budget));
    }
    return Runs.join(parts);
  }

  /** All exponents, those inside groups too. */
  public static List<Term> exponents(List<Block> blocks) {
    return blocks.stream()
        .flatMap(block -> Stream.concat(Stream.of(block.exponent), exponents(block.group).stream()))
        .toList();
  }

  public static Set<String> variables(List<Block> blocks) {
    return exponents(blocks).stream()
        .flatMap(term -> term.variables().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public static List<Block> substituting(List<Block> blocks, Map<String, Term> values) {
    return blocks.stream()
        .map(
            block ->
                new Block(
                    block.symbol,
                    block.word,
                    substituting(block.group, values),
                    block.exponent.substituting(values)))
        .toList();
  }

  /** Whether all are single symbols with linear exponents. */
  public static boolean areLinear(List<Block> blocks) {
    return blocks.stream().allMatch(block -> block.symbol >= 0 && block.exponent.isLinear());
  }
}
