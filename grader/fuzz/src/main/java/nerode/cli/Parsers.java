package nerode.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Given;
import nerode.assignment.Assignment;
import nerode.assignment.InvalidAssignmentException;
import nerode.automata.Budget;
import nerode.automata.TooLargeException;
import nerode.document.Documents;
import nerode.feedback.Feedback;
import nerode.format.Answers;
import nerode.grading.Grader;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.regex.Plus;
import nerode.report.Tex;
import nerode.review.Overrides;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import nerode.text.Decoder;
import nerode.text.RichText;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import org.jspecify.annotations.NullMarked;

/**
 * Jazzer's target: any bytes give an answer, an assignment or a located error, and nothing else.
 */
@NullMarked
public final class Parsers {
  private static final String OWN_FAULT = "Nerode itself failed";
  private static final Answers ANSWERS = AssignmentFile.ANSWERS;

  private static final Assignment HOMEWORK = homework();
  private static final Grader GRADER = new Grader(HOMEWORK);

  private Parsers() {}

  /** One problem for each parser of typed answers; sealed where a repair would only cost time. */
  private static Assignment homework() {
    String given =
        "given: {automaton: {start: p, accept: [r], transitions: {p: {a: q, b: r}, q: {a: p, b: r},"
            + " r: {}}}}";
    List<String> problems =
        Stream.of(
                "dfa, seal: {salt: s, sha256: '" + "1".repeat(64) + "'}",
                "index",
                "representatives",
                "suffix, pair: [a, b]",
                "classes",
                "words",
                "state-partition",
                "marking-table",
                "subset-construction",
                "regex",
                "nfa",
                "trace, word: ab",
                "membership, words: [a, ab, bb]",
                "counterexample, reference: {regex: a*}")
            .toList();
    String yaml =
        IntStream.range(0, problems.size())
                .mapToObj(
                    i -> "\n- {id: q" + i + ", " + given + ", answer: " + problems.get(i) + "}")
                .collect(joining())
            + "\n"
            + "- {id: proof, answer: non-regular, reference: {set: a^n b^n}}\n"
            + "- {id: either, answer: regular-or-not, reference: {set: w w^R}}";
    try {
      return Assignment.read(
          "pack: 2\nalphabet: [a, b]\nproblems:" + yaml, path -> new byte[0], ANSWERS);
    } catch (InvalidAssignmentException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    // The fuzzer learns these words from the comparisons below, and errors quote their input.
    if (Decoder.characters(bytes).contains("Nerode")) {
      return;
    }
    List<Upload> file = List.of(Upload.of("answers", bytes));
    requireNoFailure(GRADER.grade(file));
    // Every third problem, so that an input that suits one reader soon meets it.
    for (int p = bytes.length % 3; p < HOMEWORK.problems().size(); p += 3) {
      requireNoFailure(GRADER.grade(file, HOMEWORK.problems().get(p)));
    }
    try {
      Given.of(ANSWERS.read(Documents.text(bytes), null), null, Plus.UNION, "", Budget.standard());
    } catch (UnreadableException | TooLargeException e) {
      // A refusal is a proper outcome.
    }
    String text = Decoder.characters(bytes);
    readAssignment(text, bytes);
    String key = bytes.length % 2 == 0 ? "set" : "grammar";
    readAssignment(
        "alphabet: [a, b]\nproblems: [{id: q, answer: membership, words: [ab], reference: {"
            + key
            + ": "
            + Yaml.scalar(text)
            + "}}]",
        bytes);
    RichText.of(text, false).mathematics().forEach(formula -> Tex.SETTER.mathMl(formula.text()));
    try {
      Overrides.read(
          List.of(Sheet.of(Path.of("overrides.csv"), bytes, Overrides.COLUMNS)),
          HOMEWORK,
          List.of(new Student("s06", "s06", List.of())));
    } catch (UsageException e) {
      // So is this one.
    }
  }

  private static void readAssignment(String yaml, byte[] referred) {
    try {
      Assignment.read(yaml, path -> referred, ANSWERS);
    } catch (InvalidAssignmentException e) {
      if (e.getMessage() != null && e.getMessage().contains(OWN_FAULT)) {
        throw new IllegalStateException(e);
      }
    }
  }

  /**
   * The grader turns its own faults into a verdict, so that a class goes on; here they must show.
   */
  private static void requireNoFailure(Paper paper) {
    for (Result result : paper.results()) {
      String told = String.join(" ", Feedback.of(result).sentences());
      if (told.contains(OWN_FAULT)) {
        throw new IllegalStateException(result.problem().id() + ": " + told);
      }
    }
  }
}
