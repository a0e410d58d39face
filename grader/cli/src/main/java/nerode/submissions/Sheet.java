package nerode.submissions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.automata.Limits;
import nerode.format.Decoder;
import nerode.format.FileTypes;
import nerode.format.Text;
import nerode.format.Tokens;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file that may have been through a spreadsheet, with the dialect it was saved in. */
public record Sheet(String file, List<Row> rows, Dialect dialect) {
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

  public static Sheet read(Path path) {
    byte[] bytes = Disk.read(path, Limits.SHEET_BYTES);
    Optional<String> other = FileTypes.describe(bytes);
    if (other.isPresent()) {
      throw new UsageException(path + " is " + other.get() + "; save it as CSV");
    }
    if (bytes.length > Limits.SHEET_BYTES) {
      throw new UsageException(path + " is too large for a gradebook or an overrides file");
    }
    String text = Decoder.characters(bytes);
    boolean marked = text.startsWith("\uFEFF");
    // Excel's "sep=;" line is blanked rather than removed, so that line numbers hold.
    text = text.substring(marked ? 1 : 0).replaceFirst("^\"?sep=.\"?(?=\\R)", "");
    Decoder.Encoding encoding = Decoder.encoding(bytes);
    Sheet best = null;
    String failure = "it is empty";
    for (char separator : new char[] {',', ';', '\t', '|'}) {
      try {
        Sheet sheet =
            new Sheet(
                path.toString(),
                parse(text, separator),
                new Dialect(encoding, marked, separator, text.contains("\r\n") ? "\r\n" : "\n"));
        best = sheet.fit() > (best == null ? 0 : best.fit()) ? sheet : best;
      } catch (IOException | UncheckedIOException e) {
        failure =
            "a quotation mark is not closed or misplaced; "
                + String.valueOf(e.getMessage()).replaceFirst("^[\\w.]+Exception: ", "");
      }
    }
    if (best == null || (best.fit() == 1 && !failure.equals("it is empty"))) {
      throw new UsageException(path + " cannot be read as CSV: " + failure);
    }
    return best;
  }

  private static List<Row> parse(String text, char separator) throws IOException {
    List<Row> rows = new ArrayList<>();
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreEmptyLines(false).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      int line = 1;
      for (CSVRecord record : parser) {
        if (record.stream().anyMatch(cell -> !Text.clean(cell).isBlank())) {
          rows.add(new Row(record.toList(), line));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    }
    return rows;
  }

  /**
   * The most cells that are words in one of the first rows. A header has more than any decimal
   * comma makes.
   */
  private long fit() {
    return rows.stream()
        .limit(3)
        .mapToLong(
            row ->
                row.cells().stream()
                    .filter(cell -> !cell.isEmpty() && cell.chars().anyMatch(Character::isLetter))
                    .count())
        .max()
        .orElse(0);
  }

  /** This sheet from the first row that passes for its header, since a title may stand above. */
  public Optional<Sheet> fromHeader(Predicate<Row> isHeader) {
    return IntStream.range(0, Math.min(rows.size(), 8))
        .filter(i -> isHeader.test(rows.get(i)))
        .mapToObj(i -> new Sheet(file, rows.subList(i, rows.size()), dialect))
        .findFirst();
  }

  public Row header() {
    return rows.get(0);
  }

  public List<Row> body() {
    return rows.subList(1, rows.size());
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
