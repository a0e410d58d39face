package nerode.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.gradebook.Attempt;
import nerode.gradebook.Cells;
import nerode.gradebook.ColumnChoice;
import nerode.gradebook.ColumnChoice.Candidate;
import nerode.gradebook.Grade;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Key;
import nerode.gradebook.Lms;
import nerode.gradebook.Lookup;
import nerode.gradebook.Status;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;

/** D2L Brightspace: a folder {@code userId-folderId - name - date} for each attempt. */
final class Brightspace implements Lms {
  private static final String IDS = "(?:.*?/)??(?<ids>(?<user>\\d+)-\\d+) - ";

  /** The name runs up to the date, since it may hold dashes and the names of months itself. */
  private static final List<Pattern> PATHS =
      Stream.of(
              "(?<name>[^/]+?)(?: ?- |_)(?<date>" + Dates.PATTERN + ")(?:/| - |_)",
              "(?<name>[^/]+?) ?- (?<date>[^/]*?\\d{4}[^/]*?)(?:/| - )",
              "(?<name>[^/]+)(?<date>)/")
          .map(middle -> Pattern.compile(IDS + middle + "(?<file>.+)"))
          .toList();

  private static final Pattern COLUMN =
      Pattern.compile("(?i)(.*?)(?: Points Grade)? *(?:<[^>]*MaxPoints: *([\\d.,]*\\d)[^>]*>)?");

  @Override
  public String name() {
    return "Brightspace";
  }

  @Override
  public boolean claims(String path) {
    return parse(path).isPresent();
  }

  private static Optional<Matcher> parse(String path) {
    return path.contains(" - ")
        ? PATHS.stream().map(pattern -> pattern.matcher(path)).filter(Matcher::matches).findFirst()
        : Optional.empty();
  }

  @Override
  public List<Attempt> attempts(List<Entry> files, Set<String> knownIds, Consumer<Entry> strays) {
    Map<String, Attempt> attempts = new TreeMap<>();
    for (Entry file : files) {
      Matcher path = parse(file.path()).orElse(null);
      if (path != null) {
        String name = path.group("name");
        Attempt attempt =
            new Attempt(
                new Student(path.group("user"), name.replace('_', ' '), List.of(own(file, path))),
                Dates.sortable(path.group("date")),
                path.group("ids") + " - " + name);
        attempts.merge(
            path.group("user") + " " + path.group("date"),
            attempt,
            (old, more) -> old.with(old.student().adding(more.student().files())));
      } else if (!file.name().equals("index.html")) {
        strays.accept(file);
      }
    }
    Map<String, Long> counts =
        attempts.values().stream()
            .collect(Collectors.groupingBy(Brightspace::assignmentOf, Collectors.counting()));
    return attempts.values().stream()
        .map(
            attempt ->
                2 * counts.getOrDefault(assignmentOf(attempt), 0L) > attempts.size()
                    ? attempt
                    : attempt.with(
                        attempt
                            .student()
                            .flagging(
                                "The download mixes assignments, and this attempt is for number "
                                    + assignmentOf(attempt)
                                    + ".")))
        .toList();
  }

  private static String assignmentOf(Attempt attempt) {
    return attempt
        .address()
        .substring(attempt.address().indexOf('-') + 1, attempt.address().indexOf(' '));
  }

  /** A page is taken for typed text, and keeps its name, which may tell the problem. */
  private static Entry own(Entry file, Matcher path) {
    String name = path.group("file");
    return (name.matches("(?i).*\\.html?") ? TextBox.of(file, false) : file).at(name);
  }

  @Override
  public Optional<Gradebook> gradebook(Sheet whole, ColumnChoice choice) {
    return whole
        .fromHeader(
            row ->
                row.column("OrgDefinedId", "End-of-Line Indicator") >= 0
                    || row.cells().stream().anyMatch(cell -> cell.contains("MaxPoints:")))
        .map(sheet -> read(sheet, choice));
  }

  private Gradebook read(Sheet sheet, ColumnChoice choice) {
    Sheet.Row header = sheet.header();
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      Matcher title = COLUMN.matcher(header.text(i));
      if (title.matches() && (title.group(2) != null || header.text(i).endsWith(" Points Grade"))) {
        candidates.add(
            new Candidate(i, title.group(1), "", title.group(2) == null ? "" : title.group(2)));
      }
    }
    Candidate column = choice.among(candidates, sheet);
    List<Integer> ids = Cells.present(header.column("OrgDefinedId"), header.column("Username"));
    if (ids.isEmpty()) {
      throw new UsageException(
          sheet.place(header)
              + "Brightspace needs the column OrgDefinedId or Username; export again with one of"
              + " them, in English");
    }
    List<Gradebook.Row> rows = new ArrayList<>();
    for (Sheet.Row row : sheet.body()) {
      List<String> keys =
          ids.stream()
              .map(i -> row.text(i).replaceFirst("^#", ""))
              .filter(key -> !key.isEmpty())
              .toList();
      String name =
          (row.text(header.column("First Name")) + " " + row.text(header.column("Last Name")))
              .strip();
      // A sum or remark that someone added below the table lacks the closing #.
      int end = header.column("End-of-Line Indicator");
      if (!keys.isEmpty()
          && (end < 0 || !row.text(end).isEmpty() || row.text(ids.get(0)).startsWith("#"))) {
        List<String> cells =
            Stream.concat(
                    Cells.project(row, ids).stream(), Stream.of(row.text(column.index()), "#"))
                .toList();
        rows.add(
            new Gradebook.Row(
                keys.get(0),
                name.isEmpty() ? keys.get(0) : name,
                List.of(
                    key(Key.Kind.NUMBER, row.text(header.column("OrgDefinedId"))),
                    key(Key.Kind.LOGIN, row.text(header.column("Username"))),
                    key(Key.Kind.EMAIL, row.text(header.column("Email")))),
                Status.ofGrade(row.text(column.index())),
                cells));
      }
    }
    // A quoted header has failed, and the part in <> may be left out.
    String title = header.raw(column.index());
    title =
        title.indexOf(sheet.dialect().separator()) >= 0
            ? title.replaceFirst(" *<[^>]*>\\s*$", "")
            : title;
    List<String> titles =
        Stream.concat(
                Cells.project(header, ids).stream(), Stream.of(title, "End-of-Line Indicator"))
            .toList();
    return Gradebook.of(
        sheet, rows, Gradebook.Target.of(this, sheet, column.maxPoints(), titles, ids.size(), -1));
  }

  private static Key key(Key.Kind kind, String cell) {
    return new Key(kind, cell.replaceFirst("^#", ""));
  }

  /**
   * The export lacks the download's ids. Some sites add a student number; else the name must do.
   */
  @Override
  public Gradebook.Match match(Attempt attempt, Gradebook gradebook) {
    Gradebook.Match match = Lookup.byNameAndNumber(attempt.student().name(), gradebook);
    if (match.rows().isEmpty() && gradebook.byName().isEmpty()) {
      throw new UsageException(
          "Brightspace's download and its grade export share only names; export the grades again"
              + " with Last Name and First Name ticked");
    }
    return match;
  }

  @Override
  public List<Entry> feedback(Attempt attempt, Grade grade) {
    return List.of(grade.page().at(attempt.address() + "/feedback.html"));
  }

  @Override
  public String exportAdvice() {
    return "the CSV from Grades > Export, with Points grade, Last Name and First Name ticked";
  }

  @Override
  public String gradesStep() {
    return "In Brightspace, open Grades > Import, which publishes the grades at once, and upload";
  }

  @Override
  public String feedbackStep() {
    return "In the assignment's submissions, choose Add Feedback Files and upload";
  }
}
