package nerode.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** That each grade reaches its own row of the gradebook, and that no 0 is made up. */
class GradebookTest extends Sandbox {
  private static final String MOODLE =
      "Identifier,Full name,Department,Status,Group,Grade,Maximum grade,Last modified (submission),"
          + "Online text,Last modified (grade),Feedback comments\n";
  private static final String CANVAS =
      """
      Student,ID,SIS Login ID,Section,HW1 (5)
      "Fake, Ada",101,afake,S,
      "Mock, Bo",102,bmock,S,
      "Sample, Cy",103,csample,S,
      """;
  private static final String SENT = "Submitted for grading -  - ";

  private static String row(int id, String name, String status, String group) {
    return "Participant %d,%s,Sala 2 tarde,%s,%s,,10,-,,-,\n".formatted(id, name, status, group);
  }

  private static String folder(String name) {
    return name + "_assignsubmission_file/q1.txt";
  }

  /** With a late penalty and {@code --missing zero}; returns what was printed. */
  private String run(Object export, Object... entries) throws IOException {
    return grade(
            write("hw.yaml", TINY + "late_penalty: 0.5"),
            write("in.zip", zip(entries)),
            "--gradebook",
            write("export.csv", export),
            "--missing",
            "zero")
        .ok()
        .out();
  }

  /** Each row of the upload as "id=grade". */
  private String upload(int id, int grade) throws IOException {
    return CSVParser.parse(read("out/lms/grades.csv"), CSVFormat.DEFAULT).stream()
        .skip(1)
        .map(row -> row.get(id).replaceAll("\\D", "") + "=" + row.get(grade))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Grupo 1 tarde    | Grupo 1 tarde_5
          Smith & Jones    | Smith amp; Jones_5
          Kleene's Stars   | Kleenes Stars_5
          Lab 2: Tue 10:00 | Lab 2 Tue 1000_12
          Ed/Flo           | EdFlo_5
          Default group    | Default group
          """)
  void aMoodleGroupIsFoundUnderTheNameOfItsFolder(String group, String folder) throws IOException {
    run(
        MOODLE + row(11, "Ada Fake", SENT, group) + row(12, "Bo Mock", "No submission", "Other"),
        folder(folder),
        "a");
    assertThat(upload(0, 1)).isEqualTo("11=5 12=0");
    assertThat(scores()).doesNotContain("?");
  }

  @Test
  void eachMemberOfAGroupHasTheirOwnStatus() throws IOException {
    run(
        MOODLE
            + row(11, "Ada Fake", "Submitted for grading - 2 hours late", "A")
            + row(12, "Bo Mock", SENT, "A")
            + row(13, "Cy Sample", "No submission", "A"),
        folder("A_7"),
        "a");
    assertThat(upload(0, 1)).isEqualTo("11=2.5 12=5");
    assertThat(scores()).endsWith("13=0?");
  }

  @ParameterizedTest
  @CsvSource({"Teilnehmer/in, Teilnehmerin", "Participante, Participante", "Anonym , Deltaker"})
  void blindMarkingMatchesInAnyLanguage(String inSheet, String inFolder) throws IOException {
    run(
        "ID,Zustand,Wert,Bestwert,Geändert (Abgabe),Geändert (Wert)\n"
            + inSheet
            + "123,x,,10,-,-\n",
        folder(inFolder + "_123"),
        "a");
    assertThat(upload(0, 1)).isEqualTo("123=5");
  }

  @Test
  void anAttemptThatTheLmsShowsIsListedAndGetsNoZero() throws IOException {
    String rows =
        row(11, "Ada Fake", SENT, "")
            + row(12, "Bo Mock", "Reopened -  - ", "")
            + row(13, "Cy Sample", "No submission", "")
            + "Participant 14,Di Trial,,Återöppnad,,,10,5 januari 2026,,-,\n";
    assertThat(run(MOODLE + rows, folder("Ada Fake_11"), "a"))
        .contains("No 0 for Bo Mock, Di Trial");
    assertThat(upload(0, 1)).isEqualTo("11=5 13=0");
    assertThat(scores()).isEqualTo("11=5 12=0? 13=0 14=0?");

    run(
        """
        Last Name,First Name,Username,HW1 [Total Pts: 10] |7
        A,A,u1,
        B,B,u2,Needs Grading
        C,C,u3,
        """,
        "HW1_u1_attempt_2026-01-05-09-00-00_q1.txt",
        "a");
    assertThat(upload(2, 3)).isEqualTo("1=5 3=0");
  }

  @Test
  void moodleGetsOnlyTheColumnsItNeedsWithStaffTextEscaped() throws IOException {
    String row = "Participant 11,Ada Fake,,Submitted,,,10,-,\"\\\"\"a\\\"\"\",5 May,w <k \\\n";
    assertThat(run(MOODLE + row, folder("Ada Fake_11"), "b"))
        .contains("Moodle will skip the 0 of Ada Fake", "lose any links");
    assertThat(read("out/lms/grades.csv"))
        .startsWith("Identifier,Grade,Last modified (grade),Feedback comments\n")
        .contains("w &lt;k &#92; [Nerode]")
        .doesNotContain("\\");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "103/q1.txt",
        "csample/q1.txt",
        "Cy Sample/q1.txt",
        "Sample, Cy (late)/q1.txt",
        "mail/Cy Sample/q1.txt",
        "CySample_q1.txt",
        "csample.txt"
      })
  void workAddedByHandJoinsByIdLoginOrName(String path) throws IOException {
    String text = path.contains("q1") ? "a" : "q1: a";
    assertThat(run(CANVAS, "fakeada_101_9001_q1.txt", "a", path, text))
        .contains("Added to the download by hand: Sample, Cy.");
    assertThat(upload(1, 4)).isEqualTo("101=5 102=0 103=5");
    assertThat(scores()).doesNotContain("?");
  }

  @Test
  void workAddedByHandThatFitsNobodyIsOneItemAndHoldsTheZeros() throws IOException {
    Object[] files = {"fakeada_101_9001_q1.txt", "a", "Bobby/q1.txt", "a", "Bobby/q2.txt", "b"};
    assertThat(run(CANVAS, files)).contains("To review: 1,", "may be theirs (Bobby)");
    assertThat(scores()).isEqualTo("101=5 102=0 103=0 Bobby=10?");
    assertThat(upload(1, 4)).isEqualTo("101=5");
    assertThat(grade(tiny(), dir.resolve("in.zip")).ok().out()).contains("To review: 1,");
    assertThat(upload(1, 3)).isEqualTo("101=5");
  }

  @Test
  void workAddedByHandThatIsNamedLikeAnotherStudentIsListedForBoth() throws IOException {
    run(CANVAS, "fakeada_101_9001_q1.txt", "a", "103/bmock_q1.txt", "a");
    assertThat(scores()).isEqualTo("101=5 102=0? 103=5?");
    assertThat(upload(1, 4)).isEqualTo("101=5 103=5");
  }

  @Test
  void workAddedBesideASubmissionIsGradedWithItAndListed() throws IOException {
    run(CANVAS, "fakeada_101_9001_q1.txt", "a", "afake/q2.txt", "b");
    assertThat(scores()).isEqualTo("101=10? 102=0 103=0");
  }

  @Test
  void aStudentWhoLeftTheCourseHoldsNobodysZero() throws IOException {
    run(CANVAS, "fakeada_101_9001_hw_late_10_12_q1.txt", "a", "gonedi_999_9002_102_77_q1.txt", "a");
    assertThat(upload(1, 4)).isEqualTo("101=5 102=0 103=0");
  }

  @ParameterizedTest
  @CsvSource({
    "Ada Fake, 102, x@example.org, 101=5 102=0 103=0",
    "Di Trial, 102, x@example.org, ''",
    "Di Trial, bmock, x@example.org, ''",
    "Bobby Mock, bmock, x@example.org, 101=0 103=0 102=5"
  })
  void likeIsMatchedWithLikeAndNamesVeto(String name, String sid, String email, String expected)
      throws IOException {
    String metadata =
        "submission_1:\n  :submitters:\n  - :name: %s\n    :sid: '%s'\n    :email: %s\n";
    run(
        CANVAS,
        "e/submission_metadata.yml",
        metadata.formatted(name, sid, email),
        "e/submission_1/q1.txt",
        "a");
    assertThat(upload(1, 4)).isEqualTo(expected);
  }

  @Test
  void aFolderWhoseNumberEqualsACanvasIdByChanceMatchesNobody() throws IOException {
    run(CANVAS, "102/q1.txt", "a", "555/q1.txt", "a", "556/q1.txt", "a");
    assertThat(upload(1, 4)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1-9 - N7 - Jun Fake- @ - | 31 March, 2026 900 AM | 2 April, 2026 900 AM
          1-9 - N7_Jun_Fake_@_     | Mar 31, 2026 900 AM   | Apr 2, 2026 900 AM
          1-9 - Jun Fake - @/      | 9 de marzo de 2026 9_00 | 9 de marzo de 2026 19_00
          """)
  void aMonthInABrightspaceNameIsNoDate(String path, String earlier, String later)
      throws IOException {
    String prefix = path.endsWith("-") ? path + " " : path;
    run(
        """
        OrgDefinedId,Last Name,First Name,HW1 Points Grade <Numeric MaxPoints:10>
        #N7,Fake,Jun,
        """,
        prefix.replace("@", earlier) + "q1.txt",
        "a",
        prefix.replace("@", later) + "HW1.html",
        "<p>q1: a</p><p>q2: b</p>");
    assertThat(scores()).isEqualTo("1=10");
    assertThat(upload(0, 1)).isEqualTo("7=10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Username|1,000|500",
        "Username|1,000.5|500.25",
        "Username|12.5|6.25",
        "Login|1.000|500",
        "Login|1 000|500"
      })
  void blackboardGroupsThousands(String header, String most, String half) throws IOException {
    run(
        "Last Name,First Name," + header + ",\"HW1 [Total Pts: " + most + " Score] |7\"\nA,A,u1,\n",
        "HW1_u1_attempt_2026-01-05-09-00-00_q1.txt",
        "a");
    assertThat(upload(2, 3)).isEqualTo("1=" + half);
  }

  @Test
  void excusedStudentsCountInNoMeanAndNoReviewList() throws IOException {
    String export = CANVAS.replace("bmock,S,", "bmock,S,EX").replace("csample,S,", "csample,S,EX");
    assertThat(run(export, "fakeada_101_9001_q1.txt", "a", "mockbo_102_9002_q1.txt", "(("))
        .contains("To review: nothing", "| 5 / 5 |");
    assertThat(read("out/index.html")).contains("mean 5 / 10");
    assertThat(results().findValuesAsText("excused")).containsExactly("false", "true", "true");
  }

  @Test
  void aFileNamedLikeAnAbsentStudentKeepsTheZeroFromThem() throws IOException {
    run(CANVAS, "afake/q1.txt", "a", "bmock/q1.txt", "a", "bmock/csample_q2.txt", "b");
    assertThat(upload(1, 4)).isEqualTo("101=5 102=10");
    assertThat(scores()).isEqualTo("103=0? afake=5 bmock=10?");
  }

  @Test
  void twoPeopleWhoTypeOneStudentNumberStayApart() throws IOException {
    String record = "submission_%d:\n  :submitters:\n  - :name: %s\n    :sid: '7'\n";
    grade(
            tiny(),
            write(
                "in.zip",
                zip(
                    "submission_1/q1.txt",
                    "a",
                    "submission_2/q1.txt",
                    "b",
                    "submission_metadata.yml",
                    record.formatted(1, "Ada Fake") + record.formatted(2, "Bo Mock"))))
        .ok();
    assertThat(scores()).isEqualTo("7=5? 7~2=0?");
  }

  @ParameterizedTest
  @CsvSource({"9, q2.txt, 1=5? 2=5", "9, q1.txt, 1=0 2=5", "8, q1.txt, 1=0? 2=5"})
  void anAttemptThatDropsAnAnswerOrIsForAnotherAssignmentIsListed(
      int assignment, String file, String expected) throws IOException {
    grade(
            tiny(),
            write(
                "in.zip",
                zip(
                    "1-9 - Ada Fake - Jan 5, 2026 9:00 AM/q1.txt",
                    "a",
                    "1-" + assignment + " - Ada Fake - Jan 5, 2026 9:02 AM/" + file,
                    file.equals("q2.txt") ? "b" : "abba",
                    "2-9 - Bo Mock - Jan 5, 2026 9:00 AM/q1.txt",
                    "a")))
        .ok();
    assertThat(scores()).isEqualTo(expected);
  }
}
