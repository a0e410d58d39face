package nerode.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.gradebook.Gradebook.Match;
import nerode.gradebook.Gradebook.Row;
import nerode.gradebook.Key.Kind;
import nerode.intake.Extensions;
import nerode.intake.Upload;
import nerode.submissions.Entry;
import nerode.submissions.Student;
import nerode.text.Text;

/**
 * Finds the rows for submissions that do not carry the gradebook's own ids: plain folders, work
 * added by hand, and downloads from another system.
 */
public final class Lookup {
  private static final Set<String> REMARKS =
      Set.of("late", "mail", "email", "mailed", "emailed", "by", "via", "final", "resubmission");

  private final Gradebook book;

  /** The words that start or end every id, as hw1 does in hw1_ada. */
  private final int sharedFirst;

  private final int sharedLast;

  /** Whether the class's numbers are the LMS's own, and not ones that equal a few by chance. */
  private final boolean internalNumbers;

  public Lookup(Gradebook book, List<Attempt> attempts) {
    this.book = book;
    List<String> ids = attempts.stream().map(attempt -> attempt.student().id()).toList();
    List<List<String>> words = ids.stream().map(Lookup::pieces).toList();
    sharedFirst = shared(words, false);
    sharedLast = shared(words, true);
    List<String> numbers = ids.stream().map(this::core).filter(id -> id.matches("\\d+")).toList();
    internalNumbers =
        2
                * numbers.stream()
                    .filter(id -> !book.withKey(new Key(Kind.INTERNAL, id)).isEmpty())
                    .count()
            > numbers.size();
  }

  /** Each with the separator after it. */
  private static List<String> pieces(String id) {
    return List.of(id.split("(?<=[ _-])", -1));
  }

  private static int shared(List<List<String>> ids, boolean fromEnd) {
    for (int count = 0; ; count++) {
      int at = count;
      if (ids.size() < 2
          || ids.stream().anyMatch(id -> id.size() <= at + 1)
          || ids.stream().map(id -> id.get(fromEnd ? id.size() - 1 - at : at)).distinct().count()
              > 1) {
        return count;
      }
    }
  }

  /** An id without what all ids share, unless only the 1 of "team 1" would be left. */
  private String core(String id) {
    List<String> pieces = pieces(id);
    String core =
        String.join(
                "", pieces.subList(sharedFirst, Math.max(sharedFirst, pieces.size() - sharedLast)))
            .replaceFirst("[ _-]$", "");
    return core.matches("\\d{0,2}") ? id : core;
  }

  public Match of(Attempt attempt) {
    Student student = attempt.student();
    if (attempt.keys().isEmpty() && student.name().equals(student.id())) {
      return new Match(
          Stream.concat(Stream.of(student.id(), core(student.id())), soleFolder(student).stream())
              .map(this::byLabel)
              .filter(rows -> !rows.isEmpty())
              .findFirst()
              .orElse(List.of()));
    }
    List<Key> keys =
        attempt.keys().isEmpty() ? List.of(new Key(Kind.UNKNOWN, student.id())) : attempt.keys();
    List<Row> byId = book.target() == null ? book.withId(student.id()) : List.of();
    List<Row> byKey =
        byId.isEmpty()
            ? keys.stream().flatMap(key -> book.withKey(key).stream()).distinct().toList()
            : byId;
    if (byKey.isEmpty()) {
      return new Match(
          book.withName(student.name()).stream().filter(row -> !contradicts(row, keys)).toList());
    }
    return vetoed(byKey, student.name(), book);
  }

  /** The rows whose login or whole name stands in a file's name. */
  public List<Row> namedIn(Entry file) {
    List<String> words = Text.items(Extensions.stem(Upload.name(file.label())), " _-");
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).length() > 2) {
        rows.addAll(book.withKey(new Key(Kind.LOGIN, words.get(i))));
      }
      if (i > 0) {
        rows.addAll(book.withName(words.get(i - 1) + " " + words.get(i)));
      }
    }
    return rows;
  }

  /** No row, if the name says that the ids found someone else's. */
  static Match vetoed(List<Row> rows, String name, Gradebook book) {
    List<Row> namesakes = book.withName(name);
    for (Row row : rows) {
      if (row.hasName()
          && !Names.words(name).isEmpty()
          && (namesakes.isEmpty() ? !Names.agree(name, row.name()) : !namesakes.contains(row))) {
        return new Match(
            List.of(),
            false,
            "Its id is that of " + row.name() + ", but its name is " + name + ".",
            Stream.concat(rows.stream(), namesakes.stream()).distinct().toList());
      }
    }
    return new Match(rows);
  }

  /** Whether a row has another student number, and so is a namesake's. */
  private static boolean contradicts(Row row, List<Key> keys) {
    return Stream.of(row.keys(), keys)
        .allMatch(
            some ->
                some.stream().anyMatch(key -> key.kind() == Kind.NUMBER && !key.value().isEmpty()));
  }

  /** With only mailed/Cy/q1.jff, nothing but the gradebook tells which folder is the student. */
  private static Optional<String> soleFolder(Student student) {
    List<String> tops =
        student.files().stream()
            .map(file -> file.path().replaceFirst("[^/]*$", ""))
            .distinct()
            .toList();
    return tops.size() == 1
        ? Text.items(tops.get(0), "/").stream()
            .findFirst()
            .filter(name -> !name.matches("\\d{1,2}"))
        : Optional.empty();
  }

  /** A folder's name may be an id, a login, an address, a name, or a name with an id. */
  private List<Row> byLabel(String label) {
    List<Row> byId = book.target() == null ? book.withId(label) : List.of();
    List<Row> byKey = book.withKey(new Key(internalNumbers ? Kind.UNKNOWN : Kind.LOGIN, label));
    if (!byId.isEmpty() || !byKey.isEmpty()) {
      return byId.isEmpty() ? byKey : byId;
    }
    List<Row> byAddress =
        book.rows().stream()
            .filter(row -> row.keys().stream().anyMatch(key -> isLoginOf(label, key)))
            .toList();
    // A number with no name beside it has had its turn.
    boolean named = label.chars().anyMatch(Character::isLetter);
    return byAddress.isEmpty() && named ? byNameAndNumber(label, book).rows() : byAddress;
  }

  private static boolean isLoginOf(String label, Key address) {
    return address.folded().startsWith(label.toLowerCase(Locale.ROOT) + "@");
  }

  /** For a text such as "Ada Fake", "A0001 Ada Fake" or "Ada Fake (late)". */
  public static Match byNameAndNumber(String text, Gradebook book) {
    Map<Boolean, List<String>> parts =
        Text.items(text, " ()[],_").stream()
            .filter(part -> !REMARKS.contains(part.toLowerCase(Locale.ROOT)))
            .collect(Collectors.partitioningBy(part -> part.matches(".*\\d.*")));
    String name = String.join(" ", parts.getOrDefault(false, List.of()));
    List<Row> byNumber =
        parts.getOrDefault(true, List.of()).stream()
            .flatMap(part -> book.withKey(new Key(Kind.UNKNOWN, part)).stream())
            .filter(row -> row.hasName() || !row.id().matches("\\d{1,3}"))
            .distinct()
            .toList();
    if (!byNumber.isEmpty()) {
      return vetoed(byNumber, name, book);
    }
    List<Row> whole = book.withName(text);
    return new Match(whole.isEmpty() ? book.withName(name) : whole);
  }
}
