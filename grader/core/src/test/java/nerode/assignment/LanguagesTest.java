package nerode.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.Samples;
import nerode.automata.Budget;
import nerode.automata.Word;
import nerode.language.set.Language;
import org.junit.jupiter.api.Test;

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
}
