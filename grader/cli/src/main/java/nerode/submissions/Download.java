package nerode.submissions;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import nerode.automata.Limits;

/**
 * The files of one folder or zip named on the command line.
 *
 * @param name its own name, without any .zip
 * @param folders all its folders, since an empty one may be a student
 */
public record Download(String name, boolean zipped, List<Entry> files, List<String> folders) {
  static final String LINK = "it is a link, and links are not followed";

  static Download of(String name, boolean zipped, List<Entry> entries) {
    return new Download(
        name,
        zipped,
        entries.stream().filter(entry -> !entry.path().endsWith("/")).toList(),
        entries.stream().map(Entry::path).filter(path -> path.endsWith("/")).toList());
  }

  /** Everything below a folder, in order of path. Links are listed and not followed. */
  public static Download ofFolder(Path folder) {
    List<Entry> entries = new ArrayList<>();
    Deque<Map.Entry<Path, String>> pending = new ArrayDeque<>(List.of(Map.entry(folder, "")));
    while (!pending.isEmpty()) {
      Map.Entry<Path, String> next = pending.pop();
      try (DirectoryStream<Path> children = Files.newDirectoryStream(next.getKey())) {
        for (Path child : children) {
          String name = Disk.name(child);
          String path = next.getValue() + name;
          if (Entry.isClutter(name)) {
            continue;
          }
          BasicFileAttributes facts =
              Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
          if (facts.isDirectory()) {
            entries.add(Entry.of(path + "/", new byte[0]));
            pending.push(Map.entry(child, path + "/"));
          } else if (facts.isRegularFile()) {
            entries.add(
                new Entry(
                    path,
                    facts.size(),
                    () -> Files.newInputStream(child, LinkOption.NOFOLLOW_LINKS)));
          } else {
            entries.add(
                Entry.refused(path, facts.isSymbolicLink() ? LINK : "it is not an ordinary file"));
          }
          Limits.check(entries.size(), Limits.CLASS_FILES, "files");
        }
      } catch (IOException e) {
        if (next.getValue().isEmpty()) {
          throw new UsageException("cannot read " + folder, e);
        }
        entries.add(Entry.refused(next.getValue() + "(folder)", UsageException.reason(e)));
      }
    }
    entries.sort(Comparator.comparing(Entry::path));
    return of(Disk.name(folder.toAbsolutePath().normalize()), false, entries);
  }
}
