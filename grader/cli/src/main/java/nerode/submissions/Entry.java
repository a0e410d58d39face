package nerode.submissions;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.automata.Limits;
import nerode.intake.Extensions;
import nerode.intake.Upload;
import nerode.text.Text;

/**
 * A file in a folder or zip, not yet read.
 *
 * @param path with / between folders
 * @param label what of the path may name a problem: all but the student's own id
 * @param size as the folder or zip states it
 */
public record Entry(String path, String label, long size, Opener opener) {
  public Entry(String path, long size, Opener opener) {
    this(path, path, size, opener);
  }

  /** Opens the file. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private static final Set<String> CLUTTER =
      Set.of("__macosx", "thumbs.db", "desktop.ini", "icon\r");
  private static final List<String> BACKUP_EXTENSIONS = List.of(".bak", ".swp", ".orig", ".tmp");

  public static Entry of(String path, byte[] bytes) {
    return new Entry(path, bytes.length, () -> new ByteArrayInputStream(bytes));
  }

  /** A file that is listed but cannot be opened. */
  static Entry refused(String path, String reason) {
    return new Entry(
        path,
        0,
        () -> {
          throw new IOException(reason);
        });
  }

  public String name() {
    return Upload.name(path);
  }

  public Entry at(String otherPath) {
    return new Entry(otherPath, size, opener);
  }

  Entry labelled(String otherLabel) {
    return new Entry(path, otherLabel, size, opener);
  }

  /** Whether two lists hold the same paths with the same bytes. */
  public static boolean same(List<Entry> one, List<Entry> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(i -> one.get(i).isCopyOf(other.get(i)));
  }

  private boolean isCopyOf(Entry other) {
    try {
      return path.equals(other.path)
          && Arrays.equals(read(Limits.FILE_BYTES), other.read(Limits.FILE_BYTES));
    } catch (IOException e) {
      return false;
    }
  }

  /** The bytes, or one more than {@code limit} of them. */
  public byte[] read(int limit) throws IOException {
    try (InputStream in = opener.open()) {
      // The stated size saves a large buffer for each small file, but a zip may lie about it.
      byte[] stated = in.readNBytes((int) Math.max(0, Math.min(size, limit)) + 1);
      if (stated.length <= size || stated.length > limit) {
        return stated;
      }
      return new SequenceInputStream(new ByteArrayInputStream(stated), in).readNBytes(limit + 1);
    }
  }

  boolean isNamedZip() {
    return path.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** Whether a path is hidden, or is or lies in something that a system leaves behind. */
  static boolean isClutter(String path) {
    for (String part : Text.split(path.toLowerCase(Locale.ROOT), '/')) {
      if ((part.startsWith(".") && !part.equals("..")) || CLUTTER.contains(part)) {
        return true;
      }
    }
    return path.startsWith("~$", path.lastIndexOf('/') + 1);
  }

  /**
   * Whether it is named like an editor's backup, or like a hidden file that was uploaded all the
   * same.
   */
  boolean isBackup() {
    String name = name().toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return name.startsWith(".")
        || name.endsWith("~")
        || (name.startsWith("#") && name.endsWith("#"))
        || BACKUP_EXTENSIONS.contains(name.substring(Math.max(dot, 0)));
  }

  /** The name without its extensions, which a backup shares with its original. */
  String base() {
    String name = name().toLowerCase(Locale.ROOT).replaceAll("^[.#]+|[#~]+$", "");
    return Extensions.stem(Extensions.stem(name));
  }
}
