package nerode.text;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.regex.Spellings;

/** The entities of XML, and those of HTML that turn up in DOT labels. */
public final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#[xX][0-9a-fA-F]{1,5}|[A-Za-z][A-Za-z0-9]{1,9});");
  private static final Map<String, String> NAMED =
      new HashMap<>(Map.of("nbsp", " ", "emsp", " ", "ensp", " "));

  static {
    List<String> pairs =
        Text.items(
            "epsilon ε epsi ε varepsilon ε lambda λ Sigma Σ delta δ empty ∅ emptyset ∅ amp & lt <"
                + " gt > quot \" apos ' rarr → cup ∪ lowast * ast * isin ∈ notin ∉ sup2 ² sup3 ³"
                + " ndash – mdash — rsquo ' lsquo ' ldquo \" rdquo \" middot · times × check ✓"
                + " hellip …",
            " ");
    for (int i = 0; i < pairs.size(); i += 2) {
      NAMED.put(pairs.get(i), pairs.get(i + 1));
    }
  }

  private Entities() {}

  /** Text as it must stand in XML, which has no way to write most control characters. */
  public static String encode(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\x00-\\x08\\x0B-\\x1F]", "?");
  }

  /** An entity that is not known becomes a command that no label accepts. */
  public static String decode(String text) {
    StringBuilder decoded = new StringBuilder();
    int from = 0;
    for (Matcher entity = ENTITY.matcher(text); entity.find(); from = entity.end()) {
      String name = requireNonNull(entity.group(1));
      decoded.append(text, from, entity.start());
      if (name.startsWith("#")) {
        boolean hex = !Character.isDigit(name.charAt(1));
        decoded.append(
            Spellings.character(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10)));
      } else {
        decoded.append(NAMED.getOrDefault(name, "\\" + name));
      }
    }
    return decoded.append(text, from, text.length()).toString();
  }
}
