package nerode.exercise.classes;

import java.util.List;
import java.util.Optional;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.exercise.Brief;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Verdict;
import nerode.notation.TypedAnswer;
import nerode.text.UnreadableException;

/** The number of Myhill-Nerode classes. */
record Index(Brief brief) implements Exercise<Integer> {
  private static final Finding.Type TOO_HIGH =
      Finding.lead(Level.COUNTEREXAMPLE, "That is too many: the language has fewer classes.");
  private static final Finding.Type TOO_LOW =
      Finding.lead(Level.COUNTEREXAMPLE, "That is too few: the language has more classes.");

  @Override
  public String task() {
    return "Give the number of Myhill-Nerode classes.";
  }

  @Override
  public Input input() {
    return new Input(Input.Type.LINE, "12");
  }

  @Override
  public List<Reading<Integer>> read(String text) throws UnreadableException {
    return NumberReader.read(TypedAnswer.of(text, brief.alphabet()));
  }

  @Override
  public Judgement judge(Integer index, Budget budget) {
    int right = brief.regular().map(Dfa::size).orElse(0);
    if (right == 0) {
      return Judgement.of(Verdict.UNCHECKED);
    }
    return index == right
        ? Judgement.of(Verdict.CORRECT)
        : Judgement.incorrect(
            (index > right ? TOO_HIGH : TOO_LOW).with(), Finding.MODEL.with("answer", right));
  }

  @Override
  public Optional<String> model() {
    return brief.regular().map(reference -> "" + reference.size());
  }

  @Override
  public boolean isSealable() {
    return false;
  }
}
