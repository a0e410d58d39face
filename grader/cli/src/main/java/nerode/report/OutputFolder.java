package nerode.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.assignment.Sha256;
import nerode.format.Decoder;
import nerode.format.Text;
import nerode.submissions.Disk;
import nerode.submissions.UsageException;

/**
 * The folder of reports. New files are written aside and swapped in only when all are ready. A list
 * of what was written tells the next run which files are its own; it touches no other.
 */
final class OutputFolder implements Closeable {
  private static final String LIST = ".nerode-files";
  private static final String WORK = ".nerode-work";
  private static final Pattern OURS =
      Pattern.compile(
          "[\\w.]+\\.(csv|json|html)|lms/[\\w-]+\\.\\w+|students/(?!\\.)[^/\\\\:]+/feedback\\.(html|csv)");

  private final Path root;
  private final Path work;

  /** Each path with its hash, if it is a file that people edit, or else with empty text. */
  private final Map<String, String> before = new TreeMap<>();

  private final Map<String, String> written = new ConcurrentHashMap<>();
  private final Set<String> kept = new HashSet<>();

  /** Fails before any slow work if the folder cannot be written. */
  OutputFolder(Path root) throws IOException {
    this.root = root;
    this.work = Files.createDirectories(root).resolve(WORK);
    if (Files.isRegularFile(root.resolve(LIST))) {
      for (String line :
          Text.items(Decoder.characters(Files.readAllBytes(root.resolve(LIST))), "\n")) {
        List<String> parts = Text.split(line, '\t');
        if (OURS.matcher(parts.get(0)).matches()) {
          before.put(parts.get(0), parts.size() > 1 ? parts.get(1) : "");
        }
      }
    }
    for (String path : List.of("grades.csv", "results.csv", "results.json", "index.html")) {
      requireFree(path);
    }
    deleteWork();
    Files.createDirectories(work.resolve("new/students"));
  }

  /** Where a new file waits until {@link #commit}. */
  Path staged(String path) {
    return Disk.resolve(work.resolve("new"), path);
  }

  OutputStream open(String path) throws IOException {
    Path file = staged(path);
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectory(folder);
    }
    written.put(path, "");
    return Files.newOutputStream(file);
  }

  void write(String path, byte[] bytes) throws IOException {
    try (OutputStream out = open(path)) {
      out.write(bytes);
    }
  }

  /** Writes a file meant for editing, unless the one there has been edited; tells which. */
  boolean writeUnlessEdited(String path, byte[] bytes) throws IOException {
    if (isEdited(path)) {
      kept.add(path);
      return false;
    }
    write(path, bytes);
    written.put(path, Sha256.of(bytes));
    return true;
  }

  boolean isEdited(String path) throws IOException {
    Path file = root.resolve(path);
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isRegularFile(file)
            && Sha256.of(Files.readAllBytes(file)).equals(before.get(path)));
  }

  /** Swaps the new files in and the stale ones out. On failure the earlier reports are put back. */
  void commit() throws IOException {
    for (Map.Entry<String, String> old : before.entrySet()) {
      if (!old.getValue().isEmpty() && isEdited(old.getKey())) {
        kept.add(old.getKey());
      }
    }
    boolean firstPages = !Files.exists(root.resolve("students"), LinkOption.NOFOLLOW_LINKS);
    List<String> fresh =
        written.keySet().stream()
            .filter(path -> !firstPages || !path.startsWith("students/"))
            .sorted()
            .collect(Collectors.toCollection(ArrayList::new));
    for (String path : fresh) {
      requireFree(path);
    }
    write(
        LIST,
        new TreeMap<>(written)
            .entrySet().stream()
                .map(entry -> (entry.getKey() + "\t" + entry.getValue()).strip() + "\n")
                .collect(joining())
                .getBytes(UTF_8));
    fresh.addAll(firstPages ? List.of("students", LIST) : List.of(LIST));
    Deque<Path[]> moves = new ArrayDeque<>();
    Set<Path> folders = new TreeSet<>(Comparator.reverseOrder());
    try {
      for (String path : Stream.concat(before.keySet().stream(), Stream.of(LIST)).toList()) {
        Path file = Disk.resolve(root, path);
        if (!kept.contains(path)
            && !passesLink(path)
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          moves.push(new Path[] {file, Files.move(file, work.resolve("old" + moves.size()))});
          if (!written.containsKey(path)) {
            folders.add(requireNonNull(file.getParent()));
          }
        }
      }
      for (String path : fresh) {
        Path target = Disk.resolve(root, path);
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        moves.push(new Path[] {staged(path), Files.move(staged(path), target)});
      }
    } catch (IOException e) {
      for (Path[] move : moves) {
        Files.move(move[1], move[0]);
      }
      throw e;
    }
    for (Path folder : folders) {
      try {
        Files.delete(folder);
      } catch (DirectoryNotEmptyException e) {
        // It holds something that is not ours.
      }
    }
  }

  private void requireFree(String path) {
    Path file = Disk.resolve(root, path);
    boolean ours = before.containsKey(path) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    if (passesLink(path) || (!ours && Files.exists(file, LinkOption.NOFOLLOW_LINKS))) {
      throw new UsageException(
          file
              + " was not written by Nerode, or lies behind a link, and will not be replaced; move"
              + " it, or choose another folder with -o");
    }
  }

  private boolean passesLink(String path) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (Files.isSymbolicLink(Disk.resolve(root, path.substring(0, slash)))) {
        return true;
      }
    }
    return false;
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

  @Override
  public void close() throws IOException {
    deleteWork();
  }
}
