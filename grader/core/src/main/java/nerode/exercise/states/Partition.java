package nerode.exercise.states;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Verdict;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The blocks of equivalent states. */
record Partition(Pairs pairs) implements Exercise<List<BitSet>> {
  private static final Finding.Type LEFT_OUT =
      Finding.lead(
          Level.VERDICT,
          "Every state that can be reached belongs in a block, and you left out {states}.");
  private static final Finding.Type IN_TWO =
      Finding.lead(Level.VERDICT, "State {state} is in two of your blocks.");
  private static final Finding.Type MERGED =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "You put {p} and {q} in one block, but the suffix `suffix` is accepted from only one of"
              + " them.");
  private static final Finding.Type SPLIT =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "You put {p} and {q} in different blocks, but no suffix separates them.");

  @Override
  public String task() {
    return "Give the blocks of equivalent states, as in {p, q}, {r}.";
  }

  @Override
  public Input input() {
    return new Input(Input.Type.LINES, "{p, q}, {r}");
  }

  @Override
  public List<Reading<List<BitSet>>> read(String text) throws UnreadableException {
    return new BlocksReader(pairs, text).read();
  }

  @Override
  public Judgement judge(List<BitSet> blocks, Budget budget) {
    List<Finding> faults = new ArrayList<>();
    Map<Integer, BitSet> blockOf = new HashMap<>();
    for (BitSet block : blocks) {
      block.stream()
          .forEach(
              q -> {
                if (blockOf.put(q, block) != null && faults.isEmpty()) {
                  faults.add(IN_TWO.with("state", pairs.given().name(q)));
                }
              });
    }
    List<Integer> states = pairs.states(blockOf::containsKey);
    List<String> left =
        states.stream().filter(q -> !blockOf.containsKey(q)).map(pairs.given()::name).toList();
    if (!left.isEmpty()) {
      faults.add(0, LEFT_OUT.with("states", Text.some(left)));
    }
    Judgement judgement =
        !faults.isEmpty()
            ? Judgement.incorrect().with(faults)
            : pairs.judge(
                states,
                pairs.wrong(
                    states, pair -> !Objects.equals(blockOf.get(pair.p()), blockOf.get(pair.q()))),
                MERGED,
                SPLIT);
    return judgement.verdict() == Verdict.CORRECT
        ? judgement
        : judgement.with(Finding.MODEL.with("answer", blocks(states)));
  }

  private String blocks(List<Integer> states) {
    return pairs.table().blocks(states).stream().map(pairs.given()::names).collect(joining(", "));
  }

  @Override
  public Optional<String> model() {
    return Optional.of(blocks(pairs.states(q -> false)));
  }

  @Override
  public boolean isSealable() {
    return true;
  }
}
