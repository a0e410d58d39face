package nerode.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.regex.Spellings;
import nerode.text.Latex;
import nerode.text.Text;

/** Reads sets of state names, however they are typed: {q0, q1}, [q0 q1], q0q1 or ∅. */
public final class Subsets {
  private Subsets() {}

  /**
   * The names in a set; empty if some part of it is none of {@code names}, or could be two things.
   */
  public static Optional<List<String>> split(String text, Set<String> names) {
    String set = Latex.plain(text).strip();
    if (names.contains(set)) {
      return Optional.of(List.of(set));
    }
    List<String> found = new ArrayList<>();
    for (String item :
        Spellings.EMPTY_SET.contains(set) ? List.<String>of() : Text.items(set, ",;{}[]()")) {
      for (String part : names.contains(item) ? List.of(item) : Text.items(item, " ")) {
        Optional<List<String>> pieces =
            names.contains(part)
                ? Optional.of(List.of(part))
                : runTogether(part.replace("_", ""), names);
        if (pieces.isEmpty()) {
          return Optional.empty();
        }
        found.addAll(pieces.get());
      }
    }
    return Optional.of(found);
  }

  /** "12" may be a state that is missing rather than the states 1 and 2; "q1q2" cannot. */
  static boolean isUnmistakable(List<String> pieces) {
    return pieces.stream().noneMatch(piece -> Character.isDigit(piece.charAt(0)));
  }

  /** The one way to cut text into names, if there is exactly one. */
  private static Optional<List<String>> runTogether(String text, Set<String> names) {
    int n = text.length();
    if (n > 200) {
      return Optional.empty();
    }
    int[] ways = new int[n + 1];
    int[] cut = new int[n + 1];
    ways[n] = 1;
    for (int from = n - 1; from >= 0; from--) {
      for (int to = from + 1; to <= n; to++) {
        if (ways[to] > 0 && names.contains(text.substring(from, to))) {
          ways[from] = Math.min(2, ways[from] + ways[to]);
          cut[from] = to;
        }
      }
    }
    List<String> pieces = new ArrayList<>();
    for (int at = 0; ways[0] == 1 && at < n; at = cut[at]) {
      pieces.add(text.substring(at, cut[at]));
    }
    return pieces.isEmpty() ? Optional.empty() : Optional.of(pieces);
  }
}
