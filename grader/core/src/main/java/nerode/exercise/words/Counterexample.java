package nerode.exercise.words;

import java.util.List;
import java.util.Optional;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Brief;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Verdict;
import nerode.language.set.Language;
import nerode.notation.WordFinder;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * A word on which a given automaton or regex differs from the language, or the claim that there is
 * none.
 *
 * @param first the shortest such word; null if there is none, and in a sealed pack
 */
record Counterexample(Brief brief, Dfa given, @Nullable Word first)
    implements Exercise<Optional<Word>> {
  private static final int MOST_TRIED = 20_000;
  private static final Finding.Type AGREE =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "What is given {verb} `word`, and rightly so: it is {where} the language.");
  private static final Finding.Type THERE_IS_ONE =
      Finding.lead(Level.COUNTEREXAMPLE, "There is a word on which what is given is wrong.");

  static Counterexample of(Context context) throws UnreadableException {
    Brief brief = context.brief();
    YamlNode node = context.fields().require("given", value -> value);
    Dfa given =
        brief
            .given()
            .orElseThrow(
                () ->
                    brief.givens().isEmpty()
                        ? Fields.recorded()
                        : node.error("a counterexample is to one automaton or regex"))
            .minimal(Budget.standard());
    if (brief.seal() != null) {
      return new Counterexample(brief, given, null);
    }
    context.fields().require("reference", value -> value);
    Language language = context.reference().orElseThrow(Fields::recorded);
    Budget budget = Budget.standard();
    Optional<Word> first =
        language.regular().isPresent()
            ? Equivalence.counterexample(given, language.regular().orElseThrow())
            : Words.all(
                    brief.alphabet(), brief.alphabet().size() == 1 ? MOST_TRIED / 50 : MOST_TRIED)
                .stream()
                .filter(word -> given.accepts(word) != language.contains(word, budget))
                .findFirst();
    if (first.isEmpty() && language.regular().isEmpty()) {
      throw context
          .place()
          .error(
              "no short word tells this set from what is given, and it is not known to be regular,"
                  + " so the answer none could not be judged");
    }
    return new Counterexample(brief, given, first.orElse(null));
  }

  @Override
  public String task() {
    return "Give one word on which what is given is wrong, or write none if there is no such word.";
  }

  @Override
  public List<String> rules() {
    return brief.given().orElseThrow().regex().contains("+") ? brief.plusRule() : List.of();
  }

  @Override
  public Input input() {
    return new Input(Input.Type.LINE, "a word, ε, or none");
  }

  @Override
  public List<Reading<Optional<Word>>> read(String text) throws UnreadableException {
    return WordFinder.read(text, "word", brief.alphabet());
  }

  @Override
  public Judgement judge(Optional<Word> answer, Budget budget) {
    Language language = brief.reference();
    if (language == null) {
      return Judgement.of(Verdict.UNCHECKED);
    }
    if (answer
        .map(word -> given.accepts(word) != language.contains(word, budget))
        .orElse(first == null)) {
      return Judgement.of(Verdict.CORRECT);
    }
    Finding why =
        answer
            .map(
                word ->
                    AGREE.with(
                        "verb",
                        given.accepts(word) ? "accepts" : "rejects",
                        "word",
                        brief.spell(word),
                        "where",
                        given.accepts(word) ? "in" : "not in"))
            .orElse(THERE_IS_ONE.with());
    return Judgement.incorrect(why, Finding.MODEL.with("answer", model().orElseThrow()));
  }

  @Override
  public Optional<String> model() {
    return brief.reference() == null
        ? Optional.empty()
        : Optional.of(first == null ? "none" : brief.spell(first));
  }

  @Override
  public boolean isSealable() {
    return false;
  }
}
