package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradeTest extends Sandbox {
  private static final String OVERRIDES = "student,group,problem,points,comment\n";

  @Test
  void theTrackedDemoReportsAreCurrent() throws IOException {
    grade(DEMO, CLASS).ok();
    Map<String, String> tracked = tree(ROOT.resolve("reports/demo"));
    assertThat(tree(dir.resolve("out")).keySet()).isEqualTo(tracked.keySet());
    tree(dir.resolve("out"))
        .forEach(
            (path, text) ->
                assertThat(text.equals(tracked.get(path)))
                    .as("%s is current; if not, grade the demo again", path)
                    .isTrue());
  }

  @Test
  void theDemoShowsEveryVerdictAndItsTotalsAddUp() throws IOException {
    assertThat(grade(DEMO, CLASS).ok().out()).contains("12 students", "To review: 6");
    assertThat(results().findValuesAsText("verdict"))
        .contains("correct", "incorrect", "wrong-form", "unreadable", "too-large", "missing");
    assertThat(read("out/grades.csv"))
        .startsWith(
            """
            \uFEFFstudent,name,a-then-b,even-b,has-aba,third-last,no-bb,total,max_points,review\r
            s01,s01,10,10,10,10,10,50,50,\r
            """);
    assertThat(read("out/results.csv"))
        .contains(
            "s02,s02,has-aba,has-aba.jff,incorrect,6,10,6,4,4,\"\"\"aaba\"\"\",accept,1,",
            ",ε,accept,");
    for (JsonNode student : results().get("students")) {
      assertThat(
              student.get("problems").findValues("points").stream()
                  .map(JsonNode::decimalValue)
                  .reduce(BigDecimal.ZERO, BigDecimal::add))
          .isEqualByComparingTo(student.get("points").decimalValue());
    }
    Document page = Jsoup.parse(read("out/students/s02/feedback.html"));
    assertThat(page.select("script, [src], link")).isEmpty();
    assertThat(page.select("#problem-has-aba .path .state").eachText())
        .containsExactly("q0", "q1", "q0", "q0", "q1");
    assertThat(page.select("#problem-has-aba svg .run ellipse")).hasSize(2);
    assertThat(page.text()).doesNotContain("s03", "Solution");
    assertThat(
            Jsoup.parse(read("out/index.html"))
                .select("#problem-has-aba details")
                .first()
                .select(".members a")
                .eachText())
        .containsExactly("s02", "s03", "s10");
  }

  @Test
  void checkAgreesWithGrade() throws IOException {
    grade(DEMO, CLASS).ok();
    for (JsonNode student : results().get("students")) {
      Outcome check = nerode("check", DEMO, CLASS.resolve(student.get("id").asText()), "--json");
      for (String key : List.of("verdict", "points", "counterexample", "repair", "file")) {
        assertThat(check.json().get("students").findValues(key)).isEqualTo(student.findValues(key));
      }
      assertThat(check.status()).isEqualTo(student.get("points").asInt() == 50 ? 0 : 1);
    }
    assertThat(nerode("check", DEMO, CLASS.resolve("s01/has-aba.jff"), "--problem", "even-b").out())
        .contains("This is the language of problem has-aba");
    nerode("check", DEMO, CLASS.resolve("s02"), "--problem", "even-b").ok();
  }

  @ParameterizedTest
  @CsvSource({"verdict, 0", "counterexample, 1", "hint, 2", "solution, 3"})
  void nothingThatReachesAStudentHoldsMoreThanTheLevel(String level, int rank) throws IOException {
    Path homework = write("hw.yaml", Files.readString(DEMO) + "feedback: " + level);
    Path moodle = ROOT.resolve("submissions-sample/moodle");
    grade(
            homework,
            moodle.resolve("submissions.zip"),
            "--gradebook",
            moodle.resolve("gradebook.csv"))
        .ok();
    List<String> full =
        List.of(
            read("out/students/4712/feedback.html"),
            read("out/students/4712/feedback.csv"),
            nerode("check", homework, CLASS.resolve("s02")).out(),
            nerode("check", homework, CLASS.resolve("s02"), "--json").out());
    for (String text : full) {
      assertThat(
              List.of(
                  text.contains("aaba"), text.contains("1 edit"), text.contains("Send the arrow")))
          .isEqualTo(List.of(rank >= 1, rank >= 2, rank >= 3));
    }
    assertThat(full.get(0).contains("Solution:")).isEqualTo(rank >= 3);
    assertThat(full.get(3).contains("\"symbols\"")).isEqualTo(rank >= 1);
    assertThat(full.get(3).contains("\"edits\"")).isEqualTo(rank >= 2);
    assertThat(read("out/lms/grades.csv").contains("aaba")).isEqualTo(rank >= 1);
    assertThat(read("out/results.json")).contains("Send the arrow");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@/q1.txt",
        "class/@/q1.txt",
        "a/b/@/work/Q1.txt",
        "@_q1.txt",
        "wrap/@_L1_q1.txt",
        "q1-@.txt",
        "q1/@.txt"
      })
  void layoutsInFoldersAndZips(String pattern) throws IOException {
    String one = pattern.replace("@", "s01");
    String two = pattern.replace("@", "s02");
    write("in/" + one, "a");
    write("in/" + two, "ab");
    for (Path source :
        List.of(
            dir.resolve("in"),
            write(
                "in.zip",
                zip(one, "a", two, "ab", "__MACOSX/._x", "", ".DS_Store", "", one + "~", "b")))) {
      grade(tiny(), source).ok();
      assertThat(scores()).isEqualTo("s01=5 s02=0");
    }
  }

  @Test
  void nobodyAndNothingIsLost() throws IOException {
    write("in/s01.zip", zip("hw/q1.txt", "a", "hw/more.zip", zip("q2.txt", "b")));
    write("in/s02.yaml", "q1: a\nq2: b");
    write("in/s03/answer.docx", zip("[Content_Types].xml", "", "word/document.xml", ""));
    Files.createDirectories(dir.resolve("in/s04"));
    write("in/s05.zip", Arrays.copyOf(zip("q1.txt", "a"), 40));
    write("in/notes.txt", "for the staff");
    grade(
            tiny(),
            dir.resolve("in"),
            "--gradebook",
            write("roster.csv", "id,name\ns01,Ada Fake\ns02,B\ns03,C\ns04,D\ns05,E\ns06,F\n"))
        .ok();
    assertThat(scores()).isEqualTo("s01=10 s02=10 s03=0? s04=0 s05=0? s06=0");
    assertThat(read("out/index.html"))
        .contains("notes.txt", "answer.docx", "damaged or cut off", "Ada Fake");
    assertThat(read("out/students/s03/feedback.html")).contains("answer.docx");
  }

  @Test
  void whateverMayBeMisreadIsOnTheReviewList() throws IOException {
    write("in/above/all.txt", "(a)|a\nq2: b");
    write("in/backup/q1.txt.bak", "a");
    write("in/inside/q1.txt", "a|a\n\nq2:\n a b\n->p - q\n*q - -");
    write("in/section/ann/q1.txt", "a");
    write("in/section/bob/q2.txt", "b");
    write("in/twice.zip", zip("q1.txt", "ab"));
    write("in/twice (1).zip", zip("q1.txt", "a"));
    grade(tiny(), dir.resolve("in")).ok();
    assertThat(scores()).isEqualTo("above=5? backup=0? inside=0? section=10? twice=5?");
  }

  @Test
  void aClassOfOneIsThatStudent() throws IOException {
    write("in/s01/hw/q1.txt", "a");
    grade(tiny(), dir.resolve("in")).ok();
    assertThat(scores()).isEqualTo("s01=5");
  }

  @Test
  void aRerunReplacesItsOwnFilesAndNoOther() throws IOException {
    write("in/s01/q1.txt", "a");
    Path second = write("in/s02/q1.txt", "a");
    grade(tiny(), dir.resolve("in")).ok();
    write("out/students/s01/mine.txt", "keep");
    Files.delete(second);
    Files.delete(second.getParent());
    grade(tiny(), dir.resolve("in")).ok();
    assertThat(dir.resolve("out/students/s02")).doesNotExist();
    assertThat(read("out/students/s01/mine.txt")).isEqualTo("keep");

    Map<String, String> before = tree(dir.resolve("out"));
    write("in/s01/q1.txt", "b");
    assertThat(
            grade(
                    tiny(),
                    dir.resolve("in"),
                    "--overrides",
                    write("o.csv", OVERRIDES + ",abc,q1,1,"))
                .refusal())
        .contains("o.csv:2: no answer to q1 is in the group");
    assertThat(tree(dir.resolve("out"))).isEqualTo(before);

    assertThat(nerode("grade", tiny(), dir.resolve("in"), "-o", dir.resolve("in/out")).refusal())
        .contains("holds the submissions");
    assertThat(
            nerode(
                    "grade",
                    tiny(),
                    dir.resolve("in"),
                    "-o",
                    write("other/grades.csv", "mine").getParent())
                .refusal())
        .contains("not written by Nerode");
    assertThat(tree(dir.resolve("other"))).isEqualTo(Map.of("grades.csv", "mine"));
  }

  @Test
  void usersTextStaysTextAndIdsStayInsideAndApart() throws IOException {
    String nasty = "start: \"<script>\\e[2J\"\naccept: []\ntransitions: {\"<script>\\e[2J\": {}}";
    Path zip =
        write(
            "in.zip",
            zip(
                "=1+1/q1.txt",
                nasty,
                "Ann/q1.txt",
                "a",
                "ann/q1.txt",
                "ab",
                "CON/q1.txt",
                "a",
                "<b>:x/q1.txt",
                "a",
                "../../evil/q1.txt",
                "a"));
    grade(tiny(), zip).ok();
    assertThat(scores()).isEqualTo("<b>:x=5 =1+1=0? Ann=5? CON=5 ann=0?");
    assertThat(results().findValuesAsText("folder"))
        .map(folder -> folder.toLowerCase(Locale.ROOT))
        .doesNotHaveDuplicates()
        .doesNotContain("con")
        .allMatch(folder -> folder.matches("[\\w=+-]+"));
    assertThat(results().get("unmatched").findValuesAsText("file"))
        .containsExactly("../../evil/q1.txt");
    assertThat(read("out/grades.csv")).contains("\n'=1+1,'=1+1,");
    assertThat(read("out/students/=1+1/feedback.html"))
        .doesNotContain("<script", "\u001b")
        .contains("&lt;script&gt;");
    assertThat(Jsoup.parse(read("out/index.html")).select("script")).hasSize(1);
    assertThat(nerode("check", tiny(), write("q1.txt", nasty)).out()).doesNotContain("\u001b");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndEntitiesReachNothing() throws IOException {
    Path secret = write("secret.txt", "a");
    write(
        "in/s01/q2.jff",
        "<!DOCTYPE s [<!ENTITY x SYSTEM \""
            + secret.toUri()
            + "\">]><structure><type>re</type><expression>&x;</expression></structure>");
    Files.createSymbolicLink(dir.resolve("in/s01/q1.txt"), secret);
    grade(tiny(), dir.resolve("in")).ok();
    assertThat(results().findValuesAsText("verdict")).containsExactly("unreadable", "unreadable");
  }

  @Test
  void aFileDamagedInTheZipIsNotGraded() throws IOException {
    byte[] zip = zip("s01/q1.txt", "a", "s02/q1.txt", "a");
    zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    grade(tiny(), write("in.zip", zip)).ok();
    assertThat(scores()).isEqualTo("s01=0? s02=5");
  }

  @Test
  void overridesSurviveRegradingAndHideNothingFromStaff() throws IOException {
    grade(DEMO, CLASS).ok();
    String group = results().at("/students/1/problems/2/group").asText();
    String edited =
        read("out/overrides.csv")
                .replace("s06,,a-then-b,,", "s06,,a-then-b,\"9,5\",Only the <start>")
                .replace(group + ",has-aba,,", group + ",has-aba,7,Common")
            + "s03,,has-aba,1,Own\r\n";
    Path file = write("out/overrides.csv", edited);
    assertThat(grade(DEMO, CLASS).ok().err()).contains("these grades do not use it");
    assertThat(grade(DEMO, CLASS, "--overrides", file).ok().out())
        .contains("To review: 5", "Overrides apply to 4 students");
    assertThat(read("out/overrides.csv")).isEqualTo(edited);
    assertThat(scores()).contains("s03=35 ", "s06=39.5 ", "s10=27?");
    assertThat(read("out/results.csv"))
        .contains("s06,s06,a-then-b,a-then-b.jff,unreadable,9.5,10,4,");
    assertThat(read("out/students/s06/feedback.html"))
        .contains("Staff set the points to 9.5. Only the &lt;start&gt;");
    assertThat(read("out/index.html")).contains("computed 6");
  }

  @Test
  void everyBadOverrideIsNamedWithItsLine() throws IOException {
    Path file =
        write(
            "o.csv",
            (OVERRIDES
                    + "s99,,no-bb,1,\n\ns01,,q9,1,\ns01,,no-bb,11,\ns02,,no-bb,1,\ns02,,no-bb,2,\n")
                .replace(',', ';')
                .getBytes(StandardCharsets.UTF_16));
    assertThat(grade(DEMO, CLASS, "--overrides", file).refusal())
        .contains(
            "o.csv:2: there is no student",
            "o.csv:4: there is no problem",
            "o.csv:5: the points",
            "o.csv:7: the same answer");
  }

  @Test
  void agreementOnAWrongLanguageCastsDoubtOnTheReference() throws IOException {
    Outcome outcome =
        grade(
                tiny(),
                write("in.zip", zip("s1/q1.txt", "a", "s2/q1.txt", "a*", "s3/q1.txt", "(a*)*")))
            .ok();
    assertThat(List.of(outcome.err(), read("out/index.html")))
        .allMatch(text -> text.contains("On q1, 2 students agree on one wrong language"));
  }

  @Test
  void unusableCallsExitWith2AndAPlainMessage() throws IOException {
    assertThat(grade(dir.resolve("none.yaml"), CLASS).refusal())
        .contains("none.yaml: there is no such file");
    assertThat(grade(DEMO, dir.resolve("none")).refusal()).contains("there is no such file");
    assertThat(grade(DEMO, DEMO).refusal()).contains("neither a folder nor a whole zip");
    assertThat(grade(DEMO, Files.createDirectory(dir.resolve("empty"))).refusal())
        .contains("no submissions were found");
    assertThat(grade(write("bad.yaml", "alphabet: [a]\nproblems: [{id: q}]"), CLASS).refusal())
        .contains("bad.yaml:2:12: \"reference\" is missing");
    assertThat(nerode("grade", DEMO, CLASS, "-o", write("file", "")).refusal())
        .contains("cannot write the reports");
    nerode("pack", DEMO, "-o", dir.resolve("pack.yaml")).ok();
    assertThat(grade(dir.resolve("pack.yaml"), CLASS).refusal()).contains("is a sealed pack");
    assertThat(nerode("pack", tiny(), "-o", tiny()).refusal()).contains("is an input");
    assertThat(nerode("grde").refusal()).contains("grade");
    assertThat(nerode("--version").ok().out()).matches("nerode \\d+\\.\\d+\\.\\d+\\R");
    assertThat(nerode("check", "--help").ok().out()).contains("--watch");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jo_q1_doe.txt   | jo_q2_roe.txt       | doe=5? roe=5?
          jo_q1_final.txt | jo_q2_regex_v2.txt  | jo=10
          q1/jo.txt       | q2/jo_q2.txt        | jo=10
          q1/late/jo.txt  | q2/jo.txt           | jo=5? late=5?
          hw/q1 - Ada.txt | hw/q1 - Bob.txt     | Ada=5 Bob=0?
          jo/jo_q1_ab.txt | jo/jo_q2_cd.txt     | jo=10
          jo/q1.txt       | jo_new/q2.txt       | jo=5? jo_new=5?
          jo/q1.txt       | jo_doe/q1.txt       | jo=5 jo_doe=0?
          """)
  void oneStudentIsNeverSilentlyTwoNorTwoOne(String first, String second, String expected)
      throws IOException {
    grade(tiny(), write("in.zip", zip(first, "a", second, "b"))).ok();
    assertThat(scores()).isEqualTo(expected);
  }

  @Test
  void checkingOneFileNamesTheMissingAnswersOnOneLine() {
    assertThat(nerode("check", DEMO, CLASS.resolve("s01/even-b.jff")).out())
        .contains("a-then-b, has-aba, third-last, no-bb: missing\n", "even-b: correct")
        .hasLineCount(9);
  }

  @Test
  void aPageIsNotTakenForBrokenYaml() {
    nerode("validate", DEMO, "--html", dir.resolve("hw.html")).ok();
    assertThat(nerode("check", dir.resolve("hw.html")).refusal()).contains("Open it in a browser");
  }

  @Test
  void theClassPageFindsAGroupsSampleAgainInsideAZipWithADecomposedName() throws IOException {
    write("in/s01/Zoe\u0308.zip", zip("q1.txt", "ab*a", "q2.txt", "b"));
    grade(tiny(), dir.resolve("in")).ok();
    assertThat(Jsoup.parse(read("out/index.html")).select("#problem-q1 pre").text())
        .isEqualTo("ab*a");
  }

  @Test
  void endingsThatDescribeProblemsAndAStrayAnswerConfuseNobody() throws IOException {
    grade(
            tiny(),
            write(
                "in.zip",
                zip(
                    "ada_q1_even.txt",
                    "a",
                    "ada_q2_odd.txt",
                    "b",
                    "bob_q1_even.txt",
                    "a",
                    "bob_q2_odd.txt",
                    "b")))
        .ok();
    assertThat(scores()).isEqualTo("ada=10 bob=10");
    grade(
            tiny(),
            write("in.zip", zip("hw/q1.txt", "a", "hw/ada/q1.txt", "a", "hw/bob/q1.txt", "a")))
        .ok();
    assertThat(scores()).isEqualTo("ada=5 bob=5");
    assertThat(results().get("unmatched").findValuesAsText("file")).containsExactly("q1.txt");
  }

  @Test
  void aMisnamedFileThatWouldBeRightIsPointedOutAndStaffMayGradeIt() throws IOException {
    write("in/s01/first.txt", "ab");
    write("in/s01/second.txt", "b");
    grade(tiny(), dir.resolve("in")).ok();
    assertThat(scores()).isEqualTo("s01=0?");
    assertThat(results().at("/students/0/review").toString()).contains("first.txt was not graded");
    assertThat(results().at("/students/0/problems/1/review").toString())
        .contains("second.txt would be a correct answer, but it is not named after this problem.");
    assertThat(nerode("check", tiny(), dir.resolve("in/s01")).out())
        .contains("Not graded: second.txt")
        .doesNotContain("would be a correct");
    grade(tiny(), dir.resolve("in"), "--overrides", write("o.csv", OVERRIDES + "s01,,q2,5,")).ok();
    assertThat(read("out/students/s01/feedback.csv"))
        .contains("so staff graded it")
        .containsOnlyOnce("No answer was found");
  }

  private List<String> doubts(int student) throws IOException {
    List<String> reasons = new ArrayList<>();
    results()
        .at("/students/" + student)
        .findValues("review")
        .forEach(list -> list.forEach(reason -> reasons.add(reason.asText())));
    return reasons;
  }

  @Test
  void aRightFileIsNamedEvenBesideAWrongOne() throws IOException {
    Path in =
        write(
            "in.zip",
            zip(
                "s1/q2.txt",
                "bb",
                "s1/final.txt",
                "b",
                "s2/q1.txt",
                "a",
                "s2/q2.txt",
                "bb",
                "s2/q2_final.txt",
                "b"));
    grade(tiny(), in, "--overrides", write("o.csv", OVERRIDES + "s1,,q1,0,")).ok();
    assertThat(scores()).isEqualTo("s1=0? s2=5?");
    assertThat(doubts(0))
        .contains("final.txt would be a correct answer, but it is not named after this problem.");
    assertThat(doubts(1)).contains("q2_final.txt would be a correct answer.");
  }

  @Test
  void aGroupsPointsLeaveDoubtsAboutOneStudentsFilesOpen() throws IOException {
    Path in =
        write(
            "in.zip",
            zip(
                "s1/q1.txt",
                "a",
                "s1/q2.txt",
                "bb",
                "s1/q2_final.txt",
                "b",
                "s2/q1.txt",
                "a",
                "s2/q2.txt",
                "bb",
                "s2/other.txt",
                "bbb",
                "s3/q1.txt",
                "a",
                "s3/q2.txt",
                "bb"));
    grade(tiny(), in).ok();
    String group = OVERRIDES + "," + results().at("/students/0/problems/1/group").asText();
    grade(tiny(), in, "--overrides", write("o.csv", group + ",q2,2,")).ok();
    assertThat(scores()).isEqualTo("s1=7? s2=7? s3=7");
    grade(tiny(), in, "--overrides", write("o.csv", group + ",q2,2,\ns1,,q2,5,\ns2,,q2,,Hm")).ok();
    assertThat(scores()).isEqualTo("s1=10 s2=7? s3=7");
    grade(tiny(), in, "--overrides", write("o.csv", group + ",q2,5,")).ok();
    assertThat(scores()).isEqualTo("s1=10 s2=10 s3=10");
  }

  @Test
  void aLatePenaltyIsInPointsAndSettlesNothingElse() throws IOException {
    Path in = write("in.zip", zip("s1/q1.txt", "a", "s1/q2.txt", "b", "s1/scan.pdf", "%PDF-1.4"));
    Path file = write("o.csv", OVERRIDES + "s1,,late_penalty,0.2,");
    assertThat(grade(tiny(), in, "--overrides", file).ok().err())
        .contains("o.csv:2: this takes off 0.2 points, not a share");
    assertThat(scores()).isEqualTo("s1=9.8?");
  }

  @Test
  void editsInEitherStarterNeverGoUnusedInSilence() throws IOException {
    Path in = write("in.zip", zip("s1/q1.txt", "b", "s2/q1.txt", "b"));
    grade(tiny(), in).ok();
    Path first = write("out/overrides.csv", OVERRIDES + "s1,,q1,1,");
    assertThat(grade(tiny(), in, "--overrides", first).ok().err()).doesNotContain("do not use");
    Path second = write("out/overrides.new.csv", OVERRIDES + "s2,,q1,2,");
    assertThat(grade(tiny(), in, "--overrides", first).ok().err())
        .contains("overrides.new.csv has filled-in rows that these grades do not use");
    assertThat(grade(tiny(), in, "--overrides", second).ok().err())
        .contains("overrides.csv has filled-in rows that these grades do not use");
    Path both = write("o.csv", OVERRIDES + "s2,,q1,2.0,\ns1,,q1,1,");
    assertThat(grade(tiny(), in, "--overrides", both).ok().err()).doesNotContain("do not use");
  }

  @Test
  void aFormThatNobodyMeetsCastsDoubtOnTheProblem() throws IOException {
    String table = "δ a\n->p q\n*q -";
    assertThat(
            grade(tiny(), write("in.zip", zip("s1/q1.txt", table, "s2/q1.txt", table))).ok().err())
        .contains("On q1, 2 students have the right language and none has the right form");
  }

  @Test
  void aRegexMayStartWithTheNumberOfItsProblem() throws IOException {
    grade(tiny(), write("in.zip", zip("s1/q1.txt", "1. a", "s1/q2.txt", "2) b"))).ok();
    assertThat(scores()).isEqualTo("s1=10");
  }
}
