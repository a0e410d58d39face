package nerode.submissions;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.text.Text;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file, read one at a time, since a large one does not fit in memory as cells.
 */
final class Rows implements Iterator<Sheet.Row> {
  private final String file;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private Sheet.@Nullable Row ahead;

  Rows(String file, byte[] bytes, Sheet.Dialect dialect) {
    this.file = file;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(dialect.separator())
            .setIgnoreEmptyLines(false)
            .get();
    try {
      parser = CSVParser.parse(withoutPreamble(bytes, dialect), format);
    } catch (IOException e) {
      throw new UsageException("cannot read " + file, e);
    }
    records = parser.iterator();
  }

  /** Excel's "sep=;" line is blanked rather than removed, so that line numbers hold. */
  private static BufferedReader withoutPreamble(byte[] bytes, Sheet.Dialect dialect)
      throws IOException {
    BufferedReader text =
        new BufferedReader(
            new InputStreamReader(new ByteArrayInputStream(bytes), dialect.charset()));
    String start = new String(bytes, 0, Math.min(bytes.length, 32), dialect.charset());
    Matcher preamble = Pattern.compile("\uFEFF?(?:\"?sep=.\"?(?=\\R))?").matcher(start);
    for (int left = preamble.lookingAt() ? preamble.end() : 0; left > 0; left--) {
      text.read();
    }
    return text;
  }

  @Override
  public boolean hasNext() {
    try {
      while (ahead == null) {
        int line = (int) parser.getCurrentLineNumber() + 1;
        if (!records.hasNext()) {
          return false;
        }
        List<String> cells = records.next().toList();
        if (cells.stream().anyMatch(cell -> !Text.clean(cell).isBlank())) {
          ahead = new Sheet.Row(cells, line);
        }
      }
      return true;
    } catch (UncheckedIOException e) {
      throw new UsageException(
          file
              + " cannot be read as CSV: a quotation mark is not closed or misplaced; "
              + String.valueOf(e.getMessage()).replaceFirst("^[\\w.]+Exception: ", ""));
    }
  }

  @Override
  public Sheet.Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Sheet.Row row = requireNonNull(ahead);
    ahead = null;
    return row;
  }
}
