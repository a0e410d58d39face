package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.answer.Note;
import nerode.answer.Typed;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads lists of words, with or without remarks. */
public final class WordList {
  private static final Pattern BLANK_ITEM = Pattern.compile("(?:^|[{\\[,:]) *+,");

  /** After a word may come what its class is: a description, a regex or its members. */
  private static final Pattern DESCRIBED =
      Pattern.compile("([^ ,:=]++) ?(:|=| [–—-] | ?(?:->|→) ?| (?=represents|for |stands))(.*+)");

  private final TypedAnswer answer;
  private final Alphabet alphabet;
  private final List<Note> notes;
  private final List<Note> descriptions = new ArrayList<>();

  public WordList(TypedAnswer answer, Alphabet alphabet) {
    this.answer = answer;
    this.alphabet = alphabet;
    this.notes = new ArrayList<>(answer.notes());
  }

  public List<Note> notes() {
    return notes;
  }

  /** For a problem where what was said of a word may be the very answer. */
  public List<Note> notesWithDescriptions() {
    return Stream.concat(notes.stream(), descriptions.stream().limit(1)).toList();
  }

  /** The words of all lines. Sentences count only where no line is a plain list. */
  public List<Word> all() throws UnreadableException {
    List<Word> plain = new ArrayList<>();
    List<TypedAnswer.Line> sentences = new ArrayList<>();
    String heading = null;
    for (TypedAnswer.Line line : answer.lines()) {
      Optional<List<Word>> words =
          line.label()
                  .matches(".*\\b(because|since|suffix|separat|distinguish|explan|reason|proof).*")
              ? Optional.empty()
              : list(line.text(), line.number());
      if (words.filter(found -> !found.isEmpty()).isPresent()) {
        // "Class 2" goes on with "Class 1", but "Check" may start something else.
        String label = line.label().replaceAll("[\\d ]", "");
        if (heading != null && !label.isEmpty() && !label.equals(heading)) {
          notes.add(Note.of(Note.Kind.AMBIGUOUS_SIGN, line.whole(), "part of your list"));
        }
        heading = heading == null ? label : heading;
      }
      words.ifPresentOrElse(plain::addAll, () -> sentences.add(line));
      Limits.check(plain.size(), Limits.DRAWN_STATES, "words");
    }
    for (TypedAnswer.Line line : sentences) {
      Optional<List<Word>> words = announced(line);
      if (words.isPresent() && plain.isEmpty()) {
        notes.add(
            Note.of(
                Note.Kind.OUT_OF_SENTENCE,
                Text.some(words.get().stream().map(alphabet::spell).toList()),
                "" + line.number()));
        plain.addAll(words.get());
      } else {
        skip(line.text(), line.number());
      }
    }
    if (plain.isEmpty() && !sentences.isEmpty()) {
      throw new UnreadableException(
          "no words over the alphabet " + alphabet + " were found; list them with commas between",
          sentences.get(0).number());
    }
    return plain;
  }

  /** Leaves out a sentence, with a note if it has anything but words of prose. */
  public void skip(String sentence, int line) {
    if (!answer.prose().runs(sentence).isEmpty()) {
      notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + line));
    }
  }

  private Optional<List<Word>> announced(TypedAnswer.Line line) {
    for (Prose.Run run :
        answer.prose().runs(Latex.plain(line.text()).replaceAll(",? and ", ", "))) {
      try {
        if (!run.before().isEmpty() && run.isAnnounced() && !run.text().equals("a")) {
          return Optional.of(Typed.words(run.trimmed(), alphabet, line.number()));
        }
      } catch (UnreadableException e) {
        // Then this is not where the list is.
      }
    }
    return Optional.empty();
  }

  /** Further words on the line count if they are described in the same way as the first. */
  private String withoutDescriptions(String text, int line) {
    Matcher first = DESCRIBED.matcher(text);
    if (!first.matches() || !isWord(first.group(1)) || alphabet.split(text).isPresent()) {
      return text;
    }
    descriptions.add(Note.of(Note.Kind.QUALIFIED, first.group(3).strip(), "" + line));
    List<String> words = new ArrayList<>(List.of(first.group(1)));
    for (String item : Text.outsideBrackets("…" + first.group(3), ",;")) {
      Matcher next = DESCRIBED.matcher(item);
      if (next.matches()
          && isWord(next.group(1))
          && next.group(2).strip().equals(first.group(2).strip())) {
        words.add(next.group(1));
      } else if (isWord(item)) {
        notes.add(Note.of(Note.Kind.AMBIGUOUS_SIGN, item, "part of the remark before it"));
      }
    }
    return String.join(", ", words);
  }

  private boolean isWord(String text) {
    return Typed.tryWord(text, alphabet).isPresent();
  }

  /** Empty for a sentence; an error for anything else that is no list. */
  public Optional<List<Word>> list(String written, int line) throws UnreadableException {
    String text =
        answer
            .prose()
            .withoutRemarks(
                Latex.plain(written)
                    .replaceAll(
                        "(?i)(?:(?:ε|λ|eps(?:ilon)?|\"\") ?[(=:–-] ?)?(?:the )?empty"
                            + " (?:string|word)(?:\\)| ?\\(?(?:ε|λ|eps(?:ilon)?)\\)?)?",
                        "ε"));
    text = text.replaceFirst("^[A-Z]\\w?(?<![ABCD])\\d? ?[=:] ?|^[A-Z]\\d ?[=:] ?", "");
    text = withoutDescriptions(text, line);
    String listed =
        alphabet.contains(".")
            ? text
            : text.replaceFirst(",? ?(?:\\.{3}|…|etc\\.?)(?= ?[\\]}]?$)", "");
    if (answer.prose().words(listed.replaceAll("\\b(?:and|empty)\\b", ""))
        > (answer.lines().size() > 1 && !listed.contains(",") && listed.matches("[A-Z].*")
            ? 0
            : 1)) {
      return Optional.empty();
    }
    if (!alphabet.contains(",") && BLANK_ITEM.matcher(listed).find()) {
      notes.add(Note.of(Note.Kind.BLANK_ITEM, "" + line));
    }
    return Optional.of(Typed.words(listed, alphabet, line));
  }
}
