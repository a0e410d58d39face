package nerode.gradebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.submissions.Entry;
import nerode.submissions.Student;
import nerode.text.Text;

/**
 * What one student handed in at one time.
 *
 * @param when sorts attempts by time; empty if the download does not tell
 * @param address what the LMS needs to route feedback back
 * @param keys other ids by which a gradebook may know the student
 */
public record Attempt(Student student, String when, String address, List<Key> keys) {
  public Attempt(Student student, String when, String address) {
    this(student, when, address, List.of());
  }

  public Attempt with(Student changed) {
    return new Attempt(changed, when, address, keys);
  }

  /** Each student's latest attempt, whole. Where times do not tell, the last in the list counts. */
  public static List<Attempt> latest(List<Attempt> attempts) {
    Map<String, List<Attempt>> byStudent = new TreeMap<>();
    attempts.forEach(
        attempt ->
            byStudent.computeIfAbsent(attempt.student.id(), id -> new ArrayList<>()).add(attempt));
    return byStudent.values().stream().flatMap(Attempt::latestOfEach).toList();
  }

  /** Where students type their own id, two people may give the same. */
  private static Stream<Attempt> latestOfEach(List<Attempt> sameId) {
    Map<List<?>, List<Attempt>> people = new LinkedHashMap<>();
    for (Attempt attempt : sameId) {
      List<?> who = attempt.keys.isEmpty() ? List.of() : Names.parts(attempt.student.name());
      people.computeIfAbsent(who, key -> new ArrayList<>()).add(attempt);
    }
    List<Attempt> latest = people.values().stream().map(Attempt::latestOfOne).toList();
    String doubt =
        "One id was given under several names: "
            + Text.some(latest.stream().map(attempt -> attempt.student.name()).toList())
            + ". They were graded apart.";
    return latest.stream()
        .map(
            attempt ->
                latest.size() == 1 ? attempt : attempt.with(attempt.student.flagging(doubt)));
  }

  private static Attempt latestOfOne(List<Attempt> all) {
    if (all.size() == 1) {
      return all.get(0);
    }
    boolean timed = all.stream().noneMatch(attempt -> attempt.when.isEmpty());
    List<Attempt> sorted =
        timed ? all.stream().sorted(Comparator.comparing(Attempt::when)).toList() : all;
    Attempt last = sorted.get(all.size() - 1);
    Attempt before = sorted.get(all.size() - 2);
    boolean tied = !timed || before.when.equals(last.when);
    if (tied
        && all.stream()
            .allMatch(attempt -> Entry.same(attempt.student.files(), last.student.files()))) {
      return last; // The same download, given twice.
    }
    Student student =
        last.student.noting(
            "Of "
                + all.size()
                + " attempts, only the latest was graded"
                + (timed && last.when.contains("-") ? " (" + last.when + ")." : "."));
    if (tied) {
      student =
          student.flagging(
              "It is not certain which of the "
                  + all.size()
                  + " attempts is the latest; the last one listed was graded.");
    } else if (all.stream()
        .anyMatch(attempt -> attempt.student.files().size() > last.student.files().size())) {
      student =
          student.flagging(
              "An earlier attempt has more files than the latest, which alone was graded.");
    }
    return last.with(
        student.after(
            sorted.subList(0, all.size() - 1).stream()
                .flatMap(attempt -> attempt.student.files().stream())
                .toList()));
  }
}
