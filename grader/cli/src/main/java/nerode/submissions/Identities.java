package nerode.submissions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import nerode.assignment.Problem;
import nerode.format.Text;
import nerode.format.Tokens;
import nerode.grading.ProblemNames;

/**
 * Without an LMS, names alone say who is who, so one student may look like two, and two like one.
 */
final class Identities {
  private final Map<String, List<Entry>> files;
  private final Set<String> cutOut;
  private final Naming naming;
  private final Map<String, List<String>> idsByKey = new HashMap<>();
  private final Map<String, List<String>> namesakes = new HashMap<>();
  private final Map<String, Set<String>> doubts = new HashMap<>();

  /**
   * {@code files} has each student's, in order of id; the ids in {@code cutOut} are parts of file
   * names.
   */
  Identities(Map<String, List<Entry>> files, Set<String> cutOut, Naming naming) {
    this.cutOut = cutOut;
    this.files = files;
    this.naming = naming;
    for (String id : files.keySet()) {
      idsByKey.computeIfAbsent(Tokens.of(id).key(), key -> new ArrayList<>()).add(id);
    }
  }

  List<Student> students() {
    files.forEach(
        (id, own) -> {
          findTwins(id, own);
          findOthersFiles(id, own);
          findSeveralFolders(id, own);
        });
    findSeveralEndings();
    List<Student> students = new ArrayList<>();
    files.forEach(
        (id, own) ->
            students.add(
                new Student(
                    id,
                    id,
                    own,
                    false,
                    List.of(),
                    List.copyOf(doubts.getOrDefault(id, Set.of())))));
    return students;
  }

  /** Ada and ada; or ada and ada_new, if no problem is answered by both. */
  private void findTwins(String id, List<Entry> own) {
    idsLike(id).stream()
        .filter(twin -> !twin.equals(id))
        .findFirst()
        .ifPresent(twin -> flagSame(id, twin));
    for (int end = 1; end < id.length(); end++) {
      String shorter = id.substring(0, end);
      List<Entry> others = files.get(shorter);
      if (others != null
          && Naming.extendsId(id, shorter)
          && Collections.disjoint(answered(own), answered(others))) {
        flagSame(id, shorter);
        flagSame(shorter, id);
      }
    }
  }

  private void flagSame(String id, String other) {
    flag(id, "This may be the same student as " + other + ".");
  }

  /** As with q1/late/ada.jff, where "late" passes for a student. */
  private void findOthersFiles(String id, List<Entry> own) {
    for (Entry file : own) {
      for (String other : namesakes.computeIfAbsent(file.name(), this::studentsNamedLike)) {
        if (!Tokens.of(other).key().equals(Tokens.of(id).key())) {
          String reason =
              file.path()
                  + " was taken as "
                  + id
                  + "'s, but is named like the student "
                  + other
                  + ".";
          flag(id, reason);
          flag(other, reason);
        }
      }
    }
  }

  private List<String> studentsNamedLike(String fileName) {
    List<String> ids = idsLike(ProblemNames.stem(fileName));
    return ids.isEmpty() || naming.around(fileName).isPresent() ? List.of() : ids.subList(0, 1);
  }

  /** As with a section's folder, which holds one for each of its students. */
  private void findSeveralFolders(String id, List<Entry> own) {
    Set<String> places = new TreeSet<>();
    for (Entry file : own) {
      List<String> parts = Text.split(file.path(), '/');
      Optional<String> place =
          parts.subList(0, parts.size() - 1).stream()
              .filter(folder -> naming.problems.inFileName(folder).isEmpty())
              .findFirst();
      if (place.isEmpty()) {
        return;
      }
      places.add(place.get());
    }
    if (places.size() > 1) {
      flag(
          id,
          "The files lie in several folders ("
              + Text.some(List.copyOf(places))
              + "), and were graded as one student's. If each is a student, give the folder above"
              + " them as SUBMISSIONS.");
    }
  }

  /** As with jo_q1_doe and jo_q2_roe. An ending that others have too describes the problem. */
  private void findSeveralEndings() {
    Map<String, Set<String>> users = new TreeMap<>();
    for (String id : cutOut) {
      for (Entry file : files.getOrDefault(id, List.of())) {
        naming
            .around(file.name())
            .filter(name -> name.before().equals(id) && !name.ending().isEmpty())
            .ifPresent(
                name -> users.computeIfAbsent(name.ending(), key -> new HashSet<>()).add(id));
      }
    }
    Map<String, List<String>> ownEndings = new HashMap<>();
    users.forEach(
        (ending, ids) -> {
          if (ids.size() == 1) {
            ownEndings.computeIfAbsent(ids.iterator().next(), id -> new ArrayList<>()).add(ending);
          }
        });
    ownEndings.forEach(
        (id, endings) -> {
          if (endings.size() > 1) {
            flag(
                id,
                "The names of the files end differently ("
                    + Text.some(endings)
                    + "), so they may be of several students. They were graded as one's.");
          }
        });
  }

  /** The ids that are a name, but for case and punctuation. */
  private List<String> idsLike(String name) {
    return idsByKey.getOrDefault(Tokens.of(name).key(), List.of());
  }

  /** The ids of the problems that files are named after; a file named after none may answer any. */
  private Set<String> answered(List<Entry> own) {
    Set<String> ids = new HashSet<>();
    for (Entry file : own) {
      List<Problem> named = naming.problems.ofPath(file.path());
      (named.isEmpty() ? naming.problems.all() : named).forEach(problem -> ids.add(problem.id()));
    }
    return ids;
  }

  private void flag(String id, String reason) {
    doubts.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(reason);
  }
}
