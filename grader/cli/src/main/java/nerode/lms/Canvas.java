package nerode.lms;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.gradebook.Attempt;
import nerode.gradebook.Cells;
import nerode.gradebook.ColumnChoice;
import nerode.gradebook.ColumnChoice.Candidate;
import nerode.gradebook.Grade;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Key;
import nerode.gradebook.Lms;
import nerode.gradebook.Names;
import nerode.gradebook.Status;
import nerode.intake.Upload;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.text.Decoder;
import nerode.text.Text;

/** Canvas: flat files named {@code name[_LATE]_userId_attachmentId_file}. */
final class Canvas implements Lms {
  private static final Pattern AFTER_NAME =
      Pattern.compile(
          "_(?:(LATE|late)_)?(\\d+|anon_[A-Za-z0-9]+)_(?:(\\d+)_(.+)|(text|link)\\.html)");
  private static final Pattern COLUMN = Pattern.compile("(.*) \\((\\d+)\\)");

  private static final Pattern IGNORED_TITLE =
      Pattern.compile("(?:Current|Final) (?:Score|Grade|Points)");

  /** The parts of a file's name. Typed text and links have no attachment. */
  private record Name(String slug, boolean late, String user, String attachment, String file) {}

  @Override
  public String name() {
    return "Canvas";
  }

  @Override
  public boolean claims(String path) {
    return path.contains("_") && parse(Upload.name(path), Set.of()).isPresent();
  }

  /**
   * Plain names such as hw_2026_12_q1 fit the pattern too. In a real download an id has one name,
   * and an attachment's number is given once.
   */
  @Override
  public boolean believes(List<String> claimed) {
    Map<String, List<Name>> byUser =
        claimed.stream()
            .flatMap(path -> parse(Upload.name(path), Set.of()).stream())
            .collect(groupingBy(Name::user));
    long folders = claimed.stream().map(path -> path.replaceFirst("[^/]*$", "")).distinct().count();
    long sound = byUser.values().stream().filter(Canvas::isOneStudents).count();
    return 2 * sound > byUser.size() && (folders <= 2 || byUser.size() > 1);
  }

  private static boolean isOneStudents(List<Name> all) {
    List<Name> names = all.stream().distinct().toList();
    long attachments = names.stream().map(Name::attachment).distinct().count();
    return names.stream().map(Name::slug).distinct().count() == 1
        && (attachments == 1 || attachments == names.size())
        && (all.size() == names.size() || attachments > 1 || names.get(0).user().length() > 2);
  }

  /**
   * Names, like files, may hold numbers between underscores. The student's own file name comes
   * last, so the earliest ids count, unless they are unknown or too short to be likely.
   */
  private static Optional<Name> parse(String fileName, Set<String> knownIds) {
    String text =
        fileName.startsWith("anon_") || fileName.startsWith("LATE_anon_")
            ? "_" + fileName
            : fileName;
    List<Name> readings = new ArrayList<>();
    Matcher rest = AFTER_NAME.matcher(text);
    for (int at = text.indexOf('_'); at >= 0; at = text.indexOf('_', at + 1)) {
      if (rest.region(at, text.length()).matches()) {
        boolean upload = rest.group(3) != null;
        readings.add(
            new Name(
                text.substring(0, at),
                rest.group(1) != null,
                rest.group(2),
                upload ? rest.group(3) : "",
                rest.group(upload ? 4 : 5)));
      }
    }
    return readings.stream()
        .filter(
            name ->
                name.slug().equals(name.slug().toLowerCase(Locale.ROOT))
                    && !name.slug().contains(" "))
        .filter(name -> knownIds.contains(name.user()) || !isDate(name))
        .min(
            Comparator.comparing((Name name) -> name.slug().matches(".*_\\d+_\\d{3,}(_.*)?"))
                .thenComparing(name -> !knownIds.contains(name.user()))
                .thenComparing(name -> name.user().length() <= 2));
  }

  /** Canvas writes no leading zeros, and has given more than 31 attachments by user 2000. */
  private static boolean isDate(Name name) {
    return name.user().startsWith("0")
        || name.attachment().startsWith("0")
        || (name.user().matches("20\\d\\d") && name.attachment().matches("\\d\\d?"))
        || (name.user().matches("\\d\\d?") && name.attachment().matches("20[2-4]\\d"));
  }

  @Override
  public List<Attempt> attempts(List<Entry> files, Set<String> knownIds, Consumer<Entry> strays) {
    Map<String, Map<Entry, Name>> byUser = new TreeMap<>();
    for (Entry file : files) {
      parse(file.name(), knownIds)
          .ifPresentOrElse(
              // Two unzipped downloads side by side are two attempts.
              name ->
                  byUser
                      .computeIfAbsent(
                          name.user()
                              + " "
                              + file.path()
                                  .substring(0, file.path().length() - file.name().length()),
                          user -> new LinkedHashMap<>())
                      .put(file, name),
              () -> strays.accept(file));
    }
    return byUser.values().stream().map(Canvas::attempt).toList();
  }

  private static Attempt attempt(Map<Entry, Name> files) {
    Name any = files.values().iterator().next();
    List<Entry> own = new ArrayList<>();
    StringJoiner originals = new StringJoiner("/");
    String newest = "";
    for (Map.Entry<Entry, Name> file : files.entrySet()) {
      Name name = file.getValue();
      if (!name.attachment().isEmpty()) {
        // The -1 of a reused name may land at the first dot, or at the last, as in q1.jff-1.txt.
        own.add(
            file.getKey()
                .at(name.file().replaceFirst("(\\.[A-Za-z]+)(-\\d+)(\\.[A-Za-z]+)$", "$2$1$3")));
        String order = "0".repeat(Math.max(0, 20 - name.attachment().length())) + name.attachment();
        newest = order.compareTo(newest) > 0 ? order : newest;
      } else if (name.file().equals("text")) {
        own.add(TextBox.of(file.getKey(), true));
      } else {
        own.add(file.getKey().at("link.html"));
      }
      originals.add(name.attachment().isEmpty() ? "" : file.getKey().name());
    }
    Student student = new Student(any.user(), any.slug().isEmpty() ? any.user() : any.slug(), own);
    List<String> slugs = files.values().stream().map(Name::slug).distinct().toList();
    if (slugs.size() > 1) {
      student =
          student.flagging(
              "The files have one Canvas id but several names (" + Text.some(slugs) + ").");
    }
    return new Attempt(
        files.values().stream().anyMatch(Name::late) ? student.asLate() : student,
        newest,
        originals.toString());
  }

  @Override
  public Optional<Gradebook> gradebook(Sheet whole, ColumnChoice choice) {
    return whole
        .fromHeader(
            row ->
                row.column("ID") >= 0
                    && row.column("Section") >= 0
                    && row.column("Student", "LastName") >= 0
                    && row.cells().stream()
                        .anyMatch(
                            cell ->
                                COLUMN.matcher(cell.strip()).matches()
                                    || cell.contains("SIS")
                                    || cell.contains("Score")))
        .map(sheet -> read(sheet, choice));
  }

  private Gradebook read(Sheet sheet, ColumnChoice choice) {
    Sheet.Row header = sheet.header();
    int id = header.column("ID");
    int student = header.column("Student", "LastName");
    int firstName = header.column("FirstName");
    Optional<Sheet.Row> possible =
        sheet.body().stream()
            .filter(row -> row.text(id).isEmpty() && !row.text(student).isEmpty())
            .findFirst();
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      Matcher title = COLUMN.matcher(header.text(i));
      if (title.matches()) {
        candidates.add(
            new Candidate(
                i,
                title.group(1),
                title.group(2),
                possible.isPresent() ? possible.get().text(i) : ""));
      }
    }
    Candidate column = choice.among(candidates, sheet);
    int sisId = header.column("SIS User ID");
    int login = header.column("SIS Login ID");
    // The importer takes the SIS id only with the login right after it.
    List<Integer> kept =
        Cells.present(id, login >= 0 ? sisId : -1, login, header.column("Section"), column.index());
    List<Gradebook.Row> rows = new ArrayList<>();
    for (Sheet.Row row : sheet.body()) {
      String name = row.raw(student) + (firstName >= 0 ? ", " + row.raw(firstName) : "");
      if (!row.text(id).isEmpty() && !name.strip().equals("Student, Test")) {
        rows.add(
            new Gradebook.Row(
                row.text(id),
                name.strip().replaceFirst("^=\"(.*)\"$", "$1"),
                List.of(
                    new Key(Key.Kind.INTERNAL, row.text(id)),
                    new Key(Key.Kind.NUMBER, row.text(sisId)),
                    new Key(Key.Kind.LOGIN, row.text(login))),
                Status.ofGrade(row.text(column.index())),
                prepend(name, Cells.project(row, kept))));
      }
    }
    List<String> titles = prepend("Student", Cells.project(header, kept));
    return Gradebook.of(
        sheet, rows, Gradebook.Target.of(this, sheet, column.maxPoints(), titles, kept.size(), -1));
  }

  private static List<String> prepend(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  @Override
  public Gradebook.Match match(Attempt attempt, Gradebook gradebook) {
    List<Gradebook.Row> rows = gradebook.withId(attempt.student().id());
    String doubt =
        "The files are named "
            + Text.quote(attempt.student().name())
            + ", so this may be group work. The download does not name the other members; see that"
            + " they get their grade in Canvas.";
    boolean group = rows.stream().anyMatch(row -> mayHideGroup(attempt, row));
    return new Gradebook.Match(rows, false, group ? doubt : "", List.of());
  }

  @Override
  public boolean isOfOnePerson(Attempt attempt, Gradebook gradebook) {
    return !attempt.student().id().startsWith("anon_");
  }

  /** The importer reads only UTF-8, with commas or semicolons. */
  @Override
  public Sheet.Dialect uploadDialect(Sheet.Dialect export) {
    return new Sheet.Dialect(
        Decoder.Encoding.UTF_8,
        export.byteOrderMark() && export.encoding() == Decoder.Encoding.UTF_8,
        export.separator() == ';' ? ';' : ',',
        export.lineEnd());
  }

  /** Group work comes under the group's name and the id of one member. */
  @Override
  public boolean mayHideGroup(Attempt attempt, Gradebook.Row row) {
    return !Arrays.equals(letters(attempt.student().name()), letters(row.name()));
  }

  /** A file's name has the parts of a person's in another order, and run together. */
  private static int[] letters(String name) {
    return Names.runTogether(name).chars().sorted().toArray();
  }

  @Override
  public List<String> uploadAdvice(Gradebook.Target target, List<Gradebook.Row> zeros) {
    return IGNORED_TITLE.matcher(target.title()).find()
        ? List.of(
            "Canvas takes a column with this title for a total of its own, and skips it. Rename the"
                + " assignment for the import.")
        : List.of();
  }

  @Override
  public Optional<Gradebook> gradebookOf(List<Attempt> attempts, String title) {
    List<Gradebook.Row> rows =
        attempts.stream()
            .map(Attempt::student)
            .filter(student -> !student.id().startsWith("anon_"))
            .map(
                student ->
                    new Gradebook.Row(
                        student.id(),
                        student.name(),
                        List.of(new Key(Key.Kind.INTERNAL, student.id())),
                        Status.NONE,
                        List.of(Sheet.asText(student.name()), student.id(), "", "")))
            .toList();
    Sheet.Dialect dialect = new Sheet.Dialect(Decoder.Encoding.UTF_8, false, ',', "\n");
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Gradebook.of(
                rows,
                new Gradebook.Target(
                    this,
                    dialect,
                    '.',
                    List.of("Student", "ID", "Section", Sheet.asText(title)),
                    3,
                    -1,
                    null)));
  }

  @Override
  public List<Entry> feedback(Attempt attempt, Grade grade) {
    List<String> originals = Text.split(attempt.address(), '/');
    Map<Entry, String> attachments = new LinkedHashMap<>();
    for (int i = 0; i < originals.size(); i++) {
      if (!originals.get(i).isEmpty()) {
        // Canvas ignores a name whose last piece starts with "link". Students see the original's.
        attachments.put(
            attempt.student().files().get(i),
            originals.get(i).replaceFirst("_link(?=[^_]*$)", "_the-link"));
      }
    }
    return Annotated.of(attachments, grade);
  }

  @Override
  public String exportAdvice() {
    return "the CSV from Grades > Export > Export Entire Gradebook";
  }

  @Override
  public String gradesStep() {
    return "In Canvas, open Grades > Import and upload";
  }

  @Override
  public String feedbackStep() {
    return "On the assignment's page, choose Re-Upload Submissions and upload, once only,";
  }
}
