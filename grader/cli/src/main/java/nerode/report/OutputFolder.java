package nerode.report;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;
import nerode.text.Decoder;
import nerode.text.Sha256;
import nerode.text.Text;

/**
 * The folder of reports. New files are written aside and swapped in only when all are ready. An
 * interrupted run leaves it wholly old or wholly new.
 */
final class OutputFolder implements Closeable {
  private static final String WORK = ".nerode-work";

  private final Path root;
  private final Path work;
  private final FolderLock folderLock;
  private final Swap swap;
  private final Map<String, String> written = new ConcurrentHashMap<>();
  private final Set<Path> made = ConcurrentHashMap.newKeySet();

  /** Many may stage files at once, but not while they are swapped in or cleared away. */
  private final ReadWriteLock turn = new ReentrantReadWriteLock();

  private final Thread onInterrupt = new Thread(this::abandon);
  private boolean closed;

  /** Fails before any slow work if the folder cannot be written. */
  OutputFolder(Path root) throws IOException {
    this.root = root;
    work = Files.createDirectories(root).resolve(WORK);
    folderLock = new FolderLock(root);
    turn.writeLock().lock();
    try {
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      if (Files.isDirectory(work, LinkOption.NOFOLLOW_LINKS)) {
        new Swap(root, work).finish(); // That of a run which was killed.
      }
      swap = new Swap(root, work);
      List.of("grades.csv", "results.csv", "results.json", "index.html").forEach(swap::requireFree);
      deleteWork();
      Files.createDirectories(swap.staged("students"));
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    } finally {
      turn.writeLock().unlock();
    }
  }

  /** Where a new file waits until {@link #commit}. */
  Path staged(String path) {
    return swap.staged(path);
  }

  /** The text of a file that the last run wrote; empty if it wrote none. */
  String earlier(String path) throws IOException {
    Path file = root.resolve(path);
    return swap.before.containsKey(path) && Files.isRegularFile(file)
        ? Decoder.characters(Files.readAllBytes(file))
        : "";
  }

  /** The folders of the students who have a report from the last run, and none staged. */
  List<String> studentsLeaving() {
    return swap.before.keySet().stream()
        .filter(path -> path.endsWith("/feedback.html") && !written.containsKey(path))
        .map(path -> Text.split(path, '/').get(1))
        .toList();
  }

  OutputStream open(String path) throws IOException {
    turn.readLock().lock();
    try {
      requireOpen();
      Path file = staged(path);
      Path folder = requireNonNull(file.getParent());
      if (!made.contains(folder)) {
        Files.createDirectories(folder);
        made.add(folder);
      }
      written.put(path, "");
      return Files.newOutputStream(file);
    } finally {
      turn.readLock().unlock();
    }
  }

  void write(String path, byte[] bytes) throws IOException {
    try (OutputStream out = open(path)) {
      out.write(bytes);
    }
  }

  /** Writes a file meant for editing, unless the one there has been edited; tells which. */
  boolean writeUnlessEdited(String path, byte[] bytes) throws IOException {
    if (isEdited(path)) {
      return false;
    }
    write(path, bytes);
    written.put(path, Sha256.of(bytes));
    return true;
  }

  boolean isEdited(String path) throws IOException {
    return swap.isEdited(path);
  }

  /** Swaps the new files in and the stale ones out. Ctrl-C waits for that. */
  void commit() throws IOException {
    turn.writeLock().lock();
    try {
      requireOpen();
      swap.begin(new TreeMap<>(written));
      swap.finish();
    } finally {
      turn.writeLock().unlock();
    }
  }

  private void requireOpen() throws IOException {
    if (closed) {
      throw new InterruptedIOException("the run was interrupted, and the earlier reports are kept");
    }
  }

  private void deleteWork() throws IOException {
    if (Files.exists(work, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(work)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void abandon() {
    try {
      release();
    } catch (IOException e) {
      // The next run clears what is left.
    }
  }

  private void release() throws IOException {
    turn.writeLock().lock();
    try {
      if (!closed) {
        closed = true;
        try (folderLock) {
          deleteWork();
        }
      }
    } finally {
      turn.writeLock().unlock();
    }
  }

  @Override
  public void close() throws IOException {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException e) {
      // The process is ending already.
    }
  }
}
