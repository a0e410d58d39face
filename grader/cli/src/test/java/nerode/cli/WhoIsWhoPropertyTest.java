package nerode.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** Seeded classes in every style of id, every layout and every LMS. */
class WhoIsWhoPropertyTest extends Sandbox {
  private static final int CLASSES = Integer.getInteger("classes", 300);
  private static final List<String> FIRST = List.of("ada", "bo", "cy", "jun", "may", "min", "zoë");
  private static final List<String> LAST =
      List.of("fake", "mock", "dummy", "late", "müller", "tex");
  private static final List<String> RIGHT = List.of("a", "b", "ab");

  private static final List<List<String>> PROBLEMS =
      List.of(
          List.of("q1", "q2", "q3"),
          List.of("q1", "q2", "q3"),
          List.of("1", "2", "3"),
          List.of("p1", "p2a", "p2b"),
          List.of("q1.i", "q1.ii", "q2"),
          List.of("even-b", "has-aba", "no-bb"),
          List.of("q1"));

  /** From a person's first name, last name and number to their id. */
  private static final List<Function<Person, String>> STYLES =
      List.of(
          p -> p.first + "." + p.last,
          p -> p.first + "_" + p.last,
          p -> p.first.charAt(0) + "." + p.last + p.number,
          p -> p.first.charAt(0) + "_" + p.last + "_" + p.number,
          p -> p.first + "." + p.last + "@example.org",
          p -> p.last + ", " + p.first,
          p -> "" + (4_100_200 + p.number),
          p -> "L00" + (123_450 + p.number),
          p -> "L" + p.number,
          p -> "team " + p.number,
          p -> "s" + "1".repeat(p.number),
          p ->
              "ann"
                  + List.of("", "_lee", ".lee.jr", "a", "-marie", " roe", "e", "2")
                      .get(p.number - 1),
          p -> "p" + p.number,
          p -> "q" + p.number,
          p -> "2026-01-0" + p.number,
          p -> "s_2026_1" + p.number);

  /**
   * @ is the student's id, and # the problem's. Without #, one file holds all the answers.
   */
  private static final List<String> LAYOUTS =
      List.of(
          "@/#.txt",
          "@/hw/#.txt",
          "@/hw_2026_12_#.txt",
          "@.zip",
          "@.txt",
          "@_#.txt",
          "@ - #.txt",
          "@_hw4_#.txt",
          "#_@.txt",
          "cs301_#_@.txt",
          "@_#_cs301.txt",
          "#/@.txt",
          "#/@/answer.txt");

  private static final List<String> SYSTEMS =
      List.of("canvas", "moodle", "blackboard", "brightspace", "gradescope");

  /** {@code answers} has, for each problem, a right answer, a wrong one, or null. */
  private record Person(String first, String last, int number, List<String> answers) {
    int total() {
      return IntStream.range(0, answers.size())
          .map(p -> RIGHT.get(p).equals(answers.get(p)) ? 1 << p : 0)
          .sum();
    }

    String name() {
      return first + " " + last;
    }
  }

  private final Map<String, Object> files = new LinkedHashMap<>();

  @Test
  void eachStudentGetsExactlyTheirOwnTotalOrIsListed() throws IOException {
    List<String> listed = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    for (int seed = 0; seed < CLASSES; seed++) {
      Random random = new Random(seed * 7919L + 13);
      files.clear();
      List<String> problems = pick(PROBLEMS, random);
      List<Person> people = people(problems.size(), random);
      Function<Person, String> style = pick(STYLES, random);
      int way = random.nextInt(LAYOUTS.size() + SYSTEMS.size());
      Map<String, Integer> expected = new TreeMap<>();
      Map<String, Integer> got =
          way < LAYOUTS.size()
              ? plain(LAYOUTS.get(way), problems, people, style, expected, random)
              : lms(SYSTEMS.get(way - LAYOUTS.size()), problems, people, style, expected, random);
      boolean unsure = scores().contains("?") || !results().get("unmatched").isEmpty();
      String story = "\nseed " + seed + ": " + files.keySet() + " gave " + scores();
      if (unsure) {
        listed.add(story);
      } else if (!got.equals(expected)) {
        wrong.add(story + " for " + expected);
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(listed).hasSizeLessThanOrEqualTo(CLASSES / 20);
    System.out.println(listed.size() + " of " + CLASSES + " classes were listed as unsure.");
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Person> people(int problems, Random random) {
    Map<String, Person> people = new LinkedHashMap<>();
    for (int size = 3 + random.nextInt(6); people.size() < size; ) {
      List<String> answers = new ArrayList<>();
      for (int p = 0; p < problems; p++) {
        int luck = random.nextInt(8);
        answers.add(luck == 0 ? null : luck < 5 ? RIGHT.get(p) : "b".repeat(people.size() + 3));
      }
      Person person =
          new Person(pick(FIRST, random), pick(LAST, random), people.size() + 1, answers);
      if (answers.stream().anyMatch(Objects::nonNull)) {
        people.putIfAbsent(person.name(), person);
      }
    }
    return List.copyOf(people.values());
  }

  private Path homework(List<String> problems) throws IOException {
    return write(
        "hw.yaml",
        "title: HW\nalphabet: [a, b]\nproblems:\n"
            + IntStream.range(0, problems.size())
                .mapToObj(
                    p ->
                        "  - {id: '%s', points: %d, answer: regex, reference: {regex: %s}}\n"
                            .formatted(problems.get(p), 1 << p, RIGHT.get(p)))
                .collect(joining()));
  }

  private static Map<String, Object> answers(String path, List<String> problems, Person person) {
    Map<String, Object> own = new LinkedHashMap<>();
    for (int p = 0; p < problems.size(); p++) {
      if (person.answers.get(p) != null) {
        own.put(path.replace("#", problems.get(p)).replace("%", "" + p), person.answers.get(p));
      }
    }
    return own;
  }

  private static byte[] zipped(Map<String, Object> entries) throws IOException {
    return zip(
        entries.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toArray());
  }

  private Map<String, Integer> plain(
      String layout,
      List<String> problems,
      List<Person> people,
      Function<Person, String> style,
      Map<String, Integer> expected,
      Random random)
      throws IOException {
    String wrapper = random.nextInt(3) == 0 ? "class/" : "";
    for (Person person : people) {
      String path = wrapper + layout.replace("@", style.apply(person));
      if (layout.endsWith(".zip")) {
        files.put(path, zipped(answers("#.txt", problems, person)));
      } else if (layout.contains("#")) {
        files.putAll(answers(path, problems, person));
      } else {
        files.put(
            path,
            answers("#", problems, person).entrySet().stream()
                .map(answer -> answer.getKey() + ": " + answer.getValue() + "\n")
                .collect(joining()));
      }
      expected.put(style.apply(person), person.total());
    }
    Path source = write("in.zip", zipped(files));
    if (random.nextBoolean()) {
      source = Files.createTempDirectory(dir, "in");
      for (Map.Entry<String, Object> file : files.entrySet()) {
        write(source.getFileName() + "/" + file.getKey(), file.getValue());
      }
    }
    grade(homework(problems), source).ok();
    Map<String, Integer> got = new TreeMap<>();
    results().get("students").forEach(s -> got.put(s.get("id").asText(), s.get("points").asInt()));
    return got;
  }

  /** The grades in the upload. One student in four classes sent their work by mail. */
  private Map<String, Integer> lms(
      String lms,
      List<String> problems,
      List<Person> people,
      Function<Person, String> style,
      Map<String, Integer> expected,
      Random random)
      throws IOException {
    int most = (1 << problems.size()) - 1;
    StringBuilder export =
        new StringBuilder(
            switch (lms) {
              case "moodle" ->
                  "Identifier,Full name,Status,Grade,Maximum grade,Last modified (submission),Last"
                      + " modified (grade)\n";
              case "blackboard" ->
                  "Last Name,First Name,Username,HW [Total Pts: " + most + "] |7\n";
              case "brightspace" ->
                  "OrgDefinedId,Last Name,First Name,HW Points Grade <Numeric MaxPoints:"
                      + most
                      + ">,End-of-Line Indicator\n";
              default -> "Student,ID,SIS User ID,SIS Login ID,Section,HW (5)\n";
            });
    StringBuilder metadata = new StringBuilder();
    boolean mailed = random.nextInt(4) == 0;
    for (Person p : people) {
      String login = style.apply(p);
      int id = 100 + p.number;
      String stem = "HW_" + login + "_attempt_2026-01-05-09-00-00";
      String path =
          switch (lms) {
            case "canvas" -> p.last + p.first + "_" + id + "_9" + id + "%_hw_late_10_12_#.txt";
            case "moodle" -> p.name() + "_" + id + "_assignsubmission_file/#.txt";
            case "blackboard" -> stem + "_#.txt";
            case "brightspace" -> id + "-9 - " + p.name() + " - Mar 5, 2026 900 AM/#.txt";
            default -> "export/submission_" + id + "/#.txt";
          };
      if (mailed && p.number == 2) {
        path = (lms.equals("gradescope") ? "export/" : "") + p.name() + "/#.txt";
      } else if (lms.equals("gradescope")) {
        // Each student number is the Canvas id of the next student.
        metadata.append(
            "submission_%d:\n  :submitters:\n  - :name: %s\n    :sid: '%d'\n"
                .formatted(id, p.name(), id + 1));
        files.put("export/submission_metadata.yml", metadata.toString());
      }
      files.putAll(answers(path, problems, p));
      export.append(
          switch (lms) {
            case "moodle" -> "Participant %d,%s,Submitted,,%d,-,-\n".formatted(id, p.name(), most);
            case "blackboard" -> "%s,%s,\"%s\",\n".formatted(p.last, p.first, login);
            case "brightspace" -> "#%d,%s,%s,,#\n".formatted(id, p.last, p.first);
            default -> "\"%s, %s\",%d,%d,\"%s\",S,\n".formatted(p.last, p.first, id, id + 1, login);
          });
      expected.put(lms.equals("blackboard") ? login : "" + id, p.total());
    }
    grade(homework(problems), write("in.zip", zipped(files)), "--gradebook", write("e.csv", export))
        .ok();
    Map<String, Integer> got = new TreeMap<>();
    List<CSVRecord> rows =
        CSVParser.parse(read("out/lms/grades.csv"), CSVFormat.DEFAULT).getRecords();
    for (CSVRecord row : rows.subList(1, rows.size())) {
      switch (lms) {
        case "moodle", "brightspace" ->
            got.put(row.get(0).replaceAll("\\D", ""), Integer.valueOf(row.get(1)));
        case "blackboard" -> got.put(row.get(2), Integer.valueOf(row.get(3)));
        default -> got.put(row.get(1), Integer.valueOf(row.get(5)));
      }
    }
    return got;
  }
}
