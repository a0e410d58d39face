package nerode.exercise.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Term;
import nerode.automata.Budget;
import nerode.exercise.Finding;
import nerode.exercise.Level;
import nerode.language.set.Block;
import nerode.language.set.Language;
import nerode.language.set.Runs;
import org.jspecify.annotations.Nullable;

/**
 * What a claim says at given values. It is the one meaning of the claims: searches ask it, and so
 * does the feedback.
 */
final class Instances {
  private static final int MOST_CHOSEN = 5_000;

  private static final Finding.Type UNDEFINED =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "For {values}, your {part} has no value: an exponent or count is negative or a fraction,"
              + " or no number meets its condition.");
  private static final Finding.Type SAME_WORD =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "For {values}, your family gives the same word `word`, so no suffix can separate the"
              + " two.");
  private static final Finding.Type BOTH_IN =
      Finding.lead(
          Level.COUNTEREXAMPLE, "For {values}, both `one` and `other` are in the language{why}.");
  private static final Finding.Type BOTH_OUT =
      Finding.lead(
          Level.COUNTEREXAMPLE, "For {values}, neither `one` nor `other` is in the language.");
  private static final Finding.Type NOT_IN =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "For p = {p}, your word `word` is not in the language, so the pumping lemma says nothing"
              + " about it.");
  private static final Finding.Type TOO_SHORT =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "For p = {p}, your word `word` is shorter than p, so the pumping lemma says nothing about"
              + " it.");
  private static final Finding.Type STILL_IN =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "For p = {p}, your word may be split as x = `x`, y = `y`, z = `z`. With y taken {count}"
              + " {count|time|times}, `pumped` is still in the language{why}.");

  final Language language;
  final Budget budget;
  private final Map<Runs, Optional<String>> known = new HashMap<>();

  Instances(Language language, Budget budget) {
    this.language = language;
    this.budget = budget;
  }

  private Optional<String> witness(Runs word) {
    budget.spend(40 + 10 * word.runs().size());
    if (known.size() > MOST_CHOSEN) {
      known.clear();
    }
    return known.computeIfAbsent(word, fresh -> language.witness(fresh, budget));
  }

  private String spell(Runs word) {
    return word.spell(language.alphabet());
  }

  /** The values with a further variable, if there is one, as the least that meets a condition. */
  private @Nullable Map<String, BigInteger> chosen(
      Condition choice, Map<String, BigInteger> given) {
    if (choice.equals(Condition.TRUE)) {
      return given;
    }
    Map<String, BigInteger> values = new HashMap<>(given);
    Optional<String> further =
        choice.variables().stream().filter(name -> !given.containsKey(name)).findFirst();
    for (int value = 0; value < (further.isEmpty() ? 1 : MOST_CHOSEN); value++) {
      values.put(further.orElse(""), BigInteger.valueOf(value));
      if (choice.holds(values, budget)) {
        return values;
      }
    }
    return null;
  }

  boolean isIndex(Argument.Fooling claim, long i) {
    return claim.family().condition().holds(Map.of("i", BigInteger.valueOf(i)), budget);
  }

  @Nullable Runs member(Argument.Fooling claim, long i) {
    return Block.spell(claim.family().blocks(), Map.of("i", BigInteger.valueOf(i)), budget);
  }

  /** Why the suffix does not separate two words of the family; null if it does. */
  @Nullable Supplier<Finding> fault(Argument.Fooling claim, long i, long j) {
    Map<String, BigInteger> values =
        chosen(
            claim.suffix().condition(),
            Map.of("i", BigInteger.valueOf(i), "j", BigInteger.valueOf(j)));
    Runs one = member(claim, i);
    Runs other = member(claim, j);
    Runs suffix = values == null ? null : Block.spell(claim.suffix().blocks(), values, budget);
    String at = "i = " + i + " and j = " + j;
    if (one == null || other == null || suffix == null) {
      return () ->
          UNDEFINED.with("values", at, "part", one == null || other == null ? "family" : "suffix");
    }
    if (one.equals(other)) {
      return () -> SAME_WORD.with("values", at, "word", spell(one));
    }
    Optional<String> first = witness(Runs.join(List.of(one, suffix)));
    Optional<String> second = witness(Runs.join(List.of(other, suffix)));
    return first.isPresent() != second.isPresent()
        ? null
        : () ->
            (first.isPresent() ? BOTH_IN : BOTH_OUT)
                .with(
                    "values",
                    at,
                    "one",
                    spell(one) + "·" + spell(suffix),
                    "other",
                    spell(other) + "·" + spell(suffix),
                    "why",
                    first.orElse("").isEmpty()
                        ? ""
                        : ", with "
                            + first.orElseThrow()
                            + " and "
                            + (first.orElseThrow().contains(",") ? "with " : "")
                            + second.orElseThrow());
  }

  @Nullable Runs word(Argument.Pumping claim, long p) {
    Map<String, BigInteger> values =
        chosen(claim.word().condition(), Map.of("p", BigInteger.valueOf(p)));
    return values == null ? null : Block.spell(claim.word().blocks(), values, budget);
  }

  /** Why the word does not do for a pumping length; null if it does. */
  @Nullable Supplier<Finding> fault(Argument.Pumping claim, long p) {
    Runs word = word(claim, p);
    if (word == null) {
      return () -> UNDEFINED.with("values", "p = " + p, "part", "word");
    }
    boolean tooShort = word.length().compareTo(BigInteger.valueOf(p)) < 0;
    return witness(word).isEmpty() || tooShort
        ? () -> (witness(word).isEmpty() ? NOT_IN : TOO_SHORT).with("p", p, "word", spell(word))
        : null;
  }

  /**
   * Why pumping one split of a word that does does not leave the language; null if it leaves it.
   */
  @Nullable Supplier<Finding> fault(Argument.Pumping claim, Runs word, long p, int x, int y) {
    Map<String, BigInteger> given =
        new HashMap<>(
            Map.of(
                "p",
                BigInteger.valueOf(p),
                "|x|",
                BigInteger.valueOf(x),
                "|y|",
                BigInteger.valueOf(y)));
    Map<String, BigInteger> values =
        claim.count().operator() == Term.Operator.NUMBER && claim.choice().equals(Condition.TRUE)
            ? given
            : chosen(claim.choice(), requireNonNull(chosen(claim.word().condition(), given)));
    BigInteger count = values == null ? null : claim.count().natural(values, budget);
    if (count == null) {
      return () -> UNDEFINED.with("values", "p = " + p + " and |y| = " + y, "part", "pump");
    }
    List<Runs> head = word.cut(x);
    List<Runs> tail = head.get(1).cut(y);
    Runs pumped = Runs.join(List.of(head.get(0), tail.get(0).times(count, budget), tail.get(1)));
    Optional<String> in = witness(pumped);
    return in.isEmpty()
        ? null
        : () ->
            STILL_IN.with(
                "p",
                p,
                "x",
                spell(head.get(0)),
                "y",
                spell(tail.get(0)),
                "z",
                spell(tail.get(1)),
                "count",
                count,
                "pumped",
                spell(pumped),
                "why",
                in.get().isEmpty() ? "" : ", with " + in.get());
  }

  /** Spells out a {@link Decision#failure}. */
  Finding explain(Argument claim, List<Long> at) {
    if (claim instanceof Argument.Fooling fooling) {
      return requireNonNull(fault(fooling, at.get(0), at.get(1))).get();
    }
    Argument.Pumping pumping = (Argument.Pumping) claim;
    return requireNonNull(
            at.size() == 1
                ? fault(pumping, at.get(0))
                : fault(
                    pumping,
                    requireNonNull(word(pumping, at.get(0))),
                    at.get(0),
                    at.get(1).intValue(),
                    at.get(2).intValue()))
        .get();
  }
}
