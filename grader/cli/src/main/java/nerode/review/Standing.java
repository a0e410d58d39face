package nerode.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.exercise.Points;
import nerode.exercise.Verdict;
import nerode.grading.Result;

/** How the class did on one problem. */
public record Standing(
    Problem problem, Map<Verdict, Integer> counts, BigDecimal mean, List<Group> groups) {
  public static List<Standing> of(Assignment assignment, List<Graded> all) {
    List<Standing> standings = new ArrayList<>();
    for (int p = 0; p < assignment.problems().size(); p++) {
      Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
      BigDecimal sum = BigDecimal.ZERO;
      for (Graded graded : all) {
        Result result = graded.paper().results().get(p);
        counts.merge(result.verdict(), 1, Integer::sum);
        sum = sum.add(graded.points(result));
      }
      standings.add(
          new Standing(
              assignment.problems().get(p),
              counts,
              Points.scaled(sum, BigDecimal.ONE, BigDecimal.valueOf(Math.max(1, all.size()))),
              Group.of(p, all)));
    }
    return standings;
  }

  public int count(Verdict verdict) {
    return counts.getOrDefault(verdict, 0);
  }

  /** Said when the class's answers suggest that the problem itself is at fault. */
  public Optional<String> warning() {
    return agreement().or(this::impossibleForm);
  }

  private Optional<String> impossibleForm() {
    return count(Verdict.CORRECT) > 0 || count(Verdict.WRONG_FORM) < 2
        ? Optional.empty()
        : Optional.of(
            "On "
                + problem.id()
                + ", "
                + count(Verdict.WRONG_FORM)
                + " students have the right language and none has the right form. Check the kind of"
                + " answer"
                + ", and any limit on its size.");
  }

  /** More students agree on one wrong language than have the right one. */
  private Optional<String> agreement() {
    int right = count(Verdict.CORRECT) + count(Verdict.WRONG_FORM);
    return groups.stream()
        .filter(group -> group.sample().mismatch() != null)
        .findFirst()
        .filter(group -> group.students().size() > Math.max(right, 1))
        .map(
            group ->
                "On "
                    + problem.id()
                    + ", "
                    + group.students().size()
                    + " students agree on one wrong language (it "
                    + group.fault()
                    + ") and "
                    + right
                    + (right == 1 ? " has" : " have")
                    + " the right one. Check the reference and the prompt.");
  }
}
