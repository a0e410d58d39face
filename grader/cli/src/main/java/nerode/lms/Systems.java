package nerode.lms;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nerode.gradebook.Lms;
import nerode.submissions.Download;
import nerode.submissions.Entry;
import nerode.submissions.UsageException;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/** Every LMS, and which of them a download comes from. */
public final class Systems {
  /** Canvas comes last, since its file names are the least distinctive. */
  static final List<Lms> ALL =
      List.of(new Moodle(), new Blackboard(), new Brightspace(), new Gradescope(), new Canvas());

  private Systems() {}

  /** Whether some LMS would give a file this path. */
  public static boolean claim(String path) {
    return ALL.stream().anyMatch(lms -> lms.claims(path));
  }

  static @Nullable Lms named(String name) {
    if (name.equalsIgnoreCase("none")) {
      return null;
    }
    return ALL.stream()
        .filter(lms -> lms.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--lms is one of canvas, moodle, blackboard, brightspace, gradescope and none,"
                        + " not "
                        + Text.quote(name)));
  }

  static @Nullable Lms recognized(List<Download> downloads) {
    Set<Lms> found = new LinkedHashSet<>();
    for (Download download : downloads) {
      ALL.stream().filter(lms -> isFrom(lms, download)).findFirst().ifPresent(found::add);
    }
    if (found.size() > 1) {
      throw new UsageException(
          "these downloads come from "
              + found.stream().map(Lms::name).collect(joining(" and "))
              + "; grade them one at a time");
    }
    return found.stream().findFirst().orElse(null);
  }

  /**
   * Students' own folders may hold files with any name, so the LMS's must be most of them. A folder
   * that was added beside the LMS's counts as one, however many files it has.
   */
  private static boolean isFrom(Lms lms, Download download) {
    Map<Boolean, List<String>> paths =
        download.files().stream()
            .map(Entry::path)
            .filter(path -> !path.endsWith("index.html"))
            .collect(Collectors.partitioningBy(lms::claims));
    List<String> claimed = paths.getOrDefault(true, List.of());
    if (claimed.isEmpty()) {
      return false;
    }
    String root = root(lms, claimed);
    long others =
        paths.getOrDefault(false, List.of()).stream()
            .map(
                path -> {
                  int slash = path.indexOf('/', root.length());
                  return path.startsWith(root) && slash >= 0 ? path.substring(0, slash) : path;
                })
            .distinct()
            .count();
    return claimed.size() >= others + (claimed.size() + others > 3 ? 1 : 0)
        && lms.believes(claimed);
  }

  /** The folder that most of an LMS's submissions lie in, with a / at the end; or empty. */
  static String root(Lms lms, List<String> paths) {
    Map<String, Integer> counts = new TreeMap<>();
    for (String path : paths) {
      int start = 0;
      for (int slash = path.indexOf('/');
          slash >= 0 && lms.claims(path.substring(slash + 1));
          slash = path.indexOf('/', slash + 1)) {
        start = slash + 1;
      }
      counts.merge(path.substring(0, start), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }
}
