package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grading into a folder that has reports already, with overrides that may have aged. */
class RegradeTest extends Sandbox {
  @Test
  void anOverrideIsListedOnceItsProblemHasOtherPoints() throws IOException {
    write("class/ada/q1.txt", "b");
    write("class/ada/q2.txt", "b");
    Path rows = write("o.csv", "student,problem,points,computed\nada,q1,4,0 of 5\n");
    grade(tiny(), dir.resolve("class"), "--overrides", rows).ok();
    assertThat(scores()).isEqualTo("ada=9");
    Path heavier = write("hw.yaml", TINY.replace("q1, points: 5", "q1, points: 10"));
    assertThat(grade(heavier, dir.resolve("class"), "--overrides", rows).ok().err())
        .contains("gives 4 of 5, but the problem now has 10 points");
    assertThat(scores()).isEqualTo("ada=9?");
  }

  private static final String HEADER = "student,group,problem,points,comment\n";

  private Path ada(String first, String second) throws IOException {
    return write(
        "in.zip", zip("ada/all.txt", "q1: " + first + "\nq2: " + second, "bo/q1.txt", "a"));
  }

  @Test
  void anOverrideIsListedAgainWhenItsAnswerChangesAndOnlyThen() throws IOException {
    grade(tiny(), ada("(a", "bb")).ok();
    Path file = write("o.csv", read("out/overrides.csv").replace("ada,,q1,,", "ada,,q1,3,"));
    assertThat(grade(tiny(), ada("(a", "b"), "--overrides", file).ok().err()).isEmpty();
    assertThat(scores()).isEqualTo("ada=8 bo=5");
    for (String changed : List.of("ab", "a")) {
      assertThat(grade(tiny(), ada(changed, "b"), "--overrides", file).ok().err())
          .contains("o.csv:2: ada, q1: An override gives 3, but the answer has changed since.");
      assertThat(scores()).isEqualTo("ada=8? bo=5");
    }
    write("o.csv", read("out/overrides.csv").replace("ada,,q1,,", "ada,,q1,3,"));
    grade(tiny(), ada("a", "b"), "--overrides", file).ok();
    assertThat(scores()).isEqualTo("ada=8 bo=5");
  }

  @ParameterizedTest
  @CsvSource({
    "0 of 5, a, ada=8?",
    "5 of 5, a, ada=8",
    "0 of 5, ab, ada=8",
    "'', a, ada=8?",
    "'', ab, ada=8"
  })
  void aRowWithNoMarkStillCountsAndIsJudgedByWhatItHas(String computed, String answer, String score)
      throws IOException {
    Path file = write("o.csv", "student,problem,points,computed\nada,q1,3," + computed);
    grade(tiny(), ada(answer, "b"), "--overrides", file).ok();
    assertThat(scores()).isEqualTo(score + " bo=5");
  }

  @Test
  void whatDiffersFromTheLastRunIsSaid() throws IOException {
    Path file = write("o.csv", HEADER + "ada,,q1,3,");
    assertThat(grade(tiny(), ada("ab", "b"), "--overrides", file).ok().err()).isEmpty();
    assertThat(grade(tiny(), ada("bb", "b"), "--overrides", file).ok().err())
        .contains("o.csv:2: ada, q1: the answer has changed since this row was first used");
    assertThat(grade(tiny(), ada("bb", "b")).ok().err()).contains("used " + file, "ada q1");
    assertThat(grade(tiny(), write("cy.zip", zip("cy/q1.txt", "a", "bo/q1.txt", "a"))).ok().err())
        .contains("removed the reports of 1 student", "had: ada.")
        .doesNotContain("o.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student;group;problem;points;comment\nada;;q1;2,5;a, b, c, d, e, f, g, h",
        "student,group,problem,points,comment\nada,,q1,2.50E+00,(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)",
        "student,group,problem,points,comment\nada,,q1,2.500,\nTotal,,,2.5,",
        "Homework 1, regraded\nstudent\tproblem\tpoints\nada\tq1\t2.5\n\t\t2.5"
      })
  void overridesAreReadAsSpreadsheetsSaveThem(String text) throws IOException {
    grade(tiny(), ada("ab", "b"), "--overrides", write("o.csv", text)).ok();
    assertThat(scores()).isEqualTo("ada=7.5 bo=5");
  }

  @Test
  void aSecondRunIntoOneFolderIsRefusedInOneLine() throws IOException {
    grade(tiny(), ada("a", "b")).ok();
    try (FileChannel other =
        FileChannel.open(write("out/.nerode-lock", ""), StandardOpenOption.WRITE)) {
      assertThat(other.lock().isValid()).isTrue();
      assertThat(grade(tiny(), ada("b", "b")).refusal()).contains("another run").hasLineCount(1);
      assertThat(scores()).isEqualTo("ada=10 bo=5");
    }
  }

  /** The state that a kill leaves: the list is ready, and only some files are swapped. */
  @Test
  void theNextRunFinishesASwapThatWasKilledEvenIfItFailsItself() throws IOException {
    nerode(
            "grade",
            tiny(),
            write("cy.zip", zip("cy/q1.txt", "a", "bo/q1.txt", "b")),
            "-o",
            dir.resolve("new"))
        .ok();
    grade(tiny(), ada("a", "b")).ok();
    Map<String, String> fresh = tree(dir.resolve("new"));
    for (String path : fresh.keySet()) {
      String place =
          path.startsWith(".") ? ".nerode-work/" : path.contains("/cy/") ? "" : ".nerode-work/new/";
      write("out/" + place + path, Files.readAllBytes(dir.resolve("new/" + path)));
    }
    grade(tiny(), ada("a", "b"), "--overrides", write("o.csv", HEADER + ",abc,q1,1,")).refusal();
    assertThat(tree(dir.resolve("out"))).isEqualTo(fresh);
  }
}
