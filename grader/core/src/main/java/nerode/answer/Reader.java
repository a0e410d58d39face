package nerode.answer;

import java.util.List;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** One file format. A reader fails, with the line, on any state or arrow it does not understand. */
public interface Reader {
  /** The comment in which a written file keeps symbols that its arrows alone would not show. */
  String ALPHABET_COMMENT = "nerode alphabet: ";

  /** Whether the text is meant to be in this format, even if it is broken. */
  boolean recognizes(String text);

  Answer read(String text) throws UnreadableException;

  static UnreadableException otherKind(String type, int line) {
    String kind =
        switch (type) {
          case "pda" -> "a pushdown automaton";
          case "turing", "turingbb", "tm", "block_tm" -> "a Turing machine";
          case "grammar" -> "a grammar";
          case "mealy" -> "a Mealy machine";
          case "moore" -> "a Moore machine";
          case "lsystem" -> "an L-system";
          default -> "something of type " + Text.quote(type);
        };
    return new UnreadableException(
        "this file holds " + kind + ", not a finite automaton or a regex", line);
  }

  static List<String> declaredInComment(String text) {
    int at = text.indexOf(ALPHABET_COMMENT);
    int end = at < 0 ? -1 : text.indexOf('\n', at);
    return end < 0
        ? List.of()
        : Text.items(text.substring(at + ALPHABET_COMMENT.length(), end), " ");
  }
}
