package nerode.gradebook;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import nerode.text.Text;

/** Compares people's names, whatever their order, case, accents and punctuation. */
public final class Names {
  private Names() {}

  /** The words of a name, as written from left to right. */
  static List<String> words(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}|['’]", "")
            .toLowerCase(Locale.ROOT);
    return Text.items(plain.replaceAll("[^\\p{L}\\p{N}]", " "), " ");
  }

  /** The words of a name in alphabetical order. */
  public static List<String> parts(String name) {
    return words(name).stream().sorted().toList();
  }

  public static String runTogether(String name) {
    return String.join("", words(name));
  }

  /** All the ways in which a name is the same name: "Fake, Ada", "ada.fake" and "fakeada". */
  static Set<String> spellings(String name) {
    List<String> words = new ArrayList<>(words(name));
    Set<String> spellings = new HashSet<>();
    for (int turn = 0; turn < words.size(); turn++) {
      spellings.add(String.join("", words));
      spellings.add(String.join(" ", parts(name)));
      Collections.rotate(words, 1);
    }
    return spellings;
  }

  /** Whether two names share a word or an initial, and so may be one person's. */
  static boolean agree(String one, String other) {
    return holdsWordOf(one, other) || holdsWordOf(other, one);
  }

  private static boolean holdsWordOf(String name, String other) {
    List<String> own = words(name);
    List<String> others = words(other);
    return others.stream()
        .anyMatch(
            word ->
                own.contains(word)
                    || (own.size() == 1 && word.length() > 2 && own.get(0).contains(word))
                    || (others.size() == 1 && own.stream().anyMatch(w -> w.startsWith(word))));
  }
}
