package nerode.intake;

import java.util.Locale;

/**
 * Patterns for file names. Unlike a regex made from one, a match takes no more than quadratic time.
 */
final class Glob {
  private Glob() {}

  /** A pattern with * and ?, in any letter case. */
  static boolean matches(String glob, String name) {
    String pattern = glob.toLowerCase(Locale.ROOT);
    boolean[] fits = new boolean[pattern.length() + 1];
    fits[0] = true;
    for (int i = 0; i < pattern.length(); i++) {
      fits[i + 1] = fits[i] && pattern.charAt(i) == '*';
    }
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      boolean diagonal = fits[0];
      fits[0] = false;
      for (int i = 0; i < pattern.length(); i++) {
        boolean above = fits[i + 1];
        char wanted = pattern.charAt(i);
        fits[i + 1] = wanted == '*' ? above || fits[i] : diagonal && (wanted == '?' || wanted == c);
        diagonal = above;
      }
    }
    return fits[pattern.length()];
  }
}
