package nerode.submissions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The number of the homework that students put before the problem, as in ada_L1_q2. */
final class HomeworkNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(.*?)(?:^|[ _.-]+)(l|hw|list|lista|homework|sheet)[ _-]?(\\d{1,2})");

  /** Each name with its number and without. */
  private final Map<String, String> plain = new HashMap<>();

  /** {@code heads} is all that stands before a problem in the class's names. */
  HomeworkNumbers(Set<String> heads) {
    Map<String, MatchResult> numbered = new HashMap<>();
    Map<String, Set<String>> owners = new HashMap<>();
    Map<String, Set<String>> numbers = new HashMap<>();
    for (String head : heads) {
      Matcher parts = NUMBER.matcher(head);
      String owner = parts.matches() ? parts.group(1) : head;
      String number = parts.matches() ? Naming.key(parts.group(3)) : "";
      if (!number.isEmpty()) {
        numbered.put(head, parts.toMatchResult());
        owners.computeIfAbsent(number, key -> new HashSet<>()).add(owner);
      }
      numbers.computeIfAbsent(owner, key -> new HashSet<>()).add(number);
    }
    numbered.forEach(
        (head, parts) -> {
          Set<String> own = numbers.getOrDefault(parts.group(1), Set.of());
          long different = own.stream().filter(number -> !number.isEmpty()).count();
          boolean shared = owners.getOrDefault(Naming.key(parts.group(3)), Set.of()).size() > 1;
          // L1 and L2 may be what tells two students apart; hw1 never is.
          if (parts.group(2).length() > 1 || own.size() == 1 || (shared && different == 1)) {
            plain.put(head, parts.group(1));
          }
        });
  }

  String without(String head) {
    return plain.getOrDefault(head, head);
  }
}
