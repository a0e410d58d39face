package nerode.exercise.words;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Brief;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Score;
import nerode.exercise.Sealer;
import nerode.exercise.Verdict;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;

/** Some words that are in the language, and some that are not. */
record Examples(Brief brief, int wanted) implements Exercise<Sides> {
  private static final Finding.Type NOT_IN =
      Finding.lead(Level.COUNTEREXAMPLE, "Listed as in the language, but not in it: {words}.");
  private static final Finding.Type NOT_OUT =
      Finding.lead(Level.COUNTEREXAMPLE, "Listed as not in the language, but in it: {words}.");
  private static final Finding.Type TOO_FEW =
      Finding.lead(
          Level.VERDICT,
          "Give at least {wanted} different {wanted|word that is|words that are} {where} the"
              + " language; you gave {given}.");
  private static final Finding.Type BOTH =
      Finding.lead(Level.VERDICT, "Listed both as in the language and as not in it: {words}.");

  static Examples of(Context context) throws UnreadableException {
    Dfa reference = context.regular().orElse(null);
    return new Examples(
        context.brief(),
        context
            .fields()
            .get(
                "min_words",
                node -> {
                  int wanted = Fields.whole(1, 100).parse(node);
                  if (wanted > 1
                      && reference != null
                      && Math.min(
                              Words.first(reference, wanted).size(),
                              Words.first(reference.complement(), wanted).size())
                          < wanted) {
                    throw node.error(
                        "no answer can meet this: the language, or its complement, has fewer"
                            + " words");
                  }
                  return wanted;
                })
            .orElse(1));
  }

  @Override
  public String task() {
    return "Give at least "
        + Text.count(wanted, "word")
        + " in the language after \"in:\", and as many not in it after \"out:\".";
  }

  @Override
  public Input input() {
    return new Input(Input.Type.LINES, brief.example("in: ab, ba\nout: a, b"));
  }

  @Override
  public List<Reading<Sides>> read(String text) throws UnreadableException {
    return Sides.read(text, brief.alphabet());
  }

  @Override
  public Judgement judge(Sides sides, Budget budget) {
    Dfa reference = brief.regular().orElse(null);
    if (reference == null) {
      return withoutReference(sides);
    }
    List<Word> notIn = sides.in().stream().filter(word -> !reference.accepts(word)).toList();
    List<Word> notOut = sides.out().stream().filter(reference::accepts).toList();
    int wantedIn = Words.first(reference, wanted).size();
    int wantedOut = Words.first(reference.complement(), wanted).size();
    List<Finding> faults = new ArrayList<>();
    if (!notIn.isEmpty()) {
      faults.add(NOT_IN.with("words", brief.spell(notIn)));
    }
    if (!notOut.isEmpty()) {
      faults.add(NOT_OUT.with("words", brief.spell(notOut)));
    }
    faults.addAll(tooFew(sides, wantedIn, wantedOut));
    int right =
        Math.min(sides.in().size() - notIn.size(), wantedIn)
            + Math.min(sides.out().size() - notOut.size(), wantedOut);
    return faults.isEmpty()
        ? Judgement.of(Verdict.CORRECT)
        : Judgement.incorrect()
            .with(faults)
            .with(Finding.MODEL.with("answer", model().orElseThrow()))
            .earning(
                Score.forItems(brief, right - notIn.size() - notOut.size(), wantedIn + wantedOut));
  }

  /** What even a sealed pack can see to be wrong. */
  private Judgement withoutReference(Sides sides) {
    List<Word> both = sides.in().stream().filter(sides.out()::contains).toList();
    List<Finding> faults =
        new ArrayList<>(
            both.isEmpty() ? List.of() : List.of(BOTH.with("words", brief.spell(both))));
    // A min_words above 1 is known to be possible; with 1, a side may rightly be empty.
    if (wanted > 1) {
      faults.addAll(tooFew(sides, wanted, wanted));
    }
    return Judgement.of(faults.isEmpty() ? Verdict.UNCHECKED : Verdict.INCORRECT).with(faults);
  }

  private static List<Finding> tooFew(Sides sides, int wantedIn, int wantedOut) {
    List<Finding> faults = new ArrayList<>();
    if (sides.in().size() < wantedIn) {
      faults.add(TOO_FEW.with("wanted", wantedIn, "where", "in", "given", sides.in().size()));
    }
    if (sides.out().size() < wantedOut) {
      faults.add(TOO_FEW.with("wanted", wantedOut, "where", "not in", "given", sides.out().size()));
    }
    return faults;
  }

  @Override
  public Optional<String> model() {
    return brief
        .regular()
        .map(reference -> "in: " + first(reference) + "; out: " + first(reference.complement()));
  }

  private String first(Dfa language) {
    return Words.first(language, wanted).stream().map(brief::spell).collect(joining(", "));
  }

  @Override
  public Map<String, String> packFields(Sealer sealer) {
    return Map.of("min_words", "" + wanted);
  }

  @Override
  public boolean isSealable() {
    return false;
  }
}
