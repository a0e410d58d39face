package nerode.exercise.construction;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.answer.Construct;
import nerode.answer.Formula;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.answer.State;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.exercise.Brief;
import nerode.exercise.Evidence;
import nerode.exercise.Finding;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Mismatch;
import nerode.exercise.Points;
import nerode.exercise.Score;
import nerode.exercise.Verdict;
import nerode.regex.Regex;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** One automaton or regex on its way to a judgement. The verdict comes first, and is cheap. */
final class Appraisal {
  private static final Finding.Type RIGHT =
      Finding.lead(Level.VERDICT, "Your {noun} {verb} exactly the right words.");
  private static final Finding.Type WRONG_FORM =
      Finding.lead(Level.VERDICT, "The language is right, but the form is not what was asked.");
  private static final Finding.Type WRONG =
      Finding.summary("The language of your {noun} is not the one asked for.");
  private static final Finding.Type NO_START =
      Finding.lead(
          Level.VERDICT, "Your answer could not be read: no state is marked as the start state.");
  private static final Finding.Type MISTAKE = Finding.lead(Level.HINT, "{message}");
  private static final Finding.Type BY_MISTAKE =
      Finding.score("Your instructor gives {earned} {earned|point|points} for this answer.");

  private final Construction exercise;
  private final Brief brief;
  private final Construct answer;
  private final @Nullable Machine machine;
  private final @Nullable Regex regex;
  private final List<Note> notes;
  private final Dfa language;
  private final boolean right;
  private final FormCheck form;
  private final @Nullable SubsetCheck subsets;

  Appraisal(Construction exercise, Construct answer, Budget budget) throws UnreadableException {
    this.exercise = exercise;
    this.brief = exercise.brief();
    this.answer = answer;
    if (answer instanceof Machine drawn) {
      machine = drawn;
      regex = null;
      notes = drawn.notes();
      language = drawn.language(brief.alphabet(), budget);
    } else {
      Formula formula = (Formula) answer;
      regex = formula.parse();
      machine = null;
      notes = formula.expression().notes(regex, brief.alphabet());
      language = regex.language(budget);
    }
    right = exercise.isRight(language);
    form = new FormCheck(exercise, machine, language, right);
    subsets =
        exercise.form() == Form.SUBSET_CONSTRUCTION
                && machine != null
                && machine.withoutScratch().isDeterministic()
            ? new SubsetCheck(exercise.givenMachine(), machine.withoutScratch())
            : null;
  }

  Verdict verdict() {
    if (machine != null && machine.starts().isEmpty()) {
      return Verdict.UNREADABLE;
    }
    return !right
        ? Verdict.INCORRECT
        : form.isFine() && (subsets == null || subsets.fault().isEmpty())
            ? Verdict.CORRECT
            : Verdict.WRONG_FORM;
  }

  Judgement judgement() {
    Verdict verdict = verdict();
    int states = machine == null ? 0 : machine.size();
    Judgement judgement = Judgement.of(verdict).noting(notes).noting(form.notes());
    if (verdict == Verdict.UNREADABLE) {
      return withoutStart(judgement, requireNonNull(machine));
    }
    String noun = machine == null ? "regex" : "automaton";
    Optional<Mistake> mistake =
        exercise.mistakes().stream().filter(known -> known.language().equals(language)).findFirst();
    List<Finding> leads = new ArrayList<>();
    if (right) {
      leads.add(
          verdict == Verdict.CORRECT
              ? RIGHT.with("noun", noun, "verb", machine == null ? "matches" : "accepts")
              : WRONG_FORM.with());
    }
    form.foreignSymbol().ifPresent(leads::add);
    mistake.ifPresent(known -> leads.add(MISTAKE.with("message", known.message())));
    if (subsets != null) {
      subsets.fault().ifPresent(fault -> leads.add(onDrawing(fault)));
    }
    Diagnosis diagnosis = right ? null : new Diagnosis(exercise, answer, language);
    judgement =
        judgement
            .with(leads)
            .with(diagnosis == null ? form.surplus() : diagnosis.findings())
            .with(form.faults());
    Mismatch mismatch = diagnosis == null ? null : diagnosis.mismatch();
    if (regex != null && mismatch != null) {
      judgement = judgement.with(Matching.of(regex, language, mismatch.counterexample()));
    }
    Dfa reference = verdict == Verdict.CORRECT ? null : brief.regular().orElse(null);
    Mending mending = Mending.NONE;
    if (reference != null) {
      mending =
          !right || brief.settings().givesPartialCredit()
              ? Mending.search(exercise, answer, reference)
              : Mending.NONE;
      BigDecimal set = mistake.map(Mistake::points).orElse(null);
      judgement =
          judgement
              .with(mending.hints())
              .earning(
                  set != null
                      ? new Score(set, List.of(BY_MISTAKE.with("earned", Points.text(set))))
                      : new Credit(exercise, answer, reference, language, form, mending)
                          .score(subsets));
    }
    boolean solved = reference != null && brief.settings().feedback().allows(Level.SOLUTION);
    return (right ? judgement : judgement.with(WRONG.with("noun", noun)))
        .with(
            new Evidence(
                states,
                language.size(),
                right ? "" : Evidence.group(language.table()),
                mismatch,
                mending.size(),
                solved && reference != null ? Machine.of(reference) : null));
  }

  /**
   * A finding about the reached part, with its state as it is numbered among all that are drawn.
   */
  private Finding onDrawing(Finding finding) {
    return finding.at(requireNonNull(machine).indexOf(finding.facts().getOrDefault("state", "")));
  }

  /** It is not read, since it has no language; but it is repaired like any other. */
  private Judgement withoutStart(Judgement judgement, Machine drawn) {
    Dfa reference = brief.regular().orElse(null);
    Mending mending = reference == null ? Mending.NONE : Mending.search(exercise, drawn, reference);
    Judgement told =
        judgement
            .with(NO_START.with())
            .with(mending.hints())
            .with(new Evidence(drawn.size(), 0, "", null, mending.size(), null));
    // From whichever state it starts, a machine with one mark throughout accepts everything or
    // nothing.
    boolean uniform = drawn.names(State::accepting).size() % drawn.size() == 0;
    return reference == null
        ? told
        : told.earning(
            new Credit(exercise, answer, reference, language, form, mending).withoutStart(uniform));
  }
}
