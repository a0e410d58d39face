package nerode.exercise.classes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Word;
import nerode.exercise.Brief;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Sealer;
import nerode.exercise.Verdict;
import nerode.notation.WordFinder;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;

/** A suffix that separates two given words, or the claim that none does. */
record Suffix(Brief brief, Word left, Word right) implements Exercise<Optional<Word>> {
  private static final Finding.Type FAILS =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "The suffix `suffix` does not separate the two words: `left` and `right` are both {where}"
              + " the language.");
  private static final Finding.Type EXISTS =
      Finding.lead(Level.COUNTEREXAMPLE, "There is a suffix that separates `left` from `right`.");

  static Suffix of(Context context) throws UnreadableException {
    List<Word> pair =
        context
            .fields()
            .require(
                "pair",
                node -> {
                  if (node.asList().size() != 2) {
                    throw node.error("a pair is two words, as in [a, ab]");
                  }
                  return context.fields().each(node, context.languages()::word);
                });
    return new Suffix(context.brief(), pair.get(0), pair.get(1));
  }

  @Override
  public String task() {
    return "Give a suffix that separates "
        + brief.spell(left)
        + " from "
        + brief.spell(right)
        + ", or write none.";
  }

  @Override
  public Input input() {
    return new Input(Input.Type.LINE, brief.example("abb"));
  }

  @Override
  public List<Reading<Optional<Word>>> read(String text) throws UnreadableException {
    return WordFinder.read(text, "suffix", brief.alphabet());
  }

  @Override
  public Judgement judge(Optional<Word> suffix, Budget budget) {
    Dfa reference = brief.regular().orElse(null);
    if (reference == null) {
      return Judgement.of(Verdict.UNCHECKED);
    }
    Finding model = Finding.MODEL.with("answer", model().orElseThrow());
    if (suffix.isEmpty()) {
      return reference.run(left) == reference.run(right)
          ? Judgement.of(Verdict.CORRECT)
          : Judgement.incorrect(
              EXISTS.with("left", brief.spell(left), "right", brief.spell(right)), model);
    }
    Word one = left.concat(suffix.get());
    Word other = right.concat(suffix.get());
    return reference.accepts(one) != reference.accepts(other)
        ? Judgement.of(Verdict.CORRECT)
        : Judgement.incorrect(
            FAILS.with(
                "suffix",
                brief.spell(suffix.get()),
                "left",
                brief.spell(one),
                "right",
                brief.spell(other),
                "where",
                reference.accepts(one) ? "in" : "outside"),
            model);
  }

  @Override
  public Optional<String> model() {
    return brief
        .regular()
        .map(
            reference ->
                Equivalence.separator(reference, reference.run(left), reference.run(right))
                    .map(brief::spell)
                    .orElse("none"));
  }

  @Override
  public Map<String, String> packFields(Sealer sealer) {
    return Map.of("pair", Yaml.list(List.of(brief.spell(left), brief.spell(right))));
  }

  @Override
  public boolean isSealable() {
    return false;
  }
}
