package nerode.feedback;

import java.util.List;
import nerode.assignment.AnswerKind;
import nerode.assignment.Problem;
import nerode.regex.Plus;
import nerode.text.Text;

/** What a problem asks for, in words. */
public final class Instructions {
  private Instructions() {}

  /** For a student of whose answers several were not found. */
  public static String naming(Problem example) {
    return "No answers were found. Name each file after its problem, as in "
        + fileName(example)
        + ".";
  }

  static String fileName(Problem problem) {
    return problem.id() + (problem.answer().isAutomaton() ? ".jff" : ".txt");
  }

  /** The kind of answer, the alphabet and the rules of form. */
  public static String of(Problem problem) {
    List<String> pair = problem.pair().stream().map(problem.alphabet()::spell).toList();
    String task =
        switch (problem.answer()) {
          case DFA -> "Give a DFA.";
          case MINIMAL_DFA -> "Give a minimal DFA.";
          case NFA -> "Give an NFA.";
          case EPSILON_FREE_NFA -> "Give an NFA with no empty moves.";
          case REGEX -> "Give a regular expression.";
          case SUBSET_CONSTRUCTION ->
              "Give the DFA of the subset construction, each state named by its subset in braces.";
          case INDEX -> "Give the number of Myhill-Nerode classes.";
          case REPRESENTATIVES ->
              "Give one word from each Myhill-Nerode class, with commas between.";
          case SUFFIX ->
              "Give a suffix that separates "
                  + pair.get(0)
                  + " from "
                  + pair.get(1)
                  + ", or write none.";
          case CLASSES ->
              "Give a regular expression for each Myhill-Nerode class, one on each line.";
          case STATE_PARTITION -> "Give the blocks of equivalent states, as in {p, q}, {r}.";
          case MARKING_TABLE ->
              "Give the marking table with x in each marked cell, or list the marked pairs, as in"
                  + " (p, q), (p, r).";
          case WORDS ->
              "Give at least "
                  + Text.count(problem.minWords(), "word")
                  + " in the language after \"in:\", and as many not in it after \"out:\".";
        };
    Plus plus = problem.settings().plus();
    boolean regexes =
        problem.answer() == AnswerKind.REGEX
            || problem.answer() == AnswerKind.CLASSES
            || (problem.given() != null && problem.given().regex().contains("+"));
    return task
        + " The alphabet is "
        + problem.alphabet()
        + "."
        + (problem.maxStates() > 0
            ? " Use at most " + Text.count(problem.maxStates(), "state") + "."
            : "")
        + (problem.answer().isDfa() && problem.settings().needsEveryArrow()
            ? " Draw every arrow."
            : "")
        + (regexes && plus != null ? " + means \"" + plus.meaning() + "\"." : "");
  }
}
