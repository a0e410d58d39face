package nerode.exercise.states;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import nerode.answer.Reading;
import nerode.answer.TypedAnswer;
import nerode.automata.Budget;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The table of the marking algorithm. */
record Marking(Pairs pairs) implements Exercise<PairsReader.Marks> {
  private static final Finding.Type NOT_MARKED =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "The cell ({p}, {q}) should be marked: the suffix `suffix` is accepted from only one of"
              + " the two states.");
  private static final Finding.Type MARKED =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "The cell ({p}, {q}) should not be marked: no suffix separates the two states.");
  private static final Finding.Type HOW_MANY =
      Finding.help(Level.HINT, "{count} more {count|cell is|cells are} wrong.");
  private static final Finding.Type OTHERS = Finding.help(Level.SOLUTION, "Also wrong: {cells}.");

  @Override
  public String task() {
    return "Give the marking table with x in each marked cell, or list the marked pairs, as in (p,"
        + " q), (p, r).";
  }

  @Override
  public Input input() {
    return new Input(Input.Type.GRID, "(p, q), (p, r)", pairs.given().names(state -> true));
  }

  @Override
  public List<Reading<PairsReader.Marks>> read(String text) throws UnreadableException {
    PairsReader.Marks marks =
        new PairsReader(pairs.given()).marks(TypedAnswer.of(text, pairs.brief().alphabet()), text);
    return List.of(Reading.of(marks, marks.notes()));
  }

  @Override
  public Judgement judge(PairsReader.Marks marks, Budget budget) {
    List<Integer> states = pairs.states(marks.states()::get);
    List<Pairs.Pair> wrong = pairs.wrong(states, pair -> marks.has(pair.p(), pair.q()));
    Judgement judgement = pairs.judge(states, wrong, NOT_MARKED, MARKED);
    // All the wrong cells of an empty table would be the solution.
    return wrong.size() <= 1
        ? judgement
        : judgement.with(
            HOW_MANY.with("count", wrong.size() - 1),
            OTHERS.with("cells", Text.some(wrong.stream().skip(1).map(pairs::name).toList())));
  }

  @Override
  public Optional<String> model() {
    String marked =
        pairs.wrong(pairs.states(q -> false), pair -> false).stream()
            .map(pairs::name)
            .collect(joining(", "));
    return Optional.of(marked.isEmpty() ? "none" : marked);
  }

  @Override
  public boolean isSealable() {
    return true;
  }
}
