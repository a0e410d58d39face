package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import nerode.submissions.Disk;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder, and ways to run the real command on what is in it. */
abstract class Sandbox {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path DEMO = ROOT.resolve("assignments/demo.yaml");
  static final Path CLASS = ROOT.resolve("submissions-sample/demo");
  static final Path JAR = Path.of("target/nerode.jar").toAbsolutePath();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Two regex problems of 5 points: q1 is a and q2 is b. */
  static final String TINY =
      """
      title: HW1
      alphabet: [a, b]
      problems:
      - {id: q1, points: 5, answer: regex, reference: {regex: a}}
      - {id: q2, points: 5, answer: regex, reference: {regex: b}}
      """;

  @TempDir Path dir;

  record Outcome(int status, String out, String err) {
    Outcome ok() {
      assertThat(status).as(out + err).isZero();
      return this;
    }

    /** The message of a run that was refused. */
    String refusal() {
      assertThat(status).as(out + err).isEqualTo(2);
      assertThat(err).doesNotContain("Exception", "\tat ");
      return err;
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }
  }

  static Outcome nerode(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), out, err);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Grades into the folder "out". */
  Outcome grade(Object... args) {
    return nerode(
        Stream.of(Stream.of("grade"), Stream.of(args), Stream.of("-o", dir.resolve("out")))
            .flatMap(part -> part)
            .toArray());
  }

  Outcome process(Map<String, String> environment, Object... command) throws Exception {
    Path logs = Files.createDirectories(dir.resolve(".logs"));
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(dir.toFile());
    builder.environment().putAll(environment);
    int status =
        builder
            .redirectOutput(logs.resolve("out").toFile())
            .redirectError(logs.resolve("err").toFile())
            .start()
            .waitFor();
    return new Outcome(
        status, Files.readString(logs.resolve("out")), Files.readString(logs.resolve("err")));
  }

  Path write(String path, Object content) throws IOException {
    Path file = Disk.resolve(dir, path);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes(content));
  }

  Path tiny() throws IOException {
    return write("hw.yaml", TINY);
  }

  String read(String path) throws IOException {
    return Files.readString(Disk.resolve(dir, path));
  }

  JsonNode results() throws IOException {
    return new ObjectMapper().readTree(read("out/results.json"));
  }

  /** Each student as "id=points", with ? if anything of theirs is to be reviewed. */
  String scores() throws IOException {
    List<String> scores = new ArrayList<>();
    for (JsonNode student : results().get("students")) {
      boolean review = student.findValues("review").stream().anyMatch(list -> !list.isEmpty());
      scores.add(student.get("id").asText() + "=" + student.get("points") + (review ? "?" : ""));
    }
    return String.join(" ", scores);
  }

  private static byte[] bytes(Object content) {
    return content instanceof byte[] raw ? raw : content.toString().getBytes(UTF_8);
  }

  /** Names and contents in turn. */
  static byte[] zip(Object... entries) throws IOException {
    return zipIn(UTF_8, entries);
  }

  static byte[] zipIn(Charset names, Object... entries) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out, names)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) entries[i]));
        zip.write(bytes(entries[i + 1]));
      }
    }
    return out.toByteArray();
  }

  static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }

  /** Every file below a folder, with one character for each of its bytes. */
  static Map<String, String> tree(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.relativize(file).toString().replace('\\', '/'),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }

  static List<Path> homeworks() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("assignments"))) {
      return files
          .filter(file -> file.getFileName().toString().matches("\\d.*\\.yaml"))
          .sorted()
          .toList();
    }
  }

  static Path modelAnswers(Path homework) {
    return ROOT.resolve(
        "submissions-sample/library/"
            + homework.getFileName().toString().replace(".yaml", "")
            + "/model");
  }
}
