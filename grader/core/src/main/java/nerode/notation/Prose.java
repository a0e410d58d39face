package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import nerode.automata.Alphabet;
import nerode.regex.Spellings;
import nerode.text.Text;

/**
 * Tells words of a sentence from the stuff of an answer.
 *
 * @param known whether a token is such stuff: a word over the alphabet, or a state's name
 */
public record Prose(Predicate<String> known) {
  private static final String HEADING =
      "(?:problem|question|exercise|task|part|homework|hw|assignment|aufgabe|sheet)"
          + " ?#?\\d{1,2}[a-z]?(?:\\.\\d{1,2}| ?\\([a-z]\\))?";
  private static final Pattern ABOUT =
      Pattern.compile(
          "(?i)(?:(?:full |student |my )?name|student(?: ?(?:id|number|no\\.?))?|s?id|net"
              + " ?id|login|user(?:name)?|author|by|e-?mail|date|course|section|group|title|collaborators?|roll"
              + " no\\.?|matrikel\\w*+) ?[:=#].*+|(?:"
              + HEADING
              + "[ ,:.–-]{0,3}+){1,3}|(?-i:[A-Z]{2,5}"
              + " ?\\d{3,4}\\b).*+|[^\\s@]++@\\S+\\.\\w++|\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/.]\\d\\d?[/.]\\d{2,4}");

  /** A problem's number before an answer on the same line. */
  static final Pattern NUMBERED = Pattern.compile("(?i)(?:" + HEADING + "(?:[:.)]| [–-]) *+)");

  public static Prose over(Alphabet alphabet) {
    return new Prose(
        token ->
            alphabet.split(token).isPresent()
                || Spellings.EPSILON.contains(token)
                || Spellings.ANY_SYMBOL.contains(token));
  }

  /** A token without the punctuation that a sentence puts around it. */
  public static String bare(String token) {
    int from = 0;
    int to = token.length();
    while (from < to && "(\"'*_`".indexOf(token.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && ")\"'_`,.;:!?".indexOf(token.charAt(to - 1)) >= 0) {
      to--;
    }
    return token.substring(
        from,
        token.startsWith("*") && to > from
            ? from + token.substring(from, to).replace("*", "").replace(":", "").length()
            : to);
  }

  public boolean isWord(String token) {
    String bare = bare(token);
    return (bare.length() > 1 || bare.equals("I"))
        && Character.isLetter(bare.charAt(0))
        && bare.chars().allMatch(c -> Character.isLetter(c) || "'-./".indexOf(c) >= 0)
        && !known.test(bare)
        && !(bare.contains(".") && Text.items(bare, ".").stream().allMatch(known))
        && !(bare.contains("/") && Text.items(bare, "/").stream().allMatch(known));
  }

  public int words(String line) {
    return (int) Text.items(line, " \t").stream().filter(this::isWord).count();
  }

  /** Whether a line says only who wrote the file, when, or for which problem. */
  public boolean isAbout(String line) {
    String text = line.replace("**", "").strip();
    return text.length() < 200 && ABOUT.matcher(text).matches() && !known.test(text);
  }

  /** The stretches of a line between its words. */
  public List<Run> runs(String line) {
    List<Run> runs = new ArrayList<>();
    String before = "";
    StringBuilder run = new StringBuilder();
    for (String token : Text.items(line, " \t")) {
      if (!isWord(token)) {
        run.append(run.length() == 0 ? "" : " ").append(token);
        continue;
      }
      if (run.length() > 0) {
        runs.add(new Run(before, run.toString(), token));
      }
      run.setLength(0);
      before = token;
    }
    if (run.length() > 0) {
      runs.add(new Run(before, run.toString(), ""));
    }
    return runs;
  }

  /** A line without remarks in parentheses. */
  public String withoutRemarks(String line) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (int open = line.indexOf(" (");
        open >= 0;
        open = line.indexOf(" (", Math.max(open + 1, from))) {
      int close = line.indexOf(')', open);
      if (close > 0 && words(line.substring(open + 2, close)) > 0) {
        kept.append(line, from, open);
        from = close + 1;
      }
    }
    return (kept + line.substring(from)).strip();
  }

  /**
   * Tokens that are no words, with the word on each side; either is empty at an end of the line.
   */
  public record Run(String before, String text, String after) {
    /** Whether it starts the line, or follows "is" or a colon, as an answer would. */
    public boolean isAnnounced() {
      return before.isEmpty()
          || before.endsWith(":")
          || before.matches("(?i)is|are|be|get|gives|answer|solution|regex|expression|namely")
          || text.startsWith("=")
          || text.startsWith(":");
    }

    /** Without the dashes and stops that tie it to the sentence. */
    public String trimmed() {
      return text.replaceFirst("^[=:–—-]++ *+", "")
          .replaceFirst("(?: ++(?:[–—=(]|-++>?|<-++|←|→|[Aa](?<=[.,;] [Aa])))++$", "")
          .replaceFirst("[,;:.]$", "")
          .strip();
    }
  }
}
