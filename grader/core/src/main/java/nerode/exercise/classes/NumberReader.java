package nerode.exercise.classes;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.answer.Reading;
import nerode.answer.Typed;
import nerode.automata.Limits;
import nerode.notation.Candidates;
import nerode.notation.TypedAnswer;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Finds a number of classes in a text. */
final class NumberReader {
  private static final List<String> NAMES =
      Text.items(
          "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen"
              + " fifteen sixteen seventeen eighteen nineteen twenty",
          " ");
  private static final String NUMBER =
      "(2 ?\\^ ?\\{?[12]?\\d\\}?|(?<![\\w^.,])\\d{1,9}+(?![\\w^]|[.,]\\d)|infinite(?:ly"
          + " many)?|∞|\\b(?:"
          + String.join("|", NAMES)
          + ")\\b)";
  private static final Pattern ANY = Pattern.compile(NUMBER);
  private static final Pattern ALONE =
      Pattern.compile(
          "(?:[^\\d=]{1,30}= ?)?[\"*`]{0,2}"
              + NUMBER
              + "[\"*`]{0,2}(?: (?:equivalence )?class(?:es)?)?[.!]?");

  /**
   * Where a sentence puts it: as a sum's result, first, after "the index is", or before "classes".
   */
  private static final List<Pattern> ANNOUNCED =
      Stream.of(
              "^[^(,;:]*\\d[^(,;:]*= ?" + NUMBER,
              "^" + NUMBER + "(?= ?[,.(:;–—-]| (?:because|since|or|as|if)\\b)",
              "\\b(?:index|answer|number of|total)\\b[^.\\d]*?(?:is|=|:|be|index) ?" + NUMBER,
              NUMBER + " (?:[\\w-]++ ){0,3}?(?:class|states)",
              "\\bthere are " + NUMBER)
          .map(Pattern::compile)
          .toList();

  private NumberReader() {}

  static List<Reading<Integer>> read(TypedAnswer answer) throws UnreadableException {
    Candidates<Integer> candidates = new Candidates<>();
    for (TypedAnswer.Line line : answer.lines()) {
      String text = Typed.withPowers(Latex.plain(line.text())).toLowerCase(Locale.ROOT);
      List<String> sides = Text.items(text, "=");
      Candidates.Rank rank = line.isFinal() ? Candidates.Rank.FINAL : Candidates.Rank.ALONE;
      // A line such as "class 1: 0" tells of a class, not of how many there are.
      boolean member =
          line.label().matches(".*\\bclass\\b.*|.*\\d.*")
              || (!line.part().isEmpty() && answer.lines().size() > 1);
      Matcher alone = ALONE.matcher(text);
      if (text.length() > Limits.LABEL_LENGTH || (member && !line.whole().contains("classes"))) {
        continue;
      }
      if (alone.matches()) {
        candidates.add(rank, alone.group(1), line.number(), value(alone.group(1)));
      } else if (sides.size() > 1
          && sides.stream().allMatch(side -> ALONE.matcher(side).matches())) {
        for (int i = sides.size() - 1; i >= 0; i--) {
          offerAll(sides.get(i), rank, line, candidates);
        }
      } else {
        offerSentence(
            Typed.withPowers(Latex.plain(line.whole())).toLowerCase(Locale.ROOT), line, candidates);
      }
    }
    if (candidates.isEmpty()) {
      TypedAnswer.Line line = answer.lines().get(0);
      throw new UnreadableException(
          Text.quote(line.whole()) + " is not a whole number; give the number on a line of its own",
          line.number());
    }
    return candidates.readings(answer);
  }

  private static void offerSentence(
      String text, TypedAnswer.Line line, Candidates<Integer> candidates) {
    for (Pattern pattern : ANNOUNCED) {
      Matcher found = pattern.matcher(text);
      if (found.find()) {
        boolean hedged = text.matches(".*\\b(or|if|maybe|unless|not|plus|without|depending)\\b.*");
        boolean ofAll =
            pattern.equals(ANNOUNCED.get(0))
                || !text.matches(".*\\b(one|1) (\\w+ ){0,3}class\\b.*")
                || !found.group(1).matches("one|1");
        candidates.add(
            ofAll ? Candidates.Rank.ANNOUNCED : Candidates.Rank.MENTIONED,
            found.group(1),
            line.number(),
            value(found.group(1)));
        offerAll(
            text, hedged ? Candidates.Rank.ANNOUNCED : Candidates.Rank.MENTIONED, line, candidates);
        return;
      }
    }
  }

  private static void offerAll(
      String text, Candidates.Rank rank, TypedAnswer.Line line, Candidates<Integer> candidates) {
    for (Matcher found = ANY.matcher(text); found.find(); ) {
      candidates.add(rank, found.group(), line.number(), value(found.group()));
    }
  }

  private static int value(String number) {
    if (number.contains("^")) {
      return 1 << Integer.parseInt(number.substring(number.indexOf('^')).replaceAll("\\D", ""));
    }
    return number.matches("\\d+")
        ? Integer.parseInt(number)
        : NAMES.contains(number) ? NAMES.indexOf(number) : Integer.MAX_VALUE;
  }
}
