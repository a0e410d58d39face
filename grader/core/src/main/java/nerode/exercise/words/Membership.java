package nerode.exercise.words;

import static nerode.text.Text.joining;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.answer.Reading;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Word;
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
import nerode.language.set.Language;
import nerode.notation.TypedAnswer;
import nerode.notation.WordList;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;

/** Those of some listed words that are in the language. */
record Membership(Brief brief, List<Word> words) implements Exercise<Set<Word>> {
  private static final Finding.Type NOT_IN =
      Finding.lead(Level.COUNTEREXAMPLE, "You chose `word`, which is not in the language.");
  private static final Finding.Type LEFT_OUT =
      Finding.lead(Level.COUNTEREXAMPLE, "You left out `word`, which is in the language.");
  private static final Finding.Type MORE =
      Finding.help(Level.HINT, "In all, {count} of the {total} words are on the wrong side.");

  static Membership of(Context context) throws UnreadableException {
    context.reference();
    return new Membership(
        context.brief(),
        context
            .fields()
            .require(
                "words",
                list -> {
                  List<Word> words = context.fields().each(list, context.languages()::word);
                  if (words.isEmpty() || new HashSet<>(words).size() < words.size()) {
                    throw list.error("list at least one word, and none twice");
                  }
                  if (words.stream()
                      .anyMatch(
                          word ->
                              context.brief().accepts().contains(word)
                                  || context.brief().rejects().contains(word))) {
                    context.warn("one of the words is also an example, which gives it away");
                  }
                  return words;
                }));
  }

  private List<String> spelled() {
    return words.stream().map(brief::spell).toList();
  }

  @Override
  public String task() {
    return "Which of these words are in the language: "
        + String.join(", ", spelled())
        + "? List them, or write none.";
  }

  @Override
  public Input input() {
    return new Input(Input.Type.BOXES, "the words with commas between, or none", spelled());
  }

  @Override
  public List<Reading<Set<Word>>> read(String source) throws UnreadableException {
    Alphabet alphabet = brief.alphabet();
    // The page's boxes write the words verbatim, whatever signs are among their symbols.
    List<String> verbatim = List.of(source.strip().split(", ", -1));
    List<String> spelled = spelled();
    if (spelled.containsAll(verbatim)) {
      return List.of(
          Reading.of(
              new LinkedHashSet<>(
                  verbatim.stream().map(word -> words.get(spelled.indexOf(word))).toList())));
    }
    String text =
        alphabet.contains("[")
            ? source
            : source
                .replaceAll("(?m)^[-* ]*+(?:\\[[xX✓]\\]|☑|☒) *+(.+)$", "$1: yes")
                .replaceAll("(?m)^[-* ]*+(?:\\[ \\]|☐) *+(.+)$", "$1: no");
    TypedAnswer answer = TypedAnswer.of(text, alphabet);
    String only =
        answer.lines().size() == 1
            ? answer.lines().get(0).whole().replaceFirst("(?i)^answer: *", "")
            : "";
    if (alphabet.split(only).isEmpty()
        && only.matches("(?i)(?:none|all)(?: of (?:them|these|the words))?\\.?|∅|\\{ *\\}")) {
      return List.of(
          Reading.of(only.matches("(?i)all.*") ? Set.copyOf(words) : Set.of(), answer.notes()));
    }
    Reading<Sides> sides;
    try {
      sides = Sides.read(text, alphabet).get(0);
    } catch (UnreadableException unlabelled) {
      if (answer.lines().stream()
          .anyMatch(
              line ->
                  line.label()
                      .matches(
                          ".*\\b(?:not|out|reject\\w*+|except|but|exclud\\w*+|others?|rest|wrong)\\b.*"))) {
        throw unlabelled;
      }
      WordList list = new WordList(answer, alphabet);
      sides =
          Reading.of(
              new Sides(new LinkedHashSet<>(list.all()), Set.of()), list.notesWithDescriptions());
    }
    return List.of(sides.with(chosen(sides.answer())));
  }

  private Set<Word> chosen(Sides sides) throws UnreadableException {
    for (Word word : Stream.concat(sides.in().stream(), sides.out().stream()).toList()) {
      if (!words.contains(word)) {
        throw new UnreadableException(
            Text.quote(brief.spell(word)) + " is not one of the listed words", 0);
      }
      if (sides.in().contains(word) && sides.out().contains(word)) {
        throw new UnreadableException(
            Text.quote(brief.spell(word)) + " is listed both as in the language and as not in it",
            0);
      }
    }
    List<Word> open =
        words.stream()
            .filter(word -> !sides.in().contains(word) && !sides.out().contains(word))
            .toList();
    if (!sides.out().isEmpty() && !open.isEmpty()) {
      throw new UnreadableException(
          "the answer names words that are not in the language, but says nothing of "
              + brief.spell(open),
          0);
    }
    return sides.in();
  }

  private List<Word> members(Language language, Budget budget) {
    return words.stream().filter(word -> language.contains(word, budget)).toList();
  }

  @Override
  public Judgement judge(Set<Word> chosen, Budget budget) {
    Language language = brief.reference();
    if (language == null) {
      return Judgement.of(Verdict.UNCHECKED);
    }
    List<Word> members = members(language, budget);
    List<Word> wrong =
        words.stream().filter(word -> chosen.contains(word) != members.contains(word)).toList();
    if (wrong.isEmpty()) {
      return Judgement.of(Verdict.CORRECT);
    }
    // Choosing all or none misplaces the smaller side, and earns nothing.
    int blind = Math.min(members.size(), words.size() - members.size());
    return Judgement.incorrect(
            (chosen.contains(wrong.get(0)) ? NOT_IN : LEFT_OUT)
                .with("word", brief.spell(wrong.get(0))))
        .with(
            wrong.size() > 1
                ? List.of(MORE.with("count", wrong.size(), "total", words.size()))
                : List.of())
        .with(Finding.MODEL.with("answer", model().orElseThrow()))
        .earning(Score.forItems(brief, blind - wrong.size(), blind));
  }

  @Override
  public Optional<String> model() {
    return Optional.ofNullable(brief.reference())
        .map(language -> members(language, Budget.standard()))
        .map(
            members ->
                members.isEmpty()
                    ? "none"
                    : members.stream().map(brief::spell).collect(joining(", ")));
  }

  @Override
  public Map<String, String> packFields(Sealer sealer) {
    return Map.of("words", Yaml.list(spelled()));
  }

  @Override
  public boolean isSealable() {
    return false;
  }

  @Override
  public List<String> ticked(Set<Word> chosen) {
    return chosen.stream().map(word -> "" + words.indexOf(word)).toList();
  }
}
