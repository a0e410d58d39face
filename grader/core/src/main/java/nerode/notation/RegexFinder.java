package nerode.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Expression;
import nerode.answer.Formula;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.answer.RegexCleaner;
import nerode.answer.RegexNotation;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.regex.Plus;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Finds the regex in a text. */
public final class RegexFinder {
  private static final int MOST_CASES = 6;
  private static final Pattern NAMED =
      Pattern.compile(
          "\\$?(?:\\[[^\\]]{0,30}+\\]|[A-Za-z][\\w']{0,30}+(?:_\\{\\w++\\})?(?:\\([\\w'"
              + " ]{1,20}+\\))?)? *+&?(?::?=|:) *+");
  private static final Pattern DEFINITION =
      Pattern.compile("(?:[Ll]et |where )?([A-Z]\\w{0,9}+) *+:?= *+(.+?)[,.;]?");

  private final Alphabet alphabet;
  private final @Nullable Plus plus;
  private final RegexCleaner cleaner;
  private final Prose prose;

  public RegexFinder(Alphabet alphabet, @Nullable Plus plus) {
    this.alphabet = alphabet;
    this.plus = plus;
    this.cleaner = new RegexCleaner(alphabet);
    Prose plain = Prose.over(alphabet);
    this.prose =
        new Prose(
            token ->
                plain.known().test(token) || plain.known().test(token.toLowerCase(Locale.ROOT)));
  }

  public List<Reading<Formula>> read(String text) throws UnreadableException {
    Expression whole = new Expression(text, 1);
    // Most files hold a regex and nothing else, or are in the format with definitions.
    if ((!whole.text(alphabet).contains(" ")
            || text.contains(";")
            || text.length() > Limits.SENTENCE_LENGTH)
        && whole.parses(alphabet)) {
      return RegexNotation.readings(whole, alphabet, plus);
    }
    TypedAnswer answer = TypedAnswer.of(text, alphabet, prose);
    Candidates<Formula> candidates = new Candidates<>();
    List<TypedAnswer.Line> lines = withDefinitions(joined(answer.lines()));
    List<TypedAnswer.Line> broken = new ArrayList<>();
    // Working comes before its result, so later lines go first.
    for (int i = lines.size() - 1; i >= Math.max(0, lines.size() - Limits.PARTS); i--) {
      if (!offer(lines.get(i), candidates)) {
        broken.add(0, lines.get(i));
      }
    }
    if (candidates.isEmpty() && broken.isEmpty()) {
      throw new UnreadableException(
          "no regular expression was found among these words; put it on a line of its own",
          lines.get(0).number());
    }
    List<String> regexes = candidates.texts();
    for (TypedAnswer.Line line : broken) {
      // It is shown with its error if nothing else is there, and is otherwise a reason to look.
      candidates.add(
          candidates.isEmpty() ? Candidates.Rank.ALONE : Candidates.Rank.ANNOUNCED,
          line.text(),
          line.number(),
          readings(body(line), line));
    }
    List<Reading<Formula>> readings = new ArrayList<>(candidates.readings(answer));
    // They may be the cases of one language, not attempts at it.
    if (regexes.size() > 1 && regexes.size() <= MOST_CASES) {
      readings("(" + String.join(")∪(", regexes) + ")", lines.get(0)).stream()
          .filter(reading -> reading.standing() == Reading.Standing.USUAL)
          .limit(2)
          .forEach(
              reading ->
                  readings.add(
                      Reading.longShot(reading.answer(), "the union of its regexes were meant")));
    }
    return readings;
  }

  /** A line without a name for the regex, such as "L(R) =". */
  public String body(TypedAnswer.Line line) {
    Matcher name = NAMED.matcher(line.text());
    boolean named = cleaner.isFree("=") && cleaner.isFree(":") && name.lookingAt();
    String body =
        named
            ? (name.group().startsWith("$") ? "$" : "") + line.text().substring(name.end())
            : line.text();
    return cleaner.isFree(";") ? body.replaceFirst("[;,]$", "").stripTrailing() : body;
  }

  public Prose prose() {
    return prose;
  }

  /**
   * The regexes in a sentence; a run of plain symbols is only an example unless it is all there is.
   */
  public List<Prose.Run> within(String sentence) {
    return prose.runs(sentence).stream()
        .filter(
            run ->
                Text.containsAny(cleaner.clean(run.trimmed()), "*∗+|∪⁺^?")
                    || (run.after().isEmpty() && run.before().equals("is")))
        .toList();
  }

  /** False for a line that is neither a regex nor a sentence. */
  private boolean offer(TypedAnswer.Line line, Candidates<Formula> candidates) {
    String body = body(line).replaceFirst("^(?:or|Or|OR) (?=\\S++$)", "");
    if (body.isEmpty()
        || line.label()
            .matches(
                ".*\\b(examples?|tests?|e\\.g|accept\\w*|reject\\w*|match\\w*|alphabet|sigma)\\b.*")
        || line.whole().matches("\\$?(Σ|\\\\Sigma) *=.*")) {
      return true;
    }
    Candidates.Rank rank =
        line.isFinal()
            ? Candidates.Rank.FINAL
            : line.whole().matches("(?i)(or|alt|also|equiv).*")
                ? Candidates.Rank.ANNOUNCED
                : Candidates.Rank.ALONE;
    List<String> steps = cleaner.isFree("=") ? Text.items(cleaner.clean(body), "=") : List.of(body);
    if (RegexNotation.isRegex(body, alphabet)
        || (steps.size() > 1
            && steps.subList(1, steps.size()).stream()
                .allMatch(step -> RegexNotation.isRegex(step, alphabet)))) {
      String regex = steps.size() > 1 ? steps.get(steps.size() - 1) : body;
      List<Reading<Formula>> readings = new ArrayList<>(readings(regex, line));
      if (line.part().startsWith("(") && RegexNotation.isRegex(line.part(), alphabet)) {
        readings.replaceAll(
            reading ->
                reading.noting(
                    List.of(Note.of(Note.Kind.CONVENTION, line.part(), "the label of a part"))));
        readings(line.part() + regex, line).stream()
            .limit(2)
            .forEach(
                reading ->
                    readings.add(
                        Reading.longShot(
                            reading.answer(), line.part() + " were part of the regex")));
      }
      candidates.add(rank, regex, line.number(), readings);
      return true;
    }
    // One odd word beside a regex is likelier a slip in it than a sentence.
    if (prose.words(line.whole()) < 2
        && !(prose.words(line.whole()) == 1
            && (within(body).isEmpty()
                || line.whole().matches("[A-Z][a-z]{2,}.*|.*\\([a-z]{3,}\\)\\.?")))) {
      return false;
    }
    boolean fine = true;
    List<Prose.Run> runs = new ArrayList<>(within(body));
    runs.sort(Comparator.comparingInt(run -> -run.text().length()));
    for (Prose.Run run : runs) {
      String regex = run.trimmed();
      if (RegexNotation.isRegex(regex, alphabet)) {
        candidates.add(
            run.isAnnounced() ? Candidates.Rank.ANNOUNCED : Candidates.Rank.MENTIONED,
            regex,
            line.number(),
            readings(regex, line));
      } else {
        fine &=
            !run.isAnnounced()
                || !candidates.isEmpty()
                || (!line.label().isEmpty() && !line.isFinal());
      }
    }
    return fine;
  }

  private List<Reading<Formula>> readings(String regex, TypedAnswer.Line line) {
    return RegexNotation.readings(new Expression(regex, line.number()), alphabet, plus);
  }

  /** A regex goes on where a line ends or starts with "or", or leaves a parenthesis open. */
  private List<TypedAnswer.Line> joined(List<TypedAnswer.Line> lines) {
    List<TypedAnswer.Line> joined = new ArrayList<>();
    for (TypedAnswer.Line line : lines) {
      TypedAnswer.Line last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null
          && prose.words(last.text()) + prose.words(line.whole()) == 0
          && last.text().length() < Limits.LINE_LENGTH
          && (last.text().matches(".*([|∪·]| \\+|\\\\cup)")
              || line.whole().matches("&? *([|∪+·]|\\\\cup).*")
              || last.text().replace(")", "").length() > last.text().replace("(", "").length())) {
        joined.set(
            joined.size() - 1,
            new TypedAnswer.Line(
                last.part(),
                last.whole() + " " + line.whole(),
                last.label(),
                last.text() + " " + line.whole(),
                last.number()));
      } else {
        joined.add(line);
      }
    }
    return joined;
  }

  /** Puts "X = a|b" into the other lines that use X, if that makes regexes of them. */
  private List<TypedAnswer.Line> withDefinitions(List<TypedAnswer.Line> written) {
    List<TypedAnswer.Line> lines = new ArrayList<>(written);
    for (int i = 0; i < lines.size() && lines.size() <= Limits.NESTING; i++) {
      Matcher definition = DEFINITION.matcher(lines.get(i).whole());
      if (!definition.matches()
          || !cleaner.isFree(definition.group(1))
          || !RegexNotation.isRegex(definition.group(2), alphabet)) {
        continue;
      }
      boolean used = false;
      for (int j = 0; j < lines.size(); j++) {
        TypedAnswer.Line line = lines.get(j);
        String body = body(line);
        // In a sentence the name may also be the first letter of a word.
        String filled =
            body.replaceAll(
                definition.group(1) + (prose.words(body) > 1 ? "(?!\\d|[a-z]+(?: |$))" : "(?!\\d)"),
                Matcher.quoteReplacement("(" + definition.group(2) + ")"));
        if (j != i
            && !filled.equals(body)
            && Text.containsAny(body, "*+|∪(")
            && (prose.words(filled) == 0
                || within(filled).stream()
                    .anyMatch(run -> run.isAnnounced() && !body.contains(run.text())))) {
          Limits.check(filled.length(), Limits.REGEX_SIZE, "characters in its regex");
          String head = line.text().substring(0, Math.max(0, line.text().indexOf(body)));
          lines.set(
              j,
              new TypedAnswer.Line(
                  line.part(), head + filled, line.label(), head + filled, line.number()));
          used = true;
        }
      }
      if (used) {
        lines.remove(i--);
      }
    }
    return lines;
  }
}
