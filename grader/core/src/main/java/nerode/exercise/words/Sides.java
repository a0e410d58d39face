package nerode.exercise.words;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Reading;
import nerode.answer.Typed;
import nerode.answer.TypedAnswer;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The words that an answer puts in the language, and those it puts outside. */
record Sides(Set<Word> in, Set<Word> out) {
  private static final Pattern SIDE =
      Pattern.compile(
          "(?i)\"?\\b(?:(not[ _-]?in|out|outside|rejects?|rejected|non["
              + " _-]?members?|no)|in|inside|accepts?|accepted|members?|yes)(?: (?:of )?(?:L|the"
              + " language))?\"? ?[:=]");

  static List<Reading<Sides>> read(String text, Alphabet alphabet) throws UnreadableException {
    TypedAnswer answer = TypedAnswer.of(text, alphabet);
    Sides sides = new Sides(new LinkedHashSet<>(), new LinkedHashSet<>());
    sides.read(answer, alphabet);
    return List.of(Reading.of(sides, answer.blankItem(alphabet).stream().toList()));
  }

  private void read(TypedAnswer answer, Alphabet alphabet) throws UnreadableException {
    Set<Word> side = null;
    for (TypedAnswer.Line line : answer.lines()) {
      String text = Latex.plain(line.text());
      int sign = Math.max(text.indexOf('∈'), text.indexOf('∉'));
      if (sign >= 0 && text.substring(sign + 1).matches(" ?L?\\.?")) {
        add(text.charAt(sign) == '∈' ? in : out, text.substring(0, sign), line, alphabet);
        continue;
      }
      int from = 0;
      for (Matcher label = SIDE.matcher(text); label.find(); from = label.end()) {
        add(side, text.substring(from, label.start()), line, alphabet);
        side = label.group(1) != null ? out : in;
      }
      add(side, text.substring(from), line, alphabet);
    }
  }

  private void add(@Nullable Set<Word> side, String text, TypedAnswer.Line line, Alphabet alphabet)
      throws UnreadableException {
    if (side == null && !Text.items(text, " {").isEmpty()) {
      throw new UnreadableException(
          "say which words are in the language, as in \"in: ab, ba\" and \"out: a\"",
          line.number());
    }
    if (side != null && !text.strip().equalsIgnoreCase("none")) {
      side.addAll(Typed.words(text, alphabet, line.number()));
      Limits.check(side.size(), Limits.DRAWN_STATES, "words");
    }
  }
}
