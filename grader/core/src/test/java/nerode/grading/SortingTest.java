package nerode.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import nerode.Samples;
import nerode.assignment.Assignment;
import nerode.exercise.Finding;
import nerode.exercise.Verdict;
import nerode.intake.Unmatched;
import nerode.intake.Upload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SortingTest {
  private static final Assignment HOMEWORK =
      Samples.assignment(
          """
          alphabet: [a, b]
          problems:
            - {id: q1, answer: nfa, reference: {regex: a}}
            - {id: q10, answer: regex, reference: {regex: b}}
            - {id: q2a, answer: regex, reference: {regex: 'a*'}}
            - {id: even-b, answer: index, reference: {regex: '(a|ba*b)*'}, files: "*parity*"}
          """);
  private static final String PICTURE =
      "\\begin{tikzpicture}\n"
          + "\\n"
          + "ode[first] (p) {}; \\n"
          + "ode[state,accepting] (q) {}; \\path (p) edge node {a} (q);\n"
          + "\\end{tikzpicture}\n";
  private static final String PREAMBLE =
      "\\documentclass{article}\n\\tikzset{first/.style={state,initial}}\n";

  private static Paper grade(String... pathsAndTexts) {
    return new Grader(HOMEWORK)
        .grade(
            IntStream.range(0, pathsAndTexts.length / 2)
                .mapToObj(
                    i -> Upload.of(pathsAndTexts[2 * i], pathsAndTexts[2 * i + 1].getBytes(UTF_8)))
                .toList());
  }

  private static String verdicts(Paper paper) {
    return paper.results().stream().map(result -> result.verdict().key()).collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "Q1.JFF, q1",
    "q1 (1).jff, q1",
    "q1-2.jff, q1",
    "q1.jff.txt, q1",
    "q01.jff, q1",
    "hw1q1.jff, q1",
    "problem 1.nfa, q1",
    "q1/answer.jff, q1",
    "q1_final.jff, q1",
    "q10.jff, q10",
    "q1a.jff, ''",
    "q1_a.jff, ''",
    "q11.jff, ''",
    "seq1.jff, ''",
    "hw1.jff, ''",
    "q1_q10.jff, ''",
    "AdaFake_L1_q2a.jff, q2a",
    "ada_fake_L1_q2_a.jff, q2a",
    "Ada_L1_q2_A.jff, q2a",
    "L1_q2a.jff, q2a",
    "q2.jff, ''",
    "q2ab.jff, ''",
    "EvenB.txt, even-b",
    "even_b.txt, even-b",
    "My Parity q1.txt, even-b"
  })
  void namesMatchProblems(String path, String id) {
    Paper paper = grade(path, "a");
    assertThat(
            paper.results().stream()
                .filter(result -> !result.file().isEmpty())
                .map(result -> result.problem().id())
                .collect(joining()))
        .isEqualTo(id);
    assertThat(paper.unmatched()).hasSize(id.isEmpty() ? 1 : 0);
  }

  @Test
  void ofTwoFilesTheRuleChoosesAndNeverTheScore() {
    Result result =
        grade("q10.txt", "b", "q10 (1).txt", "a", "q10 (2).pdf", "%PDF-1.4").results().get(1);
    assertThat(result.verdict()).isEqualTo(Verdict.INCORRECT);
    assertThat(Samples.told(result))
        .doesNotContain("would be a correct")
        .contains("q10 (1).txt was taken, not q10.txt, q10 (2).pdf");
    assertThat(
            grade("q10.txt", "b", "copy/q10.txt", "b\r\n")
                .results()
                .get(1)
                .findings(Finding.Role.REVIEW))
        .isEmpty();
  }

  @Test
  void aLineOfOddWhiteSpaceIsNoHeading() {
    assertThat(verdicts(grade("all.txt", "\u001c\nq10: b")))
        .isEqualTo("missing correct missing missing");
  }

  @Test
  void withOneProblemTheNameDoesNotMatter() {
    Grader grader =
        new Grader(Samples.assignment(Samples.source("answer: regex, reference: {regex: a}")));
    assertThat(verdicts(grader.grade(List.of(Upload.of("untitled", "a".getBytes(UTF_8))))))
        .isEqualTo("correct");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        name: Ada
        q1:
          start: p
          accept: [q]
          transitions: {p: {a: q}}
        q10: "b"  # sure
        Q2a: {regex: 'a*'}
        even-b: 2
        """,
        "q1:\n  start: p\n  accept: [q]\n  transitions:\n\tp: {a: q}\nq10: b\nq2a: a*\neven-b: 2\n",
        "q1:\n\tstart: p\n  accept: [q]\n  transitions:\n    p: {a: q}\nq10: b\nq2a: a*\neven-b: 2",
        """
        answers:
          q1: |
            δ a b
            ->p q -
            *q - -
          q10: b
          q2a: [a]*
          even-b: 2
        """,
        "{\"q1\": {\"start\": \"p\", \"accept\": [\"q\"], \"transitions\": {\"p\": {\"a\":"
            + " \"q\"}}},\n"
            + "\t\"q10\": \"b\", \"q2a\": \"a*\", \"even-b\": 2}",
        """
        Ada Fake

        ## Problem 1: one a
        ```
        start: p
        accept: [q]
        transitions: {p: {a: q}}
        ```

        Question 10. b
        q2a) a*

        even-b
        2
        """,
      })
  void oneFileMayAnswerEveryProblem(String text) {
    Paper paper = grade("homework.txt", text);
    assertThat(verdicts(paper)).isEqualTo("correct correct correct correct");
    assertThat(paper.unmatched()).isEmpty();
  }

  @Test
  void inACombinedFileNothingIsDroppedAndLinesAreTheFiles() {
    Paper paper = grade("all.yaml", "q10: b\nq10: a\nq9: a\neven-b: 2\nq2a: (a\n");
    assertThat(verdicts(paper)).isEqualTo("missing unreadable unreadable correct");
    assertThat(paper.results().get(1).flaw().reason()).contains("answered twice");
    assertThat(paper.results().get(2).flaw().line()).isEqualTo(5);
    assertThat(paper.unmatched())
        .singleElement()
        .extracting(Unmatched::reason)
        .asString()
        .contains("line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\section*{Problem 1}\n@",
        "\\section{Answers}\n% nerode: q1\n@",
        "\\begin{figure}\n@\\caption{An NFA}\\label{fig:q1}\\end{figure}\n",
        "\\textbf{Q1.} Here:\n@"
      })
  void picturesAreTiedToProblems(String part) {
    String wrong = PICTURE.replace("{a}", "{b}");
    Paper paper =
        grade(
            "hw.tex",
            PREAMBLE
                + wrong
                + part.replace("@", PICTURE)
                + wrong.replaceAll("(?m)^", "% ")
                + "% nerode: q2a\n$a^*$\n");
    assertThat(verdicts(paper)).isEqualTo("correct missing correct missing");
    assertThat(paper.unmatched()).hasSize(1);
  }

  @Test
  void picturesThatCannotBeTiedGoToReview() {
    for (Paper paper :
        List.of(
            grade("hw.tex", PREAMBLE + PICTURE + PICTURE),
            grade("q1.tex", PREAMBLE + PICTURE + PICTURE),
            grade("hw.tex", PREAMBLE + "\\section{q1}" + PICTURE + PICTURE))) {
      assertThat(paper.results().get(0).points()).isZero();
      assertThat(paper.results().get(0).findings(Finding.Role.REVIEW)).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\section*{Problem 1}\n@\\section*{Problem 2}\\subsection*{(a)} It is $a^*$.",
        "\\begin{enumerate}\\item @\\item\\begin{enumerate}\\item"
            + " $a^*$\\end{enumerate}\\end{enumerate}",
        """
        \\section{One a}
        @\\section{Many}\\begin{enumerate}[(a)]\\item From @ we get
        \\[a^*\\]\\end{enumerate}\
        """,
        "\\newcommand{\\task}[1]{\\section*{Task #1}}\\task{1}@\\task{2a} $a^*$"
      })
  void aDocumentNumbersItsAnswersOfEveryKind(String body) {
    assertThat(verdicts(grade("hw.tex", PREAMBLE + body.replace("@", PICTURE))))
        .isEqualTo("correct missing correct missing");
  }

  @Test
  void aStateNamedLikeTheProblemIsNoHeading() {
    assertThat(verdicts(grade("q1.txt", "start: q0\naccept: q1\nq0:\n  a -> q1\nq1:\n")))
        .startsWith("correct");
    assertThat(verdicts(grade("all.txt", "q1:\nstart: q1\naccept: q10\nq1: a -> q10\n\nq2a: a*")))
        .isEqualTo("correct missing correct missing");
  }
}
