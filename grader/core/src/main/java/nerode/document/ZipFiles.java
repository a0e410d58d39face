package nerode.document;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import nerode.automata.Limits;

/** Reads a zip that is in memory. */
final class ZipFiles {
  private ZipFiles() {}

  /** The wanted files by name, as far as the zip is whole. */
  public static Map<String, byte[]> read(byte[] zip, Predicate<String> wanted) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    byte[] buffer = new byte[8192];
    long total = 0;
    int count = 0;
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        Limits.check(++count, Limits.STUDENT_FILES, "files in a zip");
        boolean kept = !entry.isDirectory() && wanted.test(entry.getName());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
          total += length;
          Limits.check(total, Limits.STUDENT_BYTES, "bytes once unpacked");
          bytes.write(buffer, 0, kept ? length : 0);
        }
        if (kept) {
          files.put(entry.getName(), bytes.toByteArray());
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      // Whoever asked finds that something is missing.
    }
    return files;
  }
}
