package nerode.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nerode.assignment.InvalidAssignmentException;
import nerode.grading.Grader;
import nerode.intake.Upload;
import nerode.text.Text;

/** How long an argument for non-regularity takes to judge, once the code is warm. */
final class Proofs {
  private static final int ROUNDS = 41;

  /** The language, the two lines of the argument, and its verdict. */
  private static final String CASES =
      """
      a^n b^n; family: a^i; suffix: b^i; correct
      a^n b^n; family: a^i; suffix: b; incorrect
      a^n b^n; word: a^p b^p; pump: 2; correct
      a^m b^n : m > n; word: a^(p+1) b^p; pump: 0; correct
      a^m b^n : m > n; word: a^(p+1) b^p; pump: 2; incorrect
      a^m b^n : m != 2n; family: a^(2i); suffix: b^i; correct
      w : #a(w) = #b(w); word: a^p b^p; pump: 0; correct
      w : #a(w) = #b(w); word: (ab)^p; pump: 2; incorrect
      w w^R; word: a^p b b a^p; pump: 2; correct
      w w; family: a^i b; suffix: a^i b; correct
      a^(2^n); word: a^(2^p); pump: 2; correct
      a^m b^n : m != n; word: a^p b^(p+p!); pump: p!/|y| + 1; correct
      a^n : prime(n); word: a^q : prime(q), q >= p; pump: q + 1; correct
      """;

  private Proofs() {}

  static void run() throws InvalidAssignmentException {
    List<Double> medians = new ArrayList<>();
    for (String line : CASES.lines().toList()) {
      List<String> parts = Text.items(line, ";");
      Grader grader =
          new Grader(
              RandomCredit.assignment(
                  "answer: non-regular, reference: {set: '" + parts.get(0) + "'}"));
      List<Upload> answer =
          List.of(Upload.of("q", (parts.get(1) + "\n" + parts.get(2)).getBytes(UTF_8)));
      double[] times = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        long start = System.nanoTime();
        Bench.requireSame(
            List.of(parts.get(3), grader.grade(answer).results().get(0).verdict().key()));
        times[round] = (System.nanoTime() - start) / 1e6;
      }
      Arrays.sort(times);
      medians.add(times[ROUNDS / 2]);
      Bench.print("%8.2f ms  %s", times[ROUNDS / 2], line);
    }
    Collections.sort(medians);
    Bench.print(
        "%d arguments: median %.1f ms, slowest %.0f ms",
        medians.size(), medians.get(medians.size() / 2), Collections.max(medians));
  }
}
