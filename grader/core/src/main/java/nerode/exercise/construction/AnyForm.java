package nerode.exercise.construction;

import static nerode.text.Text.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Construct;
import nerode.answer.Formula;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.exercise.Exercise;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Sealer;
import nerode.exercise.Verdict;
import nerode.exercise.Work;
import nerode.text.UnreadableException;

/**
 * A problem that leaves the form to the student. An answer is judged as the form that it comes
 * nearest to.
 */
record AnyForm(List<Construction> forms) implements Exercise<Construct> {
  @Override
  public String task() {
    return "Give "
        + forms.stream()
            .map(one -> one.task().replaceAll("^Give |\\.$", ""))
            .collect(joining(" or "))
        + ".";
  }

  @Override
  public List<String> rules() {
    return forms.stream().flatMap(one -> one.rules().stream()).distinct().toList();
  }

  /** The most lenient of those for an automaton, or else of those for a regex. */
  private Construction nearest(boolean regex) {
    List<Form> lenient =
        List.of(Form.NFA, Form.EPSILON_FREE_NFA, Form.DFA, Form.MINIMAL_DFA, Form.REGEX);
    return Collections.min(
        forms,
        Comparator.comparingInt(
            one -> regex && one.form() == Form.REGEX ? -1 : lenient.indexOf(one.form())));
  }

  @Override
  public Input input() {
    return nearest(false).input();
  }

  @Override
  public List<Reading<Construct>> read(String text) throws UnreadableException {
    return nearest(false).read(text);
  }

  @Override
  public Verdict verdict(Construct answer, Budget budget) throws UnreadableException {
    return nearest(answer instanceof Formula).verdict(answer, budget);
  }

  @Override
  public Judgement judge(Construct answer, Budget budget) throws UnreadableException {
    return nearest(answer instanceof Formula).judge(answer, budget);
  }

  @Override
  public Work show(Construct answer, String text) {
    return Work.of(answer);
  }

  @Override
  public Optional<String> model() {
    return nearest(false).model();
  }

  @Override
  public Map<String, String> packFields(Sealer sealer) {
    return nearest(false).packFields(sealer);
  }

  @Override
  public boolean isSealable() {
    return true;
  }

  @Override
  public Optional<Dfa> answerLanguage() {
    return nearest(false).answerLanguage();
  }
}
