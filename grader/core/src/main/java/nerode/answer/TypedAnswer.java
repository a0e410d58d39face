package nerode.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The lines of an answer that is typed as text, without comments, bullets and lead-ins. */
public record TypedAnswer(List<Line> lines) {
  /** A line that has something on it. */
  public record Line(String text, int number) {}

  private static final Pattern BULLET = Pattern.compile("(?:[-•*]|\\d{1,2}[.)]) ++");
  private static final Pattern BLANK_ITEM = Pattern.compile("(?:^|[{\\[,:]) *+,");
  private static final Pattern LEAD_IN =
      Pattern.compile(
          "(?i)\\{?"
              + " ?\"?(?:answer|index|representatives|suffix|classes|blocks|partition|state.partition|marked|words)\"?"
              + " ?[:=] *+[|>]?");

  public static TypedAnswer of(String text, Alphabet alphabet) throws UnreadableException {
    if (text.stripLeading().startsWith("<")) {
      throw new UnreadableException(
          "this problem takes a typed answer in a text file, not a JFLAP or XML file", 0);
    }
    List<Line> lines = new ArrayList<>();
    int number = 0;
    boolean braced = false;
    for (String raw : Text.split(Text.straighten(text), '\n')) {
      number++;
      String line = " " + raw.replace('\t', ' ');
      for (String comment : List.of("#", "//")) {
        if (!alphabet.contains(comment.substring(0, 1)) && line.contains(" " + comment)) {
          line = line.substring(0, line.indexOf(" " + comment));
        }
      }
      line = line.strip();
      Matcher bullet = BULLET.matcher(line);
      line =
          bullet.lookingAt() && !alphabet.contains(bullet.group().strip())
              ? line.substring(bullet.end())
              : line;
      Matcher leadIn = LEAD_IN.matcher(line);
      if (lines.isEmpty() && leadIn.lookingAt()) {
        braced = line.startsWith("{");
        line = line.substring(leadIn.end()).strip();
      }
      if (!line.isEmpty() && !line.equals("---") && !line.startsWith("```")) {
        lines.add(new Line(line, number));
        Limits.check(lines.size(), Limits.DRAWN_STATES, "lines");
      }
    }
    if (lines.isEmpty()) {
      throw new UnreadableException("there is no answer in the file", 0);
    }
    Line last = lines.get(lines.size() - 1);
    if (braced && last.text().endsWith("}")) {
      lines.set(
          lines.size() - 1,
          new Line(last.text().substring(0, last.text().length() - 1).strip(), last.number()));
    }
    return new TypedAnswer(lines);
  }

  public Line only(String what) throws UnreadableException {
    if (lines.size() > 1) {
      throw new UnreadableException(
          "give just " + what + "; put any explanation after a #", lines.get(1).number());
    }
    return lines.get(0);
  }

  /** A list of words with nothing before one of its commas may have meant the empty word there. */
  public Optional<Note> blankItem(Alphabet alphabet) {
    return lines.stream()
        .filter(line -> !alphabet.contains(",") && BLANK_ITEM.matcher(line.text()).find())
        .findFirst()
        .map(line -> Note.of(Note.Kind.BLANK_ITEM, "" + line.number()));
  }

  public List<Word> words(Alphabet alphabet) throws UnreadableException {
    List<Word> words = new ArrayList<>();
    for (Line line : lines) {
      words.addAll(Typed.words(line.text(), alphabet, line.number()));
      Limits.check(words.size(), Limits.DRAWN_STATES, "words");
    }
    return words;
  }

  private static final List<String> NO_SUFFIX =
      List.of(
          "none",
          "no suffix",
          "no such suffix",
          "no such word",
          "no such string",
          "there is none",
          "equivalent",
          "indistinguishable");

  public List<Reading<Optional<Word>>> wordOrNone(String what, Alphabet alphabet)
      throws UnreadableException {
    Line line = only("one " + what + ", or the word none");
    String text = line.text().replaceFirst("^[a-z] ?= ?", "");
    boolean none =
        NO_SUFFIX.contains(text.toLowerCase(Locale.ROOT).replace(".", "").replace("\"", ""));
    return List.of(
        Reading.of(
            none ? Optional.empty() : Optional.of(Typed.word(text, alphabet, line.number()))));
  }
}
