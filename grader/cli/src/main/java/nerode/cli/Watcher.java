package nerode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nerode.submissions.Disk;
import nerode.submissions.Download;

/**
 * Waits for files to be saved. Polling sees a save through a rename, and on a network drive, where
 * file events may not.
 */
final class Watcher {
  private static final int POLL_MILLISECONDS = 250;

  private final List<Path> watched;
  private final Predicate<Path> ignored;
  private List<Object> seen;

  /** Remembers the files and folders as they are now. */
  Watcher(List<Path> watched, Predicate<Path> ignored) {
    this.watched = watched;
    this.ignored = ignored;
    this.seen = snapshot();
  }

  /** Returns once the files differ from when it last returned, and have stopped changing. */
  void awaitChange() throws InterruptedException {
    for (List<Object> previous = seen; ; ) {
      Thread.sleep(POLL_MILLISECONDS);
      List<Object> now = snapshot();
      if (!now.equals(seen) && now.equals(previous)) {
        seen = now;
        return;
      }
      previous = now;
    }
  }

  private List<Object> snapshot() {
    return watched.stream()
        .flatMap(Watcher::files)
        .filter(ignored.negate())
        .map(Watcher::facts)
        .toList();
  }

  private static Stream<Path> files(Path path) {
    return Files.isDirectory(path)
        ? Download.ofFolder(path).files().stream().map(entry -> Disk.resolve(path, entry.path()))
        : Stream.of(path);
  }

  private static Object facts(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(file, facts.size(), facts.lastModifiedTime(), String.valueOf(facts.fileKey()));
    } catch (IOException e) {
      return file; // In the middle of a save, or gone.
    }
  }
}
