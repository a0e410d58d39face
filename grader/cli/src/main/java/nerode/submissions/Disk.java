package nerode.submissions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import nerode.text.Decoder;
import nerode.text.Text;

/** Reads and names files in a way that does not depend on the locale. */
public final class Disk {
  private Disk() {}

  /** The file's bytes, or one more than {@code limit} of them. */
  public static byte[] read(Path file, int limit) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw new UsageException("cannot read " + file, e);
    }
  }

  /** Writes a file whole or not at all, and never over one of {@code inputs}. */
  public static void write(Path file, byte[] bytes, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new UsageException(
              file + " is an input of this command; choose another file to write");
        }
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        Files.write(file, bytes);
        return;
      }
      replace(file.toAbsolutePath(), bytes, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UsageException("cannot write " + file, e);
    }
  }

  /**
   * Replaces a file in one step, with the bytes on the disk first, so that a crash leaves it old or
   * new.
   */
  public static void writeDurably(Path file, byte[] bytes) {
    try {
      replace(
          Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(),
          bytes,
          StandardCopyOption.ATOMIC_MOVE,
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
    } catch (IOException e) {
      throw new UsageException("cannot write " + file, e);
    }
  }

  /** Writes a draft beside the target, and moves it there. */
  private static void replace(Path target, byte[] bytes, CopyOption move, OpenOption... open)
      throws IOException {
    Path draft =
        Files.createDirectories(requireNonNull(target.getParent()))
            .resolve(".nerode-" + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.move(Files.write(draft, bytes, open), target, move);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A file's name. Under the C locale only its URI still has the bytes beyond ASCII. */
  public static String name(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.indexOf('\uFFFD') < 0 && name.indexOf('?') < 0) {
      return name;
    }
    List<String> parts = Text.items(file.toUri().getRawPath(), "/");
    String encoded = parts.get(parts.size() - 1).replace("+", "%2B");
    return Decoder.characters(
        URLDecoder.decode(encoded, StandardCharsets.ISO_8859_1)
            .getBytes(StandardCharsets.ISO_8859_1));
  }

  /** A path below a folder, even if the locale has no bytes for it. */
  public static Path resolve(Path folder, String relative) {
    try {
      return folder.resolve(relative);
    } catch (InvalidPathException e) {
      String base = folder.toAbsolutePath().toUri().toString();
      return Path.of(URI.create(base + (base.endsWith("/") ? "" : "/") + percentEncoded(relative)));
    }
  }

  /** A relative path as a link. */
  public static String percentEncoded(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
