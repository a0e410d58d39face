package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drawings whose states stand in the same places. */
class SimilarTest extends Sandbox {
  private static final String HOMEWORK =
      "alphabet: [a]\nproblems: [{id: q1, reference: {regex: a}}, {id: q2, reference: {regex: a}}]";
  private static final String BY_HAND = "83,127 214,96 347,171";

  private static String drawing(String places) {
    List<String> states = Text.split(places, ' ');
    return "<structure><type>fa</type>"
        + IntStream.range(0, states.size())
            .mapToObj(
                q ->
                    "<state id='"
                        + q
                        + "' name='q"
                        + q
                        + "'><x>"
                        + states.get(q).replace(",", "</x><y>")
                        + "</y>"
                        + (q == 0 ? "<initial/>" : "<final/>")
                        + "</state>")
            .collect(Collectors.joining())
        + "<transition><from>0</from><to>1</to><read>a</read></transition></structure>";
  }

  private String similar(Object... options) throws IOException {
    grade(
            Stream.concat(
                    Stream.of(
                        Files.exists(dir.resolve("hw.yaml"))
                            ? dir.resolve("hw.yaml")
                            : write("hw.yaml", HOMEWORK),
                        dir.resolve("class")),
                    Stream.of(options))
                .toArray())
        .ok();
    List<String> pairs = new ArrayList<>();
    results()
        .get("similar")
        .forEach(
            pair ->
                pairs.add((pair.get("students") + "" + pair.get("problems")).replace("\"", "")));
    return String.join(" ", pairs);
  }

  @Test
  void sharedPositionsAreToldToStaffAloneAndChangeNoGrade() throws IOException {
    write("class/ada/q1.jff", drawing(BY_HAND));
    write("class/bo/q1.jff", drawing("347,171 214,96 83,127"));
    write("class/cy/q1.jff", drawing("83,127 214,96 402,141"));
    write("class/di/q1.jff", drawing("347,171 188,211 309,198"));
    write("class/di/q2.jff", drawing(BY_HAND));
    write("class/bo/q2.jff", drawing("71,93 202,133"));
    write("class/cy/q2.jff", drawing("71,93 202,133"));
    assertThat(similar()).isEqualTo("[bo,cy][q1,q2] [ada,bo][q1] [ada,cy][q1]");
    assertThat(scores()).isEqualTo("ada=1 bo=2 cy=2 di=2");
    assertThat(read("out/index.html")).contains("2 problems", "(83, 127)", "bo, q2.jff");
    assertThat(tree(dir.resolve("out/students")).values())
        .noneMatch(page -> page.matches("(?si).*(similar|same places).*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          fives            # 30,110 115,140 190,205                   # 30,110 115,140 190,205
          sixteens         # 48,112 176,64 320,208                    # 48,112 176,64 320,208
          shifted grid     # 51,113 179,65 323,209                    # 51,113 179,65 323,209
          our tidying      # 60,137.5 185,80 185,195                  # 60,137.5 185,80 185,195
          a row            # 33,117 146,117 259,117                   # 33,117 146,117 271,242
          a tree           # 251,41 126,163 376,163 251,286           # 251,41 126,163 376,163 251,286
          a ring           # 401,213 332,308 221,272 221,154 332,118  # 401,213 332,308 221,272 221,154 332,118
          a ring, one moved # 401,213 332,308 221,272 221,154 17,22   # 401,213 332,308 221,272 221,154 523,31
          a triangle       # 401,213 251,299 251,126                  # 401,213 251,299 251,126
          """)
  void whatAToolPutThereIsNoEvidence(String tool, String one, String other) throws IOException {
    write("class/ada/q1.jff", drawing(one));
    write("class/bo/q1.jff", drawing(other));
    assertThat(similar()).as(tool).isEmpty();
  }

  @Test
  void ourOwnLayoutAndTheGivenAutomatonAreNoEvidence() throws IOException {
    write("given.jff", drawing(BY_HAND));
    write(
        "hw.yaml",
        HOMEWORK.replace(
            "q1, reference: {regex: a}", "q1, answer: minimal-dfa, given: {file: given.jff}"));
    String laidOut =
        nerode(
                "convert",
                write(
                    "typed.yaml",
                    "{start: p, accept: [t], transitions: {p: {a: [q, r, s]}, q: {a: t}, r: {a: [t,"
                        + " u]}, t: {a: p}}}"),
                "--to",
                "jff")
            .ok()
            .out();
    for (String student : List.of("ada", "bo")) {
      write("class/" + student + "/q1.jff", drawing(BY_HAND));
      write("class/" + student + "/q2.jff", laidOut);
    }
    assertThat(similar()).isEmpty();
  }

  @Test
  void whatMuchOfTheClassHasIsLeftOutAndCopiesOfTheRestAreFound() throws IOException {
    Random random = new Random(1);
    Supplier<String> own =
        () ->
            Stream.generate(() -> (50 + random.nextInt(600)) + "," + (50 + random.nextInt(300)))
                .limit(4)
                .collect(Collectors.joining(" "));
    for (int pair = 10; pair < 50; pair++) {
      String places = "83,127 214,96 " + own.get();
      write("class/s" + pair + "a/q1.jff", drawing(places));
      write("class/s" + pair + "b/q1.jff", drawing(places));
      write("class/s" + pair + "c/q1.jff", drawing("83,127 214,96 " + own.get()));
    }
    assertThat(Text.split(similar(), ' '))
        .hasSize(40)
        .allMatch(pair -> pair.matches("\\[(s\\d+)a,\\1b]\\[q1]"));
  }

  @Test
  void anEarlierTermIsComparedAndAStarterFileIsLeftOut() throws IOException {
    for (String student : List.of("ada", "bo")) {
      write("class/" + student + "/q1.jff", drawing(BY_HAND));
    }
    write("class/bo/q2.jff", drawing("71,93 202,133"));
    for (String student : List.of("old", "older")) {
      write("fall/" + student + "/exercise.jff", drawing("71,93 202,133"));
    }
    write("files/q1.jff", drawing(BY_HAND));
    for (String starter : List.of("files", "files/q1.jff")) {
      assertThat(similar("--past", dir.resolve("fall"), "--past", dir.resolve(starter)))
          .isEqualTo("[bo,fall/old][q2] [bo,fall/older][q2]");
    }
    assertThat(scores()).isEqualTo("ada=1 bo=2");
  }

  @Test
  void aRoughRowIsNoRing() throws IOException {
    for (String student : List.of("ada", "bo")) {
      write("class/" + student + "/q1.jff", drawing("61,144 215,132 326,141 481,127"));
    }
    assertThat(similar()).isEqualTo("[ada,bo][q1]");
  }
}
