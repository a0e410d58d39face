package nerode.assignment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.FoolingSet;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Reads one problem, and checks that its parts agree with each other. */
final class ProblemReader {
  static final List<String> KEYS =
      Fields.joined(
          List.of(
              "id",
              "prompt",
              "points",
              "answer",
              "reference",
              "given",
              "accepts",
              "rejects",
              "max_states",
              "pair",
              "min_words",
              "mistakes",
              "files"),
          Settings.KEYS);
  static final List<String> PACK_KEYS = Fields.joined(KEYS, List.of("seal"));
  static final List<String> MISTAKE_KEYS = List.of("language", "message", "points");

  private final Fields fields;
  private final Alphabet alphabet;
  private final Settings settings;
  private final LanguageReader languages;
  private final List<Flaw> warnings;
  private final AnswerKind kind;
  private final boolean kindIsKnown;
  private final BigDecimal points;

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
    Optional<AnswerKind> named =
        fields.get("answer", node -> Fields.choice(node, AnswerKind.values()));
    this.kind = named.orElse(AnswerKind.DFA);
    this.kindIsKnown = named.isPresent() || !(fields.has("answer") || fields.isMisspelt("answer"));
    this.points =
        fields
            .get("points", Fields::decimal)
            .orElse(BigDecimal.ONE.setScale(2, RoundingMode.UNNECESSARY));
  }

  Problem read(String id) throws UnreadableException {
    String prompt = fields.get("prompt", YamlNode::asText).orElse("").strip();
    Given given = fields.get("given", this::given).orElse(null);
    Dfa reference =
        fields.has("seal")
            ? null
            : fields.attempt(fields.node, node -> reference(given)).orElse(null);
    List<Word> accepts = examples("accepts", true, reference);
    List<Word> rejects = examples("rejects", false, reference);
    List<String> files =
        fields.get("files", node -> fields.oneOrMore(node, YamlNode::asText)).orElse(List.of());
    if (!kindIsKnown) {
      throw Fields.recorded(); // The rest depends on it, so its errors would be guesses.
    }
    int maxStates = fields.get("max_states", node -> maxStates(node, reference)).orElse(0);
    List<Word> pair = fields.get("pair", this::pair).orElse(List.of());
    int minWords = fields.get("min_words", node -> minWords(node, reference)).orElse(1);
    onlyFor("pair", kind == AnswerKind.SUFFIX, "answer: suffix");
    onlyFor("min_words", kind == AnswerKind.WORDS, "answer: words");
    onlyFor("mistakes", kind.isLanguage(), "an automaton or a regex as the answer");
    onlyFor("max_states", kind.isAutomaton(), "an automaton as the answer");
    if (kind == AnswerKind.SUFFIX) {
      fields.require("pair", node -> node);
    }
    if (kind.needsGiven()) {
      fields.require("given", node -> node);
    }
    List<Key.Mistake> mistakes = new ArrayList<>();
    fields.get(
        "mistakes",
        list -> fields.each(list, node -> mistakes.add(mistake(node, reference, mistakes))));
    Key key = reference != null ? new Key.Reference(reference, List.copyOf(mistakes)) : seal();
    return new Problem(
        id, prompt, points, kind, alphabet, settings, key, accepts, rejects, maxStates, given, pair,
        minWords, files);
  }

  /** The reference or, with none, the language of what is given. */
  private Dfa reference(@Nullable Given given) throws UnreadableException {
    if (fields.has("given") && given == null) {
      throw Fields.recorded();
    }
    Dfa reference =
        given != null && !fields.has("reference")
            ? given.minimal(Budget.standard())
            : fields.require("reference", languages::read);
    YamlNode place = fields.node.optional("reference").orElse(fields.node);
    if (given != null && kind.needsGiven() && !reference.equals(given.minimal(Budget.standard()))) {
      throw place.error(
          "this differs from the given automaton's language; a "
              + kind.key()
              + " problem needs no reference");
    }
    if (kind == AnswerKind.CLASSES) {
      Limits.check(reference.size(), Limits.DIAGRAM_STATES, "classes to write regexes for");
    }
    boolean copyable =
        given != null
            && (given.machine() == null
                ? kind == AnswerKind.REGEX
                : kind == AnswerKind.NFA
                    || (kind == AnswerKind.DFA && given.machine().isDeterministic()));
    if (given != null
        && copyable
        && !fields.has("max_states")
        && reference.equals(given.minimal(Budget.standard()))) {
      warnings.add(place.error("a copy of what is given would be a correct answer").flaw());
    }
    if (reference.size() == 1) {
      warnings.add(
          place
              .error(
                  "this reference accepts " + (reference.isAccepting(0) ? "every word" : "nothing"))
              .flaw());
    }
    return reference;
  }

  private Key.Seal seal() throws UnreadableException {
    if (!fields.has("seal")) {
      throw Fields.recorded();
    }
    return fields.require(
        "seal",
        node -> {
          Fields seal = fields.nested(node, List.of("salt", "sha256", "labels"));
          String hash = seal.get("sha256", YamlNode::asText).orElse("");
          String labels = seal.get("labels", YamlNode::asText).orElse("");
          if (!hash.matches(Pack.isHashed(kind) ? "[0-9a-f]{64}" : "")
              || !labels.matches("[01]{0,1024}")) {
            throw node.error("this seal is damaged; download the pack again");
          }
          return new Key.Seal(seal.require("salt", YamlNode::asText), hash, labels);
        });
  }

  private Given given(YamlNode node) throws UnreadableException {
    Given given = languages.given(node);
    Machine machine = given.machine();
    if (!kind.needsGiven()) {
      return given;
    }
    if (machine == null || machine.hasWords()) {
      throw node.error(
          "a " + kind.key() + " problem starts from an automaton whose arrows read single symbols");
    }
    Limits.check(machine.size(), Limits.DIAGRAM_STATES, "states");
    if (kind != AnswerKind.SUBSET_CONSTRUCTION && !machine.isDeterministic()) {
      throw node.error(
          "a " + kind.key() + " problem starts from a DFA, and this automaton is not one");
    }
    return given;
  }

  private List<Word> examples(String key, boolean accepted, @Nullable Dfa reference) {
    Fields.Parser<Word> example =
        node -> {
          Word word = languages.word(node);
          if (reference != null && reference.accepts(word) != accepted) {
            throw node.error(
                Text.quote(alphabet.spell(word))
                    + " is listed under "
                    + key
                    + ", but the reference "
                    + (accepted ? "rejects" : "accepts")
                    + " it");
          }
          return word;
        };
    return fields.get(key, list -> fields.oneOrMore(list, example)).orElse(List.of());
  }

  private int maxStates(YamlNode node, @Nullable Dfa reference) throws UnreadableException {
    int most = Fields.whole(1, Limits.DRAWN_STATES).parse(node);
    if (reference != null && kind.isDfa() && most < settings.fewestStates(reference)) {
      throw node.error(
          "no answer can meet this: the smallest DFA has "
              + settings.fewestStates(reference)
              + " states");
    }
    if (reference != null
        && kind.isAutomaton()
        && !kind.isDfa()
        && FoolingSet.provesMoreThan(most, reference)) {
      throw node.error("no answer can meet this: every NFA for the language has more states");
    }
    return most;
  }

  private static int minWords(YamlNode node, @Nullable Dfa reference) throws UnreadableException {
    int wanted = Fields.whole(1, 100).parse(node);
    if (reference != null
        && Math.min(
                Words.first(reference, wanted).size(),
                Words.first(reference.complement(), wanted).size())
            < wanted) {
      throw node.error("no answer can meet this: the language, or its complement, has fewer words");
    }
    return wanted;
  }

  private List<Word> pair(YamlNode node) throws UnreadableException {
    if (node.asList().size() != 2) {
      throw node.error("a pair is two words, as in [a, ab]");
    }
    return fields.each(node, languages::word);
  }

  private Key.Mistake mistake(YamlNode node, @Nullable Dfa reference, List<Key.Mistake> earlier)
      throws UnreadableException {
    Fields mistake = fields.nested(node, MISTAKE_KEYS);
    Optional<BigDecimal> earned = mistake.get("points", Fields::decimal);
    Optional<String> message =
        mistake.attempt(node, same -> mistake.require("message", YamlNode::asText));
    Dfa language = mistake.require("language", languages::read);
    if (language.equals(reference)) {
      throw node.error("this is the reference's own language, so it is no mistake");
    }
    if (earlier.stream().anyMatch(other -> other.language().equals(language))) {
      throw node.error("an earlier mistake has the same language");
    }
    BigDecimal most =
        settings.givesPartialCredit() ? points.multiply(settings.partialCredit()) : points;
    if (earned.isPresent() && !fields.isMisspelt("points") && earned.get().compareTo(most) > 0) {
      throw mistake
          .node
          .required("points")
          .error("a wrong answer may earn at most " + Points.text(most) + " here");
    }
    return new Key.Mistake(language, message.orElse("").strip(), earned.orElse(null));
  }

  private void onlyFor(String key, boolean allowed, String what) throws UnreadableException {
    if (!allowed && fields.has(key)) {
      fields.report(fields.node.required(key), "\"" + key + "\" only goes with " + what);
    }
  }
}
