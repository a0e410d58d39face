package nerode.exercise.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.answer.Expression;
import nerode.answer.Formula;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.answer.RegexCleaner;
import nerode.answer.RegexNotation;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.exercise.Brief;
import nerode.notation.Prose;
import nerode.notation.RegexFinder;
import nerode.notation.TypedAnswer;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads regexes, one a line or with commas between, each perhaps with a name and a remark. */
final class RegexListReader {
  /** Stands between the regexes while one convention is chosen for them all. */
  private static final String JOINT = ")∅(";

  private RegexListReader() {}

  static List<Reading<List<Formula>>> read(String text, Brief brief) throws UnreadableException {
    Alphabet alphabet = brief.alphabet();
    RegexFinder finder = new RegexFinder(alphabet, brief.settings().plus());
    TypedAnswer answer = TypedAnswer.of(unwrapped(text), alphabet, finder.prose());
    List<Note> notes = new ArrayList<>(answer.notes());
    List<String> regexes = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    for (TypedAnswer.Line line : answer.lines()) {
      String separators = (alphabet.contains(",") ? "" : ",") + (alphabet.contains(";") ? "" : ";");
      String body = finder.prose().withoutRemarks(line.text());
      if (line.whole().matches("(?i)(?:L|(?:the )?language) ?[=:].*")) {
        notes.add(Note.of(Note.Kind.AMBIGUOUS_SIGN, line.whole(), "one of the classes"));
      }
      List<String> items =
          finder.prose().words(body.replace(" and ", " ")) > 1
              ? List.of(body)
              : Text.outsideBrackets(body.replaceAll(",? and ", ", "), separators);
      for (String item : items) {
        // A class is often named by one of its words, in brackets.
        String named =
            item.replaceFirst(
                    "^\\[[^\\]]{0,30}+\\](?: ++(?![*+|∪])| *+(?:->|→))(?:[–—-] )?(?=\\S)", "")
                .replaceFirst("^[^ *]{1,12}+ *+(?::|->|→) ?", "");
        Optional<String> regex =
            regex(
                finder.body(new TypedAnswer.Line("", named, "", named, line.number())),
                finder,
                alphabet,
                line,
                notes);
        regex.ifPresent(
            found -> {
              regexes.add(
                  new RegexCleaner(alphabet)
                      .clean(found)
                      .replaceFirst(alphabet.contains(".") ? "$" : "(?<=[^.])\\.$", ""));
              numbers.add(line.number());
            });
        Limits.check(regexes.size(), Limits.REGEXES, "regexes");
      }
    }
    if (regexes.isEmpty()) {
      throw new UnreadableException(
          "no regular expression was found; give one on each line", answer.lines().get(0).number());
    }
    return RegexNotation.readings(
            new Expression("(" + String.join(JOINT, regexes) + ")", 0),
            alphabet,
            brief.settings().plus())
        .stream()
        .map(reading -> reading.with(apart(reading.answer(), numbers)).noting(notes))
        .toList();
  }

  private static Optional<String> regex(
      String item, RegexFinder finder, Alphabet alphabet, TypedAnswer.Line line, List<Note> notes) {
    if (item.isEmpty()
        || finder.prose().words(item) == 0
        || RegexNotation.isRegex(item, alphabet)) {
      return Optional.of(item).filter(text -> !text.isEmpty());
    }
    List<Prose.Run> runs = finder.within(item);
    if (!runs.isEmpty()
        || !line.label().isEmpty()
        || item.matches("(?i).*\\b(?:else|rest|others?|remaining)\\b.*")) {
      notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + line.number()));
    }
    return runs.stream().filter(Prose.Run::isAnnounced).map(Prose.Run::trimmed).findFirst();
  }

  private static List<Formula> apart(Formula all, List<Integer> lines) {
    String text = all.text();
    List<String> parts =
        Text.split(text.substring(1, text.length() - 1).replace(JOINT, "\n"), '\n');
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new Formula(
                    new Expression(parts.get(i), lines.get(Math.min(i, lines.size() - 1))),
                    all.alphabet(),
                    all.plus(),
                    all.meanings()))
        .toList();
  }

  /** Without the brackets around a whole list, as opposed to those of a regex such as [ab]*[b]. */
  private static String unwrapped(String source) {
    Matcher list =
        Pattern.compile("(?s)(\\s*+(?:\\w++ ?[:=] ?)?)([\\[{].*[\\]}])\\s*+").matcher(source);
    if (!list.matches()) {
      return source;
    }
    String inner = list.group(2).substring(1, list.group(2).length() - 1);
    boolean one =
        Text.outsideBrackets(list.group(2).replaceAll("[\\]}]", "$0\u0001"), "\u0001").size() == 1;
    return one && Text.containsAny(inner, "\"*")
        ? list.group(1).replaceAll("[^\\n]", " ") + inner
        : source;
  }
}
