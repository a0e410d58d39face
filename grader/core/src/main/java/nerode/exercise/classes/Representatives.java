package nerode.exercise.classes;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Brief;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Score;
import nerode.exercise.Verdict;
import nerode.notation.TypedAnswer;
import nerode.notation.WordList;
import nerode.text.UnreadableException;

/** One word from each Myhill-Nerode class. */
record Representatives(Brief brief) implements Exercise<List<Word>> {
  private static final Finding.Type SAME_CLASS =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "No suffix separates `one` from `other`, so they stand for the same class.");
  private static final Finding.Type CLASS_MISSING =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "A class is missing: some word can be separated from every one of yours.");

  @Override
  public String task() {
    return "Give one word from each Myhill-Nerode class, with commas between.";
  }

  @Override
  public Input input() {
    return new Input(Input.Type.LINE, brief.example("ε, ab, abb"));
  }

  @Override
  public List<Reading<List<Word>>> read(String text) throws UnreadableException {
    WordList list = new WordList(TypedAnswer.of(text, brief.alphabet()), brief.alphabet());
    return List.of(Reading.of(list.all(), list.notes()));
  }

  @Override
  public Judgement judge(List<Word> words, Budget budget) {
    Dfa reference = brief.regular().orElse(null);
    if (reference == null) {
      return Judgement.of(Verdict.UNCHECKED);
    }
    List<Finding> faults = new ArrayList<>();
    Map<Integer, Word> byClass = new HashMap<>();
    for (Word word : words) {
      Word twin = byClass.putIfAbsent(reference.run(word), word);
      if (twin != null && faults.isEmpty()) {
        faults.add(SAME_CLASS.with("one", brief.spell(twin), "other", brief.spell(word)));
      }
    }
    if (byClass.size() < reference.size()) {
      faults.add(CLASS_MISSING.with());
    }
    if (faults.isEmpty()) {
      return Judgement.of(Verdict.CORRECT);
    }
    if (reference.size() <= Limits.DIAGRAM_STATES) {
      faults.add(Finding.MODEL.with("answer", model().orElseThrow()));
    }
    // Any one word is in some class, and a long list would hit them all.
    int surplus = words.size() - byClass.size();
    return Judgement.incorrect()
        .with(faults)
        .earning(Score.forItems(brief, byClass.size() - 1 - surplus, reference.size() - 1));
  }

  @Override
  public Optional<String> model() {
    return brief
        .regular()
        .map(
            reference ->
                IntStream.range(0, reference.size())
                    .mapToObj(Words.access(reference)::to)
                    .map(brief::spell)
                    .collect(joining(", ")));
  }

  @Override
  public boolean isSealable() {
    return false;
  }
}
