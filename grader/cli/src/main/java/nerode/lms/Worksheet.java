package nerode.lms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.gradebook.Cells;
import nerode.gradebook.ColumnChoice;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Key;
import nerode.gradebook.Lms;
import nerode.gradebook.Names;
import nerode.gradebook.Status;
import nerode.submissions.Sheet;
import nerode.submissions.UsageException;

/**
 * Moodle's offline grading worksheet. Its headers are translated, so a column is known by its name
 * in some languages, and otherwise by its place.
 */
final class Worksheet {
  private static final Pattern IDENTIFIER = Pattern.compile("(\\D*[^\\d\\s#]\\s*)(\\d+)");
  private static final Pattern DATE_HEADER = Pattern.compile(".*[(（]\\D+[)）]");

  private static final String[] GRADE = {
    "Grade", "Bewertung", "Note", "Calificación", "Nota", "Cijfer", "Valutazione"
  };
  private static final String[] STATUS = {
    "Status", "Estado", "Estatus", "Statut", "État", "Stato", "Estat", "Tila", "Stav", "Статус"
  };
  private static final String[] GROUP = {"Group", "Gruppe", "Groupe", "Grupo", "Groep", "Gruppo"};

  /** A word for "late" and, before or after it, a number for how late. */
  private static final Pattern LATE =
      Pattern.compile(
          "(?iuU)(?=.*\\d).* (?:late|verspätet|zu"
              + " spät|später|retard|tarde|retraso|después|laat)\\b.*");

  private static final Pattern NOTHING_SENT =
      Pattern.compile(
          "(?iu)(?:no submission|no attempt|keine abgabe|sin entrega|sin envío|pas de travail"
              + "|non remis|aucun|nenhum|geen inzending|nessuna).*");
  private static final Pattern SOMETHING_SENT =
      Pattern.compile(
          "(?iu)(?:submitted|draft|reopened|zur bewertung|entwurf|erneut|remis|brouillon|rouvert"
              + "|enviado|borrador|reabiert|reabert|ingestuurd|heropend|consegnato).*");

  private final Sheet sheet;
  private final Sheet.Row header;
  private final int identifier;
  private final int grade;
  private final int status;

  /** The columns of the dates of the submission and of the grade; -1 for one that is missing. */
  private final int sent;

  private final int graded;

  private Worksheet(Sheet sheet, ColumnChoice choice) {
    this.sheet = sheet;
    header = sheet.header();
    identifier = first(sheet);
    grade = gradeColumn(choice);
    status = statusColumn();
    List<Integer> dates =
        columns(grade + 2, header.cells().size())
            .filter(i -> DATE_HEADER.matcher(header.text(i)).matches())
            .toList();
    sent = dates.size() > 1 ? dates.get(0) : -1;
    graded = dates.isEmpty() ? -1 : dates.get(Math.min(1, dates.size() - 1));
  }

  /** It is known by its first column and its two dates. */
  static Optional<Gradebook> read(Sheet whole, ColumnChoice choice, Lms moodle) {
    return whole
        .fromHeader(
            row ->
                row.cells().size() >= 5
                    && (row.column("Identifier") >= 0
                        || row.cells().stream()
                                .filter(cell -> DATE_HEADER.matcher(cell.strip()).matches())
                                .count()
                            >= 2))
        .filter(
            sheet ->
                !sheet.body().isEmpty()
                    && sheet.body().stream()
                        .allMatch(row -> IDENTIFIER.matcher(row.text(first(sheet))).matches()))
        .map(sheet -> new Worksheet(sheet, choice).gradebook(moodle));
  }

  private static int first(Sheet sheet) {
    return IntStream.range(0, sheet.header().cells().size())
        .filter(i -> !sheet.header().text(i).isEmpty())
        .findFirst()
        .orElse(0);
  }

  private static Stream<Integer> columns(int from, int to) {
    return IntStream.range(from, to).boxed();
  }

  /** By its name, else as the column before the last one of a single number. */
  private int gradeColumn(ColumnChoice choice) {
    int named = header.column(GRADE);
    if (named >= 0) {
      return named;
    }
    for (int i = header.cells().size() - 1; i > 1; i--) {
      int column = i;
      String value = sheet.body().get(0).text(i);
      if (Cells.maximum(value) != null
          && sheet.body().stream().allMatch(row -> row.text(column).equals(value))) {
        return i - 1;
      }
    }
    List<ColumnChoice.Candidate> all =
        columns(1, header.cells().size())
            .map(i -> new ColumnChoice.Candidate(i, header.text(i), "", ""))
            .toList();
    return choice.among(all, sheet).index();
  }

  /**
   * By its name, else by the dashes that join the parts of every status. It comes after the
   * student's own fields, one of which may be called "Estado" too.
   */
  private int statusColumn() {
    List<String> names = Arrays.stream(STATUS).map(Names::runTogether).toList();
    return columns(identifier + 1, grade)
        .filter(i -> names.contains(Names.runTogether(header.text(i))))
        .reduce((earlier, later) -> later)
        .or(
            () ->
                columns(identifier + 1, grade)
                    .filter(
                        i ->
                            sheet.body().stream().allMatch(row -> row.raw(i).matches(".* - .*-.*")))
                    .findFirst())
        .orElse(grade == identifier + 2 ? identifier + 1 : -1);
  }

  /** Only what the importer reads is uploaded: a student's typed text can break the whole file. */
  private Gradebook gradebook(Lms moodle) {
    String most = sheet.body().get(0).text(grade + 1);
    if (Cells.maximum(most) == null) {
      throw new UsageException(
          sheet.place(header)
              + "no maximum grade follows the grade column; the assignment must be graded in"
              + " points, not on a scale");
    }
    int comment = graded >= 0 && !header.text(graded + 1).isEmpty() ? graded + 1 : -1;
    List<Integer> kept = Cells.present(identifier, grade, graded, comment);
    // Moodle never groups thousands, and may show three decimals.
    String plain = most.replaceFirst("(?<=[.,]\\d{3})$", "0");
    return Gradebook.of(
        sheet,
        sheet.body().stream().map(row -> row(row, kept)).toList(),
        Gradebook.Target.of(
            moodle, sheet, plain, Cells.project(header, kept), 1, kept.indexOf(comment)));
  }

  private Gradebook.Row row(Sheet.Row row, List<Integer> kept) {
    String id = row.text(identifier).replaceFirst("^\\D*", "");
    String email =
        columns(0, grade).map(row::text).filter(cell -> cell.contains("@")).findFirst().orElse("");
    // Under blind marking the status follows the identifier at once.
    boolean blind = status == identifier + 1 || grade == identifier + 1;
    return new Gradebook.Row(
        id,
        row.text(blind ? identifier : identifier + 1),
        List.of(
            new Key(Key.Kind.INTERNAL, id),
            new Key(Key.Kind.EMAIL, email),
            new Key(Key.Kind.LOGIN, row.text(header.column("Username"))),
            new Key(Key.Kind.NUMBER, row.text(header.column("ID number")))),
        status(row),
        Cells.project(row, kept));
  }

  /** Lateness, drafts and earlier attempts show only in the prose of the status. */
  private Status status(Sheet.Row row) {
    Status mark = Status.ofGrade(row.text(grade));
    String prose = row.text(status).replaceFirst("[ -]+$", "");
    boolean something =
        !NOTHING_SENT.matcher(prose).matches()
            && (SOMETHING_SENT.matcher(prose).matches() || hasDate(row, sent));
    return new Status(
        row.text(header.column("Grade can be changed")).equalsIgnoreCase("No")
            ? "the grade is locked"
            : mark.hold(),
        mark.excused(),
        !something ? "" : prose.isEmpty() ? row.text(sent) : prose,
        LATE.matcher(prose).matches(),
        hasDate(row, graded) ? row.text(graded) : "",
        groups(row));
  }

  private static boolean hasDate(Sheet.Row row, int column) {
    return row.text(column).chars().anyMatch(Character::isDigit);
  }

  /** The group stands between the status and the grade. */
  private List<String> groups(Sheet.Row row) {
    int named = header.column(GROUP);
    return (named >= 0 ? Stream.of(named) : columns(Math.max(status + 1, identifier + 2), grade))
        .map(row::text)
        .filter(cell -> !cell.isEmpty() && !cell.contains("@"))
        .toList();
  }
}
