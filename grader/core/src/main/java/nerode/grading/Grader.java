package nerode.grading;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Dfa;
import nerode.exercise.Evidence;
import nerode.exercise.Finding;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Verdict;
import nerode.intake.ProblemNames;
import nerode.intake.Sorting;
import nerode.intake.Unmatched;
import nerode.intake.Upload;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/** Grades answers to one assignment. It keeps no state, so threads may share it. */
public final class Grader {
  /** How many files that were not taken are tried on a problem, and how long they may be. */
  private static final int MOST_TRIED = 10;

  private static final int LONGEST_TRIED = 50_000;

  private static final Finding.Type ALL_FILES = Finding.fault("Your answer is in {files}.");
  private static final Finding.Type HOW_TO_TYPE =
      Finding.help(Level.VERDICT, "Such an answer is typed like this: `example`.");
  private static final Finding.Type OTHER_PROBLEM =
      Finding.lead(Level.HINT, "This is the language of problem {id}. Did you mix up the two?");
  private static final Finding.Type SWAPPED =
      Finding.review(
          Level.HINT,
          Finding.Cause.FILES,
          "The answer is right for problem {id}, so files may have been swapped.");
  private static final Finding.Type FILE_CHOSEN =
      Finding.review(
          Level.VERDICT,
          Finding.Cause.FILES,
          "Several files could answer this problem. {taken} was taken, not {others}.");
  private static final Finding.Type MAY_BE_STRAY =
      Finding.review(
          Level.VERDICT,
          Finding.Cause.STRAY_FILE,
          "The answer may be in a file that matched no problem: {files}.");
  // Told to a student, these two would pick the right one out of any number of guesses.
  private static final Finding.Type OTHER_IS_RIGHT =
      Finding.review(Level.STAFF, Finding.Cause.FILES, "{file} would be a correct answer.");
  private static final Finding.Type STRAY_IS_RIGHT =
      Finding.review(
          Level.STAFF,
          Finding.Cause.FILES,
          "{file} would be a correct answer, but it is not named after this problem.");

  private final Assignment assignment;
  private final ProblemNames names;

  /** The problems by the group that a right answer would have, were it handed in for another. */
  private final Map<String, Problem> byGroup = new HashMap<>();

  public Grader(Assignment assignment) {
    this.assignment = assignment;
    this.names = new ProblemNames(assignment.problems());
    for (Problem problem : assignment.problems()) {
      Dfa language = problem.exercise().answerLanguage().orElse(null);
      if (language != null && assignment.problems().size() > 1) {
        byGroup.putIfAbsent(Evidence.group(language.table()), problem);
      }
    }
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

  /**
   * The paths of the files that could answer a problem, with the one that {@link #grade} takes
   * first.
   */
  public List<String> candidates(List<Upload> files, Problem problem) {
    return new Sorting(names, files, null)
        .candidates(problem).stream().map(Sorting.Candidate::file).distinct().toList();
  }

  /** A result that was kept {@link Result#withoutWork}, with its answer read again. */
  public Result withWork(Result result, List<Upload> files) {
    return result.showing(
        Arbiter.of(result.problem(), texts(files, null).getOrDefault(result.problem().id(), ""))
            .show(result.reading()));
  }

  private Paper grade(Sorting sorting, List<Problem> problems) {
    List<Result> results = new ArrayList<>();
    List<Unmatched> unmatched = new ArrayList<>(sorting.unmatched());
    for (Problem problem : problems) {
      List<Sorting.Candidate> candidates = sorting.candidates(problem);
      Result result =
          candidates.isEmpty()
              ? new Result(problem, "", Judgement.of(Verdict.MISSING), 0, null, null, List.of())
              : grade(problem, candidates.get(0));
      if (problem.exercise().isGradedByStaff()) {
        // Several photos are the pages of one answer.
        result =
            candidates.size() > 1
                ? result.with(
                    ALL_FILES.with(
                        "files",
                        candidates.stream()
                            .map(Sorting.Candidate::file)
                            .distinct()
                            .collect(joining(", "))))
                : result;
      } else if (candidates.size() > 1) {
        List<Sorting.Candidate> others = candidates.subList(1, candidates.size());
        result = passingOver(result, candidates.get(0), others);
        String reason = candidates.get(0).file() + " was taken for " + problem.id() + " instead";
        others.forEach(
            other ->
                unmatched.add(new Unmatched(other.file(), reason, true, false, List.of(problem))));
      }
      results.add(sorting.unmatched().isEmpty() ? result : besideStrays(result, sorting));
    }
    return new Paper(
        results.stream().map(result -> unlessRepeated(result, results)).toList(),
        List.copyOf(unmatched));
  }

  /**
   * Where the other problem has its right answer too, no files were swapped, and staff have nothing
   * to mend.
   */
  private Result unlessRepeated(Result result, List<Result> all) {
    Problem other = byGroup.get(result.group());
    return other != null
            && all.stream()
                .anyMatch(its -> its.problem().equals(other) && its.verdict() == Verdict.CORRECT)
        ? result.judged(
            result
                .judgement()
                .keeping(finding -> !finding.type().template().equals(SWAPPED.template())))
        : result;
  }

  private Result grade(Problem problem, Sorting.Candidate candidate) {
    if (candidate.flaw() != null && !problem.exercise().isGradedByStaff()) {
      return Arbiter.refusal(
          problem,
          candidate.file(),
          candidate.tooLarge() ? Verdict.TOO_LARGE : Verdict.UNREADABLE,
          candidate.flaw());
    }
    Result result = Arbiter.of(problem, candidate.text()).decide(candidate.file());
    if (result.verdict() == Verdict.UNREADABLE && result.work() == null && candidate.isTyped()) {
      return result.with(HOW_TO_TYPE.with("example", problem.exercise().input().example()));
    }
    Problem other = byGroup.get(result.group());
    if (other == null) {
      return result;
    }
    // This tells of the other problem too, so its level has a say.
    Level level = other.settings().feedback().allows(Level.HINT) ? Level.HINT : Level.STAFF;
    return result
        .judged(result.judgement().leadingWith(OTHER_PROBLEM.from(level).with("id", other.id())))
        .with(SWAPPED.from(level).with("id", other.id()));
  }

  /** Asks for review unless the files that lost are copies of the one taken. */
  private static Result passingOver(
      Result result, Sorting.Candidate taken, List<Sorting.Candidate> others) {
    List<Sorting.Candidate> different =
        others.stream().filter(other -> !other.isCopyOf(taken)).toList();
    if (different.isEmpty()) {
      return result;
    }
    Result chosen =
        result.with(
            FILE_CHOSEN.with(
                "taken",
                taken.file(),
                "others",
                Text.some(different.stream().map(Sorting.Candidate::file).toList())));
    return rightFile(result, different)
        .map(file -> chosen.with(OTHER_IS_RIGHT.with("file", file)))
        .orElse(chosen);
  }

  private static Result besideStrays(Result result, Sorting sorting) {
    List<String> strays =
        sorting.unmatched().stream()
            .filter(
                file ->
                    file.named().contains(result.problem())
                        || file.named().stream()
                            .noneMatch(named -> sorting.candidates(named).isEmpty()))
            .map(Unmatched::file)
            .distinct()
            .toList();
    Result told =
        result.verdict() == Verdict.MISSING && !strays.isEmpty()
            ? result.with(MAY_BE_STRAY.with("files", Text.some(strays)))
            : result;
    return rightFile(result, sorting.loose())
        .map(file -> told.with(STRAY_IS_RIGHT.with("file", file)))
        .orElse(told);
  }

  /** A file that was not taken earns nothing, but a reviewer should not have to open it. */
  private static Optional<String> rightFile(Result result, List<Sorting.Candidate> files) {
    return files.stream()
        .filter(
            file ->
                result.verdict() != Verdict.CORRECT
                    && !file.text().isBlank()
                    && file.text().length() <= LONGEST_TRIED)
        .limit(MOST_TRIED)
        .filter(file -> Arbiter.of(result.problem(), file.text()).isCorrect())
        .map(Sorting.Candidate::file)
        .findFirst();
  }
}
