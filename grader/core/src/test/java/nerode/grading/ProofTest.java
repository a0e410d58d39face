package nerode.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import nerode.Samples;
import nerode.assignment.Pack;
import nerode.exercise.Finding;
import nerode.exercise.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
  private static Result grade(String alphabet, String reference, String argument) {
    return Samples.grade(
        "alphabet: " + alphabet + ", answer: non-regular, reference: " + reference,
        argument.replace(";", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          [a, b] ¦ {set: a^n b^n} ¦ family: a^i;suffix: b^i ¦ CORRECT ¦ true ¦ for all i < j, so
          [a] ¦ {set: a^(2^n)} ¦ family: a^(2^i);suffix: a^(2^i) ¦ CORRECT ¦ false ¦ as far as it was checked
          [a] ¦ {set: a^(n!)} ¦ family: a^(i!);suffix: a^(i!·i) ¦ CORRECT ¦ false ¦ from 1 on
          [a] ¦ {set: 'a^n : prime(n)'} ¦ family: a^i : prime(i);suffix: a^(m(j-i)) : not prime(j + m(j-i)) ¦ CORRECT ¦ false ¦ up to
          [a, b, c] ¦ {set: 'a^l b^m c^n : l != 1 or m = n'} ¦ family: a b^i;suffix: c^i ¦ CORRECT ¦ true ¦ for all
          [a, b, c] ¦ {set: 'a^l b^m c^n : l != 1 or m = n'} ¦ word: a b^p c^p;pump: 2 ¦ INCORRECT ¦ true ¦ y = "a"
          ['[', ']'] ¦ {grammar: 'S -> [S]S | ε'} ¦ family: [^i;suffix: ]^i ¦ CORRECT ¦ false ¦ up to 40
          [0, 1] ¦ {set: w w} ¦ family: 0^i;suffix: 0^i ¦ INCORRECT ¦ false ¦ For i = 1 and j = 3, both "0·0" and "000·0"
          [a, b] ¦ {set: 'a^n b^m : n = m or n = m + 5000'} ¦ family: a^i;suffix: b^i : i < j ¦ INCORRECT ¦ true ¦ j = 5001
          [a, b] ¦ {set: a^n b^n} ¦ word: a^100 b^100;pump: 2 ¦ INCORRECT ¦ true ¦ does not grow
          [a, b] ¦ {set: 'a^n b^m : n != m'} ¦ word: a^p b^(p+1);pump: 2 ¦ INCORRECT ¦ true ¦ still in the language
          [a, b] ¦ {set: 'a^n b^m : n != m'} ¦ word: a^p b^(p+p!);pump: p!/|y| + 1 ¦ CORRECT ¦ false ¦ up to
          [a, b] ¦ {set: w w} ¦ family: a^i b^900000;suffix: a^i b^900000 ¦ TOO_LARGE ¦ true ¦ too large
          """)
  void knownValues(
      String alphabet,
      String reference,
      String argument,
      Verdict verdict,
      boolean exact,
      String told) {
    Result result = grade(alphabet, reference, argument);
    assertThat(List.of(result.verdict(), result.evidence().exact()))
        .containsExactly(verdict, exact);
    assertThat(Samples.told(result)).contains(told);
  }

  private static boolean fits(String word, BiPredicate<Integer, Integer> counts) {
    int as = word.replace("b", "").length();
    return word.matches("a*b*") && counts.test(as, word.length() - as);
  }

  /** With constants this small, a claim that fails for ever fails somewhere from 8 to 20. */
  @Test
  void exactVerdictsAreThoseOfBruteForceOnStrings() {
    Map<String, BiPredicate<Integer, Integer>> languages =
        new TreeMap<>(
            Map.of(
                "n = m",
                (n, m) -> n.equals(m),
                "n > m",
                (n, m) -> n > m,
                "n != 2m",
                (n, m) -> n != 2 * m,
                "n <= m + 1",
                (n, m) -> n <= m + 1));
    Random random = new Random(3);
    Set<Verdict> seen = new HashSet<>();
    languages.forEach(
        (condition, counts) -> {
          for (int round = 0; round < 40; round++) {
            int[] c = random.ints(5, 0, 3).toArray();
            int scale = 1 + c[0] % 2;
            boolean up = true;
            boolean down = round % 2 == 0;
            for (int i = 8; i <= 20; i++) {
              String head = "a".repeat(scale * i + c[1]);
              String tail = "b".repeat(c[2] * i + c[3]);
              for (int j = 1; round % 2 == 1 && j <= i; j++) {
                up &=
                    fits(head + tail, counts)
                        && !fits(head.substring(j) + "a".repeat(j * c[4]) + tail, counts);
              }
              for (int j = 8; round % 2 == 0 && j <= 90; j++) {
                boolean apart =
                    fits(head + tail, counts) != fits("a".repeat(scale * j + c[1]) + tail, counts);
                up &= j <= i || apart;
                down &= j >= i || apart;
              }
            }
            String argument =
                (round % 2 == 0
                        ? "family: a^(%di+%d);suffix: b^(%di+%d)"
                        : "word: a^(%dp+%d) b^(%dp+%d);pump: " + c[4])
                    .formatted(scale, c[1], c[2], c[3]);
            Result result = grade("[a, b]", "{set: 'a^n b^m : " + condition + "'}", argument);
            assertThat(result.verdict())
                .as("%s for %s", argument, condition)
                .isEqualTo(up || down ? Verdict.CORRECT : Verdict.INCORRECT);
            seen.add(result.verdict());
          }
        });
    assertThat(seen).hasSize(2);
  }

  @Test
  void aPackDoesNotTellWhetherALanguageIsRegular() {
    assertThat(
            Stream.of("a^n b^n", "a^n b^m")
                .map(
                    set ->
                        Pack.sealed(
                            Samples.assignment(
                                Samples.source(
                                    "answer: regular-or-not, solution: secret, reference: {set: "
                                        + set
                                        + "}")),
                            ""))
                .distinct())
        .singleElement()
        .asString()
        .doesNotContain("secret", "a^n");
  }

  @Test
  void aBoundedCheckGoesPastTheConstantsOfEveryPart() {
    String capped = "{intersection: [{set: a^n b^n}, {length: {at_most: 100}}]}";
    assertThat(grade("[a, b]", capped, "family: a^i;suffix: b^i").verdict())
        .isEqualTo(Verdict.INCORRECT);
    assertThat(grade("[a, b]", capped, "word: a^p b^p;pump: 2").verdict())
        .isEqualTo(Verdict.INCORRECT);
    assertThat(
            Samples.grade(
                    "alphabet: [a, b], answer: regular-or-not, reference: {set: 'a^n b^m : n != m"
                        + " or n < 20'}",
                    "a*b*")
                .verdict())
        .isEqualTo(Verdict.INCORRECT);
  }

  @Test
  void aLateStartIsListedAndAConditionPicksThePumpingLength() {
    assertThat(
            grade("[a, b]", "{set: 'w w : |w| >= 8'}", "word: a^p b a^p b;pump: 2")
                .hasCause(Finding.Cause.BOUND))
        .isTrue();
    assertThat(grade("[a]", "{set: 'a^n : prime(n)'}", "word: a^p : prime(p);pump: p+1").verdict())
        .isEqualTo(Verdict.CORRECT);
    assertThat(grade("[a, b]", "{set: a^n b^n}", "word: a^p b^p : p < 30;pump: 2").verdict())
        .isEqualTo(Verdict.INCORRECT);
  }
}
