package nerode.exercise.classes;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.answer.Formula;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.Patterns;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Brief;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Score;
import nerode.exercise.Sealer;
import nerode.exercise.Verdict;
import nerode.regex.StateElimination;
import nerode.text.UnreadableException;

/** A regex for each Myhill-Nerode class. */
record Classes(Brief brief) implements Exercise<List<Formula>> {
  private static final Finding.Type EMPTY =
      Finding.lead(Level.COUNTEREXAMPLE, "Your class `class` has no word in it.");
  private static final Finding.Type IN_NONE =
      Finding.lead(Level.COUNTEREXAMPLE, "The word `word` is in none of your classes.");
  private static final Finding.Type IN_TWO =
      Finding.lead(
          Level.COUNTEREXAMPLE, "The word `word` is in two of your classes, `class` and `other`.");
  private static final Finding.Type TOGETHER =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your class `class` holds both `one` and `other`, but the suffix `suffix` separates"
              + " them.");
  private static final Finding.Type APART =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "You put `one` and `other` in different classes, but no suffix separates them.");

  @Override
  public String task() {
    return "Give a regular expression for each Myhill-Nerode class, one on each line.";
  }

  @Override
  public List<String> rules() {
    return brief.plusRule();
  }

  @Override
  public Input input() {
    return new Input(Input.Type.LINES, brief.example("(aa)*\na(aa)*"));
  }

  @Override
  public List<Reading<List<Formula>>> read(String text) throws UnreadableException {
    return RegexListReader.read(text, brief);
  }

  @Override
  public Judgement judge(List<Formula> regexes, Budget budget) throws UnreadableException {
    List<Dfa> classes = new ArrayList<>();
    int cells = 0;
    for (Formula regex : regexes) {
      Dfa language = regex.parse().language(budget);
      cells += language.size() * (brief.alphabet().size() + 1);
      Limits.check(cells, Limits.TABLE_CELLS, "transitions in its DFAs");
      classes.add(language);
    }
    List<Dfa> model = brief.regular().map(Languages::classes).orElse(List.of());
    if (brief.seal() != null
        ? brief.seal().holds(classes)
        : classes.size() == model.size() && classes.containsAll(model)) {
      return Judgement.of(Verdict.CORRECT);
    }
    List<Finding> findings = new ArrayList<>();
    try {
      gapOrOverlap(regexes, classes, budget)
          .or(
              () ->
                  brief
                      .regular()
                      .flatMap(reference -> compare(regexes, classes, reference, budget)))
          .ifPresent(findings::add);
      if (brief.settings().feedback().allows(Level.SOLUTION)) {
        model()
            .ifPresent(
                text -> findings.add(Finding.MODEL.with("answer", text.replace("\n", ", "))));
      }
    } catch (TooLargeException e) {
      // The feedback goes without the rest of it, which changes no verdict.
    }
    return Judgement.incorrect()
        .with(findings)
        .earning(
            Score.forItems(
                brief,
                (int) model.stream().filter(classes::contains).count(),
                Math.max(model.size(), classes.size())));
  }

  private Optional<Finding> gapOrOverlap(List<Formula> regexes, List<Dfa> classes, Budget budget) {
    Dfa covered = Patterns.everything(brief.alphabet()).complement();
    for (int i = 0; i < classes.size(); i++) {
      if (Words.first(classes.get(i)).isEmpty()) {
        return Optional.of(EMPTY.with("class", regexes.get(i).text()));
      }
      Word shared =
          Words.first(Languages.intersection(covered, classes.get(i), budget)).orElse(null);
      if (shared != null) {
        int earlier =
            IntStream.range(0, i)
                .filter(c -> classes.get(c).accepts(shared))
                .findFirst()
                .orElseThrow();
        return Optional.of(
            IN_TWO.with(
                "word",
                brief.spell(shared),
                "class",
                regexes.get(earlier).text(),
                "other",
                regexes.get(i).text()));
      }
      covered = Languages.union(covered, classes.get(i), budget);
    }
    return Words.first(covered.complement()).map(word -> IN_NONE.with("word", brief.spell(word)));
  }

  private Optional<Finding> compare(
      List<Formula> regexes, List<Dfa> classes, Dfa reference, Budget budget) {
    Map<Integer, Word> firstOfClass = new HashMap<>();
    for (int i = 0; i < classes.size(); i++) {
      Word first = Words.first(classes.get(i)).orElseThrow();
      int c = reference.run(first);
      Word stranger =
          Words.first(
                  Languages.difference(
                      classes.get(i), reference.withAccepting(q -> q == c), budget))
              .orElse(null);
      if (stranger != null) {
        Word suffix = Equivalence.separator(reference, c, reference.run(stranger)).orElseThrow();
        return Optional.of(
            TOGETHER.with(
                "class",
                regexes.get(i).text(),
                "one",
                brief.spell(first),
                "other",
                brief.spell(stranger),
                "suffix",
                brief.spell(suffix)));
      }
      Word twin = firstOfClass.putIfAbsent(c, first);
      if (twin != null) {
        return Optional.of(APART.with("one", brief.spell(twin), "other", brief.spell(first)));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> model() {
    Budget budget = Budget.standard();
    return brief
        .regular()
        .map(
            reference ->
                Languages.classes(reference).stream()
                    .map(c -> StateElimination.regex(c.toNfa(), budget))
                    .collect(joining("\n")));
  }

  @Override
  public Map<String, String> packFields(Sealer sealer) {
    return sealer.seal(Languages.classes(brief.regular().orElseThrow()), false);
  }

  @Override
  public boolean isSealable() {
    return true;
  }
}
