package nerode.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.automata.Dfa;
import nerode.text.Text;

/** {@code grade} and {@code check} through the launcher, each in turn with its peer. */
final class WholeProcess {
  static final int PROBLEMS = 5;

  private static final Path WORK = Path.of("grader/bench/target/work");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private int runs;

  /** The peer of {@code check}. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }

  void run() throws IOException, InterruptedException {
    delete();
    Path small = makeClass(1_000);
    Path answer = small.resolve("class/s00001/q2.jff");
    for (List<String> options :
        List.of(
            List.<String>of(),
            List.of("--problem", "q2", "--json"),
            List.of("--html", WORK + "/page.html"))) {
      List<Double> check =
          medians(
              15,
              () ->
                  Stream.concat(
                          Stream.of("./nerode", "check", small + "/hw.yaml", "" + answer),
                          options.stream())
                      .toList(),
              () -> List.of(JAVA, "-cp", "grader/bench/target/classes", Empty.class.getName()));
      Bench.print(
          "check %s: %.3f s, empty Java program %.3f s, ratio %.2f",
          options, check.get(0), check.get(1), check.get(0) / check.get(1));
    }

    List<Double> grade =
        medians(
            5,
            () -> grade(small, "512m"),
            () ->
                List.of(
                    JAVA,
                    "-cp",
                    System.getProperty("java.class.path"),
                    BricsScript.class.getName(),
                    "" + small));
    List<String> verdicts =
        Files.readAllLines(WORK.resolve("out" + runs + "/results.csv")).stream()
            .skip(1)
            .map(row -> Text.split(row, ',').get(4))
            .toList();
    Bench.requireSame(List.of(verdicts, Files.readAllLines(WORK.resolve("printed"))));
    Bench.print(
        "grade 1,000: %.2f s, dk.brics script %.2f s, ratio %.2f; %d of %d answers are wrong",
        grade.get(0),
        grade.get(1),
        grade.get(0) / grade.get(1),
        Collections.frequency(verdicts, "incorrect"),
        verdicts.size());

    Path realistic = new RealisticClass(1).write(WORK.resolve("realistic"));
    List<Double> real = medians(5, () -> grade(realistic, "512m"), () -> grade(small, "512m"));
    Bench.print(
        "the realistic class: %.2f s, 1,000 students %.2f s, ratio %.2f",
        real.get(0), real.get(1), real.get(0) / real.get(1));
    Path large = makeClass(10_000);
    List<Double> scale = medians(3, () -> grade(large, "256m"), () -> grade(small, "256m"));
    Bench.print(
        "grade 10,000 in a 256 MB heap: %.1f s, 1,000 %.2f s, ratio %.1f",
        scale.get(0), scale.get(1), scale.get(0) / scale.get(1));
  }

  private List<String> grade(Path folder, String heap) {
    return List.of(
        "env",
        "NERODE_OPTS=-Xmx" + heap,
        "./nerode",
        "grade",
        folder + "/hw.yaml",
        folder + "/class",
        "-o",
        WORK + "/out" + ++runs);
  }

  /** After one round that is not counted. */
  private static List<Double> medians(
      int rounds, Supplier<List<String>> ours, Supplier<List<String>> peer)
      throws IOException, InterruptedException {
    List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
    for (int round = 0; round <= rounds; round++) {
      times.get(0).add(time(ours.get()));
      times.get(1).add(time(peer.get()));
    }
    return times.stream()
        .map(all -> all.stream().skip(1).sorted().toList().get(rounds / 2))
        .toList();
  }

  private static double time(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .redirectOutput(WORK.resolve("printed").toFile())
            .redirectError(WORK.resolve("errors").toFile())
            .start()
            .waitFor();
    if (status > (command.contains("check") ? 1 : 0)) {
      throw new IllegalStateException(
          command + " failed: " + Files.readString(WORK.resolve("errors")));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * DFAs of 4 to 10 states, shuffled, and half of them with one to three slips. One student in
   * fifty hands in the files of the one before.
   */
  private static Path makeClass(int students) throws IOException {
    Random random = new Random(1);
    Path folder = Files.createDirectories(WORK.resolve("of" + students));
    StringBuilder yaml = new StringBuilder("alphabet: [a, b]\npartial_credit: true\nproblems:\n");
    List<Dfa> references = new ArrayList<>();
    for (int p = 0; p < PROBLEMS; p++) {
      references.add(Machines.random(random, 4 + p * 3 / 2));
      Files.writeString(
          folder.resolve("q" + p + ".jff"), Machines.jflap(Machine.of(references.get(p)), random));
      yaml.append("  - {id: q" + p + ", points: 10, reference: {file: q" + p + ".jff}}\n");
    }
    Files.writeString(folder.resolve("hw.yaml"), yaml);
    String[] last = new String[PROBLEMS];
    for (int s = 0; s < students; s++) {
      Path own =
          Files.createDirectories(folder.resolve(String.format(Locale.ROOT, "class/s%05d", s)));
      for (int p = 0; p < PROBLEMS; p++) {
        Dfa answer = references.get(p);
        for (int slips = (s + p) % 2 == 1 ? 1 + random.nextInt(3) : 0; slips > 0; slips--) {
          answer = Machines.slip(answer, random);
        }
        last[p] = s % 50 == 49 ? last[p] : Machines.jflap(Machine.of(answer), random);
        Files.writeString(own.resolve("q" + p + ".jff"), last[p]);
      }
    }
    return folder;
  }

  private static void delete() throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(WORK))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
