package nerode.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static nerode.Samples.AB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.Samples;
import nerode.answer.Given;
import nerode.answer.State;
import nerode.assignment.Assignment;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.TooLargeException;
import nerode.document.Documents;
import nerode.grading.Result;
import nerode.text.Decoder;
import nerode.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadersTest {
  private static final String EVEN_B = "(a|ba*b)*";

  /** The files named in format/good.txt, each after a line "== name :: regex of its language". */
  static Stream<Arguments> good() throws IOException {
    return cases("good.txt");
  }

  /**
   * Those in format/bad.txt, each after a line "== name :: line of the error: part of its reason".
   */
  static Stream<Arguments> bad() throws IOException {
    return cases("bad.txt");
  }

  private static Stream<Arguments> cases(String file) throws IOException {
    try (InputStream in = ReadersTest.class.getResourceAsStream(file)) {
      return Pattern.compile("(?ms)^== ([^\n]*) :: ([^\n]*)\n(.*?)(?=^== |\\z)")
          .matcher(new String(in.readAllBytes(), UTF_8))
          .results()
          .map(found -> Arguments.of(found.group(1), found.group(2), found.group(3)));
    }
  }

  private static Given read(byte[] bytes) throws UnreadableException {
    return Given.of(
        Samples.ANSWERS.read(Documents.text(bytes), AB), AB, null, "", Budget.standard());
  }

  private static Dfa language(String text, Charset charset) throws UnreadableException {
    return read(text.getBytes(charset)).minimal(Budget.standard());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("good")
  void readsEachFormatHoweverItWasSaved(String name, String regex, String text)
      throws UnreadableException {
    Dfa expected = Samples.language(regex, AB);
    assertThat(language(text, UTF_8)).as(name).isEqualTo(expected);
    assertThat(language("\uFEFF" + text.replace("\n", "\r\n"), UTF_8)).isEqualTo(expected);
    assertThat(language(text.replace("\n", "\r").replace(' ', '\u00A0'), UTF_8))
        .isEqualTo(expected);
    assertThat(
            language(
                name.equals("a notebook") ? text : text.replaceAll("\"([^\"\n]*)\"", "“$1”"),
                UTF_8))
        .isEqualTo(expected);
    assertThat(language(text, StandardCharsets.UTF_16)).isEqualTo(expected);
    assertThat(language(text, StandardCharsets.UTF_16LE)).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bad")
  void failsWithTheLineRatherThanDropAnything(String name, String error, String text) {
    assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
        .as(name)
        .isInstanceOfSatisfying(
            UnreadableException.class,
            e ->
                assertThat(e.flaw().line())
                    .isEqualTo(Integer.parseInt(error.substring(0, error.indexOf(':')))))
        .hasMessageContaining(error.substring(error.indexOf(':') + 2));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("good")
  void anyBytesGiveAnAnswerOrALocatedError(String name, String regex, String text) {
    Random random = new Random(name.hashCode());
    Assignment assignment =
        Samples.assignment(
            Samples.source(
                "feedback: solution, reference: {regex: '" + regex + "'}, regex_plus: repeat"));
    for (int round = 0; round < 120; round++) {
      String mutant = Samples.mutant(text, random);
      Result result = Samples.grade(assignment, mutant);
      assertThat(Samples.told(result)).as(mutant).doesNotContain("Nerode itself failed");
    }
  }

  @Test
  void tabsLetterCaseAndWindows1252AreForgiven() throws UnreadableException {
    String text =
        """
        Start: pär
        ACCEPT: [pär]
        Transitions:
        \tpär:
        \t\ta: pär
        \t\tb: q
        \tq:\t{a: q, b: pär}
        """;
    Given read = read(text.getBytes(Charset.forName("windows-1252")));
    assertThat(read.minimal(Budget.standard())).isEqualTo(Samples.language(EVEN_B, AB));
    assertThat(read.machine().name(0)).isEqualTo("pär");
  }

  @Test
  void namesThatYamlWouldConvertStayAsWritten() throws UnreadableException {
    String text =
        """
        start: no
        accept: [null]
        transitions: {no: {a: on}, on: {a: 01}, 01: {a: 1}, 1: {a: null}, null: {}}\
        """;
    assertThat(read(text.getBytes(UTF_8)).machine().states())
        .map(State::name)
        .containsExactly("no", "on", "01", "1", "null");
  }

  @Test
  void anAliasBombAndDeepNestingAreTooLarge() {
    StringBuilder bomb = new StringBuilder("start: &x0 [q, q, q, q, q, q, q, q]\n");
    IntStream.range(1, 12)
        .forEach(
            i ->
                bomb.append(
                    "k" + i + ": &x" + i + " [" + ("*x" + (i - 1) + ", ").repeat(9) + "]\n"));
    for (String text :
        List.of(bomb.toString(), "start: " + "[".repeat(50_000), "digraph " + "{".repeat(50_000))) {
      assertThatThrownBy(() -> read(text.getBytes(UTF_8))).isInstanceOf(TooLargeException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "%PDF-1.7, a PDF",
    "\u0089PNG, a picture",
    "\u00FF\u00D8\u00FF\u00E0, a photo",
    "Rar!, a RAR archive"
  })
  void otherFilesAreNamedAsWhatTheyAre(String head, String what) {
    assertThatThrownBy(() -> Decoder.decode(head.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining(what);
  }

  @Test
  void aSyntaxErrorShowsItsLineWithACaret() {
    assertThatThrownBy(() -> read("# my answer\na(b|a))*\n".getBytes(UTF_8)))
        .isInstanceOfSatisfying(
            UnreadableException.class,
            e ->
                assertThat(e.flaw().in("q.txt"))
                    .isEqualTo("q.txt:2: this ) closes nothing\n    a(b|a))*\n          ^"));
  }

  @Test
  void macrosThatGrowWithoutEndAreTooLarge() {
    String doubling =
        IntStream.range(0, 25)
            .mapToObj(i -> "\\def\\%c{\\%c\\%c}".formatted('A' + i, 'B' + i, 'B' + i))
            .collect(joining());
    for (String text :
        List.of(
            doubling + "\\A\\node",
            "\\def\\x{\\y}\\def\\y{\\x}\\x\\node",
            "\\foreach \\i in {1,...,999999} {\\node;}")) {
      assertThatThrownBy(() -> read(text.getBytes(UTF_8))).isInstanceOf(TooLargeException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({"{0}*{1}*, 0*1*, 0", "(0|1){10}, (0|1)^{10}, 1", "0{2}1{1}, 001, 1"})
  void aReferenceWithBracesKeepsItsLikeliestMeaning(String written, String plain, int warnings) {
    Assignment assignment =
        Samples.assignment(
            Samples.source("alphabet: [0, 1], reference: {regex: '" + written + "'}"));
    assertThat(assignment.problems().get(0).brief().regular())
        .contains(Samples.language(plain, Alphabet.of("0", "1")));
    assertThat(assignment.warnings()).hasSize(warnings);
  }

  @Test
  void aReferenceWithTwoReadingsIsAnErrorThatShowsBoth() {
    assertThatThrownBy(() -> read("a.b".getBytes(UTF_8))).hasMessageContainingAll("a·b", "aΣb");
  }
}
