package nerode.exercise.construction;

import static java.util.Objects.requireNonNull;
import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Construct;
import nerode.answer.Machine;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.exercise.Brief;
import nerode.exercise.Exercise;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Sealer;
import nerode.exercise.Verdict;
import nerode.exercise.Work;
import nerode.format.Format;
import nerode.regex.StateElimination;
import nerode.repair.Goal;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * A problem that asks for an automaton or a regex. Its language counts before its form.
 *
 * @param maxStates the most states that may be drawn, or 0 for no limit
 */
record Construction(Form form, Brief brief, int maxStates, List<Mistake> mistakes)
    implements Exercise<Construct> {
  @Override
  public String task() {
    return form.task;
  }

  @Override
  public List<String> rules() {
    List<String> rules = new ArrayList<>();
    if (maxStates > 0) {
      rules.add("Use at most " + Text.count(maxStates, "state") + ".");
    }
    if (needsEveryArrow()) {
      rules.add("Draw every arrow.");
    }
    if (form == Form.REGEX
        || brief.givens().values().stream().anyMatch(given -> given.regex().contains("+"))) {
      rules.addAll(brief.plusRule());
    }
    return rules;
  }

  @Override
  public Input input() {
    return form == Form.REGEX
        ? new Input(Input.Type.REGEX, brief.example("(a|b)*ab"))
        : new Input(
            form.isDfa() ? Input.Type.DFA_CANVAS : Input.Type.CANVAS,
            brief.example("{start: p, accept: [q], transitions: {p: {a: q, b: p}, q: {a: q}}}"));
  }

  @Override
  public List<Reading<Construct>> read(String text) throws UnreadableException {
    return brief
        .answers()
        .readings(text, brief.alphabet(), brief.settings().plus(), form == Form.REGEX);
  }

  @Override
  public Verdict verdict(Construct answer, Budget budget) throws UnreadableException {
    return new Appraisal(this, answer, budget).verdict();
  }

  @Override
  public Judgement judge(Construct answer, Budget budget) throws UnreadableException {
    return new Appraisal(this, answer, budget).judgement();
  }

  @Override
  public Work show(Construct answer, String text) {
    return Work.of(answer);
  }

  @Override
  public Optional<String> model() {
    return brief
        .regular()
        // No small NFA is searched for.
        .filter(
            reference ->
                maxStates == 0 || form.isDfa() || Machine.trimmed(reference).size() <= maxStates)
        .map(
            reference ->
                switch (form) {
                  case REGEX -> StateElimination.regex(reference.toNfa(), Budget.standard());
                  case SUBSET_CONSTRUCTION ->
                      Format.YAML.write(SubsetCheck.model(givenMachine()), List::of);
                  default ->
                      Format.YAML.write(
                          needsEveryArrow() ? Machine.of(reference) : Machine.trimmed(reference),
                          List::of);
                });
  }

  @Override
  public Map<String, String> packFields(Sealer sealer) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("max_states", maxStates > 0 ? "" + maxStates : "");
    fields.putAll(
        sealer.seal(
            List.of(brief.regular().orElseThrow()),
            brief.settings().feedback().allows(Level.COUNTEREXAMPLE)));
    fields.put(
        "mistakes", sealer.open() ? mistakes.stream().map(Mistake::yaml).collect(joining()) : "");
    return fields;
  }

  @Override
  public boolean isSealable() {
    return true;
  }

  @Override
  public Optional<Dfa> answerLanguage() {
    return brief.regular();
  }

  /** Canonical minimal DFAs are isomorphic exactly when they are equal. */
  boolean isRight(Dfa language) {
    return brief.seal() != null
        ? brief.seal().holds(List.of(language))
        : language.equals(brief.regular().orElseThrow());
  }

  boolean needsEveryArrow() {
    return form.isDfa() && brief.settings().needsEveryArrow();
  }

  Machine givenMachine() {
    return requireNonNull(brief.given().orElseThrow().machine());
  }

  Goal goal(Dfa reference) {
    return new Goal(reference, form.isDfa(), form == Form.NFA, needsEveryArrow());
  }
}
