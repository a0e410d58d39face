package nerode.exercise.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Presburger;
import nerode.arithmetic.Term;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.exercise.Brief;
import nerode.exercise.Evidence;
import nerode.exercise.Finding;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Score;
import nerode.exercise.Verdict;
import nerode.language.set.Block;
import nerode.language.set.Language;
import nerode.language.set.Runs;
import nerode.language.set.Shaped;
import org.jspecify.annotations.Nullable;

/** Judges one argument against one language, and looks for what is good in a wrong one. */
final class Referee {
  private static final Finding.Type PAIRS =
      Finding.lead(
          Level.VERDICT,
          "Your suffix separates the family's words for all {order}{from}, so the language has"
              + " infinitely many classes.");
  private static final Finding.Type PAIRS_CHECKED =
      Finding.lead(
          Level.VERDICT,
          "Your suffix separates the family's words for all {order}{from} up to {bound}. That is as"
              + " far as it was checked.");
  private static final Finding.Type PUMPS =
      Finding.lead(
          Level.VERDICT,
          "For all p{from}, every split of your word leaves the language when it is pumped.");
  private static final Finding.Type PUMPS_CHECKED =
      Finding.lead(
          Level.VERDICT,
          "For all p{from} up to {bound}, every split of your word leaves the language when it is"
              + " pumped. That is as far as it was checked.");
  private static final Finding.Type NO_PROOF =
      Finding.summary("Your argument does not show that the language is not regular.");
  private static final Finding.Type STILL_WORD =
      Finding.lead(
          Level.VERDICT,
          "Your word does not grow with p. You do not get to choose p, so the word must be at least"
              + " p long for every p.");
  private static final Finding.Type FEW_WORDS =
      Finding.lead(
          Level.VERDICT,
          "Your family has only finitely many words. It needs infinitely many, as a^i has.");
  private static final Finding.Type MEET =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your words for i = {i} and j = {j}, `one` and `other`, lead to one state of a DFA for"
              + " the language, so no suffix separates them.");
  private static final Finding.Type FAILS_LATE =
      Finding.help(
          Level.COUNTEREXAMPLE,
          "It fails for larger values too, so starting later does not mend it.");
  private static final Finding.Type STARTS_LATE =
      Finding.review(
          Level.COUNTEREXAMPLE,
          Finding.Cause.BOUND,
          "The argument seems to hold for large values, but here it must hold from 5 on. Adding a"
              + " constant to the exponents makes it start sooner.");
  private static final Finding.Type ALL_ALIKE =
      Finding.help(
          Level.HINT,
          "No short suffix separates even these words of your family. It needs words that differ in"
              + " what may follow them.");
  private static final Finding.Type OTHER_WAY =
      Finding.help(Level.HINT, "Your word would do, but you pump the wrong way: try {way}.");
  private static final Finding.Type ONE_SYMBOL =
      Finding.help(
          Level.HINT,
          "Your count works when y is one symbol, but you do not get to choose y: it may be any"
              + " length up to p.");
  private static final Finding.Type GOOD_PART =
      Finding.help(Level.HINT, "Your {good} would do with another {other}.");
  private static final Finding.Type FOR_PART =
      Finding.score(
          "Partial credit: {points} × {max} × {part}/{whole} = {earned}, for a {good} that would"
              + " do.");
  private static final Finding.Type SEE =
      Finding.review(
          Level.STAFF,
          Finding.Cause.BOUND,
          "The argument was checked only up to {bound}, and its exponents are not linear or are"
              + " chosen. It is listed once for its whole group.");

  private final Brief brief;
  private final Language language;

  Referee(Brief brief, Language language) {
    this.brief = brief;
    this.language = language;
  }

  private Decision decide(Argument claim, Budget budget) {
    if (Exact.applies(claim, language)) {
      Exact exact = new Exact(language, new Presburger(budget));
      return claim instanceof Argument.Fooling fooling
          ? exact.decide(fooling)
          : exact.decide((Argument.Pumping) claim);
    }
    return check(claim, Bounded.of(claim, new Instances(language, budget)));
  }

  private static Decision check(Argument claim, Bounded bounded) {
    return claim instanceof Argument.Fooling fooling
        ? bounded.decide(fooling)
        : bounded.decide((Argument.Pumping) claim);
  }

  Judgement judge(Argument claim, Budget budget) {
    Evidence grouped = new Evidence(0, 0, Evidence.group(claim.toString()), null, null, null);
    Instances instances = new Instances(language, budget);
    if (!grows(claim, instances)) {
      return Judgement.incorrect(
              (claim instanceof Argument.Fooling ? FEW_WORDS : STILL_WORD).with())
          .with(grouped);
    }
    if (language.regular().isPresent()) {
      return Judgement.incorrect(NO_PROOF.with())
          .with(againstRegular(claim, language.regular().get(), instances))
          .with(grouped);
    }
    Decision decision = decide(claim, budget);
    Argument.Pumping widened = decision.holds() ? null : widened(claim);
    if (widened != null && decide(widened, budget).holds()) {
      return judge(widened, budget);
    }
    Evidence evidence = decision.bound() > 0 ? grouped.bounded() : grouped;
    if (decision.holds()) {
      boolean fooling = claim instanceof Argument.Fooling;
      Finding told =
          (decision.bound() == 0
                  ? (fooling ? PAIRS : PUMPS)
                  : fooling ? PAIRS_CHECKED : PUMPS_CHECKED)
              .with(
                  "order",
                  decision.descending() ? "i > j" : "i < j",
                  "from",
                  decision.start() > (fooling ? 0 : 1) ? " from " + decision.start() + " on" : "",
                  "bound",
                  decision.bound());
      return decision.bound() > 0 && Bounded.isDelicate(claim)
          ? Judgement.of(Verdict.CORRECT)
              .with(told, SEE.with("bound", decision.bound()))
              .with(evidence)
          : Judgement.of(Verdict.CORRECT)
              .with(told)
              .with(decision.bound() > 0 ? Evidence.NONE.bounded() : Evidence.NONE);
    }
    if (decision.failure().isEmpty()) {
      return Judgement.incorrect(FEW_WORDS.with()).with(evidence);
    }
    Judgement wrong = Judgement.incorrect(NO_PROOF.with()).with(evidence);
    try {
      Instances quick = new Instances(language, new Budget(Limits.HINT_WORK));
      wrong = wrong.with(quick.explain(claim, decision.failure()));
      boolean late =
          decision.bound() > 0
              && decision.failure().get(0) <= Bounded.LATEST_START
              && Bounded.of(claim, quick).holdsLate(claim);
      wrong = wrong.with((late ? STARTS_LATE : FAILS_LATE).with());
      return claim instanceof Argument.Fooling fooling
          ? withOtherSuffixes(wrong, fooling)
          : withOtherCounts(wrong, (Argument.Pumping) claim, decision.failure());
    } catch (TooLargeException e) {
      return wrong; // The feedback goes without the rest of it, which changes no verdict.
    }
  }

  /**
   * Any number above a pumping length is one too, so a condition on p alone picks the next number
   * that meets it.
   */
  private static Argument.@Nullable Pumping widened(Argument claim) {
    if (!(claim instanceof Argument.Pumping pumping)
        || !pumping.word().condition().variables().equals(Set.of("p"))) {
      return null;
    }
    Term next = Term.variable("p′");
    Map<String, Term> names = Map.of("p", next);
    Shaped word = pumping.word().substituting(names);
    return new Argument.Pumping(
        new Shaped(
            word.blocks(),
            Condition.all(
                List.of(
                    word.condition(),
                    Condition.of(Condition.Operator.AT_MOST, Term.variable("p"), next)))),
        pumping.count().substituting(names),
        pumping.choice().substituting(names));
  }

  /** Whether words past all constants are longer than earlier ones. */
  private static boolean grows(Argument claim, Instances instances) {
    Shaped shaped =
        claim instanceof Argument.Fooling fooling
            ? fooling.family()
            : ((Argument.Pumping) claim).word();
    if (Block.variables(shaped.blocks()).isEmpty()) {
      return false;
    }
    if (!(claim instanceof Argument.Pumping pumping)
        || !Block.exponents(shaped.blocks()).stream().allMatch(Term::isLinear)
        || !shaped.condition().equals(Condition.TRUE)) {
      return true;
    }
    // A word that is undefined there has a failure of its own to show.
    long far = 1_000 + 2 * Math.min(shaped.largestConstant(), 1 << 28);
    Runs word = Block.areLinear(shaped.blocks()) ? instances.word(pumping, far) : null;
    return word == null
        || !word.equals(instances.word(pumping, 2 * far))
        || !word.equals(instances.word(pumping, 2 * far + 1));
  }

  /** No argument can hold, and the DFA shows where this one fails. */
  private List<Finding> againstRegular(Argument claim, Dfa dfa, Instances instances) {
    try {
      if (claim instanceof Argument.Fooling fooling) {
        Map<Integer, Long> seen = new HashMap<>();
        for (long j = 1; j <= dfa.size() + 1_000; j++) {
          Runs word = instances.isIndex(fooling, j) ? instances.member(fooling, j) : null;
          Long i = word == null ? null : seen.putIfAbsent(word.run(dfa, instances.budget), j);
          if (word != null && i != null) {
            return List.of(
                MEET.with(
                    "i",
                    i,
                    "j",
                    j,
                    "one",
                    requireNonNull(instances.member(fooling, i)).spell(brief.alphabet()),
                    "other",
                    word.spell(brief.alphabet())));
          }
        }
        return List.of();
      }
      Decision decision =
          new Bounded(instances, 0, dfa.size() + 2L * Bounded.LATEST_START)
              .decide((Argument.Pumping) claim);
      return decision.holds() ? List.of() : List.of(instances.explain(claim, decision.failure()));
    } catch (TooLargeException e) {
      return List.of();
    }
  }

  /** A short check sorts out most candidates before the full one. */
  private boolean holds(Argument claim, Instances quick) {
    return check(claim, new Bounded(quick, 0, 2L * Bounded.LATEST_START)).holds()
        && decide(claim, quick.budget).holds();
  }

  private Judgement withOtherCounts(Judgement wrong, Argument.Pumping claim, List<Long> failure) {
    Instances quick = new Instances(language, new Budget(Limits.HINT_WORK));
    long p = 2L * Bounded.LATEST_START;
    Runs word = failure.size() == 1 ? null : quick.word(claim, p);
    if (word == null || quick.fault(claim, p) != null) {
      return wrong;
    }
    Judgement told =
        failure.get(2) > 1
                && IntStream.range(0, (int) p)
                    .allMatch(x -> quick.fault(claim, word, p, x, 1) == null)
            ? wrong.with(ONE_SYMBOL.with())
            : wrong;
    long own = claim.count().constant().orElse(1L);
    for (String count : List.of("2", "0", "3", "|w| + 1", "p!/|y| + 1")) {
      Term other =
          count.length() == 1
              ? Term.number(Long.parseLong(count))
              : Term.of(
                  Term.Operator.PLUS,
                  Term.ONE,
                  count.startsWith("p")
                      ? Term.of(
                          Term.Operator.OVER,
                          Term.of(Term.Operator.FACTORIAL, Term.variable("p")),
                          Term.variable("|y|"))
                      : Block.exponents(claim.word().blocks()).stream()
                          .reduce(
                              Term.number(0),
                              (sum, exponent) -> Term.of(Term.Operator.PLUS, sum, exponent)));
      if ((count.length() == 1 || Block.areLinear(claim.word().blocks()) || word.runs().size() <= 2)
          && holds(new Argument.Pumping(claim.word(), other, Condition.TRUE), quick)) {
        boolean turned = own != 1 && count.length() == 1 && (own == 0) != count.equals("0");
        return told.with(
                turned
                    ? OTHER_WAY.with("way", own == 0 ? "repeating y" : "leaving y out")
                    : GOOD_PART.with("good", "word", "other", "count"))
            .earning(Score.share(brief, 1, 2, FOR_PART, "good", "word"));
      }
    }
    return told;
  }

  /**
   * Tries the family's own words, and each symbol or group with its exponents, with or without a
   * symbol beside them.
   */
  private Judgement withOtherSuffixes(Judgement wrong, Argument.Fooling claim) {
    Instances quick = new Instances(language, new Budget(Limits.HINT_WORK / 8));
    List<Block> mirror = new ArrayList<>(claim.family().blocks());
    Collections.reverse(mirror);
    Set<List<Block>> cores = new LinkedHashSet<>(List.of(claim.family().blocks(), mirror));
    List<Block> symbols =
        IntStream.range(0, Math.min(brief.alphabet().size(), 4))
            .mapToObj(a -> Block.of(a, Term.ONE))
            .toList();
    List<Term> exponents = new ArrayList<>(Block.exponents(claim.family().blocks()));
    exponents.addAll(
        List.of(
            Term.variable("i"),
            Term.of(Term.Operator.PLUS, Term.variable("i"), Term.ONE),
            Term.of(Term.Operator.TIMES, Term.number(2), Term.variable("i"))));
    for (Term exponent : exponents) {
      Stream.concat(symbols.stream(), claim.suffix().blocks().stream())
          .filter(block -> Block.variables(block.group()).isEmpty())
          .forEach(
              block -> cores.add(List.of(new Block(block.symbol(), "", block.group(), exponent))));
    }
    List<List<Block>> suffixes = new ArrayList<>(cores);
    for (Block symbol : symbols) {
      for (List<Block> core : cores) {
        suffixes.add(Stream.concat(Stream.of(symbol), core.stream()).toList());
        suffixes.add(
            Stream.of(List.of(symbol), core, List.of(symbol)).flatMap(List::stream).toList());
      }
    }
    boolean separable = false;
    for (List<Block> suffix : suffixes) {
      Argument.Fooling other =
          new Argument.Fooling(claim.family(), new Shaped(suffix, Condition.TRUE), 0);
      boolean separates = quick.fault(other, 5, 7) == null || quick.fault(other, 7, 5) == null;
      separable |= separates;
      if (separates && holds(other, quick)) {
        return wrong
            .with(GOOD_PART.with("good", "family", "other", "suffix"))
            .earning(Score.share(brief, 1, 2, FOR_PART, "good", "family"));
      }
    }
    return separable || brief.alphabet().size() == 1 ? wrong : wrong.with(ALL_ALIKE.with());
  }
}
