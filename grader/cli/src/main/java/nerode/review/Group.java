package nerode.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.assignment.Problem;
import nerode.automata.Alphabet;
import nerode.automata.Word;
import nerode.exercise.Mismatch;
import nerode.exercise.Verdict;
import nerode.grading.Result;

/**
 * The students whose answers to one problem mean the same, and are wrong or rest on a bound.
 *
 * @param position of the problem in the assignment
 */
public record Group(int position, String id, List<Graded> students) {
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
  public Result sample() {
    return resultOf(students.get(0));
  }

  public Result resultOf(Graded student) {
    return student.paper().results().get(position);
  }

  public Problem problem() {
    return sample().problem();
  }

  /** What is the matter with them all: their counterexample, if they have one. */
  public String fault() {
    Mismatch mismatch = sample().mismatch();
    if (mismatch == null) {
      return sample().verdict() == Verdict.CORRECT
          ? "holds as far as it was checked"
          : "is " + sample().verdict().key();
    }
    return (mismatch.shouldAccept() ? "rejects " : "accepts ")
        + word(mismatch.alphabet(), mismatch.counterexample());
  }

  /** Inside quotation marks, so that a spreadsheet keeps its zeros. */
  public static String word(Alphabet alphabet, Word word) {
    return word.isEmpty() ? "ε" : "\"" + alphabet.spell(word) + "\"";
  }
}
