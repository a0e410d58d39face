package nerode.notation;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Note;
import nerode.text.Text;

/**
 * Words that change the answer they stand beside, as in "the complement of a*b*". Nerode does not
 * follow them, so without a person's look a wrong answer could pass for a right one.
 */
final class Qualifiers {
  private static final int REACH = 60;
  private static final String CHANGE =
      "without(?! loss)|except|excluding|minus|but not|(?:followed|preceded) by|concatenated"
          + "|union(?:ed)?|intersect(?:ed)?";

  private static final Pattern BEFORE =
      Pattern.compile(
          "(?:\\b(?:"
              + CHANGE
              + "|complement|reverse|reversal|negation|opposite|star|anything but|everything but"
              + "|not|n't|than|at least|at most)(?: of| with| for| by| the answer:)?"
              + "|[≠≤≥<]|(?<![-=])>|[!<>]=)[ $\"`]*+$");

  private static final Pattern AFTER =
      Pattern.compile(
          "[ ,$\"`]*+(?:(?!because|since|as |which|where)[a-z-]++ ){0,2}?("
              + CHANGE
              + "|plus|repeated|twice|reversed|starred|complemented"
              + "|and (?:an?|one|two|the|\\d++) (?:[a-z-]++ )?class)");

  /** How a later line starts that takes back or goes on with an earlier one. */
  private static final Pattern AFTERTHOUGHT =
      Pattern.compile(
          "(?:"
              + CHANGE
              + "|correction|corrected|actually|wait|oops|sorry|i meant?|scratch that|edit"
              + "|that(?: is|'s| does not| doesn't) (?:wrong|work))\\b");

  private Qualifiers() {}

  /** For an answer that was taken out of this line. */
  static List<Note> around(String answer, TypedAnswer.Line line) {
    String whole = line.whole().toLowerCase(Locale.ROOT);
    int from = whole.indexOf(answer.toLowerCase(Locale.ROOT));
    if (from < 0 || whole.length() == answer.length()) {
      return List.of();
    }
    Matcher before = BEFORE.matcher(whole.substring(Math.max(0, from - REACH), from));
    int to = Math.min(whole.length(), from + answer.length());
    Matcher after = AFTER.matcher(whole.substring(to, Math.min(whole.length(), to + REACH)));
    return before.find()
        ? note(before.group(), line)
        : after.lookingAt() ? note(after.group(1), line) : List.of();
  }

  /** For a line after the first. */
  static List<Note> leading(TypedAnswer.Line line) {
    Matcher start = AFTERTHOUGHT.matcher(line.whole().toLowerCase(Locale.ROOT));
    return start.lookingAt() ? note(start.group(), line) : List.of();
  }

  private static List<Note> note(String words, TypedAnswer.Line line) {
    return List.of(
        Note.of(
            Note.Kind.QUALIFIED, String.join(" ", Text.items(words, " $\"`")), "" + line.number()));
  }
}
