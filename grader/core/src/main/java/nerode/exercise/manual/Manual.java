package nerode.exercise.manual;

import java.util.List;
import java.util.Optional;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Verdict;

/** An answer that waits for staff to give it points. */
record Manual() implements Exercise<String> {
  private static final Finding.Type WAITS =
      Finding.lead(Level.VERDICT, "Staff grade this problem by hand.");
  private static final Finding.Type TO_GRADE =
      Finding.review(Level.STAFF, Finding.Cause.MANUAL, "The answer is to be graded by hand.");

  @Override
  public String task() {
    return "Answer in your own words, as text, a PDF or a photo. Staff grade this by hand.";
  }

  @Override
  public Input input() {
    return new Input(Input.Type.FREE, "");
  }

  @Override
  public List<Reading<String>> read(String text) {
    return List.of(Reading.of(text));
  }

  @Override
  public Judgement judge(String answer, Budget budget) {
    return Judgement.of(Verdict.UNCHECKED).with(WAITS.with(), TO_GRADE.with());
  }

  @Override
  public Optional<String> model() {
    return Optional.empty();
  }

  @Override
  public boolean isSealable() {
    return false;
  }

  @Override
  public boolean isGradedByStaff() {
    return true;
  }
}
