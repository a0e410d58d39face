package nerode.diagram;

import java.util.List;
import nerode.answer.Machine;
import nerode.answer.State;
import nerode.automata.Alphabet;

/** The text on states and arrows, cut to a length that a diagram has room for. */
final class Caption {
  private static final int LONGEST_NAME = 22;
  private static final int LONGEST_LABEL = 30;

  private Caption() {}

  static String of(State state) {
    return shortened(state.name(), LONGEST_NAME);
  }

  /** Symbols in the alphabet's order, with four or more in a row as a range. */
  static String of(List<Machine.Edge> edges, Alphabet alphabet) {
    if (edges.size() == 1) {
      return shortened(alphabet.spell(edges.get(0).word()), LONGEST_LABEL);
    }
    List<String> words =
        edges.stream().map(Machine.Edge::word).sorted().map(alphabet::spell).toList();
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      int last = i;
      while (last + 1 < words.size() && follows(words.get(last + 1), words.get(last))) {
        last++;
      }
      label.append(i == 0 ? "" : ",").append(words.get(i));
      if (last - i >= 3) {
        label.append('–').append(words.get(last));
        i = last;
      }
    }
    return shortened(label.toString(), LONGEST_LABEL);
  }

  private static boolean follows(String next, String word) {
    return word.length() == 1 && next.length() == 1 && next.charAt(0) == word.charAt(0) + 1;
  }

  private static String shortened(String text, int most) {
    return text.length() <= most ? text : text.substring(0, most - 1) + "…";
  }
}
