package nerode.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import nerode.regex.Spellings;
import nerode.text.Text;

/**
 * The names of a table's rows, by which its cells are read. With sets as row names, a cell {p, q}
 * is one state; otherwise it is two targets.
 */
public final class RowNames {
  private static final Set<String> NO_MOVE =
      Set.of("", "-", "--", "---", "–", "—", "−", "/", "[]", "none", "None", "null", "N/A", "n/a");

  private final Set<String> names = new HashSet<>();
  private final Map<String, String> byFold = new HashMap<>();
  private final Map<String, String> bySet = new HashMap<>();

  public void add(String name) {
    names.add(name);

    byFold.putIfAbsent(StateNames.fold(name), name);
    if (isSet(name)) {
      bySet.putIfAbsent(setKey(name), name);
    }
  }

  /**
   * Whether a set is one state without a row: most rows are sets, and none is one of its members.
   */
  public boolean lacksRowFor(List<String> members) {
    return 2 * bySet.size() > names.size()
        && !members.isEmpty()
        && members.stream().noneMatch(this::has);
  }

  public boolean has(String name) {
    return names.contains(name);
  }

  /**
   * The row that is this name, perhaps in another case or with a set's members in another order;
   * else the name.
   */
  public String resolve(String name) {
    return has(name)
        ? name
        : isSet(name)
            ? bySet.getOrDefault(setKey(name), name)
            : name.length() > 1 ? byFold.getOrDefault(StateNames.fold(name), name) : name;
  }

  /** The states that a cell names. They need not all be rows. */
  public List<String> named(String cell) {
    String whole = resolve(cell);
    if (has(whole)) {
      return List.of(whole);
    }
    if (NO_MOVE.contains(cell) || Spellings.EMPTY_SET.contains(cell)) {
      return List.of();
    }
    return isSet(cell) && !lacksRowFor(members(cell)) ? members(cell) : List.of(cell);
  }

  /**
   * Like {@link #named}, and also takes names apart that stand together as in "q0 q1" or "q0q1".
   */
  public List<String> namedLoosely(String cell) {
    List<String> states = new ArrayList<>();
    for (String name : named(cell)) {
      states.addAll(
          has(name)
              ? List.of(name)
              : Subsets.split(name, names).filter(Subsets::isUnmistakable).orElse(List.of(name)));
    }
    return states;
  }

  private static boolean isSet(String text) {
    return Spellings.EMPTY_SET.contains(text)
        || text.contains(",")
        || text.startsWith("{")
        || text.startsWith("[");
  }

  private static List<String> members(String set) {
    return Spellings.EMPTY_SET.contains(set) ? List.of() : Text.items(set, ",{}[]");
  }

  private static String setKey(String set) {
    return String.join(",", new TreeSet<>(members(set)));
  }
}
