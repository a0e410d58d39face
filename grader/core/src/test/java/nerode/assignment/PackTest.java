package nerode.assignment;

import static java.util.stream.Collectors.joining;
import static nerode.Samples.AB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import nerode.Samples;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.exercise.Mismatch;
import nerode.exercise.Verdict;
import nerode.grading.Result;
import nerode.regex.StateElimination;
import nerode.text.Sha256;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackTest {
  private static String sealed(String source) {
    return Pack.sealed(Samples.assignment(source), source);
  }

  private static Result check(String keys, String answer) {
    return Samples.grade(Samples.assignment(sealed(Samples.source(keys))), answer);
  }

  @Property(tries = 400, seed = "1")
  void packsAndGradingGiveTheSameVerdict(@ForAll long seed) {
    Random random = new Random(seed);
    Machine right = Samples.partial(random, 1 + random.nextInt(3));
    Machine answer =
        List.of(
                Samples.shuffled(right, random),
                Samples.partial(random, 2),
                Machine.of(Samples.nfa(random, AB, 2), q -> "n" + q))
            .get(random.nextInt(3));
    String kind =
        List.of("dfa", "minimal-dfa", "nfa", "epsilon-free-nfa", "regex", "classes")
            .get(random.nextInt(6));
    String text = Samples.yaml(answer);
    if (kind.equals("classes") || random.nextInt(4) == 0) {
      Dfa language = answer.language(Budget.standard());
      text =
          (kind.equals("classes") ? Languages.classes(language) : List.of(language))
              .stream()
                  .map(c -> StateElimination.regex(c.toNfa(), Budget.standard()))
                  .collect(joining("\n"));
    }
    String keys =
        "answer: "
            + kind
            + ", missing_transitions: "
            + (random.nextBoolean() ? "error, " : "reject, ")
            + Samples.reference(right.toDfa());
    Result graded = Samples.grade(keys, text);
    Result checked = check(keys, text);
    assertThat(checked.verdict()).isEqualTo(graded.verdict());
    assertThat(checked.repair()).isNull();
    assertThat(Optional.ofNullable(checked.mismatch()).map(Mismatch::counterexample))
        .isEqualTo(Optional.ofNullable(graded.mismatch()).map(Mismatch::counterexample));
    Result practised =
        Samples.grade(
            Samples.assignment(Pack.open(Samples.assignment(Samples.source(keys)))), text);
    assertThat(Samples.told(practised)).isEqualTo(Samples.told(graded));
  }

  @Test
  void anAnswerWrongOnlyOnAWordOfLength30IsRefused() {
    Result result =
        check("answer: regex, partial_credit: true, reference: {regex: 'a*'}", "a*|b{30}");
    assertThat(result.verdict()).isEqualTo(Verdict.INCORRECT);
    assertThat(Samples.told(result))
        .isEqualTo(
            "Your answer is right on all words of up to 7 symbols, but wrong on a longer word."
                + " Grading may give partial credit, which cannot be worked out here.");
  }

  @Test
  void holdsNoSecretAndIsTheSameEachTime() {
    String source =
        "# hidden remark\n"
            + Samples.source(
                "prompt: Shown, feedback: verdict, reference: {regex: 'abba*'}, mistakes:"
                    + " [{language: {regex: baab}, message: hidden}]");
    assertThat(sealed(source))
        .isEqualTo(sealed(source))
        .contains("Shown")
        .doesNotContain("hidden", "abba*", "baab", "labels", "reference")
        .isNotEqualTo(sealed(source + " "));
  }

  @ParameterizedTest
  @CsvSource({
    "index, 3, x",
    "representatives, a, c",
    "'suffix, pair: [a, b]', none, c",
    "words, 'in: a', a"
  })
  void whatCannotBeSealedIsOnlyRead(String kind, String readable, String unreadable) {
    String keys = "reference: {regex: 'a*b*'}, answer: " + kind;
    assertThat(check(keys, readable).verdict()).isEqualTo(Verdict.UNCHECKED);
    assertThat(check(keys, unreadable).verdict()).isEqualTo(Verdict.UNREADABLE);
    assertThat(sealed(Samples.source(keys))).doesNotContain("sha256", "labels");
  }

  @Test
  void aPackOfFormat1StillOpens() {
    String hash = Sha256.of("pepper\n1:a1:b>0+0,1,+2,1,-2,2,");
    Assignment pack =
        Samples.assignment(
            "pack: 1\n"
                + Samples.source(
                    "answer: regex, seal: {salt: pepper, sha256: '"
                        + hash
                        + "', labels: '1111101'}"));
    assertThat(Samples.grade(pack, "a*b*").verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(Samples.told(Samples.grade(pack, "Σ*")))
        .startsWith("Your regex matches \"ba\", which is not in the language.");
  }

  @Test
  void aNewerPackGetsOneClearMessage() {
    assertThatThrownBy(
            () -> Assignment.read("pack: 3\nnovelty: 1", path -> new byte[0], Samples.ANSWERS))
        .hasMessage(
            "assignment:1:7: this pack has format 3, and this Nerode reads up to 2; install a newer"
                + " Nerode");
  }

  @Test
  void wordsThatNoLanguageCouldMakeRightAreIncorrect() {
    String keys = "reference: {regex: 'a*b*'}, answer: words, min_words: 2";
    assertThat(Samples.told(check(keys, "in: a, b\nout: ba, b"))).contains("Listed both");
    assertThat(Samples.told(check(keys, "in: a, a\nout: ba, bab")))
        .contains("at least 2 different");
    assertThat(check("reference: {regex: 'Σ*'}, answer: words", "in: a").verdict())
        .isEqualTo(Verdict.UNCHECKED);
  }

  @Test
  void partialCreditIsMentionedOnce() {
    String keys =
        "answer: subset-construction, partial_credit: true, given: {automaton: {start: p, accept:"
            + " [q], transitions: {p: {a: q}}}}";
    assertThat(Samples.told(check(keys, "δ a b\n->*{p} {p} {p}")))
        .containsOnlyOnce("Grading may give");
  }
}
