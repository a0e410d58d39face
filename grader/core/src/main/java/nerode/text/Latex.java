package nerode.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes the LaTeX wrapping off a label or a name. */
public final class Latex {
  public static final String BEGIN_PICTURE = "\\begin{tikzpicture}";
  public static final String END_PICTURE = "\\end{tikzpicture}";
  private static final Set<String> FONTS =
      Set.of(
          "text",
          "texttt",
          "textbf",
          "textit",
          "textrm",
          "textsf",
          "mathtt",
          "mathrm",
          "mathit",
          "mathbf",
          "mathsf",
          "mbox",
          "ensuremath",
          "emph",
          "tt",
          "bf",
          "it",
          "rm",
          "sf",
          "tiny",
          "small",
          "scriptsize",
          "footnotesize",
          "large",
          "Large",
          "left",
          "right",
          "displaystyle",
          "shortstack",
          "hline",
          "toprule",
          "midrule",
          "bottomrule");

  private static final Map<String, String> SIGNS = new HashMap<>();

  static {
    String pairs =
        "epsilon ε varepsilon ε eps ε lambda λ Lambda Λ Sigma Σ delta δ emptyset ∅ varnothing ∅ phi"
            + " ∅ to → rightarrow → Rightarrow → longrightarrow → mapsto → leftarrow ←"
            + " leftrightarrow ↔ star * ast * cup ∪ mid | dots … ldots … cdots … times × equiv ≡"
            + " checkmark ✓ in ∈ notin ∉ alpha α beta β gamma γ sigma σ prime ' textbackslash \\"
            + " textasciitilde ~ textasciicircum ^";
    List<String> words = Text.items(pairs, " ");
    for (int i = 0; i < words.size(); i += 2) {
      SIGNS.put(words.get(i), words.get(i + 1));
    }
    SIGNS.put("quad", " ");
    SIGNS.put("newline", "\n");
  }

  private Latex() {}

  /** Whether a text is a LaTeX document or a TikZ picture. */
  public static boolean isDocument(String text) {
    return text.contains(BEGIN_PICTURE)
        || text.contains("\\node")
        || text.contains("\\documentclass");
  }

  /**
   * The text that LaTeX would show, with {@code q_0} as q0. A command that is not known stays as it
   * is. Text with no dollar sign or backslash is not LaTeX, and stays too.
   */
  public static String plain(String text) {
    if (text.indexOf('\\') < 0 && text.indexOf('$') == text.lastIndexOf('$')) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i++);
      if (c != '\\' || i == text.length()) {
        shown.append("${}_".indexOf(c) >= 0 ? "" : c == '~' ? " " : String.valueOf(c));
        continue;
      }
      int end = i;
      while (end < text.length()
          && text.charAt(end) < 128
          && Character.isLetter(text.charAt(end))) {
        end++;
      }
      if (end == i) {
        char sign = text.charAt(i++);
        shown.append(
            sign == '\\'
                ? "\n"
                : ",;: ".indexOf(sign) >= 0
                    ? " "
                    : "!()".indexOf(sign) >= 0 ? "" : String.valueOf(sign));
      } else {
        String command = text.substring(i, end);
        shown.append(FONTS.contains(command) ? "" : SIGNS.getOrDefault(command, "\\" + command));
        i = end;
      }
    }
    return shown.toString().strip();
  }

  /** Writes text so that LaTeX shows it, and {@link #plain} reads it, as it is. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(
          switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case 'ε' -> "$\\varepsilon$";
            case '∅' -> "$\\emptyset$";
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }

  /** Blanks out comments, from an unescaped % to the end of its line. */
  public static String withoutComments(String text) {
    StringBuilder result = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      int end = i;
      if (text.charAt(i) == '%') {
        end = endOf(text, "\n", i);
      } else if (text.startsWith("\\begin{comment}", i)) {
        end = endOf(text, "\\end{comment}", i);
      } else if (text.startsWith("\\iffalse", i)) {
        end = endOf(text, "\\fi", i);
      } else if (text.charAt(i) == '\\') {
        i++;
      }
      if (end > i) {
        Text.blank(result, i, end);
        i = end - 1;
      }
    }
    return result.toString();
  }

  private static int endOf(String text, String closer, int from) {
    int at = text.indexOf(closer, from);
    return at < 0 ? text.length() : at + closer.length();
  }
}
