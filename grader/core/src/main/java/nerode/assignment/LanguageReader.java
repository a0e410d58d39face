package nerode.assignment;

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
import nerode.regex.Plus;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Reads a reference: drawn, listed, named, or built from others. */
final class LanguageReader {
  static final List<String> DRAWN = List.of("regex", "file", "automaton");
  static final List<String> KEYS =
      Fields.joined(
          DRAWN,
          List.of(
              "words",
              "union",
              "intersection",
              "difference",
              "complement",
              "concat",
              "star",
              "reverse",
              "contains",
              "starts_with",
              "ends_with",
              "nth_from_start",
              "nth_from_end",
              "length",
              "count",
              "number",
              "image",
              "preimage"));
  static final List<String> MAP_KEYS = List.of("of", "alphabet", "map");

  private static final String PLUS_SETTING = "set regex_plus: union or regex_plus: repeat";

  private interface Operation {
    Dfa apply(Dfa left, Dfa right, Budget budget);
  }

  private final Fields fields;
  private final Alphabet alphabet;
  private final @Nullable Plus plus;
  private final NamedLanguages named;
  private final Sources sources;
  private Budget budget = Budget.standard();
  private @Nullable Given given;
  private int depth;

  LanguageReader(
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

  /** The minimal DFA of a language. */
  Dfa read(YamlNode node) throws UnreadableException {
    // Names can nest languages deeper than the file itself is nested.
    Limits.check(depth + 1L, Limits.NESTING, "levels of nesting");
    depth++;
    try {
      if (node instanceof YamlNode.Scalar name) {
        if (given != null && name.text().equals("given") && !named.has("given")) {
          return given.minimal(budget);
        }
        // A named language is the same for every problem, so it cannot depend on what one gives.
        return named.get(node, alphabet + " " + plus, inner(alphabet)::read);
      }
      Fields one = fields.nested(node, KEYS);
      String key = onlyKey(one, KEYS);
      return one.require(key, value -> build(key, value));
    } finally {
      depth--;
    }
  }

  /**
   * The problem's given automaton or regex, kept as written. From here on it has the name "given".
   */
  Given given(YamlNode node) throws UnreadableException {
    Fields one = fields.nested(node, DRAWN);
    String key = onlyKey(one, DRAWN);
    Given read = one.require(key, value -> drawn(key, value));
    given = read;
    return read;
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
      return checked(answer);
    }
    String path = value.asText();
    try {
      return checked(sources.read(path));
    } catch (UnreadableException e) {
      throw value.error(e.flaw().in(path));
    }
  }

  /** A slip that costs a student a note would, in a reference, cost the class its grades. */
  private Given checked(Answer answer) throws UnreadableException {
    Given language = Given.of(answer, alphabet, plus, PLUS_SETTING, budget);
    for (Note note : language.notes()) {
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

  Word word(YamlNode node) throws UnreadableException {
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

  private static String onlyKey(Fields one, List<String> keys) throws UnreadableException {
    List<String> present = new ArrayList<>();
    for (YamlNode.Entry entry : one.node.entries()) {
      for (String key : keys) {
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
    if (DRAWN.contains(key)) {
      return drawn(key, value).minimal(budget);
    }
    Dfa everything = Patterns.everything(alphabet);
    PatternReader patterns = new PatternReader(fields, alphabet, this::word, budget);
    return switch (key) {
      case "words" -> Languages.finite(alphabet, fields.oneOrMore(value, this::word), budget);
      case "union" -> fold(value, Languages::union);
      case "intersection" -> fold(value, Languages::intersection);
      case "difference" -> fold(value, Languages::difference);
      case "concat" -> fold(value, Languages::concat);
      case "complement" -> read(value).complement();
      case "star" -> Languages.star(read(value), budget);
      case "reverse" -> Languages.reverse(read(value), budget);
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

  private Dfa fold(YamlNode list, Operation operation) throws UnreadableException {
    List<Dfa> operands = fields.each(list, this::read);
    if (operands.isEmpty()) {
      throw list.error("this list needs at least one language");
    }
    return operands.stream()
        .reduce((left, right) -> operation.apply(left, right, budget))
        .orElseThrow();
  }

  /**
   * What is looked for inside a word: a word, any of a list of words, or any word of a language.
   */
  private Dfa part(YamlNode value) throws UnreadableException {
    return value instanceof YamlNode.Mapping ? read(value) : build("words", value);
  }

  private Dfa homomorphism(YamlNode value, boolean image) throws UnreadableException {
    Fields parts = fields.nested(value, MAP_KEYS);
    Alphabet own =
        parts.has("alphabet") ? parts.require("alphabet", AssignmentReader::alphabet) : alphabet;
    LanguageReader inner = inner(own);
    inner.given = own.equals(alphabet) ? given : null;
    Optional<List<Word>> map =
        parts.attempt(
            value,
            same ->
                parts.require("map", node -> image ? map(node, own) : inner.map(node, alphabet)));
    Dfa language = parts.require("of", inner::read);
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
