package nerode.submissions;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import nerode.automata.Limits;
import nerode.text.Decoder;
import nerode.text.FileTypes;
import nerode.text.Text;
import nerode.text.Tokens;
import org.jspecify.annotations.Nullable;

/** A CSV file that may have been through a spreadsheet, with the dialect it was saved in. */
public final class Sheet {
  /** The header is among so many rows, since a title may stand above it. */
  private static final int HEAD = 8;

  private final String file;
  private final byte[] bytes;
  private final Dialect dialect;
  private final List<Row> head;
  private @Nullable List<Row> body;

  private Sheet(String file, byte[] bytes, Dialect dialect, List<Row> head) {
    this.file = file;
    this.bytes = bytes;
    this.dialect = dialect;
    this.head = head;
  }

  /** A row with something in it. */
  public record Row(List<String> cells, int line) {
    /** A cell as it is; empty beyond the end of the row, or for column -1. */
    public String raw(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** A cell without stray spaces. */
    public String text(int column) {
      return Text.clean(raw(column)).strip();
    }

    /** The first column whose cell is one of some names, whatever its case and spacing; or -1. */
    public int column(String... names) {
      for (String name : names) {
        for (int i = 0; i < cells.size(); i++) {
          if (Tokens.of(text(i)).key().equals(Tokens.of(name).key())) {
            return i;
          }
        }
      }
      return -1;
    }
  }

  /** How a file was written. */
  public record Dialect(
      Decoder.Encoding encoding, boolean byteOrderMark, char separator, String lineEnd) {
    public Charset charset() {
      return Charset.forName(encoding.name().replace('_', '-'));
    }
  }

  /** {@code headers} are some that the file may have; they tell which separator it uses. */
  public static Sheet read(Path path, List<String> headers) {
    return of(path, Disk.read(path, Limits.SHEET_BYTES), headers);
  }

  /** As if the file held these bytes. */
  public static Sheet of(Path path, byte[] bytes, List<String> headers) {
    Optional<String> other = FileTypes.describe(bytes);
    if (other.isPresent()) {
      throw new UsageException(path + " is " + other.get() + "; save it as CSV");
    }
    if (bytes.length > Limits.SHEET_BYTES) {
      throw new UsageException(path + " is too large for a gradebook or an overrides file");
    }
    requireShortLines(path, bytes);
    Decoder.Encoding encoding = Decoder.encoding(bytes);
    String start = Decoder.characters(Arrays.copyOf(bytes, Math.min(bytes.length, 1 << 16)));
    List<Sheet> readings = new ArrayList<>();
    for (char separator : new char[] {',', ';', '\t', '|'}) {
      Dialect dialect =
          new Dialect(
              encoding,
              start.startsWith("\uFEFF"),
              separator,
              start.contains("\r\n") ? "\r\n" : "\n");
      List<Row> head = new ArrayList<>();
      try {
        for (Rows rows = new Rows(path.toString(), bytes, dialect);
            head.size() < HEAD && rows.hasNext(); ) {
          head.add(rows.next());
        }
      } catch (UsageException e) {
        // If this is the separator after all, reading the body reports the place.
      }
      readings.add(new Sheet(path.toString(), bytes, dialect, head));
    }
    Sheet best =
        Collections.max(
            readings,
            Comparator.comparingLong((Sheet sheet) -> sheet.known(headers))
                .thenComparingLong(Sheet::evenCells));
    if (best.head.isEmpty() && !new Rows(best.file, bytes, best.dialect).hasNext()) {
      throw new UsageException(path + " cannot be read as CSV: it is empty");
    }
    return best;
  }

  /** The cells of one endless line would fill the memory. */
  private static void requireShortLines(Path path, byte[] bytes) {
    int line = 1;
    for (int at = 0, start = 0; at < bytes.length; at++) {
      line += bytes[at] == '\n' ? 1 : 0;
      start = bytes[at] == '\n' || bytes[at] == '\r' ? at : start;
      if (at - start > Limits.FILE_BYTES / 4) {
        throw new UsageException(path + ":" + line + ": this line is too long for a row of CSV");
      }
    }
  }

  /** The most of some headers that one row has. */
  private long known(List<String> headers) {
    return head.stream()
        .mapToLong(row -> headers.stream().filter(name -> row.column(name) >= 0).count())
        .max()
        .orElse(0);
  }

  /** The most separators in rows of one width, where the first is all words, as a header is. */
  private long evenCells() {
    return head.stream()
        .limit(3)
        .filter(row -> row.cells().stream().noneMatch(cell -> cell.matches("\\d+")))
        .mapToLong(
            row ->
                (row.cells().size() - 1L)
                    * head.stream()
                        .filter(other -> other.cells().size() == row.cells().size())
                        .count())
        .max()
        .orElse(0);
  }

  /** This sheet from the first row that passes for its header. */
  public Optional<Sheet> fromHeader(Predicate<Row> isHeader) {
    return IntStream.range(0, head.size())
        .filter(i -> isHeader.test(head.get(i)))
        .mapToObj(i -> new Sheet(file, bytes, dialect, head.subList(i, head.size())))
        .findFirst();
  }

  public String file() {
    return file;
  }

  public Dialect dialect() {
    return dialect;
  }

  public Row header() {
    return head.get(0);
  }

  /** The rows below the header, one at a time. */
  public Stream<Row> stream() {
    Iterable<Row> rows = () -> new Rows(file, bytes, dialect);
    return StreamSupport.stream(rows.spliterator(), false)
        .filter(row -> row.line() > header().line());
  }

  /** The rows below the header, all in memory. */
  public List<Row> body() {
    if (body == null) {
      body = stream().toList();
    }
    return body;
  }

  /** The file and line of a row, to begin a message. */
  public String place(Row row) {
    return file + ":" + row.line() + ": ";
  }

  /** A cell that a spreadsheet would run as a formula, made plain text. */
  public static String asText(String cell) {
    String start = cell.stripLeading();
    boolean formula =
        !start.isEmpty() && ("=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0 || cell.charAt(0) == '\t');
    return formula ? "'" + cell : cell;
  }
}
