package nerode.exercise.classes;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Expression;
import nerode.answer.Formula;
import nerode.answer.Reading;
import nerode.answer.TypedAnswer;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.exercise.Brief;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads regexes, one a line or with commas between. */
final class RegexListReader {
  private static final Pattern NAME =
      Pattern.compile("(?:\\[[^\\]]{0,30}+\\]|[A-Za-z][\\w ]{0,30}+) ?[:=] *+");

  private final Alphabet alphabet;
  private final List<Expression> expressions = new ArrayList<>();

  private RegexListReader(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  /** One meaning of + holds for the whole list. */
  static List<Reading<List<Formula>>> read(String text, Brief brief) throws UnreadableException {
    Alphabet alphabet = brief.alphabet();
    RegexListReader reader = new RegexListReader(alphabet);
    reader.read(TypedAnswer.of(text, alphabet));
    Expression all =
        new Expression(
            reader.expressions.stream().map(e -> e.text(alphabet)).collect(joining("\n")), 0);
    return Formula.readings(all, alphabet, brief.settings().plus()).stream()
        .map(
            reading ->
                reading.with(
                    reader.expressions.stream()
                        .map(
                            one ->
                                new Formula(
                                    one,
                                    alphabet,
                                    reading.answer().plus(),
                                    reading.answer().meanings()))
                        .toList()))
        .toList();
  }

  private void read(TypedAnswer answer) {
    String whole = answer.lines().stream().map(TypedAnswer.Line::text).collect(joining(" "));
    boolean wrapped = isWrapped(whole);
    for (int i = 0; i < answer.lines().size(); i++) {
      TypedAnswer.Line line = answer.lines().get(i);
      String text = line.text();
      text =
          text.substring(
              wrapped && i == 0 ? 1 : 0,
              text.length() - (wrapped && i == answer.lines().size() - 1 ? 1 : 0));
      for (String item : items(text)) {
        Matcher name = NAME.matcher(item);
        expressions.add(
            new Expression(name.lookingAt() ? item.substring(name.end()) : item, line.number()));
        Limits.check(expressions.size(), Limits.REGEXES, "regexes");
      }
    }
  }

  /** Whether the text is a list in brackets, as opposed to a regex such as [ab]*[b]. */
  private boolean isWrapped(String text) {
    if (text.length() < 3
        || !List.of("[]", "{}").contains("" + text.charAt(0) + text.charAt(text.length() - 1))) {
      return false;
    }
    int depth = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      depth += bracket(text.charAt(i));
      if (depth == 0) {
        return false;
      }
    }
    return Text.containsAny(text, ",\"*");
  }

  private List<String> items(String line) {
    StringBuilder marked = new StringBuilder(line);
    int depth = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      depth += bracket(c);
      if (c == '\\') {
        i++;
      } else if (depth == 0 && (c == ',' || c == ';') && !alphabet.contains(String.valueOf(c))) {
        marked.setCharAt(i, '\n');
      }
    }
    return Text.items(marked.toString(), "\n");
  }

  private static int bracket(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }
}
