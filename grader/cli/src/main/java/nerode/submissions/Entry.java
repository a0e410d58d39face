package nerode.submissions;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import nerode.format.Text;
import nerode.grading.Upload;

/**
 * A file in a folder or zip, not yet read.
 *
 * @param path with / between folders
 * @param size as the folder or zip states it
 */
public record Entry(String path, long size, Opener opener) {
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

  /** The name up to its first extension, which a backup shares with its original. */
  String base() {
    return Text.items(name() + ".x", ".~#").get(0).toLowerCase(Locale.ROOT);
  }
}
