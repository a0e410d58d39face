package nerode.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nerode.Samples.AB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import nerode.Samples;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.automata.Word;
import nerode.exercise.Verdict;
import nerode.grading.Result;
import nerode.text.Flaw;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentTest {
  private static List<String> errors(String yaml) {
    try {
      Assignment.read(
          yaml,
          path -> "start: p\naccept: [r]\ntransitions: {p: {a: p}}".getBytes(UTF_8),
          Samples.ANSWERS);
      return List.of();
    } catch (InvalidAssignmentException e) {
      return e.flaws().stream().map(flaw -> flaw.in("hw")).toList();
    }
  }

  private static Dfa reference(String alphabet, String language) {
    return Samples.assignment(
            "alphabet: " + alphabet + "\nproblems: [{id: q, reference: " + language + "}]")
        .problems()
        .get(0)
        .brief()
        .regular()
        .orElseThrow();
  }

  private static void assertMeans(String language, Predicate<String> definition) {
    Dfa dfa = reference("[a, b]", language);
    assertThat(dfa).isEqualTo(dfa.minimal());
    Samples.words(AB, 6)
        .forEach(
            word ->
                assertThat(dfa.accepts(word))
                    .as("%s on %s", language, word)
                    .isEqualTo(definition.test(Samples.text(AB, word))));
  }

  @Test
  void reportsEveryErrorAtOnceWithItsPlace() {
    assertThat(
            errors(
                """
                titel: Homework
                alphabet: [a, b]
                problems:
                  - id: q1
                    points: ten
                    reference: {regex: "a*b*"}
                    accepts: [ba]
                    max_states: 1
                  - id: Q_1
                    answer: dfaa
                    refrence: {regex: a}
                  - id: q3
                    reference: {union: [{regex: "a+b"}, {file: x.yaml}, {contains: c}]}
                """))
        .containsExactly(
            "hw:1:1: the key \"titel\" is not known here; did you mean \"title\"?",
            "hw:5:13: expected a number such as 10 or 2.5 here, with at most two decimals, not"
                + " \"ten\"",
            "hw:7:15: \"ba\" is listed under accepts, but the reference rejects it",
            "hw:8:17: no answer can meet this: the smallest DFA has 2 states",
            "hw:9:9: file names cannot tell this id from \"q1\" on line 4",
            "hw:10:13: \"dfaa\" is not one of dfa, minimal-dfa, nfa, epsilon-free-nfa, regex,"
                + " subset-construction, index, representatives, suffix, classes, state-partition,"
                + " marking-table, words, "
                + String.join(", ", Kinds.keys().subList(13, Kinds.keys().size())),
            "hw:11:5: the key \"refrence\" is not known here; did you mean \"reference\"?",
            "hw:13:33: + could mean \"or\" or \"one or more\" here, and the two languages differ;"
                + " set regex_plus: union or regex_plus: repeat",
            "hw:13:48: x.yaml:2: the list of accepting states refers to the state \"r\", which is"
                + " not there",
            "hw:13:68: \"c\" is not a word over the alphabet {a, b}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          reference: {regex: a}, points: 2              # is given twice
          reference: {regex: a, words: [a]}             # a language has one key
          reference: even                               # no language is named "even"
          reference: {length: {mod: 2}}                 # say which values count
          reference: {length: {mod: 2, equals: 2}}      # from 0 to 1
          reference: {number: {base: 2, equals: 1}}     # "a" is not a digit in base 2
          reference: {nth_from_end: {n: 30, symbol: a}} # too large
          reference: {image: {of: {regex: a}, map: {a: b}}} # says nothing of the symbol "b"
          reference: {regex: a}, answer: suffix         # "pair" is missing
          reference: {regex: a}, answer: regex, max_states: 3 # only goes with answer: dfa
          reference: {regex: aa}, answer: nfaa, max_states: 3 # "nfaa" is not one of
          reference: {regex: a}, anwser: words, min_words: 1 # did you mean "answer"
          given: {regex: a}, answer: marking-table      # starts from an automaton
          reference: {automaton: {start: p, accept: [p], transitions: {p: {a: pp}}}} # which has no row
          reference: {regex: a}, mistakes: [{language: {words: [a]}, message: m}] # it is no mistake
          reference: {regex: a}, partial_credit: true, mistakes: [{language: {words: [b]}, message: m, points: 9}] # at most 8
          """)
  void refusesWhatWouldGradeWrongly(String keys, String reason) {
    assertThat(errors(Samples.source(keys)))
        .singleElement()
        .asString()
        .contains(reason)
        .matches("hw:2:\\d+: .*");
  }

  @Test
  void aBlankTitleCountsAsNone() {
    String rest = "alphabet: [a]\nproblems: [{id: q, reference: {regex: a}}]";
    assertThat(Samples.assignment("title:\n" + rest).title()).isEqualTo("Homework");
  }

  @Test
  void namedLanguagesNestButNotInCircles() {
    String start = "alphabet: [a, b]\nproblems: [{id: q, reference: {star: x}}]\n";
    assertThat(errors(start + "languages: {x: {reverse: y}, y: {words: [ab]}}")).isEmpty();
    assertThat(errors(start + "languages: {x: {reverse: y}, y: {star: x}}"))
        .singleElement()
        .asString()
        .contains("x → y → x");
  }

  @Test
  void aReferenceMayBuildOnWhatIsGiven() {
    assertThat(
            Samples.grade("answer: regex, given: {regex: ab}, reference: {star: given}", "(ab)*")
                .verdict())
        .isEqualTo(Verdict.CORRECT);
    assertThat(Samples.assignment(Samples.source("answer: regex, given: {regex: ab}")).warnings())
        .singleElement()
        .asString()
        .contains("a copy of what is given");
  }

  @Test
  void warnsOfTrivialReferencesAndReadsJson() {
    Assignment assignment =
        Samples.assignment(
            "{\n"
                + "\t\"alphabet\":[0,1],\"problems\":[{\"id\":\"q\",\"accepts\":[010],\"reference\":{\"regex\":\"Σ*\"}}]}");
    assertThat(assignment.warnings())
        .map(Flaw::reason)
        .containsExactly("this reference accepts every word");
    assertThat(assignment.problems().get(0).brief().accepts()).containsExactly(Word.of(0, 1, 0));
  }

  @Test
  void curlyQuotesAreStraightenedAroundValuesAndKeptInProse() {
    Problem problem =
        Samples.assignment(
                """
                alphabet: [a]
                problems:
                \t- id: q
                \t\tprompt: “aa” is Ann’s word
                \t\treference: {regex: “a*”}
                \t\taccepts: [“”]\
                """)
            .problems()
            .get(0);
    assertThat(problem.prompt()).isEqualTo("“aa” is Ann’s word");
    assertThat(problem.brief().accepts()).containsExactly(Word.EMPTY);
  }

  @Property(tries = 40, seed = "1")
  void operationsMeetTheirDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    String x = Samples.regex(random, 2).replace("+", "*");
    String y = Samples.regex(random, 2).replace("+", "*");
    String one = "{regex: '" + x + "'}";
    String both = "[" + one + ", {regex: '" + y + "'}]";
    assertMeans("{union: " + both + "}", w -> w.matches(x) || w.matches(y));
    assertMeans("{intersection: " + both + "}", w -> w.matches(x) && w.matches(y));
    assertMeans("{difference: " + both + "}", w -> w.matches(x) && !w.matches(y));
    assertMeans("{concat: " + both + "}", w -> w.matches("(" + x + ")(" + y + ")"));
    assertMeans("{complement: " + one + "}", w -> !w.matches(x));
    assertMeans("{star: " + one + "}", w -> w.matches("(" + x + ")*"));
    assertMeans(
        "{reverse: " + one + "}", w -> new StringBuilder(w).reverse().toString().matches(x));
    assertMeans(
        "{preimage: {of: " + one + ", map: {a: ba, b: ''}}}",
        w -> w.replace("b", "").replace("a", "ba").matches(x));
    assertMeans(
        "{image: {of: " + one + ", map: {a: ab, b: b}}}",
        w -> w.matches("(ab|b)*") && w.replace("ab", "a").matches(x));
  }

  @Property(tries = 60, seed = "2")
  void patternsMeetTheirDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    String u = Samples.text(AB, Samples.words(AB, 3).get(1 + random.nextInt(14)));
    int n = 1 + random.nextInt(4);
    ToIntFunction<String> count =
        w -> (int) IntStream.range(0, w.length()).filter(i -> w.startsWith(u, i)).count();
    assertMeans("{contains: " + u + "}", w -> w.contains(u));
    assertMeans("{starts_with: " + u + "}", w -> w.startsWith(u));
    assertMeans("{ends_with: [" + u + ", bbb]}", w -> w.endsWith(u) || w.endsWith("bbb"));
    assertMeans("{nth_from_start: {n: " + n + ", symbol: b}}", w -> w.startsWith("b", n - 1));
    assertMeans(
        "{nth_from_end: {n: " + n + ", symbol: a}}", w -> w.startsWith("a", w.length() - n));
    assertMeans(
        "{length: {at_least: 2, at_most: " + n + "}}", w -> w.length() >= 2 && w.length() <= n);
    assertMeans(
        "{length: {mod: 5, equals: [0, " + n + "]}}",
        w -> w.length() % 5 == 0 || w.length() % 5 == n);
    assertMeans(
        "{count: {of: " + u + ", mod: " + n + ", equals: 0}}", w -> count.applyAsInt(w) % n == 0);
    assertMeans("{count: {of: " + u + ", equals: " + n + "}}", w -> count.applyAsInt(w) == n);
  }

  @ParameterizedTest
  @CsvSource({
    "true,true,most",
    "false,true,most",
    "true,false,most",
    "false,false,least",
    "true,true,least"
  })
  void numeralsMeetTheirDefinition(boolean empty, boolean zeros, String first) {
    String options =
        "base: 3, empty_word: "
            + empty
            + ", leading_zeros: "
            + zeros
            + ", first_digit: "
            + first
            + "-significant";
    Dfa multiples = reference("[0, 1, 2]", "{number: {" + options + ", mod: 5, equals: 0}}");
    Dfa small = reference("[0, 1, 2]", "{number: {" + options + ", at_most: 11}}");
    for (Word word : Samples.words(small.alphabet(), 5)) {
      String text = Samples.text(small.alphabet(), word);
      String digits = first.equals("most") ? text : new StringBuilder(text).reverse().toString();
      boolean numeral = (empty || !digits.isEmpty()) && (zeros || !digits.matches("0.+"));
      assertThat(multiples.accepts(word))
          .isEqualTo(numeral && Integer.parseInt("0" + digits, 3) % 5 == 0);
      assertThat(small.accepts(word)).isEqualTo(numeral && Integer.parseInt("0" + digits, 3) <= 11);
    }
  }

  @Test
  void decimalMultiplesOfSevenNeedExactlySevenStates() {
    String digits = "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]";
    Dfa sevens = reference(digits, "{number: {base: 10, mod: 7, equals: 0}}");
    assertThat(sevens)
        .isEqualTo(Dfa.of(sevens.alphabet(), 7, 0, (q, d) -> (3 * q + d) % 7, q -> q == 0));
    Dfa fourteen = Dfa.of(sevens.alphabet(), 14, 0, (q, d) -> (10 * q + d) % 14, q -> q % 7 == 0);
    Result result =
        Samples.grade(
            "alphabet: "
                + digits
                + ", answer: minimal-dfa, reference: {number: {base: 10, mod: 7, equals: 0}}",
            Samples.yaml(Machine.of(fourteen)));
    assertThat(result.verdict()).isEqualTo(Verdict.WRONG_FORM);
    assertThat(Samples.told(result)).contains("not minimal", "could be one: q0, q7");
  }

  @Test
  void homomorphismsOfTheEvenNumberOfBs() {
    String even = "of: {count: {of: b, mod: 2, equals: 0}}, alphabet: [a, b]";
    assertThat(reference("[a, b, c]", "{image: {" + even + ", map: {a: a, b: cbc}}}"))
        .isEqualTo(Samples.language("a*(cbca*cbca*)*", Alphabet.of("a", "b", "c")));
    assertThat(
            reference(
                "[0, 1, 2, 3]", "{preimage: {" + even + ", map: {0: aa, 1: b, 2: aba, 3: \"\"}}}"))
        .isEqualTo(Samples.language("([03]|[12][03]*[12])*", Alphabet.of("0", "1", "2", "3")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 10})
  void theNthSymbolFromTheEndHasASmallNfaAndAnExponentialIndex(int n) {
    Nfa.Builder nfa = new Nfa.Builder(AB);
    nfa.addStates(n + 1);
    nfa.start(0).accept(n).arrow(0, 0, 0).arrow(0, 1, 0).arrow(0, 0, 1);
    IntStream.range(1, n).forEach(q -> nfa.arrow(q, 0, q + 1).arrow(q, 1, q + 1));
    Result result =
        Samples.grade(
            "answer: nfa, max_states: "
                + (n + 1)
                + ", reference: {nth_from_end: {n: "
                + n
                + ", symbol: a}}",
            Samples.yaml(Machine.of(nfa.build(), q -> "q" + q)));
    assertThat(result.verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(result.evidence().minimalStates()).isEqualTo(1 << n);
  }

  @Test
  void anImpossibleLimitOnAnNfaIsAnError() {
    String source =
        Samples.source("answer: nfa, max_states: 3, reference: {nth_from_end: {n: 3, symbol: a}}");
    assertThatThrownBy(() -> Assignment.read(source, path -> new byte[0], Samples.ANSWERS))
        .hasMessageContaining("every NFA for the language has more states");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"Words with #a = 2. | 1", "'Words with #a = 2.' | 0", "Even words. # and #2 | 0"})
  void aPromptThatYamlCutsShortGetsAWarning(String prompt, int warnings) {
    String source =
        "alphabet: [a]\nproblems:\n- id: q\n  prompt: " + prompt + "\n  reference: {regex: a}";
    assertThat(Samples.assignment(source).warnings())
        .hasSize(warnings)
        .allMatch(flaw -> flaw.line() == 4);
  }
}
