package nerode.exercise.words;

import static nerode.text.Text.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.answer.Reading;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.notation.TypedAnswer;
import nerode.notation.WordList;
import nerode.text.Grid;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The words that an answer puts in the language, and those it puts outside. */
record Sides(Set<Word> in, Set<Word> out) {
  private static final String OUT =
      "(?:not[ _-]?(?:in|accepted|members?|a member)|out|outside|rejects?|rejected|non["
          + " _-]?(?:members?|examples?)|negative|invalid|no|false|∉|✗|✘|❌)";
  private static final String IN =
      "(?:in|inside|accepts?|accepted|members?|positive|valid|yes|true|∈|✓|✔|✅)";
  private static final String NOUN =
      "(?:(?:two|three|some|\\d) )?(?:(?:words?|strings?|examples?) (?:that are |which are )?)?";
  private static final String SIDE =
      "(?:("
          + OUT
          + ")|"
          + IN
          + ")(?: ?(?:of |by )?(?:L\\b|(?:the )?language|words|strings|examples))?";

  /** A label before its words, or alone on a line. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?<![^\\s{,;.])[\"*]{0,2}+"
              + NOUN
              + SIDE
              + "[\"*]{0,2}+(?: ?[:=](?:\\*\\*)?| are\\b:?|(?<=[a-z]{2}|[ ]L) [–-] |$)");

  /** A verdict after its words. */
  private static final Pattern VERDICT =
      Pattern.compile(
          "(?i)([^,;].*?) ?(?:[:=|(–—→-]++>? ?|\\b(?:is|are) |(?<= )|(?=[∈∉]))"
              + SIDE
              + "(?:\\)|\\b(?! ?:)|(?<=[∈∉✓✔✅✗✘❌]))(?:[,;.]| and\\b)? ?");

  static List<Reading<Sides>> read(String text, Alphabet alphabet) throws UnreadableException {
    Sides sides = new Sides(new LinkedHashSet<>(), new LinkedHashSet<>());
    // A heading such as "## In" is a label here, and a table may have a column for each side.
    TypedAnswer answer =
        TypedAnswer.of(
            byColumns(text).replaceAll("(?im)^#++ *+(" + NOUN + SIDE + ") *+$", "$1:"), alphabet);
    WordList list = new WordList(answer, alphabet);
    Set<Word> side = null;
    for (TypedAnswer.Line line : answer.lines()) {
      Limits.check(line.whole().length(), Limits.LABEL_LENGTH, "characters on one line");
      String rest =
          answer
              .prose()
              .withoutRemarks(
                  Latex.plain(line.whole())
                      .replaceAll("(?i) \\((" + OUT + "|" + IN + ")(?: L)?\\)", " - $1"))
              .replaceAll("^\\| *+| *+\\|$", "");
      for (Matcher verdict = VERDICT.matcher(rest);
          verdict.lookingAt()
              && answer.prose().words(verdict.group(1).replace(" and ", " ")) == 0
              && !LABEL.matcher(rest).lookingAt()
              && !rest.substring(verdict.end()).matches(" ?[:=].*");
          verdict = VERDICT.matcher(rest)) {
        add(
            verdict.group(2) != null ? sides.out : sides.in,
            verdict.group(1).replaceFirst("[ :=|–—-]++$", ""),
            line,
            list);
        rest = rest.substring(verdict.end()).replaceFirst("^(?:because|since|as)\\b.*", "");
      }
      int from = 0;
      for (Matcher label = LABEL.matcher(rest); label.find(); from = label.end()) {
        add(side, rest.substring(from, label.start()), line, list);
        side = label.group(1) != null ? sides.out : sides.in;
      }
      add(side, rest.substring(from), line, list);
    }
    if (side == null && sides.in.isEmpty() && sides.out.isEmpty()) {
      throw unlabelled(answer.lines().get(0));
    }
    return List.of(Reading.of(sides, list.notes()));
  }

  private static String byColumns(String text) {
    List<Grid.Row> rows = Text.containsAny(text, "|\t") ? Grid.parse(text).rows() : List.of();
    if (rows.size() < 2
        || !rows.stream().allMatch(row -> row.size() <= 2)
        || !IntStream.range(0, 2)
            .allMatch(i -> rows.get(0).text(i).matches("(?i)" + NOUN + SIDE))) {
      return text;
    }
    return IntStream.range(0, 2)
        .mapToObj(
            i ->
                rows.get(0).text(i)
                    + ": "
                    + rows.stream()
                        .skip(1)
                        .map(row -> row.text(i))
                        .filter(cell -> !cell.isEmpty())
                        .collect(joining(", ")))
        .collect(joining("\n"));
  }

  private static void add(
      @Nullable Set<Word> side, String text, TypedAnswer.Line line, WordList list)
      throws UnreadableException {
    if (text.strip().matches("(?i)[{}\\s,;.]*+(?:none\\.?)?")) {
      return;
    }
    Optional<List<Word>> words = list.list(text.strip().replaceFirst("[;,]$", ""), line.number());
    if (words.isEmpty()) {
      list.skip(text, line.number());
    } else if (side == null) {
      throw unlabelled(line);
    } else {
      side.addAll(words.get());
      Limits.check(side.size(), Limits.DRAWN_STATES, "words");
    }
  }

  private static UnreadableException unlabelled(TypedAnswer.Line line) {
    return new UnreadableException(
        "say which words are in the language, as in \"in: ab, ba\" and \"out: a\"", line.number());
  }
}
