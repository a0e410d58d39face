package nerode.grading;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.answer.Machine;
import nerode.assignment.Assignment;
import nerode.assignment.Key;
import nerode.assignment.Problem;
import nerode.automata.Dfa;
import nerode.automata.TooLargeException;
import nerode.grading.Finding.Kind;
import nerode.text.Sha256;
import org.jspecify.annotations.Nullable;

/** Compares a student's language with the right one, whether it came as an automaton or a regex. */
final class Judge {
  private static final int GROUP_DIGITS = 10;

  private final Draft draft;
  private final Problem problem;
  private final Assignment assignment;

  Judge(Draft draft, Assignment assignment) {
    this.draft = draft;
    this.problem = draft.problem;
    this.assignment = assignment;
  }

  /** Canonical minimal DFAs are isomorphic exactly when they are equal. */
  boolean isRight(Dfa language) {
    return problem.key() instanceof Key.Seal seal
        ? seal.holds(List.of(language))
        : language.equals(problem.reference().orElseThrow());
  }

  /** Records the group, the counterexample and the diagnosis of a wrong language. */
  void explain(Dfa language, @Nullable Machine machine) {
    draft.group = group(language);
    if (!language.alphabet().equals(problem.alphabet())) {
      draft.add(Kind.FOREIGN_DECIDES);
    }
    if (problem.key() instanceof Key.Seal seal) {
      Mismatches.bySeal(draft, language, seal);
    } else {
      Dfa reference = problem.reference().orElseThrow();
      draft.mismatch = Mismatches.shortest(language, reference);
      try {
        new Diagnosis(draft, assignment, language, reference).run(machine);
      } catch (TooLargeException e) {
        // The feedback goes without the rest of it, which changes no verdict.
      }
    }
  }

  /** Gives points to an answer that is not correct; {@code repair} searches toward a reference. */
  void score(Dfa language, Function<Dfa, Optional<Credit.Edits>> repair) {
    if (problem.key() instanceof Key.Reference key) {
      boolean wanted =
          draft.verdict == Verdict.INCORRECT || problem.settings().givesPartialCredit();
      new Credit(draft)
          .forLanguage(language, key, wanted ? repair.apply(key.language()) : Optional.empty());
    } else if (problem.settings().givesPartialCredit()) {
      draft.addOnce(Kind.CREDIT_WHEN_GRADED);
    }
  }

  /** Begins with a letter, so that no spreadsheet takes it for a number. */
  private static String group(Dfa language) {
    String hash = Sha256.of(language.table());
    return "abcdef".charAt(Character.digit(hash.charAt(0), 16) % 6)
        + hash.substring(1, GROUP_DIGITS);
  }
}
