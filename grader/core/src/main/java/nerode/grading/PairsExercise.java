package nerode.grading;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.answer.TypedAnswer;
import nerode.automata.Budget;
import nerode.automata.MarkingTable;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.grading.Finding.Kind;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * Which states of a given DFA are equivalent, answered as blocks or as the marking algorithm's
 * table. States that cannot be reached may be left out.
 */
final class PairsExercise {
  private final Draft draft;
  private final Machine given;
  private final MarkingTable table;
  private final Words.Access access;
  private final PairsReader reader;

  PairsExercise(Draft draft) {
    this.draft = draft;
    this.given = draft.problem.givenMachine();
    this.table = new MarkingTable(given.toDfa(), Budget.standard());
    this.access = Words.access(given.toDfa());
    this.reader = new PairsReader(given);
  }

  void partition(TypedAnswer answer) throws UnreadableException {
    Map<Integer, Integer> blockOf = new HashMap<>();
    List<BitSet> blocks = reader.sets(answer);
    for (int b = 0; b < blocks.size(); b++) {
      for (int q = blocks.get(b).nextSetBit(0); q >= 0; q = blocks.get(b).nextSetBit(q + 1)) {
        if (blockOf.put(q, b) != null && draft.verdict == Verdict.CORRECT) {
          draft.wrong(Kind.STATE_IN_TWO_BLOCKS, given.name(q));
        }
      }
    }
    List<Integer> states = states(blockOf::containsKey);
    List<String> left =
        states.stream().filter(q -> !blockOf.containsKey(q)).map(given::name).toList();
    if (!left.isEmpty()) {
      draft.wrong(Kind.STATE_IN_NO_BLOCK, Text.some(left));
    }
    if (draft.verdict == Verdict.CORRECT) {
      compare(
          states,
          (p, q) -> !Objects.equals(blockOf.get(p), blockOf.get(q)),
          Kind.WRONGLY_MERGED,
          Kind.WRONGLY_SPLIT);
    }
    if (draft.verdict != Verdict.CORRECT) {
      draft.add(
          Kind.MODEL_ANSWER,
          table.blocks(states).stream().map(given::names).collect(joining(", ")));
    }
  }

  void table(TypedAnswer answer, String text) throws UnreadableException {
    PairsReader.Marks marks = reader.marks(answer, text);
    draft.notes.addAll(marks.notes());
    List<Integer> states = states(marks.states()::get);
    List<String> wrong =
        compare(states, marks::has, Kind.CELL_NOT_MARKED, Kind.CELL_WRONGLY_MARKED);
    if (wrong.size() > 1) {
      draft.add(Kind.OTHER_WRONG_CELLS, Text.some(wrong.subList(1, wrong.size())));
    }
  }

  private List<Integer> states(IntPredicate mentioned) {
    return IntStream.range(0, given.size())
        .filter(q -> access.reaches(q) || mentioned.test(q))
        .boxed()
        .toList();
  }

  /** Explains the first wrong pair, gives credit, and returns all wrong pairs. */
  private List<String> compare(
      List<Integer> states, BiPredicate<Integer, Integer> apart, Kind notApart, Kind wronglyApart) {
    List<String> wrong = new ArrayList<>();
    int separable = 0;
    for (int i = 0; i < states.size(); i++) {
      for (int q : states.subList(i + 1, states.size())) {
        int p = states.get(i);
        Optional<Word> separator = table.separator(p, q);
        separable += separator.isPresent() ? 1 : 0;
        if (separator.isPresent() != apart.test(p, q)) {
          if (wrong.isEmpty()) {
            draft.wrong(
                separator.isPresent() ? notApart : wronglyApart,
                given.name(p),
                given.name(q),
                separator.map(draft::spell).orElse(""));
          }
          wrong.add("(" + given.name(p) + ", " + given.name(q) + ")");
        }
      }
    }
    if (!wrong.isEmpty()) {
      // Calling all pairs alike, or all different, gets this many wrong, and earns nothing.
      int blind = Math.min(separable, states.size() * (states.size() - 1) / 2 - separable);
      new Credit(draft).forItems(blind - wrong.size(), blind);
    }
    return wrong;
  }
}
