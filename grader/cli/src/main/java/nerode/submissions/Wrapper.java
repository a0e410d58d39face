package nerode.submissions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import nerode.grading.ProblemNames;

/** Finds the folders around a class, by going down until several students appear. */
final class Wrapper {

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
      boolean bareIds = false;
      for (Entry file : direct) {
        Naming.Around name = naming.around(file.name()).orElse(null);
        if (name != null && name.before().isEmpty() && name.ending().isEmpty()) {
          bareIds = true;
        } else if (name != null) {
          owners.add(name.owner());
        } else if (file.isNamedZip()
            || (folders.isEmpty() && (naming.oneProblem || naming.isCombined(file)))) {
          owners.add(ProblemNames.stem(file.name()));
        }
      }
      if (owners.size() > 1) {
        return folders.stream().anyMatch(naming::isProblem) && !download.zipped() ? best : prefix;
      }
      if (bareIds || folders.isEmpty()) {
        return best; // This is one student's folder.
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
