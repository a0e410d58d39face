package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Note;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * The lines of a typed answer, without comments, name lines, headings and a document's wrapping.
 *
 * @param notes of anything left out that could bear on the answer
 */
public record TypedAnswer(List<Line> lines, Prose prose, List<Note> notes) {
  private static final Pattern BULLET =
      Pattern.compile(
          "(?:[-•*>]"
              + " ++)?(?:(\\((?:\\d{1,2}|[a-z]|[ivx]{1,4})\\)|(?:\\d{1,2}[a-z]?|[a-z]|[ivx]{1,4})\\)|\\d{1,2}[a-z]?\\.|[Qq]\\d{1,2}[a-z]?[.):])"
              + " ++(?![*+|∪?^=]))?");
  private static final Pattern LEAD_IN =
      Pattern.compile(
          "[*_\"]{0,2}+([^:=*|+∪{}\\[\\]$^]{1,120}?)[*_\"]{0,2}+ ?[:=](?:\\*\\*|__)? *+(?:[|>]$)?");

  private static final Pattern ALPHABET =
      Pattern.compile(
          "[,;]? ?\\(?(?:(?i:where|here|with|let|over|for|note:?),? )?\\$?(?:Σ|\\\\Sigma) ?="
              + " ?\\\\?\\{([^{}]{1,200}+)\\}\\$?\\)?(?:[.,;:]|(?= *+$)|(?= [A-Za-z]{2}))");

  /**
   * A line that has something on it.
   *
   * @param part what numbers it, such as "(a)"; or empty
   * @param whole all that follows
   * @param label the words before a colon or equals sign, in small letters; or empty
   * @param text what follows those
   */
  public record Line(String part, String whole, String label, String text, int number) {
    /** Whether its label calls it the result. */
    public boolean isFinal() {
      return label.matches(".*\\b(final|answer|result|solution|therefore|hence|thus)\\b.*")
          && !label.matches(".*\\b(not|wrong|incorrect|old|first|book)\\b.*");
    }
  }

  public static TypedAnswer of(String text, Alphabet alphabet) throws UnreadableException {
    return of(text, alphabet, Prose.over(alphabet));
  }

  public static TypedAnswer of(String source, Alphabet alphabet, Prose prose)
      throws UnreadableException {
    if (source.stripLeading().startsWith("<?xml") || source.contains("<structure")) {
      throw new UnreadableException(
          "this problem takes a typed answer in a text file, not a JFLAP or XML file", 0);
    }
    String text =
        Text.withPlainLetters(Text.straighten(Latex.body(source)))
                .strip()
                .matches(
                    "(?s)\\{"
                        + " *\"?(?:answer|index|representatives|suffix|classes|blocks|partition|marked)\"?"
                        + " ?:.*\\}")
            ? source.replaceFirst("\\{", " ").replaceFirst("\\}\\s*$", "")
            : Latex.body(source);
    List<Line> lines = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    String heading = "";
    int number = 0;
    for (String raw : Text.split(Text.withPlainLetters(Text.straighten(text)), '\n')) {
      number++;
      Limits.check(raw.length(), Limits.SENTENCE_LENGTH, "characters on one line");
      for (String piece :
          alphabet.contains("\\") ? List.of(raw) : Text.items(raw.replace("\\\\", "\n"), "\n")) {
        String line =
            withoutAlphabet(withoutComment(piece, alphabet), alphabet)
                .replaceAll("^\\\\(?:textbf|paragraph|emph)\\{([^{}]*+)\\}", "$1");
        if (line.equals(Text.PICTURE)) {
          notes.add(Note.of(Note.Kind.PICTURE));
        } else if (!line.matches(
                "[-=_$]{2,}+|(?:```|~~~)\\w*+|\\\\[\\[\\]]|[\\s|:+-]*-{2}[\\s|:+-]*|")
            && !prose.isAbout(line)) {
          Line read = line(line, number, alphabet, prose);
          // A label on a line of its own belongs to the next.
          lines.add(
              read.label.isEmpty()
                  ? new Line(read.part, read.whole, heading, read.text, number)
                  : read);
          heading = read.text.isEmpty() ? read.label : "";
          Limits.check(lines.size(), Limits.DRAWN_STATES, "lines");
        }
      }
    }
    if (lines.size() > 1) {
      lines.removeIf(
          line ->
              line.whole.matches("[A-Za-z]?\\d{6,}+|[Qq]\\d{1,2}[a-z]?[.:]?")
                  && !prose.known().test(line.whole.replace(":", "")));
    }
    if (lines.isEmpty()) {
      throw new UnreadableException(
          notes.isEmpty()
              ? "there is no answer in the file"
                  + (source.contains("#") ? "; what follows a # is a comment" : "")
              : "the file has only a picture, which Nerode does not read",
          0);
    }
    lines.stream().skip(1).forEach(line -> notes.addAll(Qualifiers.leading(line)));
    return new TypedAnswer(lines, prose, notes);
  }

  private static String withoutComment(String raw, Alphabet alphabet) {
    String line = " " + raw.replace('\t', ' ');
    for (String comment : List.of("#", "//", "%")) {
      if (!alphabet.contains(comment.substring(0, 1)) && line.contains(" " + comment)) {
        line = line.substring(0, line.indexOf(" " + comment));
      }
    }
    return line.strip();
  }

  /** Without a remark that only says what Σ is anyway. */
  private static String withoutAlphabet(String line, Alphabet alphabet) {
    Matcher remark = ALPHABET.matcher(line.contains("Σ") || line.contains("\\Sigma") ? line : "");
    return remark.find()
            && Set.copyOf(Text.items(remark.group(1).replace("\\", ""), ", "))
                .equals(Set.copyOf(alphabet.symbols()))
        ? (line.substring(0, remark.start()) + " " + line.substring(remark.end())).strip()
        : line;
  }

  private static Line line(String line, int number, Alphabet alphabet, Prose prose) {
    Matcher numbered = Prose.NUMBERED.matcher(line.replaceFirst("^\\*\\*([^*]++)\\*\\*", "$1"));
    String rest =
        numbered.lookingAt()
            ? line.replaceFirst("^\\*\\*([^*]++)\\*\\*", "$1").substring(numbered.end())
            : line;
    Matcher bullet = BULLET.matcher(rest);
    boolean bulleted =
        bullet.lookingAt()
            && !alphabet.contains(bullet.group().strip())
            && !(bullet.group().matches("(?i)\\(?[q]\\d+[:)] *")
                && prose.known().test(Prose.bare(bullet.group().strip())));
    String whole = bulleted ? rest.substring(bullet.end()) : rest;
    String part = bulleted && bullet.group(1) != null ? bullet.group(1) : "";
    Matcher leadIn = LEAD_IN.matcher(whole);
    boolean led =
        leadIn.lookingAt()
            && !alphabet.contains(":")
            && !alphabet.contains("=")
            && prose.words(leadIn.group(1).replace('-', ' ')) > 0;
    return led
        ? new Line(
            part,
            whole,
            leadIn.group(1).strip().toLowerCase(Locale.ROOT),
            whole.substring(leadIn.end()).strip(),
            number)
        : new Line(part, whole, "", whole, number);
  }
}
