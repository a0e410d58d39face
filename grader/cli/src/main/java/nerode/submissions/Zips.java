package nerode.submissions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import nerode.automata.Limits;
import nerode.text.Decoder;
import nerode.text.Text;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Lists and writes zips. Nothing is ever unpacked to disk by its name in a zip. */
public final class Zips {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Zips() {}

  /** The files of an open zip, and its folders with a / at the end. */
  static List<Entry> entries(ZipFile zip, int limit) {
    List<Entry> entries = new ArrayList<>();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      List<String> parts = Text.split(name(entry).replace('\\', '/'), '/');
      String path =
          parts.stream().filter(part -> !part.isEmpty() && !part.equals(".")).collect(joining("/"));
      if (path.isEmpty() || Entry.isClutter(path)) {
        continue;
      }
      if (parts.get(parts.size() - 1).isEmpty()) {
        entries.add(Entry.of(path + "/", new byte[0]));
      } else if (entry.isUnixSymlink()) {
        entries.add(Entry.refused(path, Download.LINK));
      } else if (!zip.canReadEntryData(entry)) {
        entries.add(Entry.refused(path, "it has a password or an unusual kind of compression"));
      } else {
        entries.add(new Entry(path, entry.getSize(), () -> verified(zip, entry)));
      }
      Limits.check(entries.size(), limit, "files");
    }
    entries.sort(Comparator.comparing(Entry::path));
    return entries;
  }

  /** Many tools write UTF-8 without saying so; what is not UTF-8 is in the DOS code page. */
  private static String name(ZipArchiveEntry entry) {
    byte[] raw = entry.getRawName();
    if (entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD) {
      return entry.getName();
    }
    return new String(
        raw, Decoder.encoding(raw) == Decoder.Encoding.UTF_8 ? UTF_8 : Charset.forName("IBM437"));
  }

  /** A damaged file must not be graded as if it were the student's. */
  private static InputStream verified(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("it is damaged in the zip");
        }
        return count;
      }
    };
  }

  /** Writes a zip that is the same on every run. A file that starts with #! is executable. */
  public static void write(OutputStream out, Iterable<Entry> entries) throws IOException {
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(new BufferedOutputStream(out))) {
      for (Entry entry : entries) {
        byte[] bytes = entry.read(Integer.MAX_VALUE - 16);
        ZipArchiveEntry header = new ZipArchiveEntry(entry.path());
        // A zip holds local time, so this is the same digits in every zone.
        header.setTime(FIXED_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        header.setUnixMode(
            bytes.length > 1 && bytes[0] == '#' && bytes[1] == '!' ? 0100755 : 0100644);
        header.setSize(bytes.length);
        zip.putArchiveEntry(header);
        zip.write(bytes);
        zip.closeArchiveEntry();
      }
    }
  }

  public static byte[] bytes(List<Entry> entries) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(out, entries);
    } catch (IOException e) {
      throw new UsageException("cannot make the zip", e);
    }
    return out.toByteArray();
  }
}
