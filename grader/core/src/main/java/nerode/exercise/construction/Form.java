package nerode.exercise.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.answer.Construct;
import nerode.answer.Given;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.FoolingSet;
import nerode.automata.Limits;
import nerode.exercise.Brief;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Kind;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;

/** The kinds whose answer is an automaton or a regex. */
public enum Form implements Kind {
  DFA("Give a DFA."),
  MINIMAL_DFA("Give a minimal DFA."),
  NFA("Give an NFA."),
  EPSILON_FREE_NFA("Give an NFA with no empty moves."),
  REGEX("Give a regular expression."),
  SUBSET_CONSTRUCTION(
      "Give the DFA of the subset construction, each state named by its subset in braces.");

  private static final Option MAX_STATES =
      new Option("max_states", Shape.WHOLE, "The most states that may be drawn.");

  final String task;

  Form(String task) {
    this.task = task;
  }

  @Override
  public String key() {
    return Fields.key(this);
  }

  @Override
  public List<Option> options() {
    return this == REGEX ? List.of(Mistake.OPTION) : List.of(MAX_STATES, Mistake.OPTION);
  }

  boolean isDfa() {
    return this == DFA || this == MINIMAL_DFA || this == SUBSET_CONSTRUCTION;
  }

  @Override
  public Exercise<Construct> read(Context context) throws UnreadableException {
    return read(context, true);
  }

  /** A form that is not {@code alone} may be too large for the limit, if another is not. */
  private Construction read(Context context, boolean alone) throws UnreadableException {
    Brief brief = context.brief();
    context.requireHash();
    if (this == SUBSET_CONSTRUCTION) {
      context.givenMachine();
    }
    Optional<Dfa> reference = context.regular();
    int maxStates =
        context
            .fields()
            .get(
                "max_states",
                node ->
                    alone
                        ? maxStates(node, brief)
                        : Fields.whole(1, Limits.DRAWN_STATES).parse(node))
            .orElse(0);
    Given given = brief.given().orElse(null);
    if (given != null
        && maxStates == 0
        && isMetBy(given)
        && reference.equals(Optional.of(given.minimal(Budget.standard())))) {
      context.warn("a copy of what is given would be a correct answer");
    }
    return new Construction(this, brief, maxStates, Mistake.readAll(context));
  }

  /** An exercise that takes any one of some forms. */
  public static Exercise<Construct> anyOf(List<String> keys, Context context)
      throws UnreadableException {
    List<Construction> forms = new ArrayList<>();
    for (String key : keys) {
      forms.add(
          Stream.of(values())
              .filter(form -> form.key().equals(key) && form != SUBSET_CONSTRUCTION)
              .findFirst()
              .orElseThrow(
                  () ->
                      context
                          .fields()
                          .node
                          .error(
                              "a list of answers may name only dfa, minimal-dfa, nfa,"
                                  + " epsilon-free-nfa and regex"))
              .read(context, keys.stream().allMatch(other -> other.endsWith("dfa"))));
    }
    return new AnyForm(forms);
  }

  private boolean isMetBy(Given given) {
    return given.machine() == null
        ? this == REGEX
        : this == NFA || (this == DFA && given.machine().isDeterministic());
  }

  private int maxStates(YamlNode node, Brief brief) throws UnreadableException {
    int most = Fields.whole(1, Limits.DRAWN_STATES).parse(node);
    Dfa reference = brief.regular().orElse(null);
    if (reference != null && isDfa() && most < brief.settings().fewestStates(reference)) {
      throw node.error(
          "no answer can meet this: the smallest DFA has "
              + brief.settings().fewestStates(reference)
              + " states");
    }
    if (reference != null
        && !isDfa()
        && this != REGEX
        && FoolingSet.provesMoreThan(most, reference)) {
      throw node.error("no answer can meet this: every NFA for the language has more states");
    }
    return most;
  }
}
