package nerode.document;

/** The signs that word processors take from the Symbol font, where they have other codes. */
final class SymbolFont {
  private static final String CODES = "elSdDL*|+\u00C8\u00C6\u00AE\u00CE\u00CF\u00D7";
  private static final String SIGNS = "ελΣδΔΛ*|+∪∅→∈∉·";

  private SymbolFont() {}

  /** A code that is not known becomes a character that no reader accepts. */
  static String sign(String hex) {
    int code = hex.matches("[0-9A-Fa-f]{2,4}") ? Integer.parseInt(hex, 16) & 0xFF : 0;
    // This one is from Wingdings: what Word makes of -->.
    return code == 0xE0
        ? "→"
        : CODES.indexOf(code) < 0 ? "\uFFFD" : String.valueOf(SIGNS.charAt(CODES.indexOf(code)));
  }
}
