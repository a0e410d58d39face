package nerode.report;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import nerode.submissions.UsageException;
import org.jspecify.annotations.Nullable;

/** Keeps a second run out of a folder. The system lets go of it when its process dies. */
final class FolderLock implements Closeable {
  private static final String NAME = ".nerode-lock";

  private final Path file;
  private final FileChannel channel;

  FolderLock(Path folder) throws IOException {
    file = folder.resolve(NAME);
    Object before = identity(file);
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    Object opened = before != null ? before : identity(file);
    // A run that ends just now deletes the file, and a lock on a deleted file keeps nobody out.
    if (!locks(channel) || opened == null || !opened.equals(identity(file))) {
      channel.close();
      throw new UsageException(
          "another run of Nerode is writing to "
              + folder
              + "; wait for it, or choose another folder with -o");
    }
  }

  private static boolean locks(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      return true; // Some network drives have no locks, and must still take reports.
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    try {
      return requireNonNullElse(
          Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
    }
  }
}
