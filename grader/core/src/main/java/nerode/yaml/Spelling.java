package nerode.yaml;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.text.Text;

/**
 * Finds the name that a slip of the finger was aimed at. It would rather say nothing than suggest
 * another meaning.
 */
public final class Spelling {
  /**
   * What people try, with what means the same here. Several are offered where the word has several
   * meanings.
   */
  private static final String SYNONYMS =
      "not=complement and=intersection intersect=intersection or=union minus=difference type=answer"
          + " kind=answer question=prompt name=id greater_than=more_than gt=more_than"
          + " fewer_than=less_than lt=less_than min=at_least max=at_most exactly=equals eq=equals"
          + " ne=not_equals neq=not_equals modulo=mod concatenation=concat reversal=reverse"
          + " begins_with=starts_with interleave=shuffle exists=for_some for_all=for_each"
          + " prefix=starts_with,prefixes suffix=ends_with,suffixes substring=contains,substrings"
          + " subsequences= start=";

  private Spelling() {}

  /** Those of the known keys that an unknown one may stand for. */
  static List<String> meant(String key, List<String> known) {
    for (String entry : Text.items(SYNONYMS, " ")) {
      if (entry.startsWith(key.toLowerCase(Locale.ROOT).replace('-', '_') + "=")) {
        return Text.items(entry.substring(entry.indexOf('=') + 1), ",").stream()
            .filter(known::contains)
            .toList();
      }
    }
    return nearest(key, known).stream().toList();
  }

  /** The one name that is a letter or two away, and is not merely negated or numbered otherwise. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String folded = word.substring(0, Math.min(word.length(), 40)).toLowerCase(Locale.ROOT);
    for (int most = 0; most <= (folded.length() < 4 ? 1 : folded.length() < 10 ? 2 : 3); most++) {
      int allowed = most;
      List<String> near =
          known.stream()
              .filter(name -> distance(folded, name.toLowerCase(Locale.ROOT)) <= allowed)
              .toList();
      if (!near.isEmpty()) {
        String name = near.get(0);
        boolean negated =
            folded.endsWith(name)
                && folded
                    .substring(0, folded.length() - name.length())
                    .matches("(?:n|no|not|non|un|in|dis|!)[_-]?");
        return near.size() > 1
                || negated
                || !folded.replaceAll("\\D", "").equals(name.replaceAll("\\D", ""))
            ? Optional.empty()
            : Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** The fewest insertions and deletions between two words. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int above = row[j];
        row[j] = from.charAt(i) == to.charAt(j - 1) ? diagonal : Math.min(above, row[j - 1]) + 1;
        diagonal = above;
      }
    }
    return row[to.length()];
  }
}
