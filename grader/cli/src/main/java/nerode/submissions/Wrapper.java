package nerode.submissions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import nerode.grading.ProblemNames;

/** Finds the folders around a class, by going down until several students appear. */
final class Wrapper {
  /** A name with no more than this after its problem's id, as in q1_v2, names no student. */
  private static final int LONGEST_SUFFIX = 3;

  private Wrapper() {}

  /** The folders with a / at the end; empty if there are none. */
  static String of(Download download, List<Entry> files, Naming naming) {
    String best = "";
    for (String prefix = ""; ; ) {
      Set<String> folders = new TreeSet<>();
      List<Entry> direct = new ArrayList<>();
      for (Entry file : files) {
        if (isBelow(file.path(), prefix)) {
          folders.add(Naming.top(file.path(), prefix));
        } else if (file.path().startsWith(prefix) && !file.isBackup()) {
          direct.add(file);
        }
      }
      for (String folder : download.folders()) {
        if (isBelow(folder, prefix)) {
          folders.add(Naming.top(folder, prefix));
        }
      }
      Set<String> owners = new HashSet<>(folders);
      for (Entry file : direct) {
        Naming.Around name = naming.around(file.name()).orElse(null);
        if (name != null && name.before().isEmpty() && name.after().length() <= LONGEST_SUFFIX) {
          return best; // Answers under their bare ids: this is one student's folder.
        } else if (name != null) {
          owners.add(name.before().isEmpty() ? file.name() : name.before());
        } else if (file.isNamedZip()
            || (folders.isEmpty() && (naming.oneProblem || naming.isCombined(file)))) {
          owners.add(ProblemNames.stem(file.name()));
        }
      }
      if (owners.size() > 1) {
        return folders.stream().anyMatch(naming::isProblem) && !download.zipped() ? best : prefix;
      }
      if (folders.isEmpty()) {
        return best;
      }
      // One folder in a zip wraps even a class of one; in a folder, it is that student.
      String only = folders.iterator().next();
      best = download.zipped() && !naming.isProblem(only) ? prefix : best;
      prefix += only + "/";
    }
  }

  private static boolean isBelow(String path, String prefix) {
    return path.startsWith(prefix) && path.indexOf('/', prefix.length()) >= 0;
  }
}
