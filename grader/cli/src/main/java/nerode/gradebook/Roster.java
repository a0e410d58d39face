package nerode.gradebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nerode.submissions.Sheet;
import nerode.submissions.UsageException;

/** A plain CSV of the class: a column of ids, and perhaps names and addresses. */
public final class Roster {
  private static final String[] IDS = {
    "id",
    "student id",
    "student",
    "sid",
    "username",
    "login",
    "netid",
    "student number",
    "email",
    "email address"
  };

  private Roster() {}

  public static Optional<Gradebook> read(Sheet whole) {
    return whole.fromHeader(row -> row.column(IDS) >= 0).map(Roster::roster);
  }

  private static Gradebook roster(Sheet sheet) {
    Sheet.Row header = sheet.header();
    List<Integer> idColumns =
        Arrays.stream(IDS).map(header::column).filter(column -> column >= 0).toList();
    int name = header.column("name", "full name", "student name");
    int first = header.column("first name");
    int last = header.column("last name");
    List<Gradebook.Row> rows = new ArrayList<>();
    for (Sheet.Row row : sheet.body()) {
      List<String> keys = idColumns.stream().map(row::text).filter(key -> !key.isEmpty()).toList();
      if (keys.isEmpty()) {
        throw new UsageException(sheet.place(row) + "this row has no id");
      }
      String fullName =
          name >= 0 ? row.text(name) : (row.text(first) + " " + row.text(last)).strip();
      rows.add(
          new Gradebook.Row(
              keys.get(0),
              fullName.isEmpty() ? keys.get(0) : fullName,
              keys.stream().map(key -> new Key(Key.Kind.UNKNOWN, key)).toList(),
              Status.NONE,
              row.cells()));
    }
    return Gradebook.of(sheet, rows, null);
  }
}
