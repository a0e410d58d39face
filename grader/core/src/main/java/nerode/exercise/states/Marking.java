package nerode.exercise.states;

import static nerode.text.Text.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.answer.Reading;
import nerode.answer.StateNames;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.notation.Prose;
import nerode.notation.TypedAnswer;
import nerode.text.Grid;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The table of the marking algorithm. */
record Marking(Pairs pairs) implements Exercise<Marks> {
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
  public List<Reading<Marks>> read(String text) throws UnreadableException {
    Optional<Marks> verbatim = verbatim(text.strip());
    if (verbatim.isPresent()) {
      return List.of(Reading.of(verbatim.get()));
    }
    Alphabet alphabet = pairs.brief().alphabet();
    StateNames names = new StateNames(pairs.given());
    TypedAnswer answer =
        TypedAnswer.of(text, alphabet, new Prose(token -> names.set(token).isPresent()));
    MarkTableReader table =
        new MarkTableReader(names, Grid.parse(Text.withPlainLetters(Latex.body(text))));
    Optional<Grid.Row> header = table.header();
    return header.isPresent()
        ? table.read(header.get(), alphabet)
        : PairListReader.read(pairs, names, answer);
  }

  /**
   * Pairs just as the page's grid writes them. Names such as (p,r) or {a,b} would mislead the other
   * readers.
   */
  private Optional<Marks> verbatim(String text) {
    if (pairs.given().names(state -> Text.containsAny(state.name(), "()[]{}<>,; ")).isEmpty()) {
      return Optional.empty();
    }
    List<Pairs.Pair> all = Pairs.among(pairs.states(q -> true));
    Set<Pairs.Pair> marked = new HashSet<>();
    Set<Integer> states = new HashSet<>();
    for (int at = 0; at < text.length(); ) {
      int from = at;
      Pairs.Pair pair =
          all.stream()
              .filter(one -> text.startsWith(pairs.name(one), from))
              .findFirst()
              .orElse(null);
      if (pair == null || !marked.add(pair)) {
        return Optional.empty();
      }
      states.addAll(List.of(pair.p(), pair.q()));
      at += pairs.name(pair).length();
      at += text.startsWith(", ", at) ? 2 : 0;
    }
    return marked.isEmpty() ? Optional.empty() : Optional.of(new Marks(marked, states));
  }

  @Override
  public Judgement judge(Marks marks, Budget budget) {
    List<Integer> states = pairs.states(marks.states()::contains);
    List<Pairs.Pair> wrong = pairs.wrong(states, marks.marked()::contains);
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

  @Override
  public List<String> ticked(Marks marks) {
    return marks.marked().stream().map(pair -> pair.q() + " " + pair.p()).toList();
  }
}
