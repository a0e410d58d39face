package nerode.answer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import nerode.automata.Alphabet;
import nerode.text.Latex;
import nerode.text.Text;

/**
 * Takes off what typesetting and programming put around a regex. Nothing here is in doubt: each
 * sign that is touched is outside the alphabet, and has one use.
 */
public final class RegexCleaner {
  private static final Map<String, String> COMMANDS =
      Map.of(
          "vee",
          "∪",
          "lor",
          "∪",
          "bigcup",
          "∪",
          "textbar",
          "|",
          "textasteriskcentered",
          "*",
          "quad",
          " ",
          "qquad",
          " ",
          "textepsilon",
          "ε",
          "d",
          "[0-9]");
  private static final List<String> WRAPPERS =
      List.of(
          "$$ $$", "$ $", "\\( \\)", "\\[ \\]", "** **", "__ __", "``` ```", "` `", "r\" \"",
          "r' '", "\" \"", "' '", "/ /", "^ $");

  private final Alphabet alphabet;

  public RegexCleaner(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  /** Whether a sign is no part of any symbol. */
  public boolean isFree(String sign) {
    return alphabet.symbols().stream().noneMatch(symbol -> symbol.contains(sign));
  }

  public String clean(String written) {
    String text =
        Text.withPlainLetters(Text.straighten(written))
            .replace("<sup>", "^{")
            .replace("</sup>", "}")
            .strip();
    for (int round = 0; round < 4; round++) {
      text = unwrapped(text);
    }
    text = withoutCommands(text);
    for (String sign : List.of("*", "|", "+", "?", "_")) {
      text = isFree(sign) ? text.replace("\\" + sign, sign) : text;
    }
    for (String sign : List.of("(", ")", "[", "]")) {
      text = isFree(sign) ? text.replace("\\" + sign, "") : text;
    }
    for (String space : List.of("\\\\", "\\!", "\\:", "~", "&")) {
      text = isFree(space.substring(0, 1)) ? text.replace(space, " ") : text;
    }
    text = isFree(":") ? text.replace("(?:", "(") : text;
    text =
        isFree("^")
            ? text.replaceFirst("^ *+\\^", "")
                .replace("^{(*)}", "*")
                .replaceAll("\\^\\{ *+([*+∗]) *+\\}", "^$1")
                .replaceAll("\\^\\((\\d++)\\)", "^{$1}")
            : text;
    return text.strip();
  }

  private String unwrapped(String text) {
    for (String wrapper : WRAPPERS) {
      String open = wrapper.substring(0, wrapper.indexOf(' '));
      String close = wrapper.substring(open.length() + 1);
      // A full stop may follow the closing sign.
      String bare =
          isFree(".") && text.endsWith(close + ".") ? text.substring(0, text.length() - 1) : text;
      if (bare.length() > open.length() + close.length()
          && bare.startsWith(open)
          && bare.endsWith(close)
          && isFree(close.substring(close.length() - 1))) {
        String inner = bare.substring(open.length(), bare.length() - close.length());
        if (!inner.contains(close) || open.equals("**") || open.equals("^")) {
          return inner.strip();
        }
      }
    }
    return text;
  }

  /** Fonts go with their braces, which would otherwise be a set. */
  private static String withoutCommands(String source) {
    String text =
        source
            .replaceAll("\\\\verb(.)(.*?)\\1", "$2")
            .replaceAll("\\{\\\\(tt|bf|it|rm|sf) ", "\\\\text{");
    StringBuilder out = new StringBuilder();
    Deque<Boolean> ofFont = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int end =
          c == '\\'
              ? Math.max(Latex.endOfCommand(text, i + 1), Math.min(i + 2, text.length()))
              : i + 1;
      String command = text.substring(i + 1, end);
      if (Latex.FONTS.contains(command)) {
        if (text.startsWith("{", end)) {
          ofFont.push(true);
          end++;
        }
      } else if (c == '{') {
        ofFont.push(false);
        out.append(c);
      } else if (c != '}' || ofFont.isEmpty() || !ofFont.pop()) {
        out.append(COMMANDS.getOrDefault(command, text.substring(i, end)));
        // A command must not run into what follows a brace that is dropped.
        out.append(
            command.length() > 1
                    && text.startsWith("}", end)
                    && !ofFont.isEmpty()
                    && ofFont.element()
                ? " "
                : "");
      }
      i = end - 1;
    }
    return out.toString();
  }
}
