package nerode.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import nerode.diagram.Markup;
import nerode.text.Text;

/**
 * An element of MathML Core, which can also be written as a line of Unicode.
 *
 * @param style "tight" for a sign that keeps its size and has no room around it, or a font
 */
record MathNode(String tag, String text, String style, List<MathNode> parts) {
  private static final String RAISABLE = "0123456789+−-=()abcdefghijklmnoprstuvwxyzRT";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿᵀ";
  private static final String LOWERABLE = "0123456789+−-=()aehijklmnoprstuvx";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
  private static final String RELATIONS = "=≠<>≤≥∈∉⊆⊂⊇⊃≡≢∼≈→←⇒⇔↦∣∤∪∩∖∧∨×:+−⊢⊊∘";

  static MathNode row(List<MathNode> parts) {
    return parts.size() == 1 ? parts.get(0) : new MathNode("mrow", "", "", parts);
  }

  static MathNode token(String tag, String text, String font) {
    if (tag.equals("mtext")) {
      return new MathNode(tag, text, font, List.of());
    }
    String sign =
        switch (text) {
          case "-" -> "−";
          case "'" -> "′";
          case "~" -> " ";
          default -> text;
        };
    String style = Text.containsAny(sign, "()[]{}|*∗#′!/") ? "tight" : font;
    return new MathNode(
        sign.equals(" ") ? "mtext" : sign.length() == 1 && RELATIONS.contains(sign) ? "mo" : tag,
        sign.length() == 1 ? inFont(sign.charAt(0), font) : sign,
        style,
        List.of());
  }

  private static String inFont(char letter, String font) {
    boolean doubled = font.equals("double-struck");
    if (letter < 'A' || letter > 'Z' || !(doubled || font.equals("script"))) {
      return String.valueOf(letter);
    }
    // Unicode had these before it had whole alphabets.
    int old = (doubled ? "CHNPQRZ" : "BEFHILMR").indexOf(letter);
    return Character.toString(
        old >= 0
            ? (doubled ? "ℂℍℕℙℚℝℤ" : "ℬℰℱℋℐℒℳℛ").charAt(old)
            : (doubled ? 0x1D538 : 0x1D49C) + letter - 'A');
  }

  static MathNode fenced(String open, List<MathNode> inside, String close) {
    String style = inside.stream().anyMatch(MathNode::isTall) ? "" : "tight";
    List<MathNode> parts = new ArrayList<>(List.of(new MathNode("mo", open, style, List.of())));
    parts.addAll(inside);
    parts.add(new MathNode("mo", close, style, List.of()));
    return row(parts);
  }

  private boolean isTall() {
    return tag.equals("mtable") || tag.equals("mfrac") || parts.stream().anyMatch(MathNode::isTall);
  }

  String mathMl() {
    Markup markup = new Markup();
    write(markup);
    return markup.finish();
  }

  private void write(Markup markup) {
    markup.open(
        tag,
        switch (style) {
          case "tight" ->
              tag.equals("mo")
                  ? new String[] {"stretchy", "false", "lspace", "0", "rspace", "0"}
                  : new String[0];
          case "normal", "sans-serif" -> new String[] {"mathvariant", "normal"};
          case "monospace" ->
              new String[] {"mathvariant", "normal", "style", "font-family:monospace"};
          case "bold" -> new String[] {"mathvariant", "normal", "style", "font-weight:700"};
          default ->
              text.matches("[Α-Ω∅]") && tag.equals("mi")
                  ? new String[] {"mathvariant", "normal"}
                  : new String[0];
        });
    // A browser drops plain spaces at the ends of a token.
    markup.text(text.replace(' ', '\u00A0'));
    parts.forEach(part -> part.write(markup));
    markup.close();
  }

  String plain() {
    List<String> own = parts.stream().map(MathNode::plain).toList();
    return switch (tag) {
      case "mo" ->
          text.equals(",")
              ? ", "
              : text.length() == 1 && RELATIONS.contains(text) ? " " + text + " " : text;
      case "msup", "msub" ->
          own.get(0).stripTrailing()
              + script(own.get(1), tag.equals("msup"))
              + (own.get(0).endsWith(" ") ? " " : "");
      case "munder" ->
          own.get(1).contains("︸") ? own.get(0) : own.get(0) + " (" + own.get(1).strip() + ") ";
      case "msubsup", "munderover" ->
          own.get(0) + script(own.get(1), false) + script(own.get(2), true);
      case "mover" -> over(own.get(0), own.get(1).strip());
      case "mfrac" -> "(" + grouped(own.get(0)) + "/" + grouped(own.get(1)) + ")";
      case "msqrt" -> "√" + grouped(String.join("", own));
      case "mroot" -> script(own.get(1), true) + "√" + grouped(own.get(0));
      case "mtable" -> String.join("; ", own);
      case "mtr" -> String.join(" ", own);
      default -> text.replace('\u00A0', ' ') + String.join("", own);
    };
  }

  private static String over(String base, String mark) {
    return switch (mark) {
      case "^", "ˆ", "\u0302" -> grouped(base) + "\u0302";
      case "¯", "‾", "\u0304", "\u0305" ->
          base.length() == 1 ? base + "\u0305" : "‾" + grouped(base);
      default -> base.strip().equals("→") ? " –" + mark + "→ " : base + script(mark, true);
    };
  }

  private static String grouped(String text) {
    return text.strip().matches("\\d+|.") ? text.strip() : "(" + text.strip() + ")";
  }

  private static String script(String written, boolean raised) {
    String text = written.replace(" ", "");
    String from = raised ? RAISABLE : LOWERABLE;
    if (raised && text.matches("[*∗′]+")) {
      return text.replace('∗', '*');
    }
    return text.chars().allMatch(c -> from.indexOf(c) >= 0)
        ? text.chars()
            .mapToObj(c -> String.valueOf((raised ? RAISED : LOWERED).charAt(from.indexOf(c))))
            .collect(joining())
        : (raised ? "^" : "_") + grouped(text);
  }
}
