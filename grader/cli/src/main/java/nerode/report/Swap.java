package nerode.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import nerode.submissions.Disk;
import nerode.submissions.UsageException;
import nerode.text.Decoder;
import nerode.text.Sha256;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Puts the staged reports in the place of the earlier ones. Each file is replaced in one step, so
 * that none is ever missing or half written, and a swap that was killed can be run again.
 *
 * <p>A list of what was written tells the next run which files are its own; it touches no other.
 */
final class Swap {
  static final String LIST = ".nerode-files";

  private static final Pattern OURS =
      Pattern.compile(
          "[\\w.]+\\.(csv|json|html)|\\.nerode-overrides|lms/[\\w-]+\\.\\w+"
              + "|students/(?!\\.)[^/\\\\:]+/feedback\\.(html|csv)");

  /** One step, and where the file that it replaced or removed is kept; null if there was none. */
  private record Step(Path target, @Nullable Path backup) {}

  private final Path root;
  private final Path work;
  private final Deque<Step> steps = new ArrayDeque<>();

  /** Each path with its hash, if it is a file that people edit, or else with empty text. */
  final Map<String, String> before;

  Swap(Path root, Path work) throws IOException {
    this.root = root;
    this.work = work;
    before = list(root.resolve(LIST));
  }

  static Map<String, String> list(Path file) throws IOException {
    Map<String, String> list = new TreeMap<>();
    if (Files.isRegularFile(file)) {
      for (String line : Text.items(Decoder.characters(Files.readAllBytes(file)), "\n")) {
        List<String> parts = Text.split(line, '\t');
        if (OURS.matcher(parts.get(0)).matches()) {
          list.put(parts.get(0), parts.size() > 1 ? parts.get(1) : "");
        }
      }
    }
    return list;
  }

  Path staged(String path) {
    return Disk.resolve(work.resolve("new"), path);
  }

  /** Whether a file for editing is there, and is not as it was written. */
  boolean isEdited(String path) throws IOException {
    Path file = root.resolve(path);
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isRegularFile(file)
            && Sha256.of(Files.readAllBytes(file)).equals(before.get(path)));
  }

  void requireFree(String path) {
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

  /** {@code written} has the staged files, as {@link #before} has the earlier ones. */
  void begin(Map<String, String> written) throws IOException {
    boolean firstPages = hasNoPages();
    written.keySet().stream()
        .filter(path -> !firstPages || !path.startsWith("students/"))
        .forEach(this::requireFree);
    String list =
        written.entrySet().stream()
            .map(entry -> (entry.getKey() + "\t" + entry.getValue()).strip() + "\n")
            .collect(joining());
    // From the moment that the list is in the work folder, the swap will be finished by some run.
    replace(Files.writeString(work.resolve("draft"), list), work.resolve(LIST));
  }

  private boolean hasNoPages() {
    return !Files.exists(root.resolve("students"), LinkOption.NOFOLLOW_LINKS);
  }

  /** Finishes a swap if one has begun. On failure the earlier reports are put back. */
  void finish() throws IOException {
    if (!Files.isRegularFile(work.resolve(LIST), LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    Map<String, String> written = list(work.resolve(LIST));
    List<String> stale =
        before.keySet().stream().filter(path -> !written.containsKey(path)).toList();
    try {
      boolean firstPages = hasNoPages() && Files.exists(staged("students"));
      if (firstPages) {
        bringIn("students", "");
      }
      for (Map.Entry<String, String> file : written.entrySet()) {
        if (!firstPages || !file.getKey().startsWith("students/")) {
          bringIn(file.getKey(), file.getValue());
        }
      }
      for (String path : stale) {
        remove(path);
      }
      replace(work.resolve(LIST), root.resolve(LIST));
    } catch (IOException e) {
      undo();
      throw e;
    }
    for (String path : stale) {
      if (path.contains("/") && !passesLink(path)) {
        try {
          Files.deleteIfExists(requireNonNull(Disk.resolve(root, path).getParent()));
        } catch (DirectoryNotEmptyException e) {
          // It holds something else.
        }
      }
    }
  }

  private void bringIn(String path, String hash) throws IOException {
    Path target = Disk.resolve(root, path);
    if (!Files.exists(staged(path)) || passesLink(path) || (!hash.isEmpty() && isEdited(path))) {
      return;
    }
    Path backup = Files.exists(target, LinkOption.NOFOLLOW_LINKS) ? backup() : null;
    if (backup == null) {
      Files.createDirectories(requireNonNull(target.getParent()));
    } else {
      try {
        Files.createLink(backup, target);
      } catch (IOException | UnsupportedOperationException e) {
        Files.copy(target, backup);
      }
    }
    replace(staged(path), target);
    steps.push(new Step(target, backup));
  }

  private void remove(String path) throws IOException {
    Path file = Disk.resolve(root, path);
    if (!passesLink(path)
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && (before.getOrDefault(path, "").isEmpty() || !isEdited(path))) {
      steps.push(new Step(file, Files.move(file, backup())));
    }
  }

  private Path backup() {
    return work.resolve("old-" + ProcessHandle.current().pid() + "-" + steps.size());
  }

  private void undo() throws IOException {
    Files.delete(work.resolve(LIST));
    while (!steps.isEmpty()) {
      Step step = steps.pop();
      if (step.backup() == null) {
        Files.move(step.target(), backup());
      } else {
        replace(step.backup(), step.target());
      }
    }
  }

  private static void replace(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }
}
