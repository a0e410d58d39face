package nerode.assignment;

import static nerode.text.Text.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Given;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.exercise.Brief;
import nerode.exercise.Context;
import nerode.exercise.Kind;
import nerode.exercise.Seal;
import nerode.exercise.Settings;
import nerode.format.Answers;
import nerode.format.Format;
import nerode.language.Builders;
import nerode.language.LanguageReader;
import nerode.language.set.Language;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Reads what every problem has, and hands the rest to its kind. */
final class ProblemReader {
  private static final List<Option> OF_KINDS = Kinds.options();
  static final List<Option> OPTIONS =
      Option.joined(
          Option.joined(
              List.of(
                  new Option("id", Shape.TEXT, "Students name their file after it."),
                  new Option("title", Shape.TEXT, "A name, shown beside the id."),
                  new Option("prompt", Shape.TEXT, "What is asked; $…$ is mathematics."),
                  new Option(
                      "hint",
                      Shape.TEXT,
                      "Shown with an answer that is not correct, from the level hint on."),
                  new Option("points", Shape.NUMBER, "With up to two decimals."),
                  new Option(
                      "answer",
                      Shape.choice(Kinds.keys()).oneOrMore(),
                      "The kind of answer, or a list of forms to choose from."),
                  new Option("reference", Shape.LANGUAGE, "The language."),
                  new Option(
                      "given",
                      Shape.oneKey(Builders.DRAWN).or(Shape.oneKey(Builders.DRAWN).map()),
                      "What students are shown and start from."),
                  new Option(
                      "solution",
                      Shape.TEXT.or(Shape.oneKey(Builders.DRAWN)),
                      "A model answer, which validate grades."),
                  new Option(
                      "accepts", Shape.WORD.oneOrMore(), "Examples of words in the language."),
                  new Option("rejects", Shape.WORD.oneOrMore(), "Examples of words outside it."),
                  new Option(
                      "files",
                      Shape.TEXT.oneOrMore(),
                      "Patterns with * and ? for the names of files that answer it.")),
              OF_KINDS),
          Settings.OPTIONS);
  static final List<Option> IN_PACKS =
      Option.joined(OPTIONS, List.of(new Option("seal", Shape.MAPPING, "")));

  private final Fields fields;
  private final Alphabet alphabet;
  private final Settings settings;
  private final LanguageReader languages;
  private final List<Flaw> warnings;

  ProblemReader(
      Fields fields,
      Alphabet alphabet,
      Settings settings,
      LanguageReader languages,
      List<Flaw> warnings) {
    this.fields = fields;
    this.alphabet = alphabet;
    this.settings = settings;
    this.languages = languages;
    this.warnings = warnings;
  }

  Problem read(String id, Answers answers) throws UnreadableException {
    Optional<Kind> named = fields.get("answer", Kinds::named);
    BigDecimal points =
        fields
            .get("points", Fields::decimal)
            .orElse(BigDecimal.ONE.setScale(2, RoundingMode.UNNECESSARY));
    Wording wording =
        new Wording(
            text("title"),
            text("prompt"),
            text("hint"),
            fields.get("solution", this::solution).orElse(""));
    Map<String, Given> givens = fields.get("given", languages::givens).orElse(Map.of());
    Seal seal = fields.has("seal") ? fields.require("seal", node -> Seal.read(node, fields)) : null;
    Language reference =
        fields
            .attempt(fields.node, node -> reference(givens, seal))
            .flatMap(found -> found)
            .orElse(null);
    Brief brief =
        new Brief(
            alphabet,
            points,
            settings,
            reference,
            seal,
            givens,
            examples("accepts", true, reference),
            examples("rejects", false, reference),
            answers);
    List<String> files =
        fields.get("files", node -> fields.oneOrMore(node, YamlNode::asText)).orElse(List.of());
    if (named.isEmpty() && (fields.has("answer") || fields.isMisspelt("answer"))) {
      throw Fields.recorded(); // The rest depends on it, so its errors would be guesses.
    }
    Kind kind = named.orElse(Kinds.ALL.get(0));
    refuseOptionsOfOthers(kind);
    Context context = new Context(kind.key(), fields, brief, languages, warnings, Kinds::forms);
    Dfa regular = brief.regular().orElse(null);
    // Beside something given, that may be the very point.
    if (regular != null && regular.size() == 1 && givens.isEmpty()) {
      context.warn("this reference accepts " + (regular.isAccepting(0) ? "every word" : "nothing"));
    }
    return new Problem(id, wording, kind.key(), brief, kind.read(context), files);
  }

  private String text(String key) {
    return fields.get(key, YamlNode::asText).orElse("").strip();
  }

  private String solution(YamlNode node) throws UnreadableException {
    if (!(node instanceof YamlNode.Mapping)) {
      return node.asText().strip();
    }
    Given drawn = languages.drawn(node);
    return drawn.machine() == null ? drawn.regex() : Format.YAML.write(drawn.machine(), List::of);
  }

  /** The reference or, with none, the language of the one thing that is given. */
  private Optional<Language> reference(Map<String, Given> givens, @Nullable Seal seal)
      throws UnreadableException {
    if (fields.has("given") && givens.isEmpty()) {
      throw Fields.recorded();
    }
    if (fields.has("reference")) {
      return Optional.of(fields.require("reference", languages::read));
    }
    return seal == null && givens.size() == 1
        ? Optional.of(Language.of(givens.values().iterator().next().minimal(Budget.standard())))
        : Optional.empty();
  }

  private List<Word> examples(String key, boolean accepted, @Nullable Language reference) {
    return fields
        .get(
            key,
            list ->
                fields.oneOrMore(
                    list,
                    node -> {
                      Word word = languages.word(node);
                      if (reference != null
                          && reference.contains(word, Budget.standard()) != accepted) {
                        throw node.error(
                            Text.quote(alphabet.spell(word))
                                + " is listed under "
                                + key
                                + ", but the reference "
                                + (accepted ? "rejects" : "accepts")
                                + " it");
                      }
                      return word;
                    }))
        .orElse(List.of());
  }

  private void refuseOptionsOfOthers(Kind kind) throws UnreadableException {
    for (Option option : OF_KINDS) {
      if (fields.has(option.key()) && !Kinds.takes(kind, option.key())) {
        String takers =
            Kinds.ALL.stream()
                .filter(other -> Kinds.takes(other, option.key()))
                .map(Kind::key)
                .collect(joining(", "));
        fields.report(
            fields.node.required(option.key()),
            Text.quote(option.key()) + " only goes with answer: " + takers);
      }
    }
  }
}
