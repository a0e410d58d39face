package nerode.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.review.Overrides.Subject;
import nerode.submissions.Disk;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * The overrides files of a class, of which the last takes new decisions. It is read afresh for each
 * change, and rows and columns that the change is not about stay as they are.
 */
public final class Decisions {
  private static final List<String> COLUMNS =
      List.of(
          "student",
          "group",
          "problem",
          "points",
          "comment",
          "computed",
          "answer",
          "use_file",
          "redrawn");

  /** Cells by column; those not named are empty. */
  public record Row(Map<String, String> cells) {
    public static Row about(String student, String problem) {
      return new Row(Map.of("student", student, "problem", problem));
    }

    public Row with(String column, String value) {
      Map<String, String> more = new HashMap<>(cells);
      more.put(column, value);
      return new Row(Map.copyOf(more));
    }

    private Subject subject() {
      String student = cells.getOrDefault("student", "");
      return new Subject(
          cells.getOrDefault("problem", ""),
          student,
          "",
          student.isEmpty() ? cells.getOrDefault("use_file", "") : "");
    }
  }

  private final List<Path> others;
  private final Path file;
  private final Assignment assignment;
  private final List<Student> students;

  /** For each change so far, the rows that it replaced; an empty list where there was none. */
  private final Deque<Map<Subject, List<Row>>> past = new ArrayDeque<>();

  public Decisions(List<Path> files, Assignment assignment, List<Student> students) {
    others = files.subList(0, files.size() - 1);
    file = files.get(files.size() - 1);
    this.assignment = assignment;
    this.students = students;
  }

  public Path file() {
    return file;
  }

  public Overrides read() {
    return with(Files.exists(file) ? List.of(Sheet.read(file, Overrides.COLUMNS)) : List.of());
  }

  private Overrides with(List<Sheet> own) {
    return Overrides.read(
        Stream.concat(
                others.stream().map(other -> Sheet.read(other, Overrides.COLUMNS)), own.stream())
            .toList(),
        assignment,
        students);
  }

  /**
   * Puts rows in the place of any about the same. {@code check} may refuse the outcome, and then
   * nothing changes.
   */
  public void put(List<Row> rows, Consumer<Overrides> check) {
    past.push(replace(bySubject(rows, List::of), check));
  }

  /** Takes away the rows that are about the same as this one. */
  public void remove(Row row, Consumer<Overrides> check) {
    past.push(replace(bySubject(List.of(row), same -> List.of()), check));
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public void undo(Consumer<Overrides> check) {
    replace(past.element(), check);
    past.pop();
  }

  private static Map<Subject, List<Row>> bySubject(
      List<Row> rows, Function<Row, List<Row>> replacement) {
    Map<Subject, List<Row>> change = new LinkedHashMap<>();
    rows.forEach(row -> change.put(row.subject(), replacement.apply(row)));
    return change;
  }

  private Map<Subject, List<Row>> replace(
      Map<Subject, List<Row>> change, Consumer<Overrides> check) {
    Sheet whole =
        Files.exists(file)
            ? Sheet.read(file, Overrides.COLUMNS)
            : Sheet.of(file, (String.join(",", COLUMNS) + "\n").getBytes(UTF_8), COLUMNS);
    Sheet sheet = OverridesReader.fromHeader(whole);
    OverridesReader reader = new OverridesReader(whole, assignment, students);
    List<String> header = new ArrayList<>(sheet.header().cells());
    COLUMNS.stream().filter(name -> sheet.header().column(name) < 0).forEach(header::add);
    Sheet.Row names = new Sheet.Row(header, 0);
    Map<Subject, List<Row>> before = new LinkedHashMap<>();
    change.keySet().forEach(subject -> before.put(subject, new ArrayList<>()));
    Map<Subject, Sheet.Row> replaced = new HashMap<>();
    List<List<String>> rows = new ArrayList<>();
    for (Sheet.Row row : Stream.concat(Stream.of(whole.header()), whole.stream()).toList()) {
      Subject subject =
          row.line() > sheet.header().line()
              ? reader.about(row).filter(change::containsKey).orElse(null)
              : null;
      if (subject == null) {
        rows.add(row.line() == sheet.header().line() ? header : row.cells());
      } else {
        replaced.put(subject, row);
        requireNonNull(before.get(subject))
            .add(
                new Row(
                    COLUMNS.stream()
                        .collect(
                            Collectors.toMap(name -> name, name -> row.raw(names.column(name))))));
      }
    }
    change.forEach(
        (subject, added) ->
            added.forEach(
                row -> {
                  List<String> cells =
                      new ArrayList<>(
                          IntStream.range(0, header.size())
                              .mapToObj(
                                  replaced.getOrDefault(subject, new Sheet.Row(List.of(), 0))::raw)
                              .toList());
                  COLUMNS.forEach(
                      name ->
                          cells.set(
                              names.column(name), Sheet.asText(row.cells.getOrDefault(name, ""))));
                  rows.add(cells);
                }));
    byte[] bytes = csv(rows, sheet.dialect().separator());
    check.accept(with(List.of(Sheet.of(file, bytes, Overrides.COLUMNS))));
    Disk.writeDurably(file, bytes);
    return before;
  }

  private static byte[] csv(List<List<String>> rows, char separator) {
    StringBuilder text = new StringBuilder("\uFEFF");
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.RFC4180.builder().setDelimiter(separator).get())) {
      printer.printRecords(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }
}
