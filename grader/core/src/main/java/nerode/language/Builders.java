package nerode.language;

import java.util.List;
import nerode.yaml.Option;
import nerode.yaml.Shape;

/** The keys that a reference may have. */
public final class Builders {
  public static final List<Option> DRAWN =
      List.of(
          new Option("regex", Shape.TEXT, "The words that match."),
          new Option(
              "file",
              Shape.TEXT,
              "An automaton or regex, by its path from the assignment's folder."),
          new Option("automaton", Shape.MAPPING, "start, accept and transitions."));
  static final List<Option> MAP =
      List.of(
          new Option("of", Shape.LANGUAGE, "The language that is mapped."),
          AlphabetReader.OPTION,
          new Option("map", Shape.WORD.map(), "A word for each symbol."));
  static final List<Option> WINDOW =
      List.of(
          new Option("length", Shape.WHOLE, "The length of the factors."),
          new Option("in", Shape.LANGUAGE, "The language that each is in."));
  static final List<Option> QUOTIENT =
      List.of(
          new Option("of", Shape.LANGUAGE, "The language."),
          new Option("by", Shape.LANGUAGE, "The endings that are taken off."));
  static final List<Option> QUANTIFIER =
      List.of(
          new Option("symbol", Shape.TEXT, "A letter that stands for the symbol."),
          new Option("among", Shape.TEXT.list(), "The symbols it stands for. Default: all."),
          new Option("language", Shape.LANGUAGE, "A language that uses the letter."));
  private static final Shape PART = Shape.WORD.oneOrMore().or(Shape.LANGUAGE);

  public static final List<Option> ALL =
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
              new Option("prefixes", Shape.LANGUAGE, "The prefixes of its words."),
              new Option("suffixes", Shape.LANGUAGE, "The suffixes of its words."),
              new Option("substrings", Shape.LANGUAGE, "The factors of its words."),
              new Option("quotient", Shape.keys(QUOTIENT), "The right quotient."),
              new Option("shuffle", Shape.LANGUAGE.list(), "A word of each, interleaved."),
              new Option("contains", PART, "The words that have this in them."),
              new Option(
                  "subsequence", PART, "The words that have this in them, perhaps with gaps."),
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
                  "sum",
                  Shape.keys(PatternReader.SUM),
                  "The words whose symbols' weights add up so."),
              new Option(
                  "every_run",
                  Shape.keys(PatternReader.EVERY_RUN),
                  "The words whose maximal runs all have such a length."),
              new Option(
                  "some_run",
                  Shape.keys(PatternReader.SOME_RUN),
                  "The words with a maximal run of such a length."),
              new Option(
                  "every_position",
                  Shape.keys(PatternReader.POSITION),
                  "The words with a symbol at all such places."),
              new Option(
                  "every_window",
                  Shape.keys(WINDOW),
                  "The words whose factors of one length are all in a language."),
              new Option(
                  "number", Shape.keys(PatternReader.NUMBER), "The numerals of such a value."),
              new Option(
                  "columns",
                  Shape.keys(ColumnsReader.OPTIONS),
                  "Columns of bits whose rows meet an equation."),
              new Option(
                  "for_some",
                  Shape.keys(QUANTIFIER),
                  "The words that are in a language for some symbol."),
              new Option(
                  "for_each", Shape.keys(QUANTIFIER), "The words that are in it for each symbol."),
              new Option("image", Shape.keys(MAP), "The image under a homomorphism."),
              new Option("preimage", Shape.keys(MAP), "The words whose image is in a language.")));

  private Builders() {}
}
