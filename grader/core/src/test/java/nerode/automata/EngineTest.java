package nerode.automata;

import static nerode.Samples.AB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.StatePair;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.Samples;
import nerode.answer.Machine;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.DFAs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The engine against dk.brics, AutomataLib and plain enumeration. */
class EngineTest {
  private static Automaton brics(Nfa nfa) {
    List<dk.brics.automaton.State> states =
        Stream.generate(dk.brics.automaton.State::new).limit(nfa.size()).toList();
    List<StatePair> empty = new ArrayList<>();
    Automaton automaton = new Automaton();
    for (int q = 0; q < nfa.size(); q++) {
      states.get(q).setAccept(nfa.isAccepting(q));
      if (nfa.isStart(q)) {
        automaton.setInitialState(states.get(q));
      }
    }
    nfa.forEachArrow(
        (from, a, to) -> {
          if (a == Nfa.EPSILON) {
            empty.add(new StatePair(states.get(from), states.get(to)));
          } else {
            states
                .get(from)
                .addTransition(new Transition(nfa.alphabet().symbol(a).charAt(0), states.get(to)));
          }
        });
    automaton.setDeterministic(false);
    automaton.addEpsilons(empty);
    return automaton;
  }

  /** dk.brics leaves the dead state out, unless the language is empty. */
  private static int bricsIndex(Automaton automaton) {
    automaton.minimize();
    boolean gaps =
        automaton.getStates().stream()
            .anyMatch(state -> state.step('a') == null || state.step('b') == null);
    return automaton.getNumberOfStates() + (gaps && !automaton.isEmpty() ? 1 : 0);
  }

  private static CompactDFA<Integer> automataLib(Dfa dfa) {
    CompactDFA<Integer> other = new CompactDFA<>(Alphabets.integers(0, dfa.alphabet().size() - 1));
    IntStream.range(0, dfa.size()).forEach(q -> other.addIntState(dfa.isAccepting(q)));
    other.setInitialState(dfa.start());
    for (int q = 0; q < dfa.size(); q++) {
      for (int a = 0; a < dfa.alphabet().size(); a++) {
        other.setTransition(q, a, dfa.next(q, a));
      }
    }
    return other;
  }

  private static void assertAgreesWithBrics(
      Dfa one, Automaton bricsOne, Dfa other, Automaton bricsOther) {
    String expected =
        bricsOne.minus(bricsOther).union(bricsOther.minus(bricsOne)).getShortestExample(true);
    assertThat(one.size()).isEqualTo(bricsIndex(bricsOne));
    assertThat(one.equals(other)).isEqualTo(expected == null);
    assertThat(Equivalence.counterexample(one, other).map(word -> Samples.text(AB, word).length()))
        .isEqualTo(Optional.ofNullable(expected).map(String::length));
    CompactDFA<Integer> peer = automataLib(one);
    assertThat(Automata.testEquivalence(peer, automataLib(other), peer.getInputAlphabet()))
        .isEqualTo(expected == null);
  }

  @Property(tries = 400, seed = "1")
  void dfasAgreeWithBothLibraries(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa one = Samples.dfa(random, AB, 1 + random.nextInt(random.nextBoolean() ? 4 : 60));
    Dfa other = Samples.dfa(random, AB, 1 + random.nextInt(4));
    assertAgreesWithBrics(one.minimal(), brics(one.toNfa()), other.minimal(), brics(other.toNfa()));
    CompactDFA<Integer> peer = automataLib(one);
    assertThat(one.minimal().size()).isEqualTo(DFAs.minimize(peer, peer.getInputAlphabet()).size());
  }

  @Property(tries = 400, seed = "2")
  void nfasAgreeWithBricsAndEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Nfa one = Samples.nfa(random, AB, 1 + random.nextInt(7));
    Nfa other = Samples.nfa(random, AB, 1 + random.nextInt(3));
    Dfa minimal = one.determinize(Budget.standard()).minimal();
    assertAgreesWithBrics(
        minimal, brics(one), other.determinize(Budget.standard()).minimal(), brics(other));
    Automaton oracle = brics(one);
    Nfa plain = one.withoutEpsilon(Budget.standard());
    plain.forEachArrow((from, a, to) -> assertThat(a).isNotEqualTo(Nfa.EPSILON));
    for (Word word : Samples.words(AB, 5)) {
      assertThat(List.of(minimal.accepts(word), one.accepts(word), plain.accepts(word)))
          .containsOnly(oracle.run(Samples.text(AB, word)));
    }
  }

  @Property(tries = 400, seed = "3")
  void regexesAgreeWithBricsAndTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    String one = Samples.regex(random, 4);
    String other = Samples.regex(random, 1);
    Dfa minimal = Samples.language(one, AB);
    assertAgreesWithBrics(
        minimal,
        new RegExp(one).toAutomaton(),
        Samples.language(other, AB),
        new RegExp(other).toAutomaton());
    Pattern pattern = Pattern.compile(one);
    Samples.words(AB, 5)
        .forEach(
            word ->
                assertThat(minimal.accepts(word))
                    .isEqualTo(pattern.matcher(Samples.text(AB, word)).matches()));
  }

  @Property(tries = 500, seed = "4")
  void theCounterexampleIsTheFirstInShortlexOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Alphabet alphabet = Alphabet.of("c", "a", "b");
    Dfa one = Samples.dfa(random, alphabet, 1 + random.nextInt(4));
    int slip = random.nextInt(one.size() * 3);
    Dfa other =
        Dfa.of(
            alphabet,
            one.size(),
            one.start(),
            (q, a) -> q * 3 + a == slip ? random.nextInt(one.size()) : one.next(q, a),
            one::isAccepting);
    // Machines of m and n states that differ do so within m + n - 2 symbols.
    assertThat(Equivalence.counterexample(one, other))
        .isEqualTo(
            Samples.words(alphabet, 6).stream()
                .filter(word -> one.accepts(word) != other.accepts(word))
                .findFirst());
  }

  @Property(tries = 300, seed = "5")
  void minimizingIsIdempotentAndBlindToRenamingAndCopies(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa dfa = Samples.dfa(random, AB, 1 + random.nextInt(90));
    int n = dfa.size();
    Dfa tripled =
        Dfa.of(
            AB,
            3 * n,
            dfa.start(),
            (q, a) -> dfa.next(q % n, a) + n * random.nextInt(3),
            q -> dfa.isAccepting(q % n));
    Minimization classes = Minimization.of(tripled);
    assertThat(classes.minimal())
        .isEqualTo(dfa.minimal())
        .isEqualTo(dfa.minimal().minimal())
        .isEqualTo(Samples.shuffled(Machine.of(dfa), random).language(Budget.standard()));
    Samples.words(AB, 4)
        .forEach(
            word ->
                assertThat(classes.classOf(tripled.run(word)))
                    .isEqualTo(classes.minimal().run(word)));
  }

  @Property(tries = 200, seed = "6")
  void wordsComeInOrderAndFinitenessIsExact(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa dfa = Samples.nfa(random, AB, 3).determinize(Budget.standard()).minimal();
    List<Word> accepted = Samples.words(AB, 9).stream().filter(dfa::accepts).toList();
    assertThat(Words.first(dfa, 5).stream().filter(word -> word.length() <= 9))
        .isEqualTo(accepted.stream().limit(5).toList());
    assertThat(Words.isFinite(dfa))
        .isEqualTo(accepted.stream().allMatch(word -> word.length() < 3));
  }

  @Property(tries = 200, seed = "7")
  void theMarkingTableHoldsTheFirstSeparators(@ForAll long seed) {
    Dfa dfa = Samples.dfa(new Random(seed), AB, 6);
    MarkingTable table = new MarkingTable(dfa, Budget.standard());
    for (int pair = 0; pair < 36; pair++) {
      int p = pair / 6;
      int q = pair % 6;
      assertThat(table.separator(p, q))
          .isEqualTo(
              Samples.words(AB, 5).stream()
                  .filter(w -> dfa.isAccepting(dfa.run(p, w)) != dfa.isAccepting(dfa.run(q, w)))
                  .findFirst());
    }
  }

  @Property(tries = 200, seed = "8")
  void hopcroftAloneFindsExactlyTheEquivalentPairs(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa dfa =
        Samples.dfa(random, AB, 1 + random.nextInt(30)).withAccepting(q -> random.nextInt(6) == 0);
    int[] blocks = Hopcroft.blocks(dfa);
    MarkingTable table = new MarkingTable(dfa, Budget.standard());
    for (int p = 0; p < dfa.size(); p++) {
      for (int q = 0; q < p; q++) {
        assertThat(blocks[p] == blocks[q]).isEqualTo(table.separator(p, q).isEmpty());
      }
    }
  }

  @Test
  void largeNfasTakeTheOtherEncodingToTheSameResult() {
    String padding = "(∅" + "ab".repeat(1500) + ")?";
    assertThat(Samples.language(padding + "(a|b)*a(a|b){5}", AB))
        .isEqualTo(Samples.language("(a|b)*a(a|b){5}", AB))
        .extracting(Dfa::size)
        .isEqualTo(64);
  }

  @Test
  void aLongCycleIsMinimizedAlthoughItsStatesDifferOnlyLate() {
    assertThat(Dfa.of(AB, 3000, 0, (q, a) -> (q + 1) % 3000, q -> q % 1000 == 999).minimal().size())
        .isEqualTo(1000);
  }

  @Test
  void moreThanAHundredThousandStatesAreAllowedAndABlowUpIsRefused() {
    assertThat(Samples.language("(a|b)*a(a|b){16}", AB).size()).isEqualTo(131_072);
    assertThatThrownBy(() -> Samples.language("(a|b)*a(a|b){39}", AB))
        .isInstanceOf(TooLargeException.class)
        .hasMessage("more than 300,000 states in its DFA");
  }

  @Test
  void theTableThatSealsAndGroupsHashNeverChanges() {
    assertThat(Samples.language("a*b*", AB).table()).isEqualTo("1:a1:b>0+0,1,+2,1,-2,2,");
  }

  @Property(tries = 300, seed = "9")
  void minimizingAgreesWithAutomataLibOverAnyNumberOfSymbols(@ForAll long seed) {
    Random random = new Random(seed);
    Alphabet alphabet =
        Alphabet.of(List.of("a", "b", "c", "d", "e").subList(0, 1 + random.nextInt(5)));
    Dfa dfa =
        Samples.dfa(random, alphabet, 1 + random.nextInt(200))
            .withAccepting(q -> random.nextInt(20) == 0);
    CompactDFA<Integer> peer = automataLib(dfa);
    assertThat(dfa.minimal().size()).isEqualTo(DFAs.minimize(peer, peer.getInputAlphabet()).size());
    assertThat(Automata.testEquivalence(peer, automataLib(dfa.minimal()), peer.getInputAlphabet()))
        .isTrue();
  }

  @Property(tries = 500, seed = "10")
  void aFoolingSetNeverRulesOutAnNfaThatExists(@ForAll long seed) {
    Random random = new Random(seed);
    Nfa nfa = Samples.nfa(random, AB, 1 + random.nextInt(6));
    assertThat(FoolingSet.provesMoreThan(nfa.size(), nfa.determinize(Budget.standard()).minimal()))
        .isFalse();
  }

  @Test
  void foolingSetsGiveTheTextbooksBounds() {
    for (int n = 1; n <= 4; n++) {
      for (String regex : List.of("(a|b)*a(a|b){" + (n - 1) + "}", "(a{" + (n + 1) + "})*")) {
        Dfa language = Samples.language(regex, AB);
        assertThat(
                List.of(
                    FoolingSet.provesMoreThan(n, language),
                    FoolingSet.provesMoreThan(n + 1, language)))
            .as(regex)
            .containsExactly(true, false);
      }
    }
  }
}
