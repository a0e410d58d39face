package nerode.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.answer.Answer;
import nerode.answer.Expression;
import nerode.answer.Given;
import nerode.answer.Note;
import nerode.answer.Typed;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Factors;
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
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Reads a reference: drawn, listed, named, or built from others. */
public final class LanguageReader {

  private static final String PLUS_SETTING = "set regex_plus: union or regex_plus: repeat";

  private final Fields fields;
  private final Alphabet alphabet;
  private final @Nullable Plus plus;
  private final NamedLanguages named;
  private final Sources sources;
  private Budget budget = Budget.standard();
  private Map<String, Given> givens = Map.of();
  private Bindings bindings = Bindings.NONE;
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
        Given given =
            givens.get(
                name.text().equals("given") && !named.has("given") ? "" : name.text().strip());
        if (given != null && !name.text().isBlank()) {
          return Language.of(given.minimal(budget));
        }
        // A named language is the same for every problem, so it cannot depend on what one gives.
        return named.get(node, alphabet + " " + plus, inner(alphabet)::read);
      }
      Fields one = fields.nested(node, Builders.ALL);
      warnOfBoundedRemainder(one.node);
      String key = onlyKey(one, Builders.ALL);
      return one.require(key, value -> language(key, value));
    } finally {
      depth--;
    }
  }

  /** "Even and at least 2" is the likelier meaning of a bound that stands beside mod and equals. */
  private void warnOfBoundedRemainder(YamlNode.Mapping parent) {
    for (YamlNode.Entry entry : parent.entries()) {
      if (entry.value() instanceof YamlNode.Mapping keys) {
        if (Stream.of("mod", "equals not_equals", "at_least at_most more_than less_than")
            .allMatch(
                names -> keys.entries().stream().anyMatch(key -> key.is(Text.items(names, " "))))) {
          sources
              .warnings()
              .add(
                  keys.error(
                          "with mod, a bound is on the remainder; to bound the number itself,"
                              + " intersect with a second condition")
                      .flaw());
        }
        warnOfBoundedRemainder(keys);
      }
    }
  }

  /** The keys whose result, or whose parts, need not be regular. */
  private Language language(String key, YamlNode value) throws UnreadableException {
    return switch (key) {
      case "set", "grammar" -> written(key, value);
      case "union", "intersection", "difference" ->
          Combined.of(key, operands(value, this::read), budget);
      case "for_some", "for_each" ->
          Combined.of(key.equals("for_some") ? "union" : "intersection", instances(value), budget);
      case "complement", "reverse" -> Combined.of(key, List.of(read(value)), budget);
      default -> Language.of(build(key, value));
    };
  }

  /** A language once for each symbol that its letter may stand for. */
  private List<Language> instances(YamlNode value) throws UnreadableException {
    Fields parts = fields.nested(value, Builders.QUANTIFIER);
    String letter =
        parts.require(
            "symbol",
            node -> {
              String name = node.asText().strip();
              if (!name.matches("[A-Za-z]")
                  || alphabet.symbols().stream().anyMatch(symbol -> symbol.contains(name))) {
                throw node.error("name the symbol by one letter that the alphabet does not use");
              }
              return name;
            });
    List<Language> instances = new ArrayList<>();
    for (int a : new PatternReader(fields, alphabet, this::word, budget).symbols(parts, "among")) {
      budget.spend(10_000);
      LanguageReader inner = inner(alphabet);
      inner.givens = givens;
      inner.bindings = bindings.with(letter, alphabet.symbol(a));
      instances.add(parts.require("language", inner::read));
    }
    if (instances.isEmpty()) {
      throw parts.node.required("among").error("this list needs at least one symbol");
    }
    return instances;
  }

  private Language written(String key, YamlNode value) throws UnreadableException {
    String text = bindings.in(value.asText(), false);
    try {
      return key.equals("grammar")
          ? new ContextFree(text, alphabet)
          : SetLanguage.parse(
              text,
              alphabet,
              member -> {
                YamlNode node = new YamlNode.Scalar(member, true, value.span());
                return named.has(member) || givens.containsKey(member)
                    ? regular(node)
                    : build("regex", node);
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
   * What a problem gives, kept as written. From here on each has its name, and one that stands
   * alone the name "given".
   */
  public Map<String, Given> givens(YamlNode node) throws UnreadableException {
    List<YamlNode.Entry> entries =
        node instanceof YamlNode.Mapping mapping ? mapping.entries() : List.of();
    boolean several =
        !entries.isEmpty()
            && entries.stream()
                .allMatch(
                    entry ->
                        Builders.DRAWN.stream().noneMatch(option -> entry.is(option.key()))
                            && entry.value() instanceof YamlNode.Mapping own
                            && own.entries().size() == 1);
    Map<String, Given> read = new LinkedHashMap<>(several ? Map.of() : Map.of("", drawn(node)));
    for (YamlNode.Entry entry : several ? entries : List.<YamlNode.Entry>of()) {
      if (entry.name().isEmpty()
          || named.has(entry.name())
          || read.put(entry.name(), drawn(entry.value())) != null) {
        throw entry
            .key()
            .error("each thing that is given needs a name of its own, which no language has");
      }
    }
    givens = Collections.unmodifiableMap(read);
    return givens;
  }

  /** An automaton or regex, kept as written. */
  public Given drawn(YamlNode node) throws UnreadableException {
    Fields one = fields.nested(node, Builders.DRAWN);
    String key = onlyKey(one, Builders.DRAWN);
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
      if (key.equals("regex")
          && value.asText().matches("(?s).*(?:\\^\\{?\\(?\\d*[i-np](?![A-Za-z]{2})|ⁿ).*")
          && Stream.of("i", "j", "k", "l", "m", "n", "p").noneMatch(alphabet::contains)) {
        throw value.error(
            "a regex has no variable exponents; write {set: " + Yaml.scalar(value.asText()) + "}");
      }
      Answer answer =
          key.equals("regex")
              ? new Expression(bindings.in(value.asText(), true), value.line())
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
      return Typed.word(bindings.in(node.asText(), false), alphabet, 0);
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
      case "contains" -> Factors.containing(part(value), budget);
      case "subsequence" -> Factors.shuffle(part(value), everything, budget);
      case "prefixes" -> Factors.prefixes(regular(value));
      case "suffixes" -> Factors.suffixes(regular(value), budget);
      case "substrings" -> Factors.prefixes(Factors.suffixes(regular(value), budget));
      case "shuffle" ->
          operands(value, this::regular).stream()
              .reduce((left, right) -> Factors.shuffle(left, right, budget))
              .orElseThrow();
      case "quotient" -> {
        Fields parts = fields.nested(value, Builders.QUOTIENT);
        yield Factors.quotient(
            parts.require("of", this::regular), parts.require("by", this::regular), budget);
      }
      case "every_window" -> {
        Fields parts = fields.nested(value, Builders.WINDOW);
        int length = parts.require("length", Fields.whole(1, Limits.STATES));
        Dfa windows =
            Patterns.length(
                alphabet, new Patterns.Condition(0, List.of(), List.of(), length, length));
        yield Factors.containing(
                Languages.difference(windows, parts.require("in", this::regular), budget), budget)
            .complement();
      }
      case "sum" -> patterns.sum(value);
      case "every_run", "some_run" -> patterns.runs(value, key.equals("every_run"));
      case "every_position" -> patterns.positions(value);
      case "columns" ->
          ColumnsReader.read(fields.nested(value, ColumnsReader.OPTIONS), alphabet, budget);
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
    if (value instanceof YamlNode.Scalar name
        && !name.text().isEmpty()
        && (named.has(name.text()) || givens.containsKey(name.text()))) {
      String advice = "for the language of that name, write {union: [" + name.text() + "]}";
      if (alphabet.split(name.text()).isEmpty() && Typed.tryWord(name.text(), alphabet).isEmpty()) {
        throw value.error("a word is expected here; " + advice);
      }
      sources
          .warnings()
          .add(
              value.error(Text.quote(name.text()) + " is taken for a word here; " + advice).flaw());
    }
    return value instanceof YamlNode.Mapping ? regular(value) : build("words", value);
  }

  private Dfa homomorphism(YamlNode value, boolean image) throws UnreadableException {
    Fields parts = fields.nested(value, Builders.MAP);
    Alphabet own =
        parts.has("alphabet") ? parts.require("alphabet", AlphabetReader::read) : alphabet;
    LanguageReader inner = inner(own);
    inner.givens = own.equals(alphabet) ? givens : Map.of();
    inner.bindings = bindings;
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
