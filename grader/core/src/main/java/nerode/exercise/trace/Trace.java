package nerode.exercise.trace;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import nerode.answer.Machine;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.Word;
import nerode.exercise.Brief;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Score;
import nerode.exercise.Sealer;
import nerode.exercise.Verdict;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;

/**
 * The states, or sets of states, that a run visits. Once it is stuck, the empty sets may be written
 * or not.
 */
record Trace(Brief brief, Machine given, Word word, List<Integer> from)
    implements Exercise<List<BitSet>> {
  private static final Finding.Type START =
      Finding.lead(
          Level.COUNTEREXAMPLE, "Before any symbol is read, the run is not in {got}.{closure}");
  private static final Finding.Type STEP =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your run is right up to {before}, but symbol {number}, `symbol`, does not lead from"
              + " there to {got}.{closure}");
  private static final Finding.Type SHORT =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your run is right as far as it goes, but stops after {steps} of the {length} symbols.");
  private static final Finding.Type LONG =
      Finding.lead(
          Level.VERDICT,
          "The word has {length} {length|symbol|symbols}, so the run has at most {places}"
              + " {places|place|places}; you gave {given}.");
  private static final Finding.Type CLOSURE =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your set {fault}. The closure has the states you start in, and all that empty moves"
              + " alone lead to from them.");
  private static final Finding.Type ONE_PATH =
      Finding.review(
          Level.VERDICT,
          Finding.Cause.READING,
          "The answer has single states, as if it followed one path. The problem asks for the set"
              + " of all states at each step.");

  private boolean isDeterministic() {
    return given.nondeterministicEdge().isEmpty() && from.size() == 1;
  }

  @Override
  public String task() {
    String start = from.stream().map(given::name).collect(joining(", "));
    return word.isEmpty()
        ? "Give the ε-closure of " + start + ", as one set of states."
        : "Give the "
            + (isDeterministic()
                ? "states that the run on " + brief.spell(word) + " visits"
                : "sets of states, in braces, that the automaton can be in while it reads "
                    + brief.spell(word)
                    + ", with all empty moves taken")
            + ", from first to last, starting in "
            + start
            + ".";
  }

  @Override
  public Input input() {
    return new Input(
        Input.Type.LINE,
        word.isEmpty() ? "{x, y}" : isDeterministic() ? "x, y, y, z" : "{x}, {x, y}, {z}");
  }

  @Override
  public List<Reading<List<BitSet>>> read(String text) throws UnreadableException {
    Reading<List<BitSet>> plain =
        new TraceReader(given, word.isEmpty(), isDeterministic()).read(text);
    if (word.isEmpty() || plain.answer().size() != word.length()) {
      return List.of(plain);
    }
    List<BitSet> begun = new ArrayList<>(run().subList(0, 1));
    begun.addAll(plain.answer());
    return List.of(plain, Reading.longShot(begun, "the place where the run starts stood first"));
  }

  /** The sets after 0, 1, 2, … symbols. */
  private List<BitSet> run() {
    Nfa nfa = given.toNfa();
    BitSet start = new BitSet();
    from.forEach(q -> start.or(nfa.closure(q)));
    List<BitSet> sets = new ArrayList<>(List.of(start));
    for (int i = 0; i < word.length(); i++) {
      sets.add(nfa.step(sets.get(i), word.at(i)));
    }
    return sets;
  }

  @Override
  public Judgement judge(List<BitSet> answer, Budget budget) {
    List<BitSet> run = run();
    int right = 0;
    while (right < run.size()
        && run.get(right).equals(right < answer.size() ? answer.get(right) : new BitSet())) {
      right++;
    }
    if (right == run.size() && answer.size() <= run.size()) {
      return Judgement.of(Verdict.CORRECT);
    }
    Judgement wrong = Judgement.incorrect(fault(answer, run, right));
    if (!isDeterministic()
        && answer.size() > 1
        && answer.stream().allMatch(set -> set.cardinality() == 1)
        && run.stream().anyMatch(set -> set.cardinality() > 1)) {
      wrong = wrong.with(ONE_PATH.with());
    }
    // Staying in the start is the blind guess, and a place too many costs one.
    int free = (int) run.stream().takeWhile(run.get(0)::equals).count();
    Score score = Score.forItems(brief, Math.min(right, run.size() - 1) - free, run.size() - free);
    return (brief.seal() == null
            ? wrong.with(Finding.MODEL.with("answer", model().orElseThrow()))
            : wrong)
        .earning(score);
  }

  private Finding fault(List<BitSet> answer, List<BitSet> run, int step) {
    if (step == run.size()) {
      return LONG.with("length", word.length(), "places", run.size(), "given", answer.size());
    }
    if (step >= answer.size()) {
      return SHORT.with("steps", answer.size() - 1, "length", word.length());
    }
    BitSet got = answer.get(step);
    if (word.isEmpty()) {
      return CLOSURE.with(
          "fault",
          got.stream().allMatch(run.get(0)::get) ? "lacks a state" : "has a state too many");
    }
    BitSet closed = new BitSet();
    Nfa nfa = given.toNfa();
    got.stream().forEach(q -> closed.or(nfa.closure(q)));
    String closure =
        closed.equals(run.get(step)) ? " Add the states that empty moves lead to." : "";
    return step == 0
        ? START.with("got", name(got), "closure", closure)
        : STEP.with(
            "before",
            name(run.get(step - 1)),
            "number",
            step,
            "symbol",
            brief.alphabet().symbol(word.at(step - 1)),
            "got",
            name(got),
            "closure",
            closure);
  }

  private String name(BitSet set) {
    return isDeterministic() && !word.isEmpty() && set.cardinality() == 1
        ? given.name(set.nextSetBit(0))
        : given.names(set);
  }

  @Override
  public Optional<String> model() {
    return Optional.of(run().stream().map(this::name).collect(joining(", ")));
  }

  @Override
  public Map<String, String> packFields(Sealer sealer) {
    return new TreeMap<>(
        Map.of(
            "word",
            Yaml.scalar(brief.spell(word)),
            "from",
            Yaml.list(from.stream().map(given::name).toList())));
  }

  @Override
  public boolean isSealable() {
    return true;
  }
}
