package nerode.lms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.format.Decoder;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;

/**
 * Moodle: a folder {@code name_participantId_assignsubmission_plugin} for each student or group.
 */
final class Moodle implements Lms {
  private static final Pattern PATH =
      Pattern.compile("(?:.*?/)??([^/]*?)(?:_(\\d+))?_+assignsubmission_([a-z]+)_?/?(.*)");
  private static final Pattern IDENTIFIER = Pattern.compile("(\\D*[^\\d\\s#]\\s*)(\\d+)");

  private static final String LATE_WORDS =
      "late|verspätet|zu spät|später|retard|tarde|retraso|después|laat";

  /** A word for "late" and, before or after it, a number for how late. */
  private static final Pattern LATE =
      Pattern.compile("(?iuU)(?=.*\\d).* (?:" + LATE_WORDS + ")\\b.*");

  private static final String[] GRADE = {
    "Grade", "Bewertung", "Note", "Calificación", "Nota", "Cijfer", "Valutazione"
  };

  @Override
  public String name() {
    return "Moodle";
  }

  @Override
  public boolean claims(String path) {
    return path.contains("_assignsubmission_");
  }

  @Override
  public List<Attempt> attempts(List<Entry> files, Set<String> knownIds, Consumer<Entry> strays) {
    Map<String, Student> students = new TreeMap<>();
    for (Entry file : files) {
      Matcher path = PATH.matcher(file.path());
      if (!path.matches() || path.group(4).isEmpty()) {
        strays.accept(file);
        continue;
      }
      String id = path.group(2) != null ? path.group(2) : path.group(1);
      boolean typed = path.group(3).equals("onlinetext") && path.group(4).endsWith(".html");
      // Two unzipped downloads side by side are two attempts.
      String key = file.path().substring(0, path.start(1)) + path.group(1) + "_" + id;
      students
          .computeIfAbsent(key, same -> new Student(id, path.group(1), new ArrayList<>()))
          .files()
          .add(typed ? TextBox.of(file, false) : file.at(path.group(4)));
    }
    return students.values().stream()
        .map(student -> new Attempt(student, "", student.name()))
        .toList();
  }

  @Override
  public Optional<Gradebook> gradebook(Sheet whole, ColumnChoice choice) {
    // Headers are translated, so the worksheet is known by its first column and its two dates.
    return whole
        .fromHeader(
            row ->
                row.cells().size() >= 5
                    && (row.column("Identifier") >= 0
                        || row.cells().stream()
                                .filter(cell -> cell.strip().matches(".*[(（]\\D+[)）]"))
                                .count()
                            >= 2))
        .filter(
            sheet ->
                !sheet.body().isEmpty()
                    && sheet.body().stream()
                        .allMatch(row -> IDENTIFIER.matcher(row.text(first(sheet))).matches()))
        .map(sheet -> read(sheet, choice));
  }

  private static int first(Sheet sheet) {
    return IntStream.range(0, sheet.header().cells().size())
        .filter(i -> !sheet.header().text(i).isEmpty())
        .findFirst()
        .orElse(0);
  }

  private Gradebook read(Sheet sheet, ColumnChoice choice) {
    Sheet.Row header = sheet.header();
    List<Integer> kept =
        IntStream.range(0, header.cells().size())
            .filter(i -> !header.text(i).isEmpty())
            .boxed()
            .toList();
    int grade = gradeColumn(sheet, choice);
    String most = sheet.body().get(0).text(grade + 1);
    if (Cells.maximum(most) == null) {
      throw new UsageException(
          sheet.place(header)
              + "no maximum grade follows the grade column; the assignment must be graded in"
              + " points, not on a scale");
    }
    int last = kept.get(kept.size() - 1);
    boolean comments =
        last > grade + 2
            && !header.text(last).matches(".*[(（].*")
            && header.text(last - 1).matches(".*[(（].*");
    int changeable = header.column("Grade can be changed");
    List<Gradebook.Row> rows = new ArrayList<>();
    for (Sheet.Row row : sheet.body()) {
      String id = row.text(first(sheet)).replaceFirst("^\\D*", "");
      String email =
          row.cells().stream()
              .limit(grade)
              .filter(cell -> cell.contains("@"))
              .findFirst()
              .orElse("")
              .strip();
      // Under blind marking the status follows the identifier at once.
      String name =
          row.text(
              first(sheet)
                  + (grade - first(sheet) > 2 && header.column("Status") != first(sheet) + 1
                      ? 1
                      : 0));
      String hold =
          row.text(changeable).equalsIgnoreCase("No")
              ? "the grade is locked"
              : Cells.hold(row.text(grade));
      List<String> keys =
          List.of(
              id, email, row.text(header.column("Username")), row.text(header.column("ID number")));
      rows.add(new Gradebook.Row(id, name, keys, hold, Cells.project(row, kept)));
    }
    return Gradebook.of(
        sheet,
        rows,
        Gradebook.Target.of(
            this,
            sheet,
            most,
            Cells.project(header, kept),
            kept.indexOf(grade),
            comments ? kept.size() - 1 : -1));
  }

  /** By its name in a few languages, else as the column before the last one of a single number. */
  private static int gradeColumn(Sheet sheet, ColumnChoice choice) {
    int named = sheet.header().column(GRADE);
    if (named >= 0) {
      return named;
    }
    for (int i = sheet.header().cells().size() - 1; i > 1; i--) {
      int column = i;
      String value = sheet.body().get(0).text(i);
      if (Cells.maximum(value) != null
          && sheet.body().stream().allMatch(row -> row.text(column).equals(value))) {
        return i - 1;
      }
    }
    return choice
        .among(
            IntStream.range(1, sheet.header().cells().size())
                .mapToObj(i -> new ColumnChoice.Candidate(i, sheet.header().text(i), "", ""))
                .toList(),
            sheet)
        .index();
  }

  /** A group's id may equal some participant's, so the name has to agree as well. */
  @Override
  public Gradebook.Match match(Attempt attempt, Gradebook gradebook) {
    Gradebook.Target target = requireNonNull(gradebook.target());
    List<String> name = Cells.nameParts(attempt.address());
    List<Gradebook.Row> byId = gradebook.withId(attempt.student().id());
    boolean exact = byId.size() == 1 && Cells.nameParts(byId.get(0).name()).equals(name);
    List<Gradebook.Row> members =
        exact
            ? List.of()
            : gradebook.rows().stream()
                .filter(
                    row ->
                        row.cells().subList(2, Math.max(2, target.gradeColumn())).stream()
                            .anyMatch(
                                cell ->
                                    cell.strip()
                                        .replace('_', ' ')
                                        .equalsIgnoreCase(attempt.address())))
                .toList();
    if (!members.isEmpty() && attempt.student().id().matches("\\d+")) {
      return new Gradebook.Match(
          members, true, student -> withStatus(student, members.get(0), target));
    }
    List<Gradebook.Row> rows = byId.stream().filter(row -> isOf(name, row)).toList();
    return new Gradebook.Match(
        rows,
        false,
        student -> rows.size() == 1 ? withStatus(student, rows.get(0), target) : student);
  }

  /**
   * Older releases put the group's name before each member's; newer ones have the group's alone.
   */
  private static boolean isOf(List<String> name, Gradebook.Row row) {
    List<String> own = Cells.nameParts(row.name());
    boolean group = name.contains("team") || name.contains("group");
    return (!own.isEmpty() && name.containsAll(own))
        || (!group
            && !Collections.disjoint(name, Cells.nameParts(row.name() + " " + row.cells().get(0))));
  }

  /** Lateness and drafts show only in the prose of the status. */
  private static Student withStatus(Student student, Gradebook.Row row, Gradebook.Target target) {
    for (String cell : row.cells().subList(1, target.gradeColumn())) {
      if (LATE.matcher(cell).matches()) {
        student = student.asLate();
      }
      if (cell.startsWith("Draft")) {
        student = student.flagging("Moodle has this as a draft that was never submitted.");
      }
    }
    return student;
  }

  /** Releases differ on whether a number means a group or a participant, so groups get no file. */
  @Override
  public List<Entry> feedback(Attempt attempt, Grade grade) {
    String name = attempt.address().replaceAll("[_/\\\\]|^[.~]++", " ").strip();
    String id = attempt.student().id();
    // Releases before 4.1 need the last underscore, and later ones allow it.
    String folder = (name.isEmpty() ? "Student" : name) + "_" + id + "_assignsubmission_file_";
    return attempt.address().isEmpty() || !id.matches("\\d+")
        ? List.of()
        : List.of(grade.page().at(folder + "/feedback.html"));
  }

  /** A folder that fits no participant may be a group's, whose number is someone else's. */
  @Override
  public boolean mayMisrouteStrangers() {
    return true;
  }

  @Override
  public List<String> uploadAdvice(Gradebook.Target target) {
    Sheet.Dialect dialect = target.dialect();
    List<String> advice = new ArrayList<>();
    if (dialect.encoding() != Decoder.Encoding.UTF_8) {
      advice.add("When Moodle asks for the encoding, choose " + dialect.charset() + ".");
    }
    if (dialect.separator() != ',') {
      String separator = dialect.separator() == '\t' ? "tab" : "\"" + dialect.separator() + "\"";
      advice.add("When Moodle asks for the separator, choose " + separator + ".");
    }
    return advice;
  }

  @Override
  public String exportAdvice() {
    return "the CSV from the assignment's \"Download grading worksheet\"";
  }

  @Override
  public String gradesStep() {
    return "In Moodle's list of submissions, choose \"Upload grading worksheet\", tick \"Allow"
        + " updating records\" and upload";
  }

  @Override
  public String feedbackStep() {
    return "After that, choose \"Upload multiple feedback files in a zip\" and upload";
  }
}
