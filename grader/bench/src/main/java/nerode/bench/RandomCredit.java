package nerode.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.assignment.Assignment;
import nerode.assignment.InvalidAssignmentException;
import nerode.automata.Dfa;
import nerode.exercise.Evidence;
import nerode.exercise.Verdict;
import nerode.format.Answers;
import nerode.format.Format;
import nerode.grading.Grader;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.text.XmlElement;

/** What a random DFA of the right size earns, and how often repairs of larger ones are proved. */
final class RandomCredit {
  private static final int ROUNDS = 2_000;
  private static final Answers ANSWERS =
      new Answers(
          text -> {
            throw XmlElement.malformed(text, 1);
          });

  private RandomCredit() {}

  static void run() throws InvalidAssignmentException {
    Random random = new Random(1);
    for (String reference :
        List.of(
            "{count: {of: b, mod: 2, equals: 0}}",
            "{regex: 'a*b*'}",
            "{complement: {contains: abab}}",
            "{nth_from_end: {n: 3, symbol: a}}")) {
      Assignment assignment = assignment("reference: " + reference);
      int size = assignment.problems().get(0).brief().regular().orElseThrow().size();
      double mean =
          Stream.generate(
                  () ->
                      grade(
                          assignment,
                          Dfa.of(
                              Machines.AB,
                              size,
                              0,
                              (q, a) -> random.nextInt(size),
                              q -> random.nextBoolean())))
              .filter(result -> result.verdict() == Verdict.INCORRECT)
              .limit(ROUNDS)
              .mapToDouble(result -> result.points().doubleValue())
              .average()
              .orElseThrow();
      Bench.print("%s, %d states: a random wrong DFA earns %.1f%%", reference, size, mean);
    }
    int proved = 0;
    for (int wrong = 0; wrong < ROUNDS; ) {
      Dfa answer = Machines.random(random, 2 + random.nextInt(21));
      Assignment assignment =
          assignment(
              "reference: {automaton: {"
                  + Format.YAML
                      .write(Machine.of(answer), List::of)
                      .strip()
                      .replace("transitions:\n", "transitions: {")
                      .replace("\n", ", ")
                  + "}}}");
      for (int slips = 1 + random.nextInt(8); slips > 0; slips--) {
        answer = Machines.slip(answer, random);
      }
      Evidence.Repair repair = grade(assignment, answer).repair();
      wrong += repair == null ? 0 : 1;
      proved += repair != null && repair.minimal() ? 1 : 0;
    }
    Bench.print(
        "2 to 22 states with 1 to 8 slips: %d of %d repairs proved minimal", proved, ROUNDS);
  }

  /** Of one problem, q, with these keys. */
  static Assignment assignment(String keys) throws InvalidAssignmentException {
    return Assignment.read(
        "alphabet: [a, b]\npartial_credit: true\nproblems: [{id: q, points: 100, " + keys + "}]",
        path -> new byte[0],
        ANSWERS);
  }

  private static Result grade(Assignment assignment, Dfa answer) {
    Upload file = Upload.of("q", Format.YAML.write(Machine.of(answer), List::of).getBytes(UTF_8));
    return new Grader(assignment).grade(List.of(file)).results().get(0);
  }
}
