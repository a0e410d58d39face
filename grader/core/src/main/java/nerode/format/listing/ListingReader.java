package nerode.format.listing;

import static java.util.Objects.requireNonNull;
import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Drawing;
import nerode.answer.Grammar;
import nerode.answer.Note;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.notation.Prose;
import nerode.text.Grid;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * An automaton typed as a table, a five-tuple, a list of arrows, a grammar, or a mix of them. Each
 * line is used, known for a name line or a sentence, or reported.
 */
public final class ListingReader {
  private static final Pattern SECTION =
      Pattern.compile("(?i)#(states|initial|accepting|alphabet|transitions)|([a-z ]{4,30}+):");

  private final Facts facts;
  private final Statements statements;
  private final Prose prose;

  /** The lines that may be a table's, by number. */
  private final Map<Integer, String> rest = new TreeMap<>();

  private ListingReader(@Nullable Alphabet alphabet) {
    facts = new Facts(alphabet);
    statements = new Statements(facts);
    prose = new Prose(token -> token.matches("[A-Za-z]?\\d+"));
  }

  /** Empty if the text is in none of these forms. */
  public static Optional<Drawing> read(String source, @Nullable Alphabet alphabet)
      throws UnreadableException {
    String text = Text.withPlainLetters(Text.straighten(Latex.body(source)));
    Optional<Drawing> grammar = Grammar.read(text);
    return grammar.isPresent() ? grammar : new ListingReader(alphabet).read(Text.split(text, '\n'));
  }

  private Optional<Drawing> read(List<String> lines) throws UnreadableException {
    for (int i = 0; i < lines.size(); i++) {
      Limits.check(lines.get(i).length(), Limits.LINE_LENGTH, "characters on one line");
      Matcher section = SECTION.matcher(lines.get(i).strip());
      String key = section.matches() ? section.group(section.group(1) != null ? 1 : 2) : "";
      if (Declarations.isKey(key)) {
        // Its values follow, one on each line.
        List<String> values = new ArrayList<>();
        int line = i + 1;
        while (i + 1 < lines.size() && lines.get(i + 1).strip().matches("(- )?[^\\s#:=>]{1,200}")) {
          values.add(lines.get(++i).strip().replaceFirst("^- ", ""));
        }
        facts.declarations.add(
            new Facts.Declaration(key, values.isEmpty() ? "∅" : String.join(", ", values), line));
      } else {
        take(lines.get(i), i + 1);
      }
    }
    boolean tabulated =
        !rest.isEmpty() && new TableReader(facts).read(Grid.parse(table(lines.size())));
    if (!tabulated
        && facts.arrows.isEmpty()
        && facts.declarations.stream()
                .filter(declared -> Declarations.isKey(declared.key()))
                .count()
            < 2) {
      if (rest.values().stream().noneMatch(line -> line.matches("\\s*+(?:->|→).*"))) {
        return Optional.empty();
      }
      throw new UnreadableException(
          "this table needs a header row that lists the symbols"
              + (facts.alphabet == null ? "" : " of " + facts.alphabet),
          rest.keySet().iterator().next());
    }
    for (Map.Entry<Integer, String> line :
        tabulated ? Map.<Integer, String>of().entrySet() : rest.entrySet()) {
      if (!Text.containsAny(line.getValue(), ">→=|(\t")
          && prose.words(line.getValue()) * 2 >= Text.items(line.getValue(), " ").size()) {
        facts.sentences.put(line.getKey(), line.getValue());
      } else {
        throw new UnreadableException(
            Text.quote(line.getValue())
                + " is not understood; write an arrow as p -a-> q or δ(p, a) = q, and the marks as"
                + " \"start: p\" and \"accept: q\"",
            line.getKey());
      }
    }
    if (facts.arrows.isEmpty() && facts.rows.isEmpty()) {
      throw new UnreadableException(
          "no arrows were found; write each as p -a-> q or δ(p, a) = q", 0);
    }
    return Optional.of(new Declarations(facts).drawing());
  }

  private void take(String raw, int number) {
    boolean cells =
        Text.containsAny(raw, "|\t")
            || (raw.contains("&")
                && !raw.matches(".*&\\s*(=|\\\\to|\\\\right).*|.*\\\\delta\\s*\\(.*=.*"));
    String line =
        (" " + raw).replaceFirst(cells ? "\\s(?://|[%#] (?!.*[|&\\t])).*" : "\\s(?://|%|#).*", "");
    line = line.isEmpty() ? "" : line.substring(1);
    String plain =
        Latex.plain(cells ? line : line.replace("&", " "))
            .replace("**", "")
            .replace("`", "")
            .strip();
    if (plain.equals(Text.PICTURE)) {
      facts.drawing.notes.add(Note.of(Note.Kind.PICTURE));
    } else if (raw.strip().startsWith("```")
        || plain.matches("[-=_~]*+")
        || (!cells && prose.isAbout(plain))) {
      return;
    } else if (Text.items(plain, "\n").stream()
        .allMatch(
            statement -> !raw.strip().startsWith("|") && statements.take(statement, number))) {
      return;
    } else if (!cells
        && (Declarations.isSentence(plain)
            || plain.matches(".*[a-z]{2}[.:]|\\S+ ?[:=–-] [a-z]{2,} .*"))) {
      // Declarations may stand in a sentence, as in "Take Q = {p, q}; it has two states".
      String remaining =
          Text.outsideBrackets(plain, ";").stream()
              .filter(part -> !statements.take(part, number))
              .collect(joining("; "));
      facts.sentences.put(number, remaining);
    } else {
      rest.put(number, line);
    }
  }

  /**
   * The remaining lines in their places, without a name line or the like that follows the table.
   */
  private String table(int count) {
    List<String> lines = new ArrayList<>(Collections.nCopies(count, ""));
    rest.forEach(
        (number, line) ->
            lines.set(
                number - 1,
                TableHeader.plain(
                    line.contains("\\delta") ? line.replace("\\delta", "     δ") : line)));
    int last = Collections.max(rest.keySet());
    String end = requireNonNull(rest.get(last));
    if (rest.size() > 2
        && !rest.containsKey(last - 1)
        && end.matches("[A-Za-z .'-]++")
        && Text.items(end, " ").stream()
            .noneMatch(word -> String.join(" ", lines.subList(0, last - 1)).contains(word))) {
      lines.set(last - 1, "");
    }
    return String.join("\n", lines);
  }
}
