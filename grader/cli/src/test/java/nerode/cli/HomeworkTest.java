package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What an instructor writes: mathematics, problems for staff to grade, and the slips that YAML
 * invites.
 */
class HomeworkTest extends Sandbox {
  private Outcome validate(String keys) throws IOException {
    return nerode(
        "validate",
        write("hw.yaml", "alphabet: [a, b]\nproblems:\n- id: q\n  " + keys.replace("\n", "\n  ")),
        "--html",
        dir.resolve("page.html"));
  }

  @Test
  void theKeyHasNoModelAnswerThatBreaksTheLimitOnStates() throws IOException {
    Path homework =
        write(
            "hw.yaml",
            "alphabet: [a, b]\n"
                + "problems: [{id: q, answer: nfa, max_states: 3, reference: {regex:"
                + " '(a|b)*a(a|b)'}}]");
    assertThat(nerode("validate", homework, "--html", dir.resolve("key.html"), "--key").ok().err())
        .contains("the key has no model answer");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          $\\{a^n b^{2n+1} \\mid n \\geq 0\\}$ ¦ {aⁿb²ⁿ⁺¹ ∣ n ≥ 0} ¦ 1
          \\(\\#_a(w) \\not\\equiv 0 \\pmod{3}\\) ¦ #ₐ(w) ≢ 0 (mod 3) ¦ 1
          $\\text{if $x$ is <b>}$ then $\\lvert x \\rvert \\bmod 2$ ¦ if x is <b> then |x| mod 2 ¦ 2
          $\\frac12 x \\equiv_L {0 \\choose 1} \\text{ 50% }$ ¦ (1/2)x ≡_L (0; 1) 50% ¦ 1
          $\\{a^m \\mid m > 0\\}$ or $(0 < i \\lt j \\gt 2)$ ¦ {aᵐ ∣ m > 0} or (0 < i < j > 2) ¦ 2
          From $5 to $6, a*b* and c*d ¦ From $5 to $6, a*b* and c*d ¦ 0
          It ends in $, and \\$ is a sign ¦ It ends in $, and $ is a sign ¦ 0
          `$a$` and $L^*$ ¦ "$a$" and L* ¦ 1
          """)
  void mathematicsIsSetAndNothingElseIs(String prompt, String plain, int formulas)
      throws IOException {
    Outcome outcome = validate("reference: {regex: a}\nprompt: '" + prompt + "'").ok();
    assertThat(outcome.out()).contains("  " + plain + "\n");
    assertThat(outcome.err()).isEmpty();
    assertThat(Jsoup.parse(read("page.html")).select("math")).hasSize(formulas);
    assertThat(Jsoup.parse(read("page.html")).select("b, em, script")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          prompt: '$\\foo$';reference: {regex: a} ¦ \\foo is not known ¦ did you mean
          prompt: 'a \\textbf{b}';reference: {regex: a} ¦ outside a closed ¦ did you mean
          prompt: "$m \\neq n$";reference: {regex: a} ¦ \\neq into a control character; put this text in single quotes ¦ did you mean
          prompt: "$\\emptyset$";reference: {regex: a} ¦ \\emptyset into a control ¦ did you mean
          alphabet: [a-z];reference: {length: {equals: 1}} ¦ write {from: a, to: z} ¦ did you mean
          reference: {regex: "a^nb^n"} ¦ write {set: "a^nb^n"} ¦ did you mean
          reference: {regex: [a, b]} ¦ not a list ¦ quotes
          reference: {length: {unequals: 1}} ¦ the keys are ¦ did you mean
          reference: {length: {greater_than: 1}} ¦ did you mean "more_than" ¦ at_least"
          reference: {length: {mod: 2, equals: 0, at_least: 1}} ¦ a bound is on the remainder ¦ did you mean
          given: {a: {regex: bb}};reference: {contains: a} ¦ is taken for a word ¦ did you mean
          reference: {start: p} ¦ the keys are ¦ did you mean
          reference: {contians: a} ¦ did you mean "contains" ¦ missing
          reference: {sum: {weights: {a: 1, b: -1}, equals: 0}} ¦ not regular ¦ did you mean
          """)
  void aSlipIsNamed(String keys, String told, String notTold) throws IOException {
    assertThat(validate(keys.replace(";", "\n")).err()).contains(told).doesNotContain(notTold);
  }

  @Test
  void theKeyHasAModelAnswerForEveryProblem() throws IOException {
    Path homework = ROOT.resolve("assignments/9-reading-automata.yaml");
    assertThat(nerode("validate", homework, "--html", dir.resolve("key.html"), "--key").ok().err())
        .isEmpty();
    assertThat(Jsoup.parse(read("key.html")).select("section"))
        .allMatch(section -> section.text().contains("Model answer"));
    nerode("validate", homework, "--html", dir.resolve("handout.html")).ok();
    assertThat(read("handout.html")).doesNotContain("turn every arrow", "remember after");
  }

  @Test
  void aRowIsHeldBackUntilItsManualProblemHasPoints() throws IOException {
    Path homework =
        write("hw.yaml", TINY.replace("answer: regex, reference: {regex: b}", "answer: manual"));
    Path download =
        write(
            "class.zip",
            zip(
                "one_101_1_q1.txt",
                "a",
                "one_101_2_q2.pdf",
                "%PDF-1.4",
                "two_102_3_q1.txt",
                "a",
                "three_103_4_q1.txt",
                "a",
                "three_103_5_scan.pdf",
                "%PDF-1.4"));
    assertThat(grade(homework, download).ok().out()).contains("2 rows are held back");
    assertThat(read("out/lms/grades.csv")).contains("102").doesNotContain("101", "103");
    assertThat(results().findValuesAsText("verdict"))
        .containsExactly("correct", "unchecked", "correct", "missing", "correct", "missing");
    assertThat(
            grade(
                    homework,
                    download,
                    "--overrides",
                    write("seen.csv", "student,problem,points,comment\n103,(submission),,seen\n"))
                .ok()
                .out())
        .contains("2 rows are held back");
    assertThat(
            grade(
                    homework,
                    download,
                    "--overrides",
                    write("points.csv", "student,problem,points\n101,q2,5\n103,q2,1\n"))
                .ok()
                .out())
        .doesNotContain("held back");
    assertThat(scores()).isEqualTo("101=10 102=5 103=6");
    assertThat(read("out/lms/grades.csv")).contains("101", "103");
  }

  @Test
  void aLimitNeedsToSuitOnlyOneOfSeveralForms() throws IOException {
    assertThat(
            validate(
                    """
                    answer: [dfa, nfa]
                    max_states: 3
                    reference: {nth_from_end: {n: 2, symbol: a}}
                    """)
                .ok()
                .err())
        .isEmpty();
  }
}
