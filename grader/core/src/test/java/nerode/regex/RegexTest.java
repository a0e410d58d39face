package nerode.regex;

import static nerode.Samples.AB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import nerode.Samples;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.TooLargeException;
import nerode.automata.Words;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a+b                       # a|b
          a ∪ b U ab \\cup ba       # a|b|ab|ba
          (a+λ)(b+eps)(a+\\epsilon) # a?b?a?
          Σ*aΣ                      # (a|b)*a(a|b)
          a∅|{}|b                   # b
          ∅*                        # ()
          a^+b⁺a^{*}b^2a³           # aa*bb*a*bbaaa
          $\\left(a\\cdot b\\right)^*$ # (ab)*
          {a, bb, ε}*b              # (a|bb)*b
          \\{a,b\\}^*               # (a|b)*
          [^a]a{,2}                 # b|ba|baa
          """)
  void readsWhatCoursesWrite(String written, String plain) throws RegexException {
    assertThat(
            Regex.parse(written, new Dialect(AB, Plus.UNION))
                .toNfa()
                .determinize(Budget.standard())
                .minimal())
        .isEqualTo(Samples.language(plain, AB));
  }

  @Test
  void symbolsOfTheAlphabetWinOverSpellings() {
    Alphabet signs = Alphabet.of("+", "e", "U", "coin");
    assertThat(Words.first(Samples.language("\\+ e U coin | (+|e)", signs), 9))
        .map(signs::spell)
        .containsExactly("+", "e", "+ e U coin");
  }

  @Test
  void bitsInBracesAreASetIfEverStarredOrWithNothingToRepeat() {
    Alphabet bits = Alphabet.of("0", "1");
    assertThat(Samples.language("{0,1}1{0,1}*", bits))
        .isEqualTo(Samples.language("(0|1)1(0|1)*", bits));
    assertThat(Samples.language("1{0,1}{0, 1}*", bits))
        .isEqualTo(Samples.language("1(0|1)(0|1)*", bits));
    assertThat(Samples.language("1{0,1}", bits)).isEqualTo(Samples.language("1?", bits));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a(b     # 1 # this ( is never closed
          ab)     # 2 # this ) closes nothing
          *a      # 0 # * needs something before it
          (a|)    # 2 # | needs something after it
          a+      # 1 # + means "or" here
          abc     # 2 # "c" is not in the alphabet {a, b}
          a.b     # 1 # write Σ for any symbol
          a{3,2}  # 1 # the smaller number must come first
          [b-a]   # 1 # a range goes up
          a^12    # 1 # put the power in braces
          """)
  void errorsHaveAPlace(String text, int offset, String reason) {
    assertThatThrownBy(() -> Regex.parse(text, new Dialect(AB, Plus.UNION)))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(
            RegexException.class, e -> assertThat(e.offset()).isEqualTo(offset));
  }

  @Test
  void depthAndRepetitionAreLimitedAndLengthNeedsNoStack() {
    assertThatThrownBy(() -> Samples.language("(".repeat(200_000) + "a" + ")".repeat(200_000), AB))
        .hasMessage("more than 1,000 nested parentheses");
    assertThatThrownBy(() -> Samples.language("a{1000}{1000}", AB))
        .isInstanceOf(TooLargeException.class);
    assertThat(Samples.language("a" + "*".repeat(50_000), AB))
        .isEqualTo(Samples.language("a*", AB));
  }

  @Property(tries = 300, seed = "1")
  void stateEliminationKeepsTheLanguage(@ForAll long seed) {
    Random random = new Random(seed);
    Alphabet alphabet =
        List.of(AB, Alphabet.of("(", "*", ")"), Alphabet.of("go", "g", "o")).get(random.nextInt(3));
    Nfa nfa = Samples.nfa(random, alphabet, 1 + random.nextInt(5));
    assertThat(Samples.language(StateElimination.regex(nfa, Budget.standard()), alphabet))
        .isEqualTo(nfa.determinize(Budget.standard()).minimal());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*b*", "(a|ba*b)*", "ε", "∅", "(a|b)*"})
  void stateEliminationIsShortEnoughToRead(String regex) {
    assertThat(StateElimination.regex(Samples.language(regex, AB).toNfa(), Budget.standard()))
        .isEqualTo(regex);
  }
}
