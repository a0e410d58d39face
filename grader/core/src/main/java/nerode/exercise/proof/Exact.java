package nerode.exercise.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Linear;
import nerode.arithmetic.Presburger;
import nerode.arithmetic.Relation;
import nerode.arithmetic.Term;
import nerode.automata.Limits;
import nerode.language.set.Block;
import nerode.language.set.Language;
import nerode.language.set.Shaped;

/** Decides a linear claim for all values, as a sentence of Presburger arithmetic. */
record Exact(Language language, Presburger logic) {
  private static final Linear ZERO = Linear.of(0);
  private static final Linear I = Linear.of("i");
  private static final Linear J = Linear.of("j");
  private static final Linear P = Linear.of("p");
  private static final Linear X = Linear.of("x");
  private static final Linear Y = Linear.of("y");

  static boolean applies(Argument claim, Language language) {
    if (claim instanceof Argument.Fooling fooling) {
      return language.isLinear()
          && isLinear(fooling.family(), Set.of("i"))
          && isLinear(fooling.suffix(), Set.of("i", "j"));
    }
    Argument.Pumping pumping = (Argument.Pumping) claim;
    return language.isLinear()
        && isLinear(pumping.word(), Set.of("p"))
        && pumping.count().constant().orElse(-1L) >= 0
        && pumping.choice().equals(Condition.TRUE);
  }

  private static boolean isLinear(Shaped shaped, Set<String> variables) {
    return Block.areLinear(shaped.blocks())
        && shaped.condition().isLinear()
        && variables.containsAll(shaped.variables());
  }

  /** Where the exponents are natural numbers, and the powers that they give meet a relation. */
  private Relation where(List<Block> blocks, Function<List<Language.Power>, Relation> relation) {
    return logic.cases(
        Block.exponents(blocks),
        Map.of(),
        counts ->
            logic.all(
                logic.all(
                    counts.stream()
                        .map(count -> logic.atMost(ZERO, count))
                        .toArray(Relation[]::new)),
                relation.apply(
                    IntStream.range(0, blocks.size())
                        .mapToObj(k -> new Language.Power(blocks.get(k).symbol(), counts.get(k)))
                        .toList())));
  }

  /** With no failure if the indices are only finitely many. */
  Decision decide(Argument.Fooling claim) {
    Shaped other = claim.family().substituting(Map.of("i", Term.variable("j")));
    Relation indices =
        logic.all(
            logic.of(claim.family().condition(), Map.of()), logic.of(other.condition(), Map.of()));
    if (start(logic.all(indices, logic.less(I, J)).exists("j", logic.budget()), "i").isPresent()) {
      return Decision.failing(List.of(), 0, false);
    }
    List<Block> first =
        Stream.concat(claim.family().blocks().stream(), claim.suffix().blocks().stream()).toList();
    List<Block> second =
        Stream.concat(other.blocks().stream(), claim.suffix().blocks().stream()).toList();
    Relation firstIn = where(first, word -> language.membership(word, logic));
    Relation secondIn = where(second, word -> language.membership(word, logic));
    Relation separated =
        logic.all(
            logic.of(claim.suffix().condition(), Map.of()),
            where(first, word -> Relation.TRUE),
            where(second, word -> Relation.TRUE),
            logic.any(logic.all(firstIn, secondIn.not()), logic.all(firstIn.not(), secondIn)));
    Decision failed = null;
    for (boolean descending :
        claim.order() == 0 ? List.of(false, true) : List.of(claim.order() > 0)) {
      String low = descending ? "j" : "i";
      String high = descending ? "i" : "j";
      Relation failing =
          logic.all(indices, logic.less(Linear.of(low), Linear.of(high)), separated.not());
      Optional<Long> start = start(failing.exists(high, logic.budget()), low);
      if (start.isPresent()) {
        return Decision.holding(start.get(), 0, descending);
      }
      List<Long> at =
          least(logic.all(failing, logic.less(ZERO, Linear.of(low))), List.of(low, high));
      failed =
          failed != null
              ? failed
              : Decision.failing(descending ? List.of(at.get(1), at.get(0)) : at, 0, descending);
    }
    return requireNonNull(failed);
  }

  Decision decide(Argument.Pumping claim) {
    long count = claim.count().constant().orElseThrow();
    Relation fit =
        logic.all(
            logic.of(claim.word().condition(), Map.of()),
            where(
                claim.word().blocks(),
                word ->
                    logic.all(
                        language.membership(word, logic),
                        logic.atMost(P, end(word, word.size())))));
    Relation split = logic.all(fit, logic.less(ZERO, Y), logic.atMost(X.plus(Y), P));
    Relation stays = where(claim.word().blocks(), word -> stays(word, count, split));
    Relation failing =
        logic.any(fit.not(), stays.exists("x", logic.budget()).exists("y", logic.budget()));
    Optional<Long> start = start(failing, "p");
    if (start.isPresent()) {
      return Decision.holding(start.get(), 0, false);
    }
    Relation first =
        logic.equal(
            P, Linear.of(least(logic.all(failing, logic.less(ZERO, P)), List.of("p")).get(0)));
    List<Long> at =
        logic.all(first, fit).isEmpty()
            ? least(first, List.of("p"))
            : least(logic.all(first, stays), List.of("p", "y", "x"));
    return Decision.failing(
        at.size() == 1 ? at : List.of(at.get(0), at.get(2), at.get(1)), 0, false);
  }

  /** The splits that stay in the language, by the blocks in which y starts and ends. */
  private Relation stays(List<Language.Power> word, long count, Relation split) {
    Relation stays = Relation.FALSE;
    for (int a = 0; a < word.size(); a++) {
      for (int b = a; b < word.size(); b++) {
        Relation here =
            logic.all(
                split,
                logic.atMost(end(word, a), X),
                logic.less(X, end(word, a + 1)),
                logic.less(end(word, b), X.plus(Y)),
                logic.atMost(X.plus(Y), end(word, b + 1)));
        if (here.isEmpty()) {
          continue;
        }
        List<Language.Power> pumped = new ArrayList<>(word.subList(0, a));
        if (a == b) {
          pumped.add(
              new Language.Power(
                  word.get(a).symbol(), word.get(a).count().plus(Y.times(count - 1))));
        } else {
          Limits.check(count * (b - a + 1), Limits.FORMULA_SIZE, "blocks in a pumped word");
          pumped.add(new Language.Power(word.get(a).symbol(), X.minus(end(word, a))));
          for (long copy = 0; copy < count; copy++) {
            pumped.add(new Language.Power(word.get(a).symbol(), end(word, a + 1).minus(X)));
            pumped.addAll(word.subList(a + 1, b));
            pumped.add(new Language.Power(word.get(b).symbol(), X.plus(Y).minus(end(word, b))));
          }
          pumped.add(new Language.Power(word.get(b).symbol(), end(word, b + 1).minus(X).minus(Y)));
        }
        pumped.addAll(word.subList(b + 1, word.size()));
        stays = logic.any(stays, logic.all(here, language.membership(pumped, logic)));
      }
    }
    return stays;
  }

  private static Linear end(List<Language.Power> word, int blocks) {
    return word.stream().limit(blocks).map(Language.Power::count).reduce(ZERO, Linear::plus);
  }

  /** The least number past all values of a variable; empty if they are infinitely many. */
  private Optional<Long> start(Relation values, String variable) {
    return logic
        .all(values, logic.atMost(Linear.of("start"), Linear.of(variable)))
        .exists(variable, logic.budget())
        .not()
        .least("start", logic.budget());
  }

  /** The first tuple, in the order of some variables. */
  private List<Long> least(Relation tuples, List<String> variables) {
    List<Long> values = new ArrayList<>();
    Relation left = tuples;
    for (String variable : variables) {
      values.add(left.least(variable, logic.budget()).orElseThrow());
      left =
          logic.all(
              left, logic.equal(Linear.of(variable), Linear.of(values.get(values.size() - 1))));
    }
    return values;
  }
}
