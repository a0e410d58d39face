package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each LMS from download to upload, held to its importer's rules and to faults seen in other tools.
 */
class LmsTest extends Sandbox {
  private static final String CANVAS =
      """
      Student,ID,Section,HW1 (5)
          Points Possible,,,10.00
      "Fake, Ada",101,S,
      "Mock, Bob",102,S,
      """;
  private static final String MOODLE =
      "Identifier,Full name,Status,Group,Grade,Maximum grade,Grade can be changed,Last modified"
          + " (submission),Last modified (grade),Feedback comments\n";
  private static final String BRIGHTSPACE =
      "OrgDefinedId,Last Name,First Name,HW1 Points Grade <Numeric MaxPoints:10>,End-of-Line"
          + " Indicator\n";

  private Outcome sample(String lms, Object... more) {
    Path folder = ROOT.resolve("submissions-sample/" + lms);
    Path export = folder.resolve(lms.equals("blackboard") ? "gradebook.xls" : "gradebook.csv");
    return grade(
            Stream.concat(
                    Stream.of(DEMO, folder.resolve("submissions.zip"), "--gradebook", export),
                    Stream.of(more))
                .toArray())
        .ok();
  }

  private Outcome tinyClass(Object export, Object... entries) throws IOException {
    return grade(tiny(), write("in.zip", zip(entries)), "--gradebook", write("export.csv", export));
  }

  private Map<String, byte[]> feedback() throws IOException {
    return unzip(Files.readAllBytes(dir.resolve("out/lms/feedback.zip")));
  }

  private String upload(Charset charset) throws IOException {
    return Files.readString(dir.resolve("out/lms/grades.csv"), charset);
  }

  @Test
  void canvasGetsTheRequiredColumnsAndOnlyRowsThatWereGraded() throws IOException {
    assertThat(sample("canvas").out())
        .contains(
            "from a Canvas download",
            "scaled from 50 points to the column's 100",
            "Grades > Import",
            "does not reach Fake, Ada");
    assertThat(upload(UTF_8))
        .isEqualTo(
            """
            Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (555)
            "Fake, Ada",101,S001,afake,Sec 1,100
            "Mock, Bob",102,S002,bmock,Sec 1,92
            "Dummy, Zoë",103,S003,zdummy,Sec 2,100
            "Fake, Ada",106,S006,afake2,Sec 2,20
            """);
    assertThat(scores()).isEqualTo("101=50 102=46 103=50 104=0 105=46 106=10");
    assertThat(results().findValuesAsText("late"))
        .containsExactly("false", "true", "false", "false", "false", "false");
    assertThat(read("out/students/105/feedback.html")).contains("not entered as a grade");
    assertThat(read("out/lms/mail-merge.csv")).contains("106,", "no-bb: correct");
    assertThat(sample("canvas", "--missing", "zero").out()).contains("Absent, Abe (12 to 0)");
    assertThat(upload(UTF_8)).contains("104,S004,aabsent,Sec 2,0\n").doesNotContain("105", "Test");
  }

  @Test
  void canvasFeedbackOpensUnderTheStudentsOwnFileName() throws IOException {
    sample("canvas");
    assertThat(
            unzip(Files.readAllBytes(ROOT.resolve("submissions-sample/canvas/submissions.zip")))
                .keySet())
        .containsAll(feedback().keySet());
    Path returned = write("back.jff", feedback().get("mockbob_LATE_102_9013_has-aba-1.jff"));
    assertThat(Files.readString(returned))
        .contains("<note><text>Homework 1: 46 / 50", "aaba", "Partial credit");
    nerode("equiv", returned, CLASS.resolve("s02/has-aba.jff")).ok();
    assertThat(unzip(feedback().get("dummyzoë_103_9021_hw1.zip")))
        .containsOnlyKeys("feedback.html");
    nerode(
            "check",
            DEMO,
            write("no-bb.txt", feedback().get("fakeada_101_9005_no-bb.txt")),
            "--problem",
            "no-bb")
        .ok();
  }

  @Test
  void canvasNamesWithDigitsSuffixesGroupsAndAnonymity() throws IOException {
    tinyClass(
            CANVAS,
            "fakeada_101_9001_20260105_q1-1.v2.txt",
            "a",
            "fakeada_101_9002_q2.jff-1.txt",
            "b",
            "team_7_102_9003_q1.txt",
            "a",
            "LATE_anon_Xy3Zq_9004_q1.txt",
            "a")
        .ok();
    assertThat(scores()).isEqualTo("101=10 102=5? anon_Xy3Zq=5?");
    assertThat(read("out/index.html")).contains("may be group work", "matches no row");
    assertThat(upload(UTF_8).lines()).hasSize(3);
  }

  @Test
  void canvasNeedsNoExportAndALatePenaltyOnlyAppliesIfAsked() throws IOException {
    grade(
            write("late.yaml", TINY + "late_penalty: 0.25"),
            write("in.zip", zip("outer.zip", zip("fakeada_LATE_101_9001_q1.txt", "a"))))
        .ok();
    assertThat(upload(UTF_8)).isEqualTo("Student,ID,Section,HW1\nfakeada,101,,3.75\n");
    assertThat(read("out/grades.csv")).contains("5,0,3.75,10,,late,1.25");
  }

  @Test
  void aSecondDownloadIsALaterAttemptAndIsNeverMixedIn() throws IOException {
    grade(
            tiny(),
            write("new.zip", zip("fakeada_101_10000_q1.txt", "b")),
            write("old.zip", zip("fakeada_101_9001_q1.txt", "a", "fakeada_101_9002_q2.txt", "b")))
        .ok();
    assertThat(results().findValuesAsText("verdict")).containsExactly("incorrect", "missing");
    assertThat(read("out/index.html")).contains("An earlier attempt has more files");
  }

  @Test
  void aGradebookThatWentThroughExcelKeepsItsDialectButForCanvassEncoding() throws IOException {
    Charset ansi = Charset.forName("windows-1252");
    String export =
        """
        sep=;\r
        My class;;;;\r
        LastName;FirstName;ID;Section;HW1 (5)\r
        ;;;;\r
        Points Possible;;;;7,00\r
        Dummy;Zoë;101;S;\r
        ;;;;\r
        """;
    assertThat(tinyClass(export.getBytes(ansi), "dummyzoë_101_9001_q1.txt", "a").ok().err())
        .contains("read as Windows-1252");
    assertThat(upload(UTF_8)).isEqualTo("Student;ID;Section;HW1 (5)\r\nDummy, Zoë;101;S;3,5\r\n");
    assertThat(
            tinyClass(CANVAS.replace("101", "1.23E+11"), "fakeada_101_9001_q1.txt", "a").refusal())
        .contains("a spreadsheet has changed the id");
    assertThat(
            tinyClass(
                    zip("[Content_Types].xml", "", "xl/workbook.xml", ""),
                    "fakeada_101_9001_q1.txt",
                    "a")
                .refusal())
        .contains("an Excel workbook; save it as CSV");
  }

  @Test
  void anUnclearColumnStopsBeforeGradingAndListsTheCandidates() throws IOException {
    String twice = CANVAS.replace("HW1 (5)", "HW1 (5),hw 1 (6)");
    assertThat(tinyClass(twice, "fakeada_101_9001_q1.txt", "a").refusal())
        .contains("several grade columns", "--column \"HW1 (5)\"", "--column \"hw 1 (6)\"");
    assertThat(dir.resolve("out")).doesNotExist();
    grade(tiny(), dir.resolve("in.zip"), "--gradebook", dir.resolve("export.csv"), "--column", "6")
        .ok();
    assertThat(upload(UTF_8)).startsWith("Student,ID,Section,hw 1 (6)\n");
    assertThat(tinyClass(CANVAS.replace("HW1", "HW10"), "fakeada_101_9001_q1.txt", "a").refusal())
        .contains("no grade column is called \"HW1\"");
    assertThat(tinyClass(CANVAS, "Ada Fake_1_assignsubmission_file/q1.txt", "a").refusal())
        .contains("is from Canvas, but the submissions are from Moodle");
  }

  @Test
  void moodleGetsItsWorksheetBackWithCommentsKept() throws IOException {
    sample("moodle");
    List<CSVRecord> rows =
        CSVParser.parse(upload(UTF_8).substring(1), CSVFormat.DEFAULT.builder().setHeader().get())
            .getRecords();
    assertThat(rows)
        .allMatch(CSVRecord::isConsistent)
        .map(
            row ->
                row.get("Identifier")
                    + " "
                    + row.get("Grade")
                    + " "
                    + row.get("Last modified (grade)"))
        .containsExactly("Participant 4711 50 -", "Participant 4712 46 -", "Participant 4713 50 -");
    assertThat(rows.get(1).get("Feedback comments"))
        .startsWith("See me after class. [Nerode] Homework 1: 46 / 50. This was handed in late.");
    assertThat(feedback())
        .containsKey("Zoë Dummy_4713_assignsubmission_file_/feedback.html")
        .hasSize(3);
    String first = upload(UTF_8);
    grade(
            DEMO,
            ROOT.resolve("submissions-sample/moodle/submissions.zip"),
            "--gradebook",
            write(
                "again.csv",
                Files.readString(ROOT.resolve("submissions-sample/moodle/gradebook.csv"))
                    .replace(
                        "See me after class.",
                        rows.get(1).get("Feedback comments").replace("\"", "\"\""))))
        .ok();
    assertThat(upload(UTF_8)).isEqualTo(first);
    assertThat(grade(DEMO, ROOT.resolve("submissions-sample/moodle/submissions.zip")).ok().out())
        .contains("add --gradebook with the CSV from");
    assertThat(dir.resolve("out/lms/grades.csv")).doesNotExist();
  }

  @Test
  void moodleInAnotherLanguageWithOlderNamesAndBlindMarking() throws IOException {
    String header =
        "Tunniste,Tila,Arvosana,Enimmäisarvosana,Voi muuttaa,Muokattu (palautus),Muokattu"
            + " (arvosana),Palaute\n";
    tinyClass(
            header + "Osallistuja 7,x,,\"5,00\",K,-,-,\nOsallistuja 8,x,,\"5,00\",K,-,-,\n",
            "Osallistuja_7_assignsubmission_file_/q1.txt",
            "a",
            "w/Osallistuja_8_assignsubmission_file_q2.txt",
            "b")
        .ok();
    assertThat(upload(UTF_8))
        .startsWith("Tunniste,Arvosana,Muokattu (arvosana),Palaute\nOsallistuja 7,\"2,5\",-,")
        .contains("\nOsallistuja 8,\"2,5\",");
  }

  @Test
  void aMoodleGroupsIdIsNeverTakenForAParticipants() throws IOException {
    String rows =
        """
        Participant 12,Sam Sample,,Other,,10,Yes,-,-,
        Participant 13,Ada Fake,,Foo,,10,Yes,-,-,
        Participant 14,Bob Mock,,Foo,,10,Yes,-,-,
        """;
    tinyClass(
            MOODLE + rows,
            "Foo_12_assignsubmission_file/q1.txt",
            "a",
            "Default group_assignsubmission_file/q1.txt",
            "a")
        .ok();
    assertThat(scores()).isEqualTo("12=0 13=5 14=5 Default group=5?");
    assertThat(dir.resolve("out/lms/feedback.zip")).doesNotExist();
  }

  @Test
  void textBoxesKeepStarsAndTables() throws IOException {
    String table =
        "<p>q1:</p><table><tr><th>&nbsp;</th><th>a</th></tr><tr><td><p>&rarr;q<sub>0</sub></p></td><td>q<sub>1</sub></td></tr><tr><td>*q1</td><td></td></tr></table>";
    grade(
            tiny(),
            write(
                "in.zip",
                zip(
                    "A_1_assignsubmission_onlinetext/onlinetext.html",
                    table + "<p>q2: b&empty;<sup>*</sup><br></p>",
                    "B_2_assignsubmission_onlinetext/onlinetext.html",
                    "<ol><li>a<s>b</s></li><li>b<img src=x></li></ol>")))
        .ok();
    assertThat(results().findValuesAsText("verdict"))
        .containsExactly("wrong-form", "correct", "correct", "unreadable");
  }

  @Test
  void blackboardTakesTheLatestAttemptAndSurvivesOneWithoutFiles() throws IOException {
    assertThat(sample("blackboard").out()).contains("from a Blackboard download", "mail-merge.csv");
    assertThat(scores()).isEqualTo("aabsent=0 afake=50 b_mock=46 ssample=0? zdummy=50");
    assertThat(read("out/students/afake/feedback.html"))
        .contains("Of 2 attempts, only the latest was graded (2026-01-05 09:00:00)");
    assertThat(upload(StandardCharsets.UTF_16LE))
        .startsWith(
            "\uFEFF\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Student ID\"\t\"Homework 1 [Total"
                + " Pts: 50 Score] |12345\"\r\n"
                + "\"Fake\"\t\"Ada\"\t\"afake\"\t\"001\"\t\"50\"\r\n")
        .doesNotContain("aabsent");
  }

  @Test
  void blackboardInDutchWithAMangledFileName() throws IOException {
    String receipt =
        """
        Naam: Ada Fake (a_fake)
        Opdracht: HW_1

        Inzendingsveld:
        Er is geen tekst.

        Opmerkingen:
        Geen.

        Bestanden:
        \tOorspronkelijke bestandsnaam: q2.txt
        \tBestandsnaam: HW_1abc.txt
        """;
    tinyClass(
            """
            Achternaam,Voornaam,Gebruikersnaam,Nummer,"HW1 [Totaal: 5,0] |7"
            Fake,Ada,a_fake,1,
            """,
            "HW_1_a_fake_poging_2026-01-05-09-00-00.txt",
            receipt,
            "HW_1_a_fake_poging_2026-01-05-09-00-00_q1.txt",
            "b*",
            "HW_1abc.txt",
            "b")
        .ok();
    assertThat(upload(UTF_8)).endsWith("\n\"Fake\",\"Ada\",\"a_fake\",\"1\",\"2,5\"\n");
  }

  @Test
  void brightspaceRowsStartWithIdsAndEndInAHash() throws IOException {
    sample("brightspace");
    assertThat(upload(UTF_8))
        .isEqualTo(
            "OrgDefinedId,Username,Homework 1 Points Grade <Numeric MaxPoints:10"
                + " Weight:20>,End-of-Line Indicator\r\n"
                + "#S001,#afake,10,#\r\n"
                + "#S002,#bmock,9.2,#\r\n"
                + "#S003,#zdummy,10,#\r\n");
    assertThat(feedback()).containsKey("1001-900 - Ada Fake/feedback.html").hasSize(3);
  }

  @Test
  void brightspaceJoinsAccentedNamesWithoutTheUtf8FlagAndNeverGuessesBetweenTwins()
      throws IOException {
    String unflagged =
        new String(
            "1-9 - Zoe\u0308 Dummy - 5 janv. 2026 19_13/q1.txt".getBytes(UTF_8),
            StandardCharsets.ISO_8859_1);
    Path first =
        write("1.zip", zipIn(StandardCharsets.ISO_8859_1, unflagged, "a", "index.html", ""));
    Path second =
        write("2.zip", zip("2-9 - Ada Fake - Jan 5, 2026 9:00 AM - q1.txt", "a", "index.html", ""));
    grade(
            tiny(),
            first,
            second,
            "--missing",
            "zero",
            "--gradebook",
            write("export.csv", BRIGHTSPACE + "#A,Dummy,Zoë,,#\n#B,Fake,Ada,,#\n#C,Fake,Ada,,#\n"))
        .ok();
    assertThat(scores()).isEqualTo("1=5 2=5? B=0? C=0?");
    assertThat(upload(UTF_8)).endsWith("Indicator\n#A,5,#\n");
  }

  @Test
  void gradescopeGroupsGoToEveryMemberAndOnToAnotherLms() throws IOException {
    sample("gradescope");
    assertThat(scores()).isEqualTo("00123=50 00124=46 00125=46 00126=0");
    String metadata =
        """
        ---
        submission_1:
          :submitters:
          - :name: !binary |-
              Wm/DqyBEdW1teQ==
            :sid:\s
            :email: zoe@example.invalid
        ...
        submission_2:
          :submitters: []
        """;
    tinyClass(
            "Student,ID,SIS Login ID,Section,HW1 (5)\nZ,101,ZOE@example.invalid,S,\n",
            "e/submission_metadata.yml",
            metadata,
            "e/submission_1/q1.txt",
            "a",
            "e/submission_2/q1.txt",
            "a")
        .ok();
    assertThat(scores()).isEqualTo("submission_2=5? zoe@example.invalid=5");
    assertThat(upload(UTF_8)).endsWith("Z,101,ZOE@example.invalid,S,5\n");
  }

  @Test
  void canvasGetsNoZerosWhileAGroupsMembersMayLookAbsent() throws IOException {
    Path zip = write("in.zip", zip("team7_101_9001_q1.txt", "a"));
    assertThat(
            grade(tiny(), zip, "--missing", "zero", "--gradebook", write("export.csv", CANVAS))
                .ok()
                .out())
        .contains("No 0 for Mock, Bob despite --missing zero", "may be group work");
    assertThat(upload(UTF_8)).contains("101,S,5").doesNotContain("102");
  }

  @ParameterizedTest
  @CsvSource({
    "Submitted for grading - 2 hours late, 1 student",
    "Zur Bewertung abgegeben - 2 Stunden zu spät, 1 student",
    "Remis pour évaluation - En retard de 2 heures, 1 student",
    "Enviado para calificar - 2 horas después, 1 student",
    "Ingestuurd om te beoordelen - 2 uur laat, 1 student",
    "Submitted for grading - Extension granted until 5 May, nobody"
  })
  void moodleTellsOfLatenessInSeveralLanguages(String status, String penalized) throws IOException {
    Path sheet =
        write("export.csv", MOODLE + "Participant 1,Ada de Laat," + status + ",,,10,Yes,-,-,\n");
    Path zip = write("in.zip", zip("Ada de Laat_1_assignsubmission_file/q1.txt", "a"));
    assertThat(
            grade(write("late.yaml", TINY + "late_penalty: 0.5"), zip, "--gradebook", sheet)
                .ok()
                .out())
        .contains("late_penalty applies to " + penalized);
    assertThat(scores()).isEqualTo(penalized.equals("nobody") ? "1=5" : "1=2.5");
  }

  @Test
  void anOlderMoodleNamesEachMemberAfterTheirGroup() throws IOException {
    tinyClass(
            MOODLE + "Participant 13,Ada Fake,,Group A,,10,Yes,-,-,\n",
            "Group A-Ada Fake_13_assignsubmission_file_/q1.txt",
            "a")
        .ok();
    assertThat(upload(UTF_8)).contains("Participant 13,5,");
  }

  @Test
  void aColumnThatTheImporterWouldMisreadOrSkipIsPointedOut() throws IOException {
    String export =
        "Last Name,First Name,Username,HW1 [Total Pts: 10 Percentage] |7\nFake,Ada,afake,\n";
    assertThat(tinyClass(export, "HW1_afake_attempt_2026-01-05-09-00-00_q1.txt", "a").ok().out())
        .contains("The column is shown as Percentage");
    assertThat(
            grade(
                    tiny(),
                    write("in.zip", zip("fakeada_101_9001_q1.txt", "a")),
                    "--column",
                    "Final Score")
                .ok()
                .out())
        .contains("Canvas takes a column with this title for a total");
  }

  @Test
  void anyEarlierGradeThatChangesIsNamedAndSoIsAFileThatWasNotGraded() throws IOException {
    Outcome outcome =
        grade(
                tiny(),
                write(
                    "in.zip",
                    zip(
                        "fakeada_101_9001_q1.txt",
                        "a",
                        "mockbob_102_9002_q1.txt",
                        "a",
                        "mockbob_102_9003_regex.txt",
                        "b")),
                "--gradebook",
                write(
                    "export.csv",
                    CANVAS.replace("101,S,", "101,S,85%").replace("102,S,", "102,S,0.00")))
            .ok();
    assertThat(outcome.out()).contains("(85% to 5)", "(0 to 5)");
    assertThat(new String(feedback().get("mockbob_102_9003_regex.txt"), UTF_8))
        .contains("Not graded, in whole or in part: regex.txt.");
  }

  @Test
  void staffSettleAWholeSubmissionAndWaiveOneLatePenalty() throws IOException {
    Object[] call = {
      write("late.yaml", TINY + "late_penalty: 0.2"),
      write("in.zip", zip("fakeada_LATE_101_9001_q1.txt", "a", "team7_LATE_102_9002_q1.txt", "a")),
      "--gradebook",
      write("export.csv", CANVAS),
      "--overrides",
      write("o.csv", "student,problem,points,comment\n")
    };
    grade(call).ok();
    assertThat(scores()).isEqualTo("101=4 102=4?");
    write(
        "o.csv",
        read("out/overrides.csv").replace("(submission),,", "(submission),,Group of one")
            + "101,,late_penalty,0,Extension\n");
    grade(call).ok();
    assertThat(scores()).isEqualTo("101=5 102=4");
    assertThat(read("out/students/101/feedback.html"))
        .contains("Staff set the late penalty to 0. Extension");
    write("o.csv", "student,problem,points,comment\n101,(submission),5,\n102,,5,\n");
    assertThat(grade(call).refusal())
        .contains(
            "o.csv:2: a row for (submission) takes only a comment",
            "o.csv:3: there is no problem \"\"; for a whole");
  }
}
