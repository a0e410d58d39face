package nerode.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which student a plain file belongs to. */
class WhoIsWhoTest extends Sandbox {
  @Test
  void theZipThatOneStudentSavedIsOneStudentThoughItsProblemsAreNumbers() throws IOException {
    Path homework =
        write(
            "hw.yaml",
            TINY.replace("id: q", "id: ") + "- {id: 3, points: 5, reference: {regex: a}}\n");
    String typed = "start: 1\naccept: [2]\ntransitions:\n  1: {a: 2}\n  2: {}\n";
    grade(homework, write("ada.zip", zip("1.txt", "a", "2.txt", "b", "3.txt", typed))).ok();
    assertThat(scores()).isEqualTo("ada=15");
  }

  /** Each file is right for the problem that its name holds last; one with none answers both. */
  private Path download(String name, String paths) throws IOException {
    List<Object> entries = new ArrayList<>();
    for (String path : paths.split(" *; *", -1)) {
      entries.add(path);
      entries.add(
          path.endsWith(".zip")
              ? zip("q1.txt", "a")
              : path.matches(".*(q1|_1\\.).*")
                  ? "a"
                  : path.matches(".*(q2|_2\\.).*") ? "b" : "q1: a\nq2: b");
    }
    return write(name, zip(entries.toArray()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          john.doe.zip; john.smith.zip                              | john.doe=5 john.smith=5
          q1/john.doe.txt; q2/john.roe.txt                          | john.doe=5 john.roe=5
          q1/john.doe/a.txt; q1/john.roe/a.txt                      | john.doe=5 john.roe=5
          ann.yaml; ann_lee.yaml                                    | ann=10 ann_lee=10
          ann.yaml; ann (1).zip; bo.yaml                            | ann=10? bo=10
          L00123456_q1.txt; L00654321_q2.txt                        | L00123456=5 L00654321=5
          ada_L1_q1.txt; ada_q2.txt; bo_L1_q1.txt                   | ada=10 bo=5
          lab_L1_q1.txt; lab_L2_q2.txt                              | lab_L1=5 lab_L2=5
          cs301_q1_ada.txt; cs301_q2_ada.txt; cs301_q1_bo.txt       | ada=10 bo=5
          cs301_q1_11.txt; cs301_q2_11.txt; cs301_q1_12.txt         | 11=10 12=5
          team 1_q1.txt; team 2_q1.txt                              | team 1=5 team 2=5
          jo_q1_doe.txt; jo_q2_roe.txt; al_q1.txt; al_q2.txt        | al=10 jo=10?
          ada/hw1_1.txt; ada/hw1_2.txt; bo/hw1_2.txt                | ada=10 bo=5
          ada_hw1_1.txt; ada_hw1_2.txt; bo_hw1_2.txt                | ada=10 bo=5
          ada_1.txt; ada_2.txt; bo_2.txt                            | ada=10 bo=5
          ada/hw_2026_12_q1.txt; bo/hw_2026_12_q1.txt               | ada=5 bo=5
          ada_301_1001_q1.txt; bo_301_1002_q1.txt                   | ada_301_1001=5 bo_301_1002=5
          p1/q1.txt; p1/q2.txt; p2/q1.txt                           | p1=10 p2=5
          q1_ada.txt; q1_ada_final.txt; q1_bo.txt                   | ada=5? ada_final=5? bo=5
          ada/q1.txt; ada/bo_q2.txt; bo/q1.txt                      | ada=10? bo=5?
          ada/q1.txt; late/cy_q1.txt; late/dee_q2.txt               | ada=5 late=10?
          ada.txt; cy.txt; cy_part2.txt                             | ada=10 cy=10? cy_part2=10?
          al_q1.txt; zoe_q1.txt; zoë_q2.txt                         | al=5 zoe=5? zoë=5?
          al_q1.txt; doe_jo_q1.txt; jo_doe_q2.txt                   | al=5 doe_jo=5? jo_doe=5?
          """)
  void oneSchemeIsTakenForTheWholeClass(String paths, String expected) throws IOException {
    grade(tiny(), download("in.zip", paths)).ok();
    assertThat(scores()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {student}_{problem}_*         | jo_q1_doe.txt; jo_q2_roe.txt           | jo=10
          *_{problem}_{student}.txt     | w/jo_q1_doe.txt; w/jo_q2_roe.txt       | doe=5 roe=5
          {student}_{problem}_{student} | jo_q1_doe.txt; jo_q1_roe.txt           | jo_doe=5 jo_roe=5
          {student}_{problem}           | a_101_9001_q1.txt; a_101_9001_q2_v2.txt | a_101_9001=10
          hw1-{student}                 | hw1-ada.yaml; hw1-bo.zip               | ada=10 bo=5
          {student}/                    | w/ada/q1.txt; w/bo/x/q2.txt            | ada=5 bo=5
          */{student}/{problem}         | s1/ada/q1.txt; s2/bo/q2.txt            | ada=5 bo=5
          {problem}/{student}           | q1/ada.txt; q2/ada.txt; q2/bo/x.txt    | ada=10 bo=5
          """)
  void namesSetsTheScheme(String names, String paths, String expected) throws IOException {
    grade(tiny(), download("in.zip", paths), "--names", names).ok();
    assertThat(scores()).isEqualTo(expected);
  }

  @Test
  void theSchemeIsToldAndWhatDoesNotFitIsListed() throws IOException {
    Path in = download("in.zip", "cs301_q1_ada.txt; cs301_q2_ada.txt; cs301_q1_bo.txt");
    assertThat(grade(tiny(), in).ok().out())
        .contains("Names were read as cs301_{problem}_{student}, giving ids such as ada, bo.");
    assertThat(grade(tiny(), in, "--names", "cs301_{problem}_a{student}").ok().out())
        .contains("Given to no student: cs301_q1_bo.txt.");
    assertThat(grade(tiny(), in, "--names", "{name}_{problem}").refusal()).contains("\"{name}\"");
    assertThat(grade(tiny(), in, "--names", "{problem}").refusal()).contains("needs {student}");
  }

  @Test
  void oneIdInTwoDownloadsIsListedUnlessTheyAreCopies() throws IOException {
    Path first = download("a.zip", "alex/q1.txt; bo/q1.txt");
    grade(tiny(), first, download("b.zip", "alex/q2.txt; cy/q1.txt")).ok();
    assertThat(scores()).isEqualTo("alex=10? bo=5 cy=5");
    grade(tiny(), first, download("c.zip", "alex/q1.txt; bo/q1.txt")).ok();
    assertThat(scores()).isEqualTo("alex=5 bo=5");
  }

  @Test
  void aDotInAProblemsIdIsNoExtension() throws IOException {
    write("ada/q1.i.txt", "a");
    write("ada/q1.ii.txt", "b");
    nerode(
            "check",
            write("hw.yaml", TINY.replace("q1", "q1.i").replace("q2", "q1.ii")),
            dir.resolve("ada"))
        .ok();
  }

  @Test
  void foldersJoinARosterByLoginOrByANameThatOnlyOneHas() throws IOException {
    String roster = "id,name\nafake,Ada Fake\nbmock,Bo Mock\nc1,Cy Twin\nc2,Cy Twin\n";
    Path in = download("in.zip", "hw1_afake/q1.txt; hw1_MockBo/q1.txt; hw1_Cy Twin/q1.txt");
    grade(tiny(), in, "--gradebook", write("roster.csv", roster)).ok();
    assertThat(scores()).isEqualTo("c1=0? c2=0? hw1_Cy Twin=5? hw1_MockBo=5 hw1_afake=5");
  }

  @Test
  void aStrayFileIsOneItemThatNamesTheProblemsItMayAnswer() throws IOException {
    String problem = "- {id: %s, points: 5, answer: regex, reference: {regex: a}}\n";
    Path hw =
        write(
            "hw.yaml",
            "title: HW\nalphabet: [a, b]\nproblems:\n"
                + Stream.of("q1a", "q1b", "q2a", "q2b").map(problem::formatted).collect(joining()));
    write("in/ada/hw_q1.txt", "b");
    grade(hw, dir.resolve("in")).ok();
    assertThat(
            results().at("/students/0").findValues("review").stream()
                .filter(list -> !list.isEmpty()))
        .singleElement()
        .asString()
        .contains("hw_q1.txt was not graded", "on q1a, q1b.");
    assertThat(read("out/overrides.csv")).contains("ada,,q1a,", "ada,,q1b,").doesNotContain("q2a");
    grade(
            hw,
            dir.resolve("in"),
            "--overrides",
            write("o.csv", "student,problem,points\nada,q1a,3\nada,q1b,0\n"))
        .ok();
    assertThat(scores()).isEqualTo("ada=3");
  }
}
