package nerode.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.Samples;
import nerode.automata.Budget;
import nerode.automata.Word;
import nerode.language.set.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way to say a language, against its definition on all short words. */
class LanguagesTest {
  private static void holds(
      String alphabet, int length, String reference, Predicate<String> definition) {
    Language language =
        Samples.assignment(
                "alphabet: "
                    + alphabet
                    + "\nproblems: [{id: q, answer: regular-or-not, reference: "
                    + reference
                    + "}]")
            .problems()
            .get(0)
            .brief()
            .reference();
    for (Word word : Samples.words(language.alphabet(), length)) {
      String text = Samples.text(language.alphabet(), word);
      assertThat(language.contains(word, Budget.standard()))
          .as("%s in %s", text, reference)
          .isEqualTo(definition.test(text));
    }
  }

  private static void holds(String reference, Predicate<String> definition) {
    holds("[a, b]", 9, reference, definition);
  }

  private static int count(String word, String part) {
    return (int) IntStream.range(0, word.length()).filter(i -> word.startsWith(part, i)).count();
  }

  private static String mirror(String word) {
    return new StringBuilder(word).reverse().toString();
  }

  @Test
  void aConditionMeansWhatItsReaderWouldThink() {
    holds("{set: 'w : |w| = 0 mod 2'}", w -> w.length() % 2 == 0);
    holds("{set: 'w : #a(w) ≡ #b(w) mod 3'}", w -> (count(w, "a") - count(w, "b")) % 3 == 0);
    holds("{set: 'w : #a(w) = (#b(w) mod 3)'}", w -> count(w, "a") == count(w, "b") % 3);
    holds("{set: 'a^n : n = 2k for some k'}", w -> w.matches("(aa)*"));
    holds("{set: 'a^n : n = 3k for some k >= 1'}", w -> w.matches("(aaa)+"));
    holds("{set: 'a^n b^m : n, m >= 0 and n = 1 or m = 1'}", w -> w.matches("ab*|a*b"));
    holds("{set: 'a^n b^m : n <= 2 but m > 0 where n != 1'}", w -> w.matches("(aa)?b+"));
    holds("[0, 1]", 5, "{for_some: {symbol: x, language: {set: x^2x}}}", w -> w.matches("000|111"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a^n b^m : if n = 1 then m = 2 ¦ "if" is not understood
          a^n b^m : n = m unless n > 3 ¦ "unless" is not understood
          a^n b^m : n >= 1, n is even or m is even ¦ put parentheses
          a^n b^m : n = m mod 3 ¦ for a congruence
          a^n b^m : 1 <= n, m <= 2 ¦ both bounds
          a^2n ¦ as in a^(2n)
          """)
  void aSetWithTwoMeaningsIsRefused(String set, String error) {
    assertThatThrownBy(() -> holds("{set: '" + set + "'}", w -> true)).hasMessageContaining(error);
  }

  @Test
  void setsAndGrammars() {
    holds(
        "{set: 'a^m b^n : m != 2n'}", w -> w.matches("a*b*") && count(w, "a") != 2 * count(w, "b"));
    holds("{set: '\\{ (ab)^n (ba)^n \\mid n \\geq 1 \\}'}", w -> w.matches("abba|ababbaba"));
    holds("{set: a^(2^n)}", w -> w.matches("a|aa|a{4}|a{8}"));
    holds("{set: 'aⁿ : prime(n)'}", w -> w.matches("aa|aaa|a{5}|a{7}"));
    holds("{set: w w}", w -> w.matches("(.*)\\1"));
    holds("{set: w w^R}", w -> w.length() % 2 == 0 && w.equals(mirror(w)));
    holds("{set: 'w : #ab(w) = #aa(w)'}", w -> count(w, "ab") == count(w, "aa"));
    holds(
        "{set: 'x b y : x in a*, y in a*, |x| != |y|'}",
        w -> w.matches("a*ba*") && !w.equals(mirror(w)));
    holds(
        "{set: 'a^n b^m : n >= 2, (n + m) mod 2 = 0'}",
        w -> w.matches("aa+b*") && w.length() % 2 == 0);
    holds("{grammar: 'S -> aSa | bSb | a | b | ε'}", w -> w.equals(mirror(w)));
    holds(
        "{reverse: {difference: [{regex: 'a*b*'}, {set: a^n b^n}]}}",
        w -> w.matches("b*a*") && count(w, "a") != count(w, "b"));
  }

  private static List<Integer> runs(String word, String symbol) {
    return Pattern.compile(symbol + "+")
        .matcher(word)
        .results()
        .map(run -> run.group().length())
        .toList();
  }

  private static IntStream prefixSums(String word, int a, int b) {
    return IntStream.rangeClosed(0, word.length())
        .map(n -> a * count(word.substring(0, n), "a") + b * count(word.substring(0, n), "b"));
  }

  private static boolean someCut(String word, BiPredicate<String, String> test) {
    return IntStream.rangeClosed(0, word.length())
        .anyMatch(n -> test.test(word.substring(0, n), word.substring(n)));
  }

  @Test
  void comparisons() {
    holds("{count: {of: a, not_equals: [1, 3]}}", w -> count(w, "a") != 1 && count(w, "a") != 3);
    holds("{length: {more_than: 2, less_than: 6}}", w -> w.length() > 2 && w.length() < 6);
    holds("{length: {less_than: 0}}", w -> false);
    holds("{length: {mod: 3, not_equals: 0}}", w -> w.length() % 3 != 0);
  }

  @Test
  void sums() {
    for (int a = -2; a <= 2; a++) {
      for (int b = -2; b <= 2; b++) {
        int x = a;
        int y = b;
        String weights = "{sum: {weights: {a: " + a + ", b: " + b + "}, ";
        ToIntFunction<String> sum = w -> x * count(w, "a") + y * count(w, "b");
        holds(
            "[a, b]",
            7,
            weights + "mod: 5, equals: 3}}",
            w -> Math.floorMod(sum.applyAsInt(w), 5) == 3);
        holds(
            "[a, b]",
            7,
            weights + "always: {at_least: -2, at_most: 3}, not_equals: -1}}",
            w -> sum.applyAsInt(w) != -1 && prefixSums(w, x, y).allMatch(s -> s >= -2 && s <= 3));
        if (a * b >= 0) {
          holds(
              "[a, b]",
              7,
              weights + "always: {mod: 3, not_equals: 2}, not_equals: [-3, 4]}}",
              w ->
                  sum.applyAsInt(w) != -3
                      && sum.applyAsInt(w) != 4
                      && prefixSums(w, x, y).allMatch(s -> Math.floorMod(s, 3) != 2));
          holds(
              "[a, b]",
              7,
              weights + "always: {at_least: -3}, mod: 4, equals: 1}}",
              w ->
                  Math.floorMod(sum.applyAsInt(w), 4) == 1
                      && prefixSums(w, x, y).allMatch(s -> s >= -3));
        }
      }
    }
  }

  @Test
  void runsPlacesAndWindows() {
    holds(
        "{every_run: {of: a, length: {mod: 2, equals: 1}}}",
        w -> runs(w, "a").stream().allMatch(n -> n % 2 == 1));
    holds("{every_run: {length: {at_most: 2}}}", w -> !w.contains("aaa") && !w.contains("bbb"));
    holds("{some_run: {of: b, length: 2}}", w -> runs(w, "b").contains(2));
    holds(
        "{some_run: {of: b, length: {mod: 2, equals: 0}, count: 1}}",
        w -> runs(w, "b").stream().filter(n -> n % 2 == 0).count() == 1);
    holds("{every_position: {mod: 3, equals: 0, symbol: a}}", w -> w.matches("(..a)*.?.?"));
    holds("{every_position: {equals: [1, 4], symbol: b}}", w -> w.matches("|b.?.?|b..b.*"));
    holds(
        "{every_window: {length: 4, in: {contains: ab}}}",
        w ->
            IntStream.rangeClosed(4, w.length())
                .allMatch(end -> w.substring(end - 4, end).contains("ab")));
    holds("{subsequence: aba}", w -> w.matches(".*a.*b.*a.*"));
  }

  @Test
  void partsOfWords() {
    String longest = "abb".repeat(5);
    holds("{prefixes: {regex: '(abb)*'}}", longest::startsWith);
    holds("{suffixes: {regex: '(abb)*'}}", longest::endsWith);
    holds("{substrings: {regex: '(abb)*'}}", longest::contains);
    holds(
        "{quotient: {of: {regex: 'a(ba)*|bb'}, by: {words: [a, b]}}}",
        w -> Stream.of("a", "b").anyMatch(end -> (w + end).matches("a(ba)*|bb")));
    holds(
        "{shuffle: [{words: [b]}, {regex: '(ab)*'}]}",
        w -> someCut(w, (x, y) -> y.startsWith("b") && (x + y.substring(1)).matches("(ab)*")));
  }

  @Test
  void aLetterStandsForASymbol() {
    holds(
        "[a, b, '+']",
        6,
        "{for_some: {symbol: x, language: {regex: 'Σ* x Σ* x'}}}",
        w -> w.matches(".*(.).*\\1"));
    holds(
        "[a, b, c]",
        6,
        "{for_each: {symbol: x, among: [a, c], language: {contains: xx}}}",
        w -> w.contains("aa") && w.contains("cc"));
    holds(
        "{for_some: {symbol: x, language: {for_each: {symbol: y, language: {set: 'w : #x(w) >="
            + " max(2, #y(w))'}}}}}",
        w -> count(w, "a") >= 2 || count(w, "b") >= 2);
  }

  @Test
  void numeralsAndColumns() {
    holds(
        "[0, 1]",
        10,
        "{number: {base: 2, power_of: 8}}",
        w -> List.of(1, 8, 64, 512).contains(Integer.parseInt("0" + w, 2)));
    holds(
        "[{from: 0, to: 3}]",
        5,
        "{number: {base: 4, power_of: 8, first_digit: least-significant}}",
        w -> List.of(1, 8, 64, 512).contains(Integer.parseInt("0" + mirror(w), 4)));
    ToIntFunction<String> value = bits -> Integer.parseInt("0" + bits, 2);
    BiFunction<String, Integer, String> row =
        (w, r) -> w.replace(" ", "").replaceAll("(.)(.)(.)", "$" + r);
    String columns = "['000', '001', '010', '011', '100', '101', '110', '111']";
    holds(
        columns,
        4,
        "{columns: {equation: 'z + 2y = a'}}",
        w ->
            value.applyAsInt(row.apply(w, 1)) + 2 * value.applyAsInt(row.apply(w, 2))
                == value.applyAsInt(row.apply(w, 3)));
    holds(
        columns,
        4,
        "{columns: {equation: 'x < y + z', first_digit: least-significant}}",
        w ->
            value.applyAsInt(mirror(row.apply(w, 1)))
                < value.applyAsInt(mirror(row.apply(w, 2)))
                    + value.applyAsInt(mirror(row.apply(w, 3))));
  }
}
