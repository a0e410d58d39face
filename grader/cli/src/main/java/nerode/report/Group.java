package nerode.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.assignment.Problem;
import nerode.grading.Result;

/**
 * The students whose wrong answers to one problem accept the same language.
 *
 * @param position of the problem in the assignment
 */
record Group(int position, String id, List<Graded> students) {
  /** Largest first, then by id. */
  static List<Group> of(int problem, List<Graded> all) {
    Map<String, Group> groups = new TreeMap<>();
    for (Graded graded : all) {
      Result result = graded.paper().results().get(problem);
      if (!result.group().isEmpty()) {
        groups
            .computeIfAbsent(result.group(), id -> new Group(problem, id, new ArrayList<>()))
            .students()
            .add(graded);
      }
    }
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> -group.students().size()))
        .toList();
  }

  /** The first student's answer. */
  Result sample() {
    return resultOf(students.get(0));
  }

  Result resultOf(Graded student) {
    return student.paper().results().get(position);
  }

  Problem problem() {
    return sample().problem();
  }

  /** The counterexample, which all in the group share. */
  String fault() {
    Result.Mismatch mismatch = requireNonNull(sample().mismatch());
    return (mismatch.shouldAccept() ? "rejects " : "accepts ")
        + Csv.word(mismatch.alphabet(), mismatch.counterexample());
  }
}
