package nerode.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.automata.Limits;

/** Takes the LaTeX wrapping off a label, a name or a document. */
public final class Latex {
  /** Beside ε, the Greek letters that {@link #escape} writes as commands. */
  public static final String GREEK = "λΛΣδΔαβγσ";

  private static final List<String> GREEK_NAMES =
      Text.items("lambda Lambda Sigma delta Delta alpha beta gamma sigma", " ");
  public static final String BEGIN_PICTURE = "\\begin{tikzpicture}";
  public static final String END_PICTURE = "\\end{tikzpicture}";

  /** Commands that change only how their argument, or what follows, looks. */
  public static final Set<String> FONTS =
      Set.copyOf(
          Text.items(
              "text texttt textbf textit textrm textsf textsc textnormal mathtt mathrm mathit"
                  + " mathbf mathsf mathcal mathbb pmb bm boldsymbol operatorname mbox fbox boxed"
                  + " underline ensuremath emph tt bf it rm sf ttfamily bfseries tiny small"
                  + " scriptsize footnotesize normalsize large Large left right big Big bigl bigr"
                  + " Bigl Bigr bigg Bigg displaystyle textstyle shortstack makecell hline toprule"
                  + " midrule bottomrule noindent centering xspace hfill qed qedhere",
              " "));

  /** Commands whose first argument is not shown. */
  private static final Set<String> HIDDEN =
      Set.copyOf(
          Text.items(
              "hspace vspace phantom hphantom vphantom color textcolor cellcolor rowcolor label"
                  + " cline",
              " "));

  private static final Map<String, String> SIGNS = new HashMap<>();

  static {
    List<String> words =
        Text.items(
            "epsilon ε varepsilon ε eps ε lambda λ Lambda Λ Sigma Σ delta δ Delta Δ emptyset ∅"
                + " varnothing ∅ phi ∅ to → rightarrow → Rightarrow → longrightarrow →"
                + " textrightarrow → mapsto → leftarrow ← leftrightarrow ↔ rhd ▷ triangleright ▷"
                + " blacktriangleright ▷ star * ast * textasteriskcentered * cup ∪ mid | vert |"
                + " textbar | dots … ldots … cdots … times × equiv ≡ sim ~ approx ~ neq ≠ ne ≠"
                + " checkmark ✓ bullet • cdot · in ∈ notin ∉ alpha α beta β gamma γ sigma σ prime '"
                + " textbackslash \\ setminus ∖ backslash ∖ slash / neg ¬ lbrace { rbrace } langle"
                + " ( rangle ) colon : textasciitilde ~ textasciicircum ^",
            " ");
    for (int i = 0; i < words.size(); i += 2) {
      SIGNS.put(words.get(i), words.get(i + 1));
    }
    for (String space : List.of("quad", "qquad", "space", "enspace")) {
      SIGNS.put(space, " ");
    }
    SIGNS.put("newline", "\n");
  }

  private Latex() {}

  /** Whether a text is a LaTeX document or a TikZ picture. */
  public static boolean isDocument(String text) {
    return hasPicture(text) || text.contains("\\documentclass") || text.contains("\\section");
  }

  public static boolean hasPicture(String text) {
    return text.contains(BEGIN_PICTURE) || text.contains("\\node");
  }

  /**
   * The text that LaTeX would show, with {@code q_0} as q0. A command that is not known stays as it
   * is, and so do bare braces around a list, which are meant as a set. Text with no dollar sign or
   * backslash is not LaTeX, and stays too.
   */
  public static String plain(String source) {
    if (source.indexOf('\\') < 0 && source.indexOf('$') == source.lastIndexOf('$')) {
      return source;
    }
    String text =
        source
            .replaceAll(
                "\\\\(?:xrightarrow|overset|stackrel)"
                    + " ?\\{([^{}]{0,80}+(?:\\{[^{}]{0,80}+\\})?)\\}(?:\\{\\\\\\w{2,20}+\\})?",
                " -$1-> ")
            .replace("\\not\\in", "∉")
            .replace("\\not \\in", "∉");
    StringBuilder shown = new StringBuilder();
    Deque<Boolean> braces = new ArrayDeque<>();
    boolean argument = false;
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i++);
      int end = c == '\\' ? endOfCommand(text, i) : i;
      if (c == '{') {
        int close = text.indexOf('}', i);
        String inner = close < 0 || close > i + Limits.LABEL_LENGTH ? "" : text.substring(i, close);
        boolean power = i > 1 && text.charAt(i - 2) == '^' && inner.matches("\\d+");
        braces.push(power || (!argument && inner.length() > 2 && inner.contains(",")));
        shown.append(braces.element() ? "{" : "");
      } else if (c == '}') {
        shown.append(!braces.isEmpty() && braces.pop() ? "}" : "");
      } else if (c != '\\' || i == text.length()) {
        shown.append(c == '$' || c == '_' ? "" : c == '~' ? " " : String.valueOf(c));
      } else if (end == i) {
        char sign = text.charAt(i++);
        shown.append(
            sign == '\\'
                ? "\n"
                : ",;: ".indexOf(sign) >= 0
                    ? " "
                    : "!()[]".indexOf(sign) >= 0 ? "" : String.valueOf(sign));
      } else {
        String command = text.substring(i, end);
        shown.append(
            FONTS.contains(command) || HIDDEN.contains(command)
                ? ""
                : SIGNS.getOrDefault(command, "\\" + command));
        i = HIDDEN.contains(command) ? endOf(text, "}", end) : end;
        argument = !SIGNS.containsKey(command);
        continue;
      }
      argument = c == '_' || c == '^';
    }
    return shown.toString().strip();
  }

  /** Where the letters of a command's name end. */
  public static int endOfCommand(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) < 128 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** A document without its preamble, headings and environments. Lines keep their numbers. */
  public static String body(String source) throws UnreadableException {
    if (!source.contains("\\begin{")
        && !source.contains("\\newcommand")
        && !source.contains("\\section")
        && !source.contains("\\item")) {
      return source;
    }
    String expanded = Macros.expand(withoutComments(source));
    StringBuilder text = new StringBuilder(expanded);
    Text.blank(text, 0, Math.max(0, expanded.indexOf("\\begin{document}")));
    Text.blank(
        text,
        expanded.contains("\\end{document}") ? expanded.indexOf("\\end{document}") : text.length(),
        text.length());
    return text.toString()
        .replaceAll(
            "\\\\begin\\{(?:tabular|array)\\}(?:\\[\\w\\])?\\{[^{}\\n"
                + "]*+(?:\\{[^{}\\n"
                + "]*+\\}[^{}\\n"
                + "]*+){0,20}\\}",
            "")
        .replaceAll(
            "\\\\(?:begin|end|(?:sub){0,2}section|title|author|date|caption|usepackage|vspace|pagestyle)\\*?\\{[^{}\\n"
                + "]*+\\}(?:\\[[^\\]\\n"
                + "]*+\\](?= *+(?:\\n"
                + "|$)))?",
            "")
        .replaceAll(
            "\\\\(?:item(?:\\[[^\\]\\n"
                + "]*+\\])?|(?:maketitle|newpage|clearpage|(?:big|med|small)skip|par|centering|noindent)\\b)",
            "");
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
            default ->
                GREEK.indexOf(c) < 0
                    ? String.valueOf(c)
                    : "$\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "$";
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
