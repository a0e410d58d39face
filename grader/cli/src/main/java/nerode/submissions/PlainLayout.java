package nerode.submissions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import nerode.assignment.Assignment;
import nerode.grading.Paper.Unmatched;

/**
 * Submissions that come from no LMS: a folder or zip for each student, flat files such as
 * s01_q1.jff, or a folder for each problem, perhaps inside a wrapper folder.
 */
public final class PlainLayout {
  private final Naming naming;
  private final Map<String, List<Entry>> students = new TreeMap<>();

  /** The students who have no folder, so that their id was cut out of the names of files. */
  private final Set<String> cutOut = new HashSet<>();

  private final List<Unmatched> strays = new ArrayList<>();

  public PlainLayout(Assignment assignment) {
    naming = new Naming(assignment);
  }

  /** In order of id, flagged where the names leave doubt about who is who. */
  public List<Student> students() {
    return new Identities(students, cutOut, naming).students();
  }

  /** Files that belong to no student. */
  public List<Unmatched> strays() {
    return strays;
  }

  public void add(Download download) {
    List<Entry> files = new ArrayList<>();
    for (Entry file : download.files()) {
      if (("/" + file.path() + "/").contains("/../")) {
        strays.add(new Unmatched(file.path(), "its path leads out of the zip"));
      } else {
        files.add(file);
      }
    }
    String wrapper = Wrapper.of(download, files, naming);
    Map<String, Boolean> isProblem = new HashMap<>();
    for (String folder : download.folders()) {
      String top = folder.startsWith(wrapper) ? Naming.top(folder, wrapper) : "";
      if (!top.isEmpty()
          && !top.equals("..")
          && !isProblem.computeIfAbsent(top, naming::isProblem)) {
        filesOf(top);
      }
    }
    List<Entry> flat = new ArrayList<>();
    for (Entry file : files) {
      if (!file.path().startsWith(wrapper)) {
        strays.add(new Unmatched(file.path(), "it lies beside the folder of the class"));
        continue;
      }
      String top = Naming.top(file.path(), wrapper);
      String rest = file.path().substring(wrapper.length() + top.length());
      if (rest.isEmpty()) {
        flat.add(file.at(top));
      } else if (isProblem.computeIfAbsent(top, naming::isProblem)) {
        String owner = ownerInFolderOf(top, Naming.top(rest, "/"));
        cutOut.add(owner);
        filesOf(owner).add(file.at(top + rest));
      } else {
        filesOf(top).add(file.at(rest.substring(1)));
      }
    }
    addFlat(flat, download.name());
  }

  /** In the folder q1, both ada.jff and ada_q1.jff are ada's. */
  private String ownerInFolderOf(String problem, String name) {
    return naming
        .around(name)
        .filter(around -> naming.problems.exactly(problem).equals(Optional.of(around.problem())))
        .map(Naming.Around::owner)
        .filter(owner -> !owner.isEmpty())
        .orElse(Naming.owner(name));
  }

  private void addFlat(List<Entry> files, String downloadName) {
    boolean onlyFlat = students.isEmpty();
    List<Entry> unnamed = new ArrayList<>();
    for (Entry file : files) {
      String owner = naming.around(file.name()).map(Naming.Around::owner).orElse(null);
      if (owner == null) {
        unnamed.add(file);
      } else if (!owner.isEmpty() || onlyFlat) {
        cutOut.add(owner);
        filesOf(owner.isEmpty() ? downloadName : owner).add(file);
      } else {
        stray(file, "its name has no student in it");
      }
    }
    boolean byName = students.isEmpty() && naming.oneProblem;
    unnamed.removeIf(Entry::isBackup);
    for (Entry file : unnamed) {
      String stem = Naming.owner(file.name());
      Optional<String> owner =
          students.keySet().stream()
              .filter(
                  id ->
                      stem.equals(id)
                          || (!byName && !file.isNamedZip() && Naming.extendsId(stem, id)))
              .max(Comparator.comparingInt(String::length));
      if (owner.isPresent()) {
        filesOf(owner.get()).add(file);
      } else if (byName
          || file.isNamedZip()
          || naming.isCombined(file)
          || (onlyFlat && stem.chars().anyMatch(Character::isDigit))) {
        filesOf(stem).add(file);
      } else {
        stray(file, "its name matches no problem");
      }
    }
  }

  private void stray(Entry file, String reason) {
    strays.add(new Unmatched(file.path(), "it is in no student's folder, and " + reason));
  }

  private List<Entry> filesOf(String id) {
    return students.computeIfAbsent(id, key -> new ArrayList<>());
  }
}
