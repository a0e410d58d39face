package nerode.submissions;

import static java.util.stream.Collectors.toCollection;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import nerode.text.Text;

/** Finds the folders around a class, by going down until several students appear. */
final class Wrapper {
  private Wrapper() {}

  /** The folders with a / at the end; empty if there are none. */
  static String of(Download download, List<Entry> all, Naming naming) {
    String best = "";
    for (String prefix = ""; ; ) {
      List<Entry> files = below(all, prefix).stream().filter(file -> !file.isBackup()).toList();
      Set<String> folders = folders(files, download.folders(), prefix);
      if (folders.size() > 1 && (download.zipped() || prefix.isEmpty())) {
        return prefix;
      }
      Claims claims = new Claims(files, folders, naming);
      if (folders.size() > 1) {
        return claims.hasProblemFolders() && !recur(files, claims) ? best : prefix;
      }
      Set<String> owners = new HashSet<>(folders);
      boolean bareIds = false;
      for (Entry file : files) {
        Claim claim = file.path().contains("/") ? null : claims.of(file).orElse(null);
        if (claim == null) {
          continue;
        }
        boolean bare = claim.student().isEmpty() || Naming.isVersion(claim.student());
        boolean repeatsFolder = !claim.doubt().isEmpty() && startsWithFolder(file, prefix);
        if (bare || repeatsFolder) {
          bareIds = true;
        } else if (folders.isEmpty() || !claim.file().label().isEmpty() || file.isNamedZip()) {
          owners.add(claim.student());
        }
      }
      if (owners.size() > 1) {
        return prefix;
      }
      if (claims.hasProblemFolders()) {
        return prefix.isEmpty() || download.zipped() || naming.oneProblem ? prefix : best;
      }
      if (bareIds || folders.isEmpty()) {
        return best; // This is one student's folder.
      }
      // One folder in a zip wraps even a class of one; in a folder, it is that student.
      best = download.zipped() ? prefix : best;
      prefix += folders.iterator().next() + "/";
    }
  }

  private static boolean startsWithFolder(Entry file, String prefix) {
    List<String> folders = Text.items(prefix, "/");
    return !folders.isEmpty() && Naming.extendsId(file.name(), folders.get(folders.size() - 1));
  }

  /** Whether the folders of problems hold several students, rather than one student's drafts. */
  private static boolean recur(List<Entry> files, Claims claims) {
    Map<String, Set<String>> byFolder = new HashMap<>();
    for (Entry file : files) {
      claims
          .of(file)
          .filter(claim -> !Naming.isVersion(claim.student()))
          .ifPresent(
              claim ->
                  byFolder
                      .computeIfAbsent(Naming.top(file.path(), ""), key -> new HashSet<>())
                      .add(claim.student()));
    }
    return byFolder.values().stream().anyMatch(students -> students.size() > 1);
  }

  /** The files below a prefix, with their paths from there. */
  static List<Entry> below(List<Entry> files, String prefix) {
    return files.stream()
        .filter(file -> file.path().startsWith(prefix))
        .map(file -> file.at(file.path().substring(prefix.length())))
        .toList();
  }

  /**
   * The folders right below a prefix: those that hold files from {@link #below}, and empty ones.
   */
  static Set<String> folders(List<Entry> below, List<String> allFolders, String prefix) {
    return Stream.concat(
            below.stream().map(Entry::path),
            allFolders.stream()
                .filter(folder -> folder.startsWith(prefix))
                .map(folder -> folder.substring(prefix.length())))
        .filter(path -> path.contains("/") && !path.startsWith("../"))
        .map(path -> Naming.top(path, ""))
        .collect(toCollection(TreeSet::new));
  }
}
