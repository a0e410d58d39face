package nerode.grading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Expression;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.TooLargeException;
import nerode.format.Answers;
import nerode.grading.Finding.Kind;
import nerode.intake.ProblemNames;
import nerode.intake.Sorting;
import nerode.intake.Unmatched;
import nerode.intake.Upload;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Grades answers to one assignment. It keeps no state, so threads may share it. */
public final class Grader {
  private static final String TYPED_AUTOMATON =
      "{start: p, accept: [q], transitions: {p: {a: q, b: p}, q: {a: q}}}";

  /** How many files that were not taken are tried on a problem, and how long they may be. */
  private static final int MOST_TRIED = 10;

  private static final int LONGEST_TRIED = 50_000;

  private final Assignment assignment;
  private final Answers answers;
  private final ProblemNames names;

  public Grader(Assignment assignment, Answers answers) {
    this.assignment = assignment;
    this.answers = answers;
    this.names = new ProblemNames(assignment.problems());
  }

  /** Finds one student's answers among their files, and grades each. */
  public Paper grade(List<Upload> files) {
    return grade(new Sorting(names, files, null), assignment.problems());
  }

  /** Takes the files as answers to one problem, whatever their names. */
  public Paper grade(List<Upload> files, Problem problem) {
    return grade(new Sorting(names, files, problem), List.of(problem));
  }

  /** The text that {@link #grade} takes for each problem's id; empty for a file that has none. */
  public Map<String, String> texts(List<Upload> files, @Nullable Problem only) {
    Sorting sorting = new Sorting(names, files, only);
    Map<String, String> texts = new LinkedHashMap<>();
    for (Problem problem : assignment.problems()) {
      sorting.candidates(problem).stream()
          .limit(1)
          .forEach(taken -> texts.put(problem.id(), taken.text()));
    }
    return texts;
  }

  /** A result that was kept {@link Result#withoutWork}, with its automaton or regex read again. */
  public Result withWork(Result result, List<Upload> files) {
    Problem problem = result.problem();
    try {
      Answer answer = answers.read(texts(files, null).getOrDefault(problem.id(), ""));
      return answer instanceof Drawing drawing
          ? result.showing(drawing.over(problem.alphabet()), "")
          : result.showing(null, ((Expression) answer).text(problem.alphabet()));
    } catch (UnreadableException e) {
      throw new IllegalStateException(result.file() + " changed while it was being graded", e);
    }
  }

  private Paper grade(Sorting sorting, List<Problem> problems) {
    List<Result> results = new ArrayList<>();
    List<Unmatched> unmatched = new ArrayList<>(sorting.unmatched());
    for (Problem problem : problems) {
      List<Sorting.Candidate> candidates = sorting.candidates(problem);
      Draft draft =
          candidates.isEmpty() ? new Draft(problem, "") : grade(problem, candidates.get(0));
      if (candidates.size() > 1) {
        unmatched.addAll(
            passOver(draft, candidates.get(0), candidates.subList(1, candidates.size())));
      }
      if (!sorting.unmatched().isEmpty()) {
        boolean found = nameRightFile(draft, sorting.loose(), Kind.MISNAMED_FILE_IS_RIGHT);
        List<String> strays =
            sorting.unmatched().stream()
                .filter(
                    file ->
                        file.named().contains(problem)
                            || file.named().stream()
                                .noneMatch(named -> sorting.candidates(named).isEmpty()))
                .map(Unmatched::file)
                .toList();
        if (!found && candidates.isEmpty() && !strays.isEmpty()) {
          draft.add(Kind.FILES_UNMATCHED, Text.some(strays));
        }
      }
      results.add(draft.finish());
    }
    return new Paper(List.copyOf(results), List.copyOf(unmatched));
  }

  /** A file that was not taken earns nothing, but a reviewer should not have to open it. */
  private boolean nameRightFile(Draft draft, List<Sorting.Candidate> files, Kind finding) {
    if (draft.verdict == Verdict.CORRECT) {
      return false;
    }
    Optional<Sorting.Candidate> right =
        files.stream()
            .filter(file -> !file.text().isBlank() && file.text().length() <= LONGEST_TRIED)
            .limit(MOST_TRIED)
            .filter(file -> judge(draft.problem, file).verdict == Verdict.CORRECT)
            .findFirst();
    right.ifPresent(file -> draft.add(finding, file.file()));
    return right.isPresent();
  }

  /** Lists the files that lost to another, and asks for review unless they are copies of it. */
  private List<Unmatched> passOver(
      Draft draft, Sorting.Candidate taken, List<Sorting.Candidate> others) {
    List<Sorting.Candidate> different =
        others.stream().filter(other -> !other.isCopyOf(taken)).toList();
    if (!different.isEmpty()) {
      draft.add(
          Kind.FILE_CHOSEN,
          taken.file(),
          Text.some(different.stream().map(Sorting.Candidate::file).toList()));
      nameRightFile(draft, different, Kind.OTHER_FILE_IS_RIGHT);
    }
    String reason = taken.file() + " was taken for " + draft.problem.id() + " instead";
    return others.stream()
        .map(other -> new Unmatched(other.file(), reason, true, false, List.of()))
        .toList();
  }

  private Draft grade(Problem problem, Sorting.Candidate candidate) {
    Draft draft = judge(problem, candidate);
    if (draft.verdict == Verdict.UNREADABLE
        && draft.work == null
        && problem.answer().isAutomaton()
        && candidate.isTyped()) {
      draft.add(Kind.HOW_TO_TYPE, TYPED_AUTOMATON);
    }
    return draft;
  }

  private Draft judge(Problem problem, Sorting.Candidate candidate) {
    Draft draft = new Draft(problem, candidate.file());
    Flaw flaw = candidate.flaw();
    Verdict refusal = candidate.tooLarge() ? Verdict.TOO_LARGE : Verdict.UNREADABLE;
    try {
      if (flaw == null) {
        if (problem.answer().isLanguage()) {
          Judge judge = new Judge(draft, assignment);
          Answer answer = answers.read(candidate.text());
          if (answer instanceof Drawing drawing) {
            new MachineGrader(draft, judge).grade(drawing.over(problem.alphabet()));
          } else {
            new RegexGrader(draft, judge, (Expression) answer).grade();
          }
        } else {
          Exercises.grade(draft, candidate.text());
        }
        return draft;
      }
    } catch (UnreadableException e) {
      flaw = e.flaw();
    } catch (TooLargeException e) {
      flaw = new Flaw("it has " + e.getMessage(), 0);
      refusal = Verdict.TOO_LARGE;
    } catch (RuntimeException e) {
      flaw = Flaw.ownFault(e);
    }
    Draft refused = new Draft(problem, candidate.file());
    refused.refuse(refusal, flaw);
    return refused;
  }
}
