package nerode.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.submissions.Sheet;
import nerode.submissions.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * An LMS's export, or a plain roster.
 *
 * @param target null for a roster, to which no grades are written
 */
public record Gradebook(
    List<Row> rows,
    @Nullable Target target,
    Map<String, List<Row>> byKey,
    Map<String, List<Row>> byName) {
  /**
   * One student.
   *
   * @param name their id if the gradebook has no name
   * @param keys all that identifies them, the id included
   * @param cells the row to upload, before the grade is filled in
   */
  public record Row(String id, String name, List<Key> keys, Status status, List<String> cells) {
    boolean hasName() {
      return !name.equals(id) && !name.isEmpty();
    }
  }

  /**
   * The file to upload. Columns count within {@code header}; -1 is none.
   *
   * @param maxPoints of the column, or null if the export does not say
   */
  public record Target(
      Lms lms,
      Sheet.Dialect dialect,
      char decimalMark,
      List<String> header,
      int gradeColumn,
      int commentColumn,
      @Nullable BigDecimal maxPoints) {
    /** In the dialect of an export, whose column is worth what the cell {@code maxPoints} says. */
    public static Target of(
        Lms lms,
        Sheet export,
        String maxPoints,
        List<String> header,
        int gradeColumn,
        int commentColumn) {
      char mark = Cells.decimalMark(export, maxPoints);
      return new Target(
          lms,
          lms.uploadDialect(export.dialect()),
          mark,
          header,
          gradeColumn,
          commentColumn,
          Cells.maximum(Cells.ungrouped(maxPoints, mark)));
    }

    public String title() {
      return header.get(gradeColumn);
    }
  }

  /**
   * The rows that a submission could belong to.
   *
   * @param group whether it belongs to all of them, rather than to one that cannot be told
   * @param doubt what staff should know of it; empty if nothing
   * @param passedOver the rows that it seems to fit, but was not given to
   */
  public record Match(List<Row> rows, boolean group, String doubt, List<Row> passedOver) {
    public Match(List<Row> rows) {
      this(rows, false, "", List.of());
    }
  }

  private static final Pattern DAMAGED_ID = Pattern.compile("#?\\d+[.,](\\d+E\\+\\d+|0+)");

  public static Gradebook of(Sheet sheet, List<Row> rows, @Nullable Target target) {
    for (Sheet.Row row : sheet.body()) {
      if (row.cells().stream()
          .skip(sheet.header().cells().size())
          .anyMatch(cell -> !cell.isBlank())) {
        throw new UsageException(
            sheet.place(row)
                + "this row has more cells than the header; export the gradebook again");
      }
    }
    for (Row row : rows) {
      if (DAMAGED_ID.matcher(row.id()).matches()) {
        throw new UsageException(
            sheet.file()
                + ": a spreadsheet has changed the id of "
                + row.name()
                + " to "
                + row.id()
                + "; use the export as it was downloaded");
      }
    }
    return of(rows, target);
  }

  public static Gradebook of(List<Row> rows, @Nullable Target target) {
    Map<String, List<Row>> byKey = new HashMap<>();
    Map<String, List<Row>> byName = new HashMap<>();
    for (Row row : rows) {
      row.keys().stream()
          .map(Key::folded)
          .filter(key -> !key.isEmpty())
          .distinct()
          .forEach(key -> byKey.computeIfAbsent(key, k -> new ArrayList<>()).add(row));
      Names.spellings(row.hasName() ? row.name() : "")
          .forEach(name -> byName.computeIfAbsent(name, k -> new ArrayList<>()).add(row));
    }
    return new Gradebook(rows, target, byKey, byName);
  }

  /** The rows that have this value as a key of a kind that it may be. */
  List<Row> withKey(Key key) {
    return byKey.getOrDefault(key.folded(), List.of()).stream()
        .filter(
            row ->
                row.keys().stream()
                    .anyMatch(
                        own ->
                            own.kind().mayEqual(key.kind()) && own.folded().equals(key.folded())))
        .toList();
  }

  public List<Row> withId(String id) {
    Key key = new Key(Key.Kind.UNKNOWN, id);
    return withKey(key).stream()
        .filter(row -> new Key(key.kind(), row.id()).folded().equals(key.folded()))
        .toList();
  }

  /** The rows with the whole of this name. */
  public List<Row> withName(String name) {
    return Stream.of(String.join(" ", Names.parts(name)), Names.runTogether(name))
        .flatMap(spelling -> byName.getOrDefault(spelling, List.of()).stream())
        .distinct()
        .toList();
  }
}
