package nerode.lms;

import java.text.DateFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.format.Text;
import nerode.format.Tokens;
import nerode.lms.ColumnChoice.Candidate;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;

/** D2L Brightspace: a folder {@code userId-folderId - name - date} for each attempt. */
final class Brightspace implements Lms {
  private static final Pattern PATH =
      Pattern.compile("(?:.*?/)??((\\d+)-\\d+) - ([^/]+?) ?- ([^/]*?\\d{4}[^/]*?)(?:/| - )(.+)");
  private static final Pattern UNDATED =
      Pattern.compile("(?:.*?/)??((\\d+)-\\d+) - ([^/]+)()/(.+)");
  private static final Pattern COLUMN =
      Pattern.compile("(?i)(.*?)(?: Points Grade)? *(?:<[^>]*MaxPoints: *([\\d.,]*\\d)[^>]*>)?");
  private static final Pattern TIME =
      Pattern.compile("(.*?)[ ,]+(\\d{1,2})\\D?(\\d\\d)\\s*(?:([AaPp])\\.? ?[Mm]\\.?)?");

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
        ? Stream.of(PATH, UNDATED)
            .map(pattern -> pattern.matcher(path))
            .filter(Matcher::matches)
            .findFirst()
        : Optional.empty();
  }

  @Override
  public List<Attempt> attempts(List<Entry> files, Set<String> knownIds, Consumer<Entry> strays) {
    Map<String, Attempt> attempts = new TreeMap<>();
    for (Entry file : files) {
      Matcher path = parse(file.path()).orElse(null);
      if (path != null) {
        Attempt attempt =
            attempts.computeIfAbsent(
                path.group(2) + " " + path.group(4),
                key ->
                    new Attempt(
                        new Student(path.group(2), path.group(3), new ArrayList<>()),
                        sortable(path.group(4)),
                        path.group(1) + " - " + path.group(3)));
        attempt.student().files().add(file.at(path.group(5)));
      } else if (!file.name().equals("index.html")) {
        strays.accept(file);
      }
    }
    return List.copyOf(attempts.values());
  }

  /** "Jan 5, 2026 9:00 AM" as "2026-01-05 09:00"; empty for a date that cannot be read for sure. */
  static String sortable(String date) {
    Matcher time = TIME.matcher(Text.clean(date).strip());
    if (!time.matches()) {
      return "";
    }
    int hour = Integer.parseInt(time.group(2));
    hour =
        time.group(4) == null ? hour : hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
    List<Tokens.Token> tokens = Tokens.of(time.group(1)).list();
    List<Integer> numbers =
        tokens.stream()
            .filter(token -> token.isNumber() && token.text().length() <= 4)
            .map(token -> Integer.parseInt(token.text()))
            .toList();
    int month =
        tokens.stream()
            .filter(token -> token.text().length() >= 3)
            .mapToInt(token -> month(token.text()))
            .max()
            .orElse(0);
    List<Integer> ymd =
        numbers.size() == 2 && month > 0
            ? List.of(Collections.max(numbers), month, Collections.min(numbers))
            : numbers;
    return ymd.size() == 3 && ymd.get(0) > 1900
        ? String.format(
            Locale.ROOT,
            "%d-%02d-%02d %02d:%s",
            ymd.get(0),
            ymd.get(1),
            ymd.get(2),
            hour,
            time.group(3))
        : "";
  }

  private static int month(String word) {
    for (String language : List.of("en", "fr", "de", "es", "nl", "pt")) {
      String[] months = DateFormatSymbols.getInstance(Locale.forLanguageTag(language)).getMonths();
      for (int i = 0; i < 12; i++) {
        if (months[i].toLowerCase(Locale.ROOT).startsWith(word)) {
          return i + 1;
        }
      }
    }
    return 0;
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
          new ArrayList<>(
              ids.stream()
                  .map(i -> row.text(i).replaceFirst("^#", ""))
                  .filter(key -> !key.isEmpty())
                  .toList());
      String name =
          (row.text(header.column("First Name")) + " " + row.text(header.column("Last Name")))
              .strip();
      // A sum or remark that someone added below the table lacks the closing #.
      int end = header.column("End-of-Line Indicator");
      if (!keys.isEmpty()
          && (end < 0 || !row.text(end).isEmpty() || row.text(ids.get(0)).startsWith("#"))) {
        keys.addAll(List.of(row.text(header.column("Email")), nameKey(name)));
        List<String> cells =
            Stream.concat(
                    Cells.project(row, ids).stream(), Stream.of(row.text(column.index()), "#"))
                .toList();
        rows.add(
            new Gradebook.Row(
                keys.get(0),
                name.isEmpty() ? keys.get(0) : name,
                keys,
                Cells.hold(row.text(column.index())),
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

  private static String nameKey(String name) {
    return name.isEmpty() ? "" : "name:" + String.join(" ", Cells.nameParts(name));
  }

  /**
   * The export lacks the download's ids. Some sites add a student number; else the name must do.
   */
  @Override
  public Gradebook.Match match(Attempt attempt, Gradebook gradebook) {
    String name = attempt.student().name();
    List<Gradebook.Row> byNumber =
        Text.items(name, " ()[],").stream()
            .filter(part -> part.matches(".*\\d.*"))
            .flatMap(part -> gradebook.withKey(part).stream())
            .distinct()
            .toList();
    if (byNumber.isEmpty()
        && gradebook.byKey().keySet().stream().noneMatch(key -> key.startsWith("name:"))) {
      throw new UsageException(
          "Brightspace's download and its grade export share only names; export the grades again"
              + " with Last Name and First Name ticked");
    }
    return new Gradebook.Match(
        byNumber.isEmpty() ? gradebook.withKey(nameKey(name)) : byNumber, false);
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
