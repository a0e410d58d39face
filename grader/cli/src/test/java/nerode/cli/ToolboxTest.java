package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Drawing;
import nerode.answer.Machine;
import nerode.answer.State;
import nerode.automata.Alphabet;
import nerode.automata.Nfa;
import nerode.diagram.ColumnLayout;
import nerode.format.Format;
import nerode.text.UnreadableException;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToolboxTest extends Sandbox {
  private static final String DFA =
      "start: p\n"
          + "accept: [r, s]\n"
          + "transitions: {p: {a: q, b: r}, q: {a: p, b: s}, r: {a: r}, s: {a: r}, u: {a: u, b:"
          + " p}}";
  private static final String NFA =
      "start: p\naccept: [r]\ntransitions: {p: {a: [p, q]}, q: {ε: r}, r: {b: r}}";

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyWrittenFormatReadsBackToTheSameAutomaton(Format format) throws UnreadableException {
    List<Alphabet> alphabets =
        List.of(
            Alphabet.of("a", "b"),
            Alphabet.of("0", "1", "e"),
            Alphabet.of("coin", "push"),
            Alphabet.of("#", "&", "*", ",", "-"),
            Alphabet.of("$", "%", "<", "_", "|"));
    List<String> plain = List.of("q0", "no", "01", "a", "Zoë", "q_1", "two words", "null");
    List<String> odd = List.of("{p,q}", "∅", "<&\">", "*", "-", "a\\b", "$x$", "# 1", "[]", "p, q");
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      Alphabet alphabet = alphabets.get(round % alphabets.size());
      List<String> names = new ArrayList<>(round % 3 == 0 ? odd : plain);
      Collections.shuffle(names, random);
      int n = 1 + random.nextInt(5);
      Nfa.Builder nfa = new Nfa.Builder(alphabet);
      nfa.addStates(n);
      IntStream.range(0, random.nextInt(3 * n))
          .forEach(
              i ->
                  nfa.arrow(
                      random.nextInt(n),
                      random.nextInt(alphabet.size() + 1) - 1,
                      random.nextInt(n)));
      IntStream.range(0, random.nextInt(3)).forEach(i -> nfa.accept(random.nextInt(n)));
      Machine machine = Machine.of(nfa.start(random.nextInt(n)).build(), names::get);
      String text = format.write(machine, () -> new ColumnLayout().place(machine));
      Machine back;
      try {
        back = ((Drawing) AssignmentFile.ANSWERS.read(text, null)).over(null);
      } catch (UnreadableException | ClassCastException e) {
        throw new AssertionError(text, e);
      }
      assertThat(back.alphabet()).as(text).isEqualTo(alphabet);
      assertThat(back.edges()).as(text).containsExactlyInAnyOrderElementsOf(machine.edges());
      Function<State, String> marks =
          state -> (names.contains("q0") ? state.name() : "") + state.start() + state.accepting();
      assertThat(back.states())
          .as(text)
          .map(marks)
          .isEqualTo(machine.states().stream().map(marks).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "convert --to regex",
        "convert --to nfa",
        "convert --to epsilon-free",
        "convert --to jff",
        "minimize",
        "determinize"
      })
  void resultsKeepTheLanguage(String command) throws IOException {
    for (Object source : List.of(write("n.yaml", NFA), write("d.yaml", DFA), "(ab|b)*a?")) {
      String result =
          nerode(
                  Stream.concat(
                          Arrays.stream(command.split(" ", -1)),
                          Stream.of(source, "--html", dir.resolve("page.html")))
                      .toArray())
              .ok()
              .out();
      nerode("equiv", source, write("result.txt", result)).ok();
      assertThat(command.endsWith("free") && result.contains("ε")).isFalse();
      assertThat(Jsoup.parse(read("page.html")).select("section").text()).isNotBlank();
    }
  }

  @Test
  void minimizeShowsEachRound() throws IOException {
    assertThat(nerode("minimize", write("d.yaml", DFA), "--steps").ok().out())
        .containsSubsequence(
            "an added state, dead",
            "No word leads to u",
            "Round 0",
            "| dead | - | - | ε | ε |",
            "Round 1",
            "| dead | b | b | ε | ε |",
            "Round 2",
            "complete",
            "{p, q}, {r, s}, {dead}",
            "3 states");
  }

  @Test
  void determinizeShowsClosuresAndSubsets() throws IOException {
    assertThat(nerode("determinize", write("n.yaml", NFA), "--steps").ok().out())
        .containsSubsequence(
            "| q     | {q, r}", "| →{p}     | {p,q,r} | ∅", "| *{p,q,r} | {p,q,r} | {r}");
  }

  @Test
  void equivAsksAboutPlusOnlyWhereItMatters() {
    assertThat(nerode("equiv", "a+b", "a|b").refusal()).contains("--regex-plus");
    nerode("equiv", "a+b", "a|b", "--regex-plus", "union").ok();
    nerode("equiv", "a+", "aa*").ok();
    nerode("equiv", "Σ*", "(a|b)*").ok();
    assertThat(nerode("equiv", "Σ*", "(a|b)*", "--alphabet", "abc"))
        .isEqualTo(
            new Outcome(
                1, "Not equivalent: \"c\" is accepted by Σ* and rejected by (a|b)*.\n", ""));
    assertThat(nerode("equiv", "missing.jff", "a").refusal()).contains("no such file");
  }

  @Test
  void runInfoAndSvg() throws IOException, UnreadableException {
    assertThat(nerode("run", write("d.yaml", DFA), "", "ab", "bb").ok().out())
        .isEqualTo(
            """
            ε: reject  p
            ab: accept  p -a-> q -b-> s
            bb: reject  p -b-> r, then no arrow on b
            """);
    assertThat(nerode("info", "a*b*").ok().out())
        .isEqualTo("kind: regex\nalphabet: {a, b}\nminimal states: 3\n");
    assertThat(
            new Stax()
                .parse(nerode("convert", dir.resolve("d.yaml"), "--to", "svg").ok().out())
                .name())
        .isEqualTo("svg");
  }
}
