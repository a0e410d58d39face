package nerode.submissions;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.automata.Limits;
import nerode.format.Text;
import nerode.format.Tokens;
import nerode.format.UnreadableException;
import nerode.grading.Paper.Unmatched;
import nerode.grading.ProblemNames;
import nerode.grading.Sections;

/**
 * Submissions that come from no LMS: a folder or zip for each student, or flat files such as
 * s01_q1.jff, perhaps inside a wrapper folder.
 */
public final class PlainLayout {
  /** The list or homework number that students put between their name and the problem. */
  private static final Pattern LIST_NUMBER =
      Pattern.compile("(?i)[ _.-]+(?:l|hw|list|lista|homework|sheet)[ _-]?\\d+$");

  private final ProblemNames names;
  private final boolean oneProblem;
  private final Map<String, List<Entry>> students = new TreeMap<>();
  private final List<Unmatched> strays = new ArrayList<>();

  public PlainLayout(Assignment assignment) {
    names = new ProblemNames(assignment.problems());
    oneProblem = assignment.problems().size() == 1;
  }

  public List<Student> students() {
    Map<String, List<String>> alike =
        students.keySet().stream().collect(Collectors.groupingBy(id -> Tokens.of(id).key()));
    return students.entrySet().stream()
        .map(
            entry ->
                withDoubts(new Student(entry.getKey(), entry.getKey(), entry.getValue()), alike))
        .toList();
  }

  /** Names alone say who is who here, so one student may look like two, and two like one. */
  private Student withDoubts(Student student, Map<String, List<String>> alike) {
    List<String> twins =
        new ArrayList<>(alike.getOrDefault(Tokens.of(student.id()).key(), List.of()));
    twins.remove(student.id());
    if (!twins.isEmpty()) {
      student = student.flagging("This may be the same student as " + twins.get(0) + ".");
    }
    Set<String> places = new TreeSet<>();
    for (Entry file : student.files()) {
      List<String> folders = Text.split(file.path(), '/');
      places.add(
          folders.subList(0, folders.size() - 1).stream()
              .filter(folder -> names.inFileName(folder).isEmpty())
              .findFirst()
              .orElse(""));
    }
    return places.size() < 2 || places.contains("")
        ? student
        : student.flagging(
            "The files lie in several folders ("
                + places.stream().limit(3).collect(joining(", "))
                + "), and were graded as one student's. If each is a student, give the folder above"
                + " them as SUBMISSIONS.");
  }

  /** The student that a file or zip is named after, without the number of a second copy. */
  private static String owner(String fileName) {
    return ProblemNames.stem(fileName).replaceFirst("(?<=.) ?\\(\\d{1,3}\\)$", "").strip();
  }

  /** Files that belong to no student. */
  public List<Unmatched> strays() {
    return strays;
  }

  public void add(Download download) {
    List<Entry> files = new ArrayList<>();
    for (Entry file : download.files()) {
      if (Text.split(file.path(), '/').contains("..")) {
        strays.add(new Unmatched(file.path(), "its path leads out of the zip"));
      } else {
        files.add(file);
      }
    }
    String wrapper = wrapper(files, download);
    for (String folder : download.folders()) {
      if (folder.startsWith(wrapper)
          && folder.length() > wrapper.length()
          && !isProblem(top(folder, wrapper))
          && !top(folder, wrapper).equals("..")) {
        filesOf(top(folder, wrapper));
      }
    }
    List<Entry> flat = new ArrayList<>();
    for (Entry file : files) {
      if (!file.path().startsWith(wrapper)) {
        strays.add(new Unmatched(file.path(), "it lies beside the folder of the class"));
        continue;
      }
      String top = top(file.path(), wrapper);
      String rest = file.path().substring(wrapper.length() + top.length());
      if (rest.isEmpty()) {
        flat.add(file.at(top));
      } else if (isProblem(top)) {
        filesOf(owner(top(rest, "/"))).add(file.at(top + rest));
      } else {
        filesOf(top).add(file.at(rest.substring(1)));
      }
    }
    addFlat(flat, download.name());
  }

  /** A folder per problem, as in q1/s01.jff. A folder named 1 is more likely a student. */
  private boolean isProblem(String folder) {
    return !Character.isDigit(folder.charAt(0)) && names.exactly(folder).isPresent();
  }

  private void addFlat(List<Entry> files, String downloadName) {
    boolean onlyFlat = students.isEmpty();
    List<Entry> unnamed = new ArrayList<>();
    for (Entry file : files) {
      String stem = ProblemNames.stem(file.name());
      List<ProblemNames.Match> matches = names.inFileName(file.name());
      if (matches.size() != 1) {
        unnamed.add(file);
        continue;
      }
      String before =
          trimmed(
              LIST_NUMBER
                  .matcher("_" + trimmed(stem.substring(0, matches.get(0).from())))
                  .replaceFirst(""));
      String owner =
          before.isEmpty()
              ? trimmed(stem.substring(matches.get(0).to()).replaceFirst("\\(\\d+\\)$", ""))
              : before;
      if (!owner.isEmpty() || onlyFlat) {
        filesOf(owner.isEmpty() ? downloadName : owner).add(file);
      } else {
        strays.add(
            new Unmatched(
                file.path(), "it is in no student's folder, and its name has no student in it"));
      }
    }
    boolean byName = students.isEmpty() && oneProblem;
    unnamed.removeIf(Entry::isBackup);
    for (Entry file : unnamed) {
      String stem = owner(file.name());
      Optional<String> owner =
          students.keySet().stream()
              .filter(
                  id -> stem.equals(id) || (!byName && !file.isNamedZip() && isPrefix(id, stem)))
              .max(Comparator.comparingInt(String::length));
      if (owner.isPresent()) {
        filesOf(owner.get()).add(file);
      } else if (byName
          || file.isNamedZip()
          || isCombined(file)
          || (onlyFlat && stem.chars().anyMatch(Character::isDigit))) {
        filesOf(stem).add(file);
      } else {
        strays.add(
            new Unmatched(
                file.path(), "it is in no student's folder, and its name matches no problem"));
      }
    }
  }

  private static boolean isPrefix(String id, String stem) {
    return stem.length() > id.length()
        && stem.startsWith(id)
        && " _-.".indexOf(stem.charAt(id.length())) >= 0;
  }

  private boolean isCombined(Entry file) {
    try {
      return Sections.isCombined(Text.decode(file.read(Limits.FILE_BYTES)), names);
    } catch (IOException | UnreadableException | RuntimeException e) {
      return false;
    }
  }

  /** The folders around the class, with a / at the end; empty if there are none. */
  private String wrapper(List<Entry> files, Download download) {
    String prefix = "";
    String best = "";
    while (true) {
      String at = prefix;
      List<Entry> here = files.stream().filter(file -> file.path().startsWith(at)).toList();
      List<Entry> direct =
          here.stream()
              .filter(file -> file.path().indexOf('/', at.length()) < 0 && !file.isBackup())
              .toList();
      Set<String> folders = new TreeSet<>();
      Stream.concat(here.stream().map(Entry::path), download.folders().stream())
          .filter(path -> path.startsWith(at) && path.indexOf('/', at.length()) >= 0)
          .forEach(path -> folders.add(top(path, at)));
      Set<String> owners = new HashSet<>(folders);
      for (Entry file : direct) {
        List<ProblemNames.Match> matches = names.inFileName(file.name());
        String before =
            matches.size() == 1
                ? trimmed(file.name().substring(0, matches.get(0).from()))
                : ProblemNames.stem(file.name());
        if (before.isEmpty()
            && ProblemNames.stem(file.name()).length() <= matches.get(0).to() + 4) {
          return best; // Answers under their bare ids: this is one student's folder.
        }
        if (matches.size() == 1
            || file.isNamedZip()
            || (folders.isEmpty() && (oneProblem || isCombined(file)))) {
          owners.add(before.isEmpty() ? file.name() : before);
        }
      }
      if (owners.size() > 1) {
        return folders.stream().anyMatch(this::isProblem) && !download.zipped() ? best : prefix;
      }
      if (folders.isEmpty()) {
        return best;
      }
      // One folder in a zip wraps even a class of one; in a folder, it is that student.
      best = download.zipped() && !isProblem(folders.iterator().next()) ? prefix : best;
      prefix += folders.iterator().next() + "/";
    }
  }

  private static String top(String path, String prefix) {
    int slash = path.indexOf('/', prefix.length());
    return path.substring(prefix.length(), slash < 0 ? path.length() : slash);
  }

  private static String trimmed(String text) {
    return text.replaceAll("^[ _.-]++|[ _.-]++$", "");
  }

  private List<Entry> filesOf(String id) {
    return students.computeIfAbsent(id, key -> new ArrayList<>());
  }
}
