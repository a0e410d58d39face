package nerode.grading;

import static nerode.Samples.AB;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.Samples;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Finding;
import nerode.regex.Dialect;
import nerode.regex.Parts;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.regex.RegexException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Credit for a language that is near, and what a wrong regex is told. */
class CreditTest {
  private static Result regex(String reference, String answer) {
    return Samples.grade(
        "answer: regex, regex_plus: repeat, partial_credit: true, reference: {regex: '"
            + reference
            + "'}",
        answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (a|b)(a|b)+aaa+ # ((a|b)*(a|b))+aaa+     # 5.95 # wrong on 2 words of up to 11 symbols, where accepting nothing is wrong on 508
          ab|abb|abbb|ba  # ((ab))|((ab)b)         # 1   # only finitely many words
          (a|b)*a         # (a|b)*                 # 0   # everything or nothing
          (ab)*           # (a|b)*                 # 0   # everything or nothing
          (a|b)*a         # (a*b*)*(a|b)*(b*|a)    # 0   # everything or nothing
          (a|b)*abb       # b(ab|ba)*aa(b|aa)      # 0   # not near enough
          """)
  void theSumIsToldInOneSentence(String reference, String answer, BigDecimal points, String sum) {
    Result result = regex(reference, answer);
    assertThat(result.findings(Finding.Role.SCORE))
        .singleElement()
        .satisfies(finding -> assertThat(finding.sentence().text()).contains(sum));
    assertThat(result.points()).isEqualByComparingTo(points);
  }

  @Property(tries = 150, seed = "1")
  void aQuarterOfTheBlindGuessesErrorsEarnsSomethingButNeverMax(@ForAll long seed) {
    Random random = new Random(seed);
    String reference = Samples.regex(random, 4);
    String answer =
        "(" + reference + ")|" + Samples.regex(random, 2) + "|" + Samples.regex(random, 1);
    Dfa right = Samples.language(reference, AB);
    Dfa own = Samples.language(answer, AB);
    List<Word> words = Samples.words(AB, 4 + random.nextInt(8));
    long inside = words.stream().filter(right::accepts).count();
    long wrong = words.stream().filter(word -> right.accepts(word) != own.accepts(word)).count();
    Result result = regex(reference, answer);
    if (!own.equals(right)) {
      assertThat(result.points()).isLessThan(new BigDecimal(8));
      assertThat(Samples.told(result))
          .containsAnyOf("How it matches", "It gets", "it gets as far as", "It cannot match");
    }
    if (wrong > 0 && 4 * wrong <= Math.min(inside, words.size() - inside)) {
      assertThat(result.points()).as(reference + " " + answer).isPositive();
    }
  }

  @Property(tries = 60, seed = "2")
  void wordsAreCountedAsByListingThem(@ForAll long seed) {
    Dfa dfa = Samples.dfa(new Random(seed), AB, 5);
    assertThat(Words.counts(dfa, 7, Budget.standard()).get(7))
        .isEqualTo(Samples.words(AB, 7).stream().filter(dfa::accepts).count());
  }

  @Property(tries = 300, seed = "3")
  void thePiecesOfAMatchSpellTheWordAndEachMatchesItsPart(@ForAll long seed) throws RegexException {
    String text = Samples.regex(new Random(seed), 4);
    for (Word word : Words.first(Samples.language(text, AB), 6)) {
      String spelled = Samples.text(AB, word);
      List<Parts.Piece> pieces = Parts.of(Regex.parse(text, new Dialect(AB, Plus.REPEAT)), word);
      assertThat(pieces)
          .as(text)
          .isNotEmpty()
          .allMatch(
              piece ->
                  text.contains(piece.part())
                      && spelled
                          .substring(piece.from(), piece.to())
                          .matches(piece.part().replaceAll("(?<=[*+?}])(?=[*+?{])", "")));
      assertThat(
              pieces.stream()
                  .map(piece -> spelled.substring(piece.from(), piece.to()))
                  .collect(Collectors.joining()))
          .isEqualTo(spelled);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a(a|b)*   # a*b*      # How it matches ε: "a*" takes nothing, then "b*" takes nothing.
          (a|b)*abb # (a|b)*abbb # It gets to the end of "abb" ("abbb" takes "abb"), but "abbb" needs more. The shortest match from there is "abbb".
          (ab|ba)*  # (ab|bba)* # With "ba" it gets as far as "b" ("bba" takes "b"), and there it cannot go on with "a".
          a|b       # a         # nothing that it matches starts with "b".
          a         # a∅        # ∅ leaves it no word
          """)
  void aWrongRegexIsWalkedThrough(String reference, String answer, String told) {
    assertThat(Samples.told(regex(reference, answer))).contains(told);
  }

  @Test
  void handingBackWhatWasGivenEarnsNothingHoweverNear() {
    String keys =
        "answer: regex, partial_credit: true, given: {regex: 'a(a|b)*'}, reference: {regex:"
            + " 'ε|a(a|b)*'}";
    assertThat(
            Stream.of("a(a|b)*", "a(a*b*)*(a|b)*")
                .map(answer -> Samples.grade(keys, answer).points().signum()))
        .containsOnly(0);
  }

  @Test
  void aForgottenAcceptingMarkIsASlip() {
    assertThat(
            Samples.grade(
                    "partial_credit: true, reference: {contains: aba}",
                    "{start: p, accept: [], transitions: {p: {a: q, b: p}, q: {a: q, b: r}, r: {a:"
                        + " s, b: p}, s: {a: s, b: s}}}")
                .points())
        .isEqualByComparingTo("6");
  }
}
