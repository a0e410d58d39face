package nerode.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import nerode.answer.Answer;
import nerode.answer.Expression;
import nerode.answer.Given;
import nerode.answer.Note;
import nerode.answer.Typed;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.Patterns;
import nerode.automata.Word;
import nerode.format.Answers;
import nerode.language.set.Combined;
import nerode.language.set.ContextFree;
import nerode.language.set.Language;
import nerode.language.set.SetLanguage;
import nerode.regex.Plus;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Reads a reference: drawn, listed, named, or built from others. */
public final class LanguageReader {
  public static final List<Option> DRAWN =
      List.of(
          new Option("regex", Shape.TEXT, "The words that match."),
          new Option(
              "file",
              Shape.TEXT,
              "An automaton or regex, by its path from the assignment's folder."),
          new Option("automaton", Shape.MAPPING, "start, accept and transitions."));
  private static final List<Option> MAP =
      List.of(
          new Option("of", Shape.LANGUAGE, "The language that is mapped."),
          AlphabetReader.OPTION,
          new Option("map", Shape.WORD.map(), "A word for each symbol."));
  private static final Shape PART = Shape.WORD.oneOrMore().or(Shape.LANGUAGE);
  public static final List<Option> OPTIONS =
      Option.joined(
          DRAWN,
          List.of(
              new Option("words", Shape.WORD.oneOrMore(), "Just these words."),
              new Option("set", Shape.TEXT, "A pattern and a condition, as in a^n b^m : n > m."),
              new Option("grammar", Shape.TEXT, "A context-free grammar, as in S -> aSb | ε."),
              new Option("union", Shape.LANGUAGE.list(), "The words in some of the languages."),
              new Option("intersection", Shape.LANGUAGE.list(), "The words in all of them."),
              new Option(
                  "difference", Shape.LANGUAGE.list(), "The words in the first and in no other."),
              new Option("complement", Shape.LANGUAGE, "All other words."),
              new Option("concat", Shape.LANGUAGE.list(), "A word of each, in order."),
              new Option("star", Shape.LANGUAGE, "Any number of its words in a row."),
              new Option("reverse", Shape.LANGUAGE, "Its words, read backwards."),
              new Option("contains", PART, "The words that have this in them."),
              new Option("starts_with", PART, "The words that start so."),
              new Option("ends_with", PART, "The words that end so."),
              new Option(
                  "nth_from_start",
                  Shape.keys(PatternReader.NTH),
                  "The words with a symbol at one place."),
              new Option(
                  "nth_from_end", Shape.keys(PatternReader.NTH), "The same, counted from the end."),
              new Option(
                  "length", Shape.keys(PatternReader.CONDITION), "The words of such a length."),
              new Option(
                  "count", Shape.keys(PatternReader.COUNT), "The words with so many occurrences."),
              new Option(
                  "number", Shape.keys(PatternReader.NUMBER), "The numerals of such a value."),
              new Option("image", Shape.keys(MAP), "The image under a homomorphism."),
              new Option("preimage", Shape.keys(MAP), "The words whose image is in a language.")));

  private static final String PLUS_SETTING = "set regex_plus: union or regex_plus: repeat";

  private final Fields fields;
  private final Alphabet alphabet;
  private final @Nullable Plus plus;
  private final NamedLanguages named;
  private final Sources sources;
  private Budget budget = Budget.standard();
  private @Nullable Given given;
  private int depth;

  public LanguageReader(
      Fields fields,
      Alphabet alphabet,
      @Nullable Plus plus,
      NamedLanguages named,
      Sources sources) {
    this.fields = fields;
    this.alphabet = alphabet;
    this.plus = plus;
    this.named = named;
    this.sources = sources;
  }

  /** The minimal DFA of a language that must be known to be regular. */
  public Dfa regular(YamlNode node) throws UnreadableException {
    return read(node)
        .regular()
        .orElseThrow(
            () -> node.error("this language is not known to be regular, and a DFA is needed here"));
  }

  public Language read(YamlNode node) throws UnreadableException {
    // Names can nest languages deeper than the file itself is nested.
    Limits.check(depth + 1L, Limits.NESTING, "levels of nesting");
    depth++;
    try {
      if (node instanceof YamlNode.Scalar name) {
        if (given != null && name.text().equals("given") && !named.has("given")) {
          return Language.of(given.minimal(budget));
        }
        // A named language is the same for every problem, so it cannot depend on what one gives.
        return named.get(node, alphabet + " " + plus, inner(alphabet)::read);
      }
      Fields one = fields.nested(node, OPTIONS);
      String key = onlyKey(one, OPTIONS);
      return one.require(key, value -> language(key, value));
    } finally {
      depth--;
    }
  }

  /** The keys whose result, or whose parts, need not be regular. */
  private Language language(String key, YamlNode value) throws UnreadableException {
    return switch (key) {
      case "set", "grammar" -> written(key, value);
      case "union", "intersection", "difference" ->
          Combined.of(key, operands(value, this::read), budget);
      case "complement", "reverse" -> Combined.of(key, List.of(read(value)), budget);
      default -> Language.of(build(key, value));
    };
  }

  private Language written(String key, YamlNode value) throws UnreadableException {
    String text = value.asText();
    try {
      return key.equals("grammar")
          ? new ContextFree(text, alphabet)
          : SetLanguage.parse(
              text,
              alphabet,
              member -> {
                YamlNode node = new YamlNode.Scalar(member, true, value.span());
                return named.has(member) ? regular(node) : build("regex", node);
              },
              budget);
    } catch (UnreadableException e) {
      throw e.flaw().reason().isEmpty()
          ? e
          : new UnreadableException(
              new Flaw(e.flaw().reason(), value.line(), value.span().column(), e.flaw().excerpt()));
    }
  }

  /**
   * The problem's given automaton or regex, kept as written. From here on it has the name "given".
   */
  public Map<String, Given> givens(YamlNode node) throws UnreadableException {
    Given read = drawn(node);
    given = read;
    return Map.of("", read);
  }

  /** An automaton or regex, kept as written. */
  public Given drawn(YamlNode node) throws UnreadableException {
    Fields one = fields.nested(node, DRAWN);
    String key = onlyKey(one, DRAWN);
    return one.require(key, value -> drawn(key, value));
  }

  /** A reader for a part of this language, which shares its budget. */
  private LanguageReader inner(Alphabet over) {
    LanguageReader inner = new LanguageReader(fields, over, plus, named, sources);
    inner.budget = budget;
    inner.depth = depth;
    return inner;
  }

  private Given drawn(String key, YamlNode value) throws UnreadableException {
    if (!key.equals("file")) {
      Answer answer =
          key.equals("regex")
              ? new Expression(value.asText(), value.line())
              : Answers.automaton(value);
      return checked(answer, value);
    }
    String path = value.asText();
    try {
      return checked(sources.read(path, alphabet), value);
    } catch (UnreadableException e) {
      throw value.error(e.flaw().in(path));
    }
  }

  /** A slip that costs a student a note would, in a reference, cost the class its grades. */
  private Given checked(Answer answer, YamlNode place) throws UnreadableException {
    Given language = Given.of(answer, alphabet, plus, PLUS_SETTING, budget);
    for (Note note : language.notes()) {
      if (note.kind() == Note.Kind.BRACES
          || note.kind() == Note.Kind.SKIPPED_LINE
          || note.kind() == Note.Kind.OUT_OF_SENTENCE
          || note.kind() == Note.Kind.NOT_DRAWN
          || note.kind() == Note.Kind.LOOP_TARGET
          || note.kind() == Note.Kind.START_ASSUMED) {
        sources.warnings().add(place.error(note.sentence().text()).flaw());
      }
      if (note.kind() == Note.Kind.NO_ROW) {
        throw new UnreadableException(
            "arrows lead to "
                + Text.quote(note.facts().get(0))
                + ", which has no row; if that is meant, give it the row {}",
            0);
      }
      if (note.kind() == Note.Kind.REPEATED_KEY) {
        throw new UnreadableException(
            Text.quote(note.facts().get(0)) + " is given twice",
            Integer.parseInt(note.facts().get(1)));
      }
    }
    return language;
  }

  public Word word(YamlNode node) throws UnreadableException {
    if (node instanceof YamlNode.Sequence symbols) {
      return fields.each(symbols, this::word).stream().reduce(Word.EMPTY, Word::concat);
    }
    if (node.isBlank()) {
      throw node.error("a word is missing here; the empty word is \"\" or ε");
    }
    try {
      return Typed.word(node.asText(), alphabet, 0);
    } catch (UnreadableException e) {
      throw node.error(e.flaw().reason());
    }
  }

  private static String onlyKey(Fields one, List<Option> options) throws UnreadableException {
    List<String> present = new ArrayList<>();
    for (YamlNode.Entry entry : one.node.entries()) {
      for (Option option : options) {
        String key = option.key();
        if (entry.is(key) && !present.contains(key)) {
          present.add(key);
        }
      }
    }
    if (present.size() > 1) {
      throw one.node.error(
          "a language has one key; to combine "
              + String.join(" and ", present)
              + ", list them under intersection or union");
    }
    if (one.node.entries().isEmpty()) {
      throw one.node.error("a language is missing here, as in {regex: \"a*b*\"}");
    }
    if (present.isEmpty()) {
      throw Fields.recorded();
    }
    return present.get(0);
  }

  private Dfa build(String key, YamlNode value) throws UnreadableException {

    Dfa everything = Patterns.everything(alphabet);
    PatternReader patterns = new PatternReader(fields, alphabet, this::word, budget);
    return switch (key) {
      case "regex", "file", "automaton" -> drawn(key, value).minimal(budget);
      case "words" -> Languages.finite(alphabet, fields.oneOrMore(value, this::word), budget);
      case "concat" ->
          operands(value, this::regular).stream()
              .reduce((left, right) -> Languages.concat(left, right, budget))
              .orElseThrow();
      case "star" -> Languages.star(regular(value), budget);

      case "starts_with" -> Languages.concat(part(value), everything, budget);
      case "ends_with" -> Languages.concat(everything, part(value), budget);
      case "contains" ->
          Languages.concat(everything, Languages.concat(part(value), everything, budget), budget);
      case "nth_from_start" -> patterns.nth(value);
      case "nth_from_end" -> Languages.reverse(patterns.nth(value), budget);
      case "length" -> patterns.length(value);
      case "count" -> patterns.count(value);
      case "number" -> patterns.number(value);
      case "image", "preimage" -> homomorphism(value, key.equals("image"));
      default -> throw new IllegalArgumentException(key);
    };
  }

  private <T> List<T> operands(YamlNode list, Fields.Parser<T> parser) throws UnreadableException {
    List<T> operands = fields.each(list, parser);
    if (operands.isEmpty()) {
      throw list.error("this list needs at least one language");
    }
    return operands;
  }

  /**
   * What is looked for inside a word: a word, any of a list of words, or any word of a language.
   */
  private Dfa part(YamlNode value) throws UnreadableException {
    return value instanceof YamlNode.Mapping ? regular(value) : build("words", value);
  }

  private Dfa homomorphism(YamlNode value, boolean image) throws UnreadableException {
    Fields parts = fields.nested(value, MAP);
    Alphabet own =
        parts.has("alphabet") ? parts.require("alphabet", AlphabetReader::read) : alphabet;
    LanguageReader inner = inner(own);
    inner.given = own.equals(alphabet) ? given : null;
    Optional<List<Word>> map =
        parts.attempt(
            value,
            same ->
                parts.require("map", node -> image ? map(node, own) : inner.map(node, alphabet)));
    Dfa language = parts.require("of", inner::regular);
    List<Word> words = map.orElseThrow(Fields::recorded);
    return image
        ? Languages.image(language, words, alphabet, budget)
        : Languages.preimage(language, words, alphabet);
  }

  /** For each symbol of {@code source}, a word over this reader's alphabet. */
  private List<Word> map(YamlNode node, Alphabet source) throws UnreadableException {
    Map<Integer, Word> words = new TreeMap<>();
    for (YamlNode.Entry entry : node.asMapping().entries()) {
      if (!source.contains(entry.name())) {
        throw entry
            .key()
            .error(
                Text.quote(entry.name())
                    + " is not a symbol of "
                    + source
                    + ", the alphabet that is mapped from");
      }
      if (words.put(source.indexOf(entry.name()), word(entry.value())) != null) {
        throw entry.key().error(Text.quote(entry.name()) + " is mapped twice");
      }
    }
    for (int a = 0; a < source.size(); a++) {
      if (!words.containsKey(a)) {
        throw node.error("the map says nothing of the symbol " + Text.quote(source.symbol(a)));
      }
    }
    return List.copyOf(words.values());
  }
}
