package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The desk's server, and the overrides that it writes. */
class DeskIT extends Sandbox {
  static final String HOMEWORK = TINY + "- {id: q3, points: 4, answer: manual}\n";
  static final byte[] PHOTO =
      Base64.getDecoder()
          .decode(
              "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==");

  private Path homework;

  @BeforeEach
  void writeClass() throws IOException {
    homework = write("hw.yaml", HOMEWORK);
    for (String student : List.of("ada", "bo", "cy")) {
      write("class/" + student + "/q2.txt", student.equals("cy") ? "(b" : "(b|a");
      write("class/" + student + "/q3.txt", student.equals("cy") ? "Another proof." : "A proof.");
    }
    write("class/ada/q1.png", Arrays.copyOf(PHOTO, 100_000));
    write("class/bo/untitled.txt", "a");
    write("class/notes-of-nobody.txt", "a");
  }

  private RunningDesk desk(Object... more) throws IOException {
    return RunningDesk.start(
        Stream.concat(
                Stream.of(homework, dir.resolve("class"), "-o", dir.resolve("desk")),
                Stream.of(more))
            .toArray());
  }

  private String regraded() throws IOException {
    grade(homework, dir.resolve("class"), "--overrides", dir.resolve("desk/overrides.csv")).ok();
    return scores();
  }

  @Test
  void anEveningsDecisionsGiveTheSameBytesWithNoDesk() throws Exception {
    try (RunningDesk desk = desk()) {
      assertThat(desk.get("answer-0-0-file-0").headers().firstValueAsLong("Content-Length"))
          .hasValue(100_000);
      desk.decide("answer-0-0", "action", "redraw", "file", "0", "text", "a");
      desk.decide("answer-1-0", "action", "file", "file", "2");
      desk.decide("stray-0", "action", "file", "file", "0", "student", "2", "problem", "0");
      desk.decide(
          "answer-0-1",
          "action",
          "points",
          "points",
          "2",
          "comment",
          "=A ), \"please\"",
          "scope",
          "CAUSE");
      desk.decide("answer-0-2", "action", "points", "points", "4", "scope", "ANSWER");
      assertThat(desk.decide("answer-2-2", "action", "points", "points", "1,5")).isEqualTo("./");
      assertThat(desk.decide("finish")).contains("To review: nothing");
      assertThat(desk.process().waitFor()).isZero();
    }
    assertThat(regraded()).isEqualTo("ada=11 bo=11 cy=8.5");
    assertThat(read("out/students/ada/feedback.html"))
        .contains("Staff redrew this answer from q1.png", "=A ), &quot;please&quot;");
    assertThat(results().at("/students/0/problems/0/redrawn").asText()).isEqualTo("a");
    Map<String, String> reports = tree(dir.resolve("out"));
    reports.keySet().removeAll(List.of("overrides.csv", ".nerode-files"));
    assertThat(tree(dir.resolve("desk"))).containsAllEntriesOf(reports);
  }

  @Test
  void aWidenedDecisionKeepsTheCommentsOfOthers() throws Exception {
    try (RunningDesk desk = desk()) {
      desk.decide("answer-1-1", "action", "points", "comment", "See me.");
      desk.decide(
          "answer-0-1", "action", "points", "points", "1", "comment", "Close.", "scope", "CAUSE");
      assertThat(desk.get("answer-1-1").body())
          .contains("Staff set the points to 1. See me. Close.");
    }
  }

  @Test
  void aDecisionSurvivesAKillAndCanBeUndoneOrCleared() throws Exception {
    try (RunningDesk desk = desk()) {
      desk.decide("answer-0-1", "action", "points", "points", "3");
      desk.decide("answer-0-1", "action", "points", "points", "1", "scope", "CAUSE");
      assertThat(desk.decide("undo")).isEqualTo("answer-0-1");
      assertThat(desk.post("answer-1-1", "action", "points", "points", "6").body())
          .contains("a number from 0 to 5");
    }
    assertThat(regraded()).isEqualTo("ada=3? bo=0? cy=0?");
    try (RunningDesk desk = desk()) {
      assertThat(desk.get("answer-0-1").body()).contains("Staff set the points to 3.");
      desk.decide("answer-0-1", "action", "clear");
    }
    assertThat(regraded()).isEqualTo("ada=0? bo=0? cy=0?");
  }

  @Test
  void aSpreadsheetKeepsItsOwnRowsAndColumnsAndTwoFilesMayNotConflict() throws Exception {
    Path first = write("first.csv", "student,problem,points\ncy,q2,1\n");
    Path second =
        write(
            "second.csv",
            "My grading\nstudent;problem;points;initials\nbo;q2;2,5;XY\nada;q2;;ZZ\n");
    try (RunningDesk desk = desk("--overrides", first, "--overrides", second)) {
      desk.decide("answer-0-1", "action", "points", "points", "4", "scope", "CAUSE");
      assertThat(desk.post("answer-2-1", "action", "points", "points", "2").body())
          .contains("conflicts with " + first + ":2");
    }
    assertThat(read("second.csv")).contains("My grading", "bo;q2;2,5;XY", "ada;q2;4;ZZ");
    grade(homework, dir.resolve("class"), "--overrides", first, "--overrides", second).ok();
    assertThat(scores()).isEqualTo("ada=4? bo=2.5? cy=1?");
    assertThat(
            grade(
                    homework,
                    dir.resolve("class"),
                    "--overrides",
                    second,
                    "--overrides",
                    write("third.csv", "student,problem,points\nbo,q2,1\n"))
                .refusal())
        .contains("third.csv:2", "second.csv:3");
  }

  @Test
  void aRedrawnAnswerIsListedAgainWhenTheStudentsFileChanges() throws Exception {
    try (RunningDesk desk = desk()) {
      desk.decide("answer-0-0", "action", "redraw", "file", "0", "text", "a");
    }
    write("class/ada/q1.png", PHOTO);
    regraded();
    assertThat(results().at("/students/0/problems/0/review/0").asText())
        .contains("files have changed since");
  }

  @Test
  void onlyTheTokenOnTheRightHostAndOriginGetsIn() throws Exception {
    try (RunningDesk desk = desk();
        RunningDesk other =
            RunningDesk.start(homework, dir.resolve("class"), "-o", dir.resolve("other"))) {
      String root = desk.address().getPath();
      String host = "Host: " + desk.address().getAuthority();
      assertThat(desk.status("GET " + root, host)).isEqualTo(200);
      assertThat(desk.status("POST " + root + "names", host, "Origin: " + desk.origin()))
          .isEqualTo(200);
      assertThat(
              List.of(
                  desk.status("GET /", host),
                  desk.status("GET " + other.address().getPath(), host),
                  desk.status("GET " + root, "Host: attacker.example:" + desk.address().getPort()),
                  desk.status("GET " + root, host, "Origin: http://attacker.example"),
                  desk.status("POST " + root + "finish", host),
                  desk.status("POST " + root + "finish", host, "Origin: null"),
                  desk.status("POST " + root + "finish", host, "Origin: " + other.origin())))
          .containsOnly(403);
      for (String path :
          List.of(
              "../hw.yaml",
              "%2e%2e/hw.yaml",
              "overrides.csv",
              "answer-0-0-file-9",
              "answer-7-0",
              "stray-1",
              "finish")) {
        assertThat(desk.status("GET " + root + path, host)).as(path).isEqualTo(404);
      }
      // A server on every address would also take this one, where the system has it.
      InetSocketAddress beside = new InetSocketAddress("127.0.0.2", desk.address().getPort());
      try (Socket socket = new Socket()) {
        assertThatThrownBy(() -> socket.connect(beside, 2_000)).isInstanceOf(IOException.class);
      }
    }
  }

  @Test
  void withNamesHiddenNoPageHasOne() throws Exception {
    write("class/Quentin Madeup/quentin_q3.txt", "A proof.");
    write("class/Quentin Madeup/quentin_notes.png", PHOTO);
    try (RunningDesk desk = desk()) {
      assertThat(desk.get("answer-0-2").body()).contains("Quentin");
      desk.decide("names");
      for (String page : List.of("./", "student-0", "answer-0-0", "answer-0-2")) {
        assertThat(desk.get(page).body())
            .as(page)
            .contains("Student ")
            .doesNotContainIgnoringCase("quentin");
      }
    }
  }

  @Test
  void noStaleFileIsLeftToUpload() throws Exception {
    Path canvas = write("canvas.zip", zip("fakeada_101_9001_q1.txt", "(a"));
    try (RunningDesk desk = RunningDesk.start(tiny(), canvas, "-o", dir.resolve("desk"))) {
      String before = read("desk/lms/grades.csv");
      desk.decide("answer-0-0", "action", "points", "points", "3.25");
      assertThat(tree(dir.resolve("desk/lms"))).doesNotContainValue(before);
      desk.decide("finish");
      assertThat(read("desk/lms/grades.csv")).contains("3.25");
    }
  }

  @Test
  void aTotalThatIsHeldBackStaysListedOnceTheSubmissionIsSettled() throws Exception {
    write("class/di/scan.png", PHOTO);
    try (RunningDesk desk = desk()) {
      desk.decide("student-3", "action", "settle");
      assertThat(desk.get("./").body()).contains("di, q3</a>: The answer may be in a file");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"q3.pdf", "q3 (2).png"})
  void pointsByHandAreInDoubtOnceAnyPageChanges(String page) throws Exception {
    byte[] photo = Arrays.copyOf(PHOTO, 100_000);
    write("class/cy/q3 (2).png", photo);
    try (RunningDesk desk = desk()) {
      desk.decide("answer-2-2", "action", "points", "points", "3");
    }
    regraded();
    assertThat(results().at("/students/2/problems/2/review")).isEmpty();
    assertThat(read("out/students/cy/feedback.html")).contains("Partly right");
    photo[photo.length - 1]++;
    write("class/cy/" + page, photo);
    regraded();
    assertThat(results().at("/students/2/problems/2/review/0").asText())
        .contains("the answer has changed since")
        .doesNotContain("incorrect");
  }
}
