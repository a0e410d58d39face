package nerode.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nerode.automata.Limits;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import uk.ac.ed.ph.snuggletex.InputError;
import uk.ac.ed.ph.snuggletex.SessionConfiguration;
import uk.ac.ed.ph.snuggletex.SnuggleEngine;
import uk.ac.ed.ph.snuggletex.SnuggleInput;
import uk.ac.ed.ph.snuggletex.SnuggleSession;

/** Parses one formula with SnuggleTeX. */
final class Snuggle {
  /** {@code fault} is empty unless the formula cannot be set. */
  record Setting(String mathMl, String plain, String fault) {}

  /** The commands of LaTeX and amsmath that SnuggleTeX lacks, with their arguments and meanings. */
  private static final String DEFINITIONS =
      """
      text 1 {\\mbox{#1}}
      operatorname 1 {\\mbox{#1}}\\,
      to 0 \\rightarrow
      gets 0 \\leftarrow
      iff 0 \\Leftrightarrow
      implies 0 \\Rightarrow
      bmod 0 {\\mbox{ mod }}
      mod 0 {\\mbox{ mod }}
      pmod 1 \\;({\\mbox{mod }}#1)
      dots 0 \\ldots
      dotsc 0 \\ldots
      dotsb 0 \\cdots
      lvert 0 |
      rvert 0 |
      colon 0 :
      coloneqq 0 :=
      lt 0 ＜
      gt 0 ＞
      xrightarrow 1 \\stackrel{#1}{\\rightarrow}
      dfrac 2 \\frac{#1}{#2}
      tfrac 2 \\frac{#1}{#2}
      mathscr 1 \\mathcal{#1}
      boldsymbol 1 \\mathbf{#1}
      binom 2 \\left(\\begin{array}{c}#1\\\\#2\\end{array}\\right)
      """
          .lines()
          .map(
              line ->
                  line.replaceFirst("(\\w+) (\\d) (.*)", "\\\\newcommand{\\\\$1}[$2]{$3}")
                      .replace("[0]", ""))
          .collect(joining());

  /** Sizes mean nothing to a browser, which stretches brackets by itself. */
  private static final String IGNORED =
      "\\\\(?:[Bb]igg?[lrm]?|middle|displaystyle|textstyle|limits|nolimits|mathbin|mathrel|mathop|allowbreak|hline)(?![A-Za-z])";

  private static final SnuggleEngine ENGINE = new SnuggleEngine();

  private Snuggle() {}

  static synchronized Setting set(String tex) {
    if (tex.length() > Limits.LABEL_LENGTH
        || tex.matches("(?s).*\\\\(?:(?:re)?new(?:command|environment)|xml|href)\\w*.*")) {
      return new Setting("", "", "it is too long, or is more than a formula");
    }
    String source =
        tex.replaceAll(IGNORED, "")
            .replaceAll("(?<!\\\\)([#%])", "\\\\$1")
            .replaceAll("(\\\\(?:[dt]?frac|binom)) ?(\\w) ?(\\w)", "$1{$2}{$3}")
            .replaceAll("\\{([^{}]*)\\\\choose([^{}]*)\\}", "\\\\binom{$1}{$2}")
            .replaceAll(
                "\\{([^{}]*)\\\\atop([^{}]*)\\}", "\\\\begin{matrix}$1\\\\\\\\$2\\\\end{matrix}")
            .replaceAll("\\\\begin\\{array\\}\\{[lcr| ]*+\\}", "\\\\begin{matrix}")
            .replace("\\end{array}", "\\end{matrix}")
            .replace("\\%", "％")
            // It would pair these with brackets, and set them as angles.
            .replaceAll("(?<!\\\\|\\\\left|\\\\right|\\\\not)<", "＜")
            .replaceAll("(?<!\\\\|\\\\left|\\\\right|\\\\not)>", "＞")
            .replaceAll("\\\\(?:mbox|text(?:rm|normal|tt|it|bf|sf|sc))\\{([^{}]*+)\\}", "{$0}")
            .replace("textnormal", "textrm")
            .replaceAll("\\{(?:smallmatrix|aligned|gathered|split)\\}", "{matrix}");
    try {
      SessionConfiguration configuration = new SessionConfiguration();
      configuration.setExpansionLimit(5_000);
      SnuggleSession session = ENGINE.createSession(configuration);
      session.parseInput(new SnuggleInput(DEFINITIONS + "\\(" + source + " \\)"));
      NodeList nodes = session.buildDOMSubtree();
      if (!session.getErrors().isEmpty()) {
        return new Setting("", "", fault(session.getErrors().get(0)));
      }
      List<MathNode> parts = new ArrayList<>();
      for (int i = 0; i < nodes.getLength(); i++) {
        if (nodes.item(i) instanceof Element math) {
          parts.add(convert(math, ""));
        }
      }
      MathNode formula = MathNode.row(parts);
      return new Setting(formula.mathMl(), formula.plain().replaceAll(" ++", " ").strip(), "");
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return new Setting("", "", "it is not well formed");
    }
  }

  private static String fault(InputError error) {
    Object[] facts = error.getArguments();
    return switch (error.getErrorCode().getName()) {
      case "TTEC00" -> "\\" + facts[0] + " is not known";
      case "TTEE02" -> "the environment " + facts[0] + " is not known";
      default -> "it is not well formed";
    };
  }

  /**
   * Browsers know only MathML Core, which has no mfenced, and no fonts but Unicode's own alphabets.
   */
  private static MathNode convert(Element element, String outerFont) {
    String font =
        element.hasAttribute("mathvariant") ? element.getAttribute("mathvariant") : outerFont;
    String tag = requireNonNull(element.getLocalName());
    if (tag.matches("m[ino]|mtext")) {
      return MathNode.token(
          tag,
          element
              .getTextContent()
              .replace('＜', '<')
              .replace('＞', '>')
              .replace('⧵', '∖')
              .replace('％', '%'),
          font);
    }
    List<MathNode> parts = new ArrayList<>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        if (tag.equals("mfenced") && !parts.isEmpty()) {
          parts.add(MathNode.token("mo", ",", ""));
        }
        parts.add(convert(inner, font));
      }
    }
    return switch (tag) {
      case "mfenced" ->
          MathNode.fenced(element.getAttribute("open"), parts, element.getAttribute("close"));
      case "mspace" ->
          MathNode.token("mtext", element.getAttribute("width").startsWith("-") ? "" : " ", "");
      case "msub",
          "msup",
          "msubsup",
          "mfrac",
          "msqrt",
          "mroot",
          "mover",
          "munder",
          "munderover",
          "mtable",
          "mtr",
          "mtd" ->
          new MathNode(tag, "", "", parts);
      default -> MathNode.row(parts);
    };
  }
}
