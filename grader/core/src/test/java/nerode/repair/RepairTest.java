package nerode.repair;

import static nerode.Samples.AB;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.Samples;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.answer.State;
import nerode.assignment.Assignment;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Finding;
import nerode.exercise.Verdict;
import nerode.grading.Result;
import nerode.regex.Dialect;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.regex.RegexException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairTest {
  private static final String NO_0101 =
      "partial_credit: true, reference: {complement: {contains: abab}}";

  /** Every machine that one edit makes, written without the code under test. */
  private static List<Machine> neighbours(Machine machine, boolean deterministic) {
    List<Machine> all = new ArrayList<>();
    int n = machine.size();
    for (int q = 0; q < n; q++) {
      List<State> flipped = new ArrayList<>(machine.states());
      flipped.set(
          q, new State(machine.name(q), flipped.get(q).start(), !flipped.get(q).accepting()));
      all.add(new Machine(AB, flipped, machine.edges(), List.of()));
      all.add(machine.startingAt(q));
      for (int a = deterministic ? 0 : -1; a < 2; a++) {
        for (int from = -1; from < n; from++) {
          for (int to = -1; to < n; to++) {
            Set<Edge> edges = new LinkedHashSet<>(machine.edges());
            if ((from < 0 || edges.remove(new Edge(q, a, from)))
                && from != to
                && (to < 0 || edges.add(new Edge(q, a, to)))) {
              all.add(machine.withEdges(edges));
            }
          }
        }
      }
    }
    for (boolean accepting : deterministic ? List.of(true, false) : List.<Boolean>of()) {
      List<State> more =
          Stream.concat(machine.states().stream(), Stream.of(new State("n" + n, false, accepting)))
              .toList();
      all.add(
          new Machine(
              AB,
              more,
              Stream.concat(
                      machine.edges().stream(), Stream.of(new Edge(n, 0, n), new Edge(n, 1, n)))
                  .toList(),
              List.of()));
    }
    return all.stream().filter(next -> !deterministic || next.isDeterministic()).toList();
  }

  /**
   * The fewest edits and, for those, the most added states; empty if more than {@code most} are
   * needed.
   */
  private static List<Integer> bruteForce(
      Machine machine, Predicate<Machine> right, boolean deterministic, int most) {
    Set<List<Object>> seen = new HashSet<>();
    List<Machine> layer = List.of(machine);
    for (int edits = 0; ; edits++) {
      OptionalInt largest = layer.stream().filter(right).mapToInt(Machine::size).max();
      if (largest.isPresent() || edits == most) {
        return largest.isPresent()
            ? List.of(edits, largest.getAsInt() - machine.size())
            : List.of();
      }
      layer =
          layer.stream()
              .flatMap(m -> neighbours(m, deterministic).stream())
              .filter(m -> seen.add(List.of(m.states(), Set.copyOf(m.edges()))))
              .toList();
    }
  }

  @Property(tries = 250, seed = "1")
  void dfaRepairsMatchBlindBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    boolean everyArrow = random.nextInt(4) == 0;
    Dfa reference = Samples.partial(random, 2 + random.nextInt(2)).language(Budget.standard());
    Machine machine = Samples.partial(random, 1 + random.nextInt(3));
    Predicate<Machine> right =
        m ->
            m.language(Budget.standard()).equals(reference)
                && !(everyArrow && Words.access(m.toDfa()).reaches(m.size()));
    Found found = DfaRepair.search(machine, reference, everyArrow);
    Machine repaired = Edit.apply(found.edits(), machine, 2);
    assertThat(right).accepts(repaired);
    assertThat(found.minimal()).isTrue();
    int edits = found.edits().size();
    assertThat(bruteForce(machine, right, true, Math.min(edits, 3)))
        .isEqualTo(edits > 3 ? List.of() : List.of(edits, repaired.size() - machine.size()));
  }

  @Property(tries = 120, seed = "2")
  void nfaRepairsMatchBlindBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa reference = Samples.nfa(random, AB, 3).determinize(Budget.standard()).minimal();
    Machine machine = Machine.of(Samples.nfa(random, AB, 3), q -> "q" + q);

    assertThat(
            NfaRepair.search(machine, new Goal(reference, false, true, false))
                .map(found -> found.edits().size())
                .filter(edits -> edits <= 2))
        .isEqualTo(
            bruteForce(machine, m -> m.language(Budget.standard()).equals(reference), false, 2)
                .stream()
                .findFirst());
  }

  @Property(tries = 100, seed = "3")
  void theScaleIsTheRepairOfTheBestOneStateMachine(@ForAll long seed) {
    Random random = new Random(seed);
    boolean everyArrow = random.nextBoolean();
    Dfa reference = Samples.partial(random, 4).language(Budget.standard());
    long best = Long.MAX_VALUE;
    for (int bits = 0; bits < 8; bits++) {
      int loops = bits;
      Machine one =
          new Machine(
              AB,
              List.of(new State("q", true, bits >= 4)),
              IntStream.range(0, 2)
                  .filter(a -> (loops >> a & 1) == 1)
                  .mapToObj(a -> new Edge(0, a, 0))
                  .toList(),
              List.of());
      best =
          Math.min(
              best,
              DfaRepair.search(one, reference, everyArrow).edits().stream()
                  .filter(edit -> !edit.type().name().startsWith("ADD_"))
                  .count());
    }
    assertThat(new Goal(reference, true, false, everyArrow).oneStateEdits()).isEqualTo(best);
  }

  @Property(tries = 60, seed = "4")
  void namesAndOrderChangeNothingAndNoWrongAnswerPassesMax(@ForAll long seed) {
    Random random = new Random(seed);
    boolean nfa = random.nextInt(3) == 0;
    Machine machine =
        nfa
            ? Machine.of(Samples.nfa(random, AB, 4), q -> "q" + q)
            : Samples.partial(random, 3 + random.nextInt(10));
    Machine other = Samples.shuffled(machine, random);
    Assignment assignment =
        Samples.assignment(Samples.source(NO_0101 + (nfa ? ", answer: nfa" : "")));
    Result one = Samples.grade(assignment, Samples.yaml(machine));
    Result two = Samples.grade(assignment, Samples.yaml(other));
    assertThat(Arrays.asList(two.points(), two.repair(), two.group()))
        .isEqualTo(Arrays.asList(one.points(), one.repair(), one.group()));
    assertThat(one.points()).isBetween(BigDecimal.ZERO, new BigDecimal(8));
    // This is what keeps a search that is cut short repeatable.
    assertThat(StateOrder.sorted(other).edges()).isEqualTo(StateOrder.sorted(machine).edges());
  }

  @Test
  void aSearchThatRunsOutKeepsItsBestAndSaysSo() {
    Random random = new Random(5);
    Machine machine = Machine.of(Samples.dfa(random, AB, 60));
    Result result =
        Samples.grade(
            "partial_credit: true, reference: {nth_from_end: {n: 5, symbol: a}}",
            Samples.yaml(machine));
    assertThat(result.verdict()).isEqualTo(Verdict.INCORRECT);
    assertThat(result.repair().minimal()).isFalse();
    assertThat(Samples.told(result)).contains("did not prove");
    assertThat(result.hasCause(Finding.Cause.CREDIT)).isFalse();
    assertThat(
            Samples.grade(
                    new Assignment("", List.of(result.problem()), BigDecimal.ZERO, List.of()),
                    Samples.yaml(Samples.shuffled(machine, random)))
                .repair())
        .isEqualTo(result.repair());
  }

  @Test
  void everySingleSlipKeepsHalfEvenIfItAcceptsEverythingOrNothing() {
    Assignment assignment = Samples.assignment(Samples.source(NO_0101));
    Machine right = Machine.of(assignment.problems().get(0).brief().regular().orElseThrow());
    assertThat(
            neighbours(right, false).stream()
                .map(slip -> Samples.grade(assignment, Samples.yaml(slip)))
                .toList())
        .anyMatch(result -> result.evidence().minimalStates() == 1)
        .allSatisfy(
            result -> assertThat(result.points()).isGreaterThanOrEqualTo(new BigDecimal(5)));
  }

  @Property(tries = 50, seed = "6")
  void acceptingEverythingOrNothingEarnsNothingHoweverPadded(@ForAll long seed) {
    Random random = new Random(seed);
    boolean all = random.nextBoolean();
    assertThat(
            Samples.grade(
                    NO_0101,
                    Samples.yaml(
                        Machine.of(
                            Samples.dfa(random, AB, 1 + random.nextInt(9))
                                .withAccepting(q -> all))))
                .points())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (a|b)*abb # (a|b)abb   # 1 # (a|b)▸abb  # 6
          (a|b)*abb # (a|b)*bab  # 1 # (a|b)*▸bab # 6
          (abb)*a   # abb*a      # 1 # ▸abb*a     # 6
          a*b*ab*   # abab*      # 2 # a▸bab*     # 4
          """)
  void aRegexIsRepairedInItsText(
      String reference, String answer, int edits, String place, int points) {
    Result result =
        Samples.grade(
            "answer: regex, partial_credit: true, reference: {regex: '" + reference + "'}", answer);
    assertThat(result.repair().edits()).isEqualTo(edits);
    assertThat(Samples.told(result)).contains(place);
    assertThat(result.points()).isEqualByComparingTo(new BigDecimal(points));
  }

  @Property(tries = 25, seed = "7")
  void annealingCountsTheEditsOfItsLabellingAsTheExactSearchDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa reference = Samples.partial(random, 6).language(Budget.standard());
    Machine machine = Samples.partial(random, 2 + random.nextInt(5));
    boolean everyArrow = random.nextBoolean();
    Labelling labelling = new Labelling(machine.toDfa(), true, reference, everyArrow);
    Annealing annealing = new Annealing(labelling, machine.toDfa(), true, reference);
    IntStream.range(0, machine.size())
        .filter(q -> annealing.cheapest[q] != Labelling.NONE)
        .forEach(q -> labelling.assign(q, annealing.cheapest[q]));
    assertThat(labelling.total()).isEqualTo(annealing.leastCost);
    assertThat((annealing.leastCost + labelling.unit - 1) / labelling.unit)
        .isEqualTo(DfaRepair.search(machine, reference, everyArrow).edits().size());
  }

  @Property(tries = 3000, seed = "8")
  void theSieveAgreesWithTheParserOnAnyRowOfSigns(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> signs =
        random
            .ints(1 + random.nextInt(7), 0, 14)
            .mapToObj(i -> "aaabbb()|*+?ε*".substring(i, i + 1))
            .toList();
    Plus plus = random.nextBoolean() ? Plus.UNION : Plus.REPEAT;
    Sieve sieve = new Sieve(signs.stream().mapToInt(sign -> Sieve.code(sign, AB)).toArray(), plus);
    try {
      Nfa nfa = Regex.parse(String.join("", signs), new Dialect(AB, plus)).toNfa();
      assertThat(Samples.words(AB, 4))
          .as("" + signs)
          .allMatch(
              word ->
                  !sieve.fails(word, nfa.accepts(word)) && sieve.fails(word, !nfa.accepts(word)));
    } catch (RegexException e) {
      assertThat(sieve.fails(Word.EMPTY, true) && sieve.fails(Word.EMPTY, false))
          .as("" + signs)
          .isTrue();
    }
  }

  @Property(tries = 150, seed = "9")
  void threeSlipsInAnNfaAreMended(@ForAll long seed) {
    Random random = new Random(seed);
    Machine machine = Machine.of(Samples.nfa(random, AB, 4), q -> "q" + q).startingAt(0);
    Dfa reference = machine.language(Budget.standard());
    for (int i = 0; i < 3; i++) {
      List<Machine> all = neighbours(machine, false);
      machine = all.get(random.nextInt(all.size()));
    }
    assertThat(
            Edit.apply(
                    NfaRepair.search(machine, new Goal(reference, false, true, false))
                        .orElseThrow()
                        .edits(),
                    machine,
                    2)
                .language(Budget.standard()))
        .isEqualTo(reference);
  }
}
