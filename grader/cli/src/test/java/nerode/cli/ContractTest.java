package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.assignment.InvalidAssignmentException;
import nerode.assignment.Pack;
import nerode.exercise.Verdict;
import nerode.feedback.Feedback;
import nerode.grading.Grader;
import nerode.grading.Result;
import nerode.intake.Upload;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every kind of answer must hold to. Each folder under nerode/exercise in the core's test
 * resources brings a cases.yaml.
 */
class ContractTest extends Sandbox {
  private static final List<String> LEVELS =
      List.of("verdict", "counterexample", "hint", "solution");

  /**
   * One problem with answers to it.
   *
   * @param wrong in falling order of merit
   * @param blind guesses that take no thought
   * @param secrets for a level, text that the wrong and blind answers are told from there on
   */
  record Case(
      String answer,
      String keys,
      List<String> right,
      List<String> wrong,
      List<String> blind,
      Map<String, String> secrets) {
    Case {
      wrong = wrong == null ? List.of() : wrong;
      secrets = secrets == null ? Map.of() : secrets;
    }

    String source(String level) {
      return "alphabet: [a, b]\npartial_credit: true\nfeedback: %s\nproblems:\n- {id: q1, points: 10, answer: %s, %s}\n- {id: q2, answer: index, reference: {regex: a}}"
          .formatted(level, answer, keys);
    }

    List<String> notRight() {
      return Stream.concat(wrong.stream(), blind.stream()).toList();
    }

    @Override
    public String toString() {
      return answer;
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> folders =
        Files.list(ROOT.resolve("grader/core/src/test/resources/nerode/exercise"))) {
      for (Path folder : folders.sorted().toList()) {
        Object yaml =
            new org.yaml.snakeyaml.Yaml().load(Files.readString(folder.resolve("cases.yaml")));
        cases.addAll(List.of(new ObjectMapper().convertValue(yaml, Case[].class)));
      }
    }
    return cases;
  }

  private static Assignment assignment(String source) throws InvalidAssignmentException {
    return Assignment.read(source, path -> new byte[0], AssignmentFile.ANSWERS);
  }

  private static Result result(Assignment assignment, String answer) {
    Result result =
        new Grader(assignment)
            .grade(List.of(Upload.of("q1", answer.getBytes(UTF_8))), assignment.problems().get(0))
            .results()
            .get(0);
    // A placeholder without its fact throws here.
    assertThat(Feedback.of(result).sentences())
        .as(answer)
        .noneMatch(sentence -> sentence.contains("Nerode itself"));
    return result;
  }

  @Test
  void everyKindBringsCases() throws IOException {
    JsonNode kinds =
        new ObjectMapper()
            .readTree(ROOT.resolve("docs/assignment.schema.json").toFile())
            .findValue("answer")
            .findValue("enum");
    assertThat(cases())
        .map(Case::answer)
        .containsAll(kinds.valueStream().map(JsonNode::asText).toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void onlyThoughtEarnsPoints(Case one) throws Exception {
    Assignment assignment = assignment(one.source("solution"));
    Stream.concat(one.right().stream(), assignment.problems().get(0).exercise().model().stream())
        .forEach(
            answer ->
                assertThat(result(assignment, answer).verdict())
                    .as(answer)
                    .isEqualTo(Verdict.CORRECT));
    assertThat(one.wrong())
        .map(answer -> result(assignment, answer).points())
        .allMatch(points -> points.intValue() < 10)
        .isSortedAccordingTo(Comparator.reverseOrder());
    for (String answer :
        Stream.concat(
                one.blind().stream(),
                Stream.of(
                    "",
                    " \n",
                    "# nothing",
                    "I do not know",
                    "?",
                    "{{{",
                    "<x/>",
                    "\\end",
                    ":\n:",
                    "-"))
            .toList()) {
      Result result = result(assignment, answer);
      assertThat(result.verdict()).as(answer).isNotEqualTo(Verdict.CORRECT);
      assertThat(result.points()).as(answer).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aPackGivesTheSameVerdictOrNone(Case one) throws Exception {
    String source = one.source("hint");
    Assignment full = assignment(source);
    Assignment sealed = assignment(Pack.sealed(full, source));
    Assignment open = assignment(Pack.open(full));
    for (String answer : Stream.concat(one.right().stream(), one.notRight().stream()).toList()) {
      Verdict verdict = result(full, answer).verdict();
      assertThat(result(open, answer).verdict()).as(answer).isEqualTo(verdict);
      Result checked = result(sealed, answer).forStudent();
      assertThat(checked.verdict())
          .as(answer)
          .isIn(verdict, sealed.problems().get(0).isUnchecked() ? Verdict.UNCHECKED : verdict);
      assertThat(String.join(" ", Feedback.of(checked).sentences()))
          .doesNotContain(one.secrets().getOrDefault("solution", "would be a correct"));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void noLevelShowsMoreThanItMayInAnyOutput(Case one) throws IOException {
    StringBuilder roster = new StringBuilder("id,email\n");
    for (int i = 0; i < one.notRight().size(); i++) {
      write("class/s" + i + "/q1.txt", one.notRight().get(i));
      roster.append("s" + i + ",s@example.invalid\n");
    }
    for (String right : one.right().stream().limit(1).toList()) {
      write("class/s0/guess.txt", right);
      write("class/s0/old/q1.txt", right);
    }
    for (String level : LEVELS) {
      Path homework = write("hw.yaml", one.source(level));
      grade(homework, dir.resolve("class"), "--gradebook", write("roster.csv", roster)).ok();
      StringBuilder shown = new StringBuilder(read("out/lms/mail-merge.csv"));
      for (int i = 0; i < one.notRight().size(); i++) {
        Path own = dir.resolve("class/s" + i);
        nerode("gradescope-run", homework, own, dir.resolve("gradescope.json")).ok();
        shown
            .append(read("gradescope.json"))
            .append(nerode("check", homework, own).out())
            .append(nerode("check", homework, own, "--json").out());
        shown
            .append(read("out/students/s" + i + "/feedback.csv"))
            .append(Jsoup.parse(read("out/students/s" + i + "/feedback.html")).text());
      }
      assertThat(shown).doesNotContain("would be a correct");
      one.secrets()
          .forEach(
              (from, secret) ->
                  assertThat(shown.indexOf(secret) >= 0)
                      .as("%s at %s", secret, level)
                      .isEqualTo(LEVELS.indexOf(level) >= LEVELS.indexOf(from)));
    }
    assertThat(
            one.right().isEmpty()
                || read("out/results.json").contains("guess.txt would be a correct"))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"verdict, false", "counterexample, false", "hint, true"})
  void oneProblemTellsOfAnotherOnlyWhatThatOneAllows(String level, boolean told)
      throws IOException {
    Path homework = write("hw.yaml", TINY.replace("id: q2,", "id: q2, feedback: " + level + ","));
    assertThat(
            nerode("check", homework, write("q1.txt", "b"), "--json").out().contains("problem q2"))
        .isEqualTo(told);
  }
}
