package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: the launcher, the heap, the locale and the jar. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class ProcessIT extends Sandbox {
  private static final Path LAUNCHER = ROOT.resolve("nerode");

  @Test
  void theLauncherWorksThroughALinkAndGivesTheSameBytesAnywhere() throws Exception {
    Path link = Files.createSymbolicLink(dir.resolve("link"), LAUNCHER);
    assertThat(
            process(Map.of("NERODE_OPTS", "-XX:ActiveProcessorCount=1"), link, "grade", DEMO, CLASS)
                .ok()
                .err())
        .isEmpty();
    process(
            Map.of("TZ", "Asia/Kolkata"),
            JAVA,
            "-XX:ActiveProcessorCount=7",
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Dfile.encoding=ISO-8859-9",
            "-jar",
            JAR,
            "grade",
            DEMO,
            CLASS,
            "-o",
            "else/where")
        .ok();
    assertThat(tree(dir.resolve("else/where")).equals(tree(dir.resolve("reports/demo")))).isTrue();
    Path canvas = ROOT.resolve("submissions-sample/canvas/submissions.zip");
    process(Map.of("TZ", "Asia/Kolkata"), link, "grade", DEMO, canvas, "-o", "east").ok();
    process(Map.of("TZ", "America/Lima"), link, "grade", DEMO, canvas, "-o", "west").ok();
    assertThat(tree(dir.resolve("east")).equals(tree(dir.resolve("west")))).isTrue();
  }

  @Test
  void theLauncherSaysWhatToInstall() throws Exception {
    assertThat(process(Map.of("JAVA_HOME", dir.toString()), LAUNCHER, "--version").refusal())
        .contains("Install Java 17 or newer");
    assertThat(
            write("bin/java", "#!/bin/sh\necho 'java version \"1.8.0_292\"' >&2\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
    assertThat(process(Map.of("JAVA_HOME", dir.toString()), LAUNCHER, "--version").refusal())
        .contains("this Java is 1.8.0_292");
  }

  @Test
  void namesBeyondAsciiWorkInTheCLocale() throws Exception {
    write("in/zoë/q1 größer.txt", "a");
    write("in/中文/q1.txt", "a");
    process(Map.of("LC_ALL", "C"), JAVA, "-jar", JAR, "grade", tiny(), "in", "-o", "out").ok();
    assertThat(scores()).isEqualTo("zoë=5 中文=5");
    assertThat(read("out/students/zoë/feedback.html")).contains("q1 größer.txt");
  }

  @Test
  void bombsCostOnlyTheirOwnRowsInA256MbHeap() throws Exception {
    String aliases =
        "start: &x0 [q, q]\n"
            + IntStream.range(1, 40)
                .mapToObj(i -> "k" + i + ": &x" + i + " [*x" + (i - 1) + ", *x" + (i - 1) + "]\n")
                .collect(joining());
    String nfa =
        "start: 0\naccept: [40]\ntransitions:\n  0: {a: [0, 1], b: 0}\n"
            + IntStream.range(1, 40)
                .mapToObj(i -> "  " + i + ": {'a,b': " + (i + 1) + "}\n")
                .collect(joining());
    byte[] filler = "a".repeat(3 << 20).getBytes(UTF_8);
    write("in/s1/q1.txt", "(".repeat(200_000) + "a" + ")".repeat(200_000));
    write("in/s2/q1.yaml", nfa);
    write("in/s3/q1.yaml", aliases);
    write("in/s4/all.zip", zip("q1.txt", new byte[100 << 20]));
    write(
        "in/s5/all.zip",
        zip(
            IntStream.range(0, 100)
                .boxed()
                .flatMap(i -> Stream.of("q1 copy" + i, filler))
                .toArray()));
    write("in/s6/q1.txt", "(a|b)*a(a|b){17}");
    for (int student = 1; student <= 7; student++) {
      write("in/s" + student + "/q2.txt", "b");
    }
    process(
            Map.of(),
            JAVA,
            "-Xmx256m",
            "-XX:ActiveProcessorCount=8",
            "-jar",
            JAR,
            "grade",
            tiny(),
            "in",
            "-o",
            "out")
        .ok();
    assertThat(scores()).isEqualTo("s1=5? s2=5? s3=5? s4=5? s5=5? s6=5 s7=5");
    assertThat(results().findValuesAsText("verdict").stream().filter("too-large"::equals))
        .hasSize(5);
  }

  @Test
  void anOverridesFileAtTheSizeLimitFitsInA256MbHeap() throws Exception {
    String idle = "s1,,q2,,,0 of 5,ε\n";
    write("in/s1/q1.txt", "b");
    write(
        "o.csv",
        "student,group,problem,points,comment,computed,about\n"
            + idle.repeat(Limits.SHEET_BYTES / idle.getBytes(UTF_8).length - 9)
            + "s1,,q1,2\n");
    process(
            Map.of("NERODE_OPTS", "-Xmx256m"),
            LAUNCHER,
            "grade",
            tiny(),
            "in",
            "-o",
            "out",
            "--overrides",
            "o.csv")
        .ok();
    assertThat(scores()).isEqualTo("s1=2");
  }

  /** The signal comes as soon as the first report has been replaced. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunThatIsStoppedWhileSwappingLosesNoReport(boolean hard) throws Exception {
    for (String answer : List.of("a", "b")) {
      write(
          answer + ".zip",
          zip(
              IntStream.range(0, 600)
                  .boxed()
                  .flatMap(i -> Stream.of(i + "x/q1.txt", answer))
                  .toArray()));
    }
    nerode("grade", tiny(), dir.resolve("b.zip"), "-o", dir.resolve("new")).ok();
    grade(tiny(), dir.resolve("a.zip")).ok();
    Map<String, String> old = tree(dir.resolve("out"));
    Map<String, String> fresh = tree(dir.resolve("new"));
    String grades = read("out/grades.csv");
    Process run =
        new ProcessBuilder(JAVA, "-jar", JAR.toString(), "grade", "hw.yaml", "b.zip", "-o", "out")
            .directory(dir.toFile())
            .start();
    while (run.isAlive() && read("out/grades.csv").equals(grades)) {
      Thread.onSpinWait();
    }
    if (hard) {
      run.destroyForcibly().waitFor();
      Map<String, String> left = tree(dir.resolve("out"));
      old.forEach((path, text) -> assertThat(left.get(path)).isIn(text, fresh.get(path)));
      grade(tiny(), dir.resolve("b.zip")).ok();
    } else {
      run.destroy();
      run.waitFor();
    }
    assertThat(tree(dir.resolve("out")).equals(fresh)).isTrue();
  }

  @Test
  void gradescopesSetupInstallsJavaOnFedora() throws Exception {
    process(Map.of(), LAUNCHER, "gradescope", tiny(), "-o", "a.zip").ok();
    Path setup = write("setup.sh", unzip(Files.readAllBytes(dir.resolve("a.zip"))).get("setup.sh"));
    Path dnf = write("bin/dnf", "#!/bin/sh\necho \"$@\"\n[ \"$3\" = java-21-openjdk-headless ]\n");
    assertThat(dnf.toFile().setExecutable(true)).isTrue();
    assertThat(process(Map.of("PATH", dnf.getParent().toString()), "/bin/bash", setup).ok().out())
        .endsWith("install -y java-21-openjdk-headless\n");
  }

  @Test
  void theGradescopeAutograderRunsAsUploaded() throws Exception {
    write("course/common/ref.txt", "b");
    write("course/hw/it's.yaml", TINY.replace("{regex: b}", "{file: ../common/ref.txt}"));
    process(Map.of(), LAUNCHER, "gradescope", "course/hw/it's.yaml", "-o", "a.zip").ok();
    Map<String, byte[]> files = unzip(Files.readAllBytes(dir.resolve("a.zip")));
    assertThat(files).containsKeys("setup.sh", "run_autograder", "nerode.jar");
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      write("autograder/source/" + file.getKey(), file.getValue());
    }
    Path script = write("autograder/run_autograder", files.get("run_autograder"));
    Map<String, String> path =
        Map.of("PATH", Path.of(JAVA).getParent() + ":" + System.getenv("PATH"));
    process(path, "bash", "-n", "autograder/source/setup.sh").ok();
    process(path, "bash", script).ok();
    assertThat(
            new ObjectMapper()
                .readTree(read("autograder/results/results.json"))
                .findValuesAsText("score"))
        .containsOnly("0");
    write("autograder/submission/q1.txt", "<broken");
    write("autograder/submission/q2.txt", "b");
    process(path, "bash", script).ok();
    JsonNode results = new ObjectMapper().readTree(read("autograder/results/results.json"));
    assertThat(results.get("tests").findValuesAsText("status")).containsExactly("failed", "passed");
    assertThat(results.get("score").asInt()).isEqualTo(5);
    assertThat(results.findValuesAsText("output_format")).containsExactly("text", "text", "text");
  }

  @Test
  void watchSeesASaveThroughARenameInTheCurrentFolder() throws Exception {
    tiny();
    write("q1.txt", "b");
    Process watch =
        new ProcessBuilder(JAVA, "-jar", JAR.toString(), "check", "hw.yaml", "--watch")
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      Iterator<String> lines = watch.inputReader(UTF_8).lines().iterator();
      Supplier<String> round =
          () ->
              Stream.generate(lines::next)
                  .takeWhile(line -> !line.startsWith("Watching"))
                  .collect(joining("\n"));
      assertThat(round.get())
          .contains("q1: incorrect, 0 / 5 (q1.txt)", "q2: missing")
          .doesNotContain("hw.yaml");
      Files.move(write(".q1.new", "a"), dir.resolve("q1.txt"), StandardCopyOption.REPLACE_EXISTING);
      assertThat(round.get()).contains("q1: correct");
    } finally {
      watch.destroyForcibly().waitFor();
    }
  }

  /** Without its archive the launcher still works, so only this would show that it got slower. */
  @Test
  void theLauncherLoadsClassesFromItsArchive() throws Exception {
    assertThat(process(Map.of("NERODE_OPTS", "-Xlog:class+load"), LAUNCHER, "--version").ok().out())
        .contains("nerode.cli.Main source: shared objects file");
  }
}
