package nerode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An instructor's text in paragraphs, lists, code and mathematics. No other sign is markup: a * is
 * a star.
 */
public record RichText(List<Block> blocks) {
  /** What a stretch of a block is. */
  public enum Style {
    PROSE,
    CODE,
    MATH,
    DISPLAYED_MATH
  }

  /** {@code text} is without the signs around it. */
  public record Span(Style style, String text) {}

  /** What a block is. */
  public enum Role {
    PARAGRAPH,
    ITEM,
    VERBATIM
  }

  /** {@code marker} is an item's bullet or number. */
  public record Block(Role role, String marker, List<Span> spans) {}

  private static final Pattern MARKER =
      Pattern.compile(
          " *+([-*•]|\\d{1,2}[.)]|\\(?(?:[a-z]|[ivx]{1,4})\\)|\\(\\d{1,2}\\)) ++(?=[^|*+∪])");

  /** Where $ is a symbol, two of them enclose mathematics only if it has a command. */
  public static RichText of(String source, boolean dollarIsSymbol) {
    List<Block> blocks = new ArrayList<>();
    List<String> lines = Text.split(source, '\n');
    for (int i = 0; i < lines.size(); ) {
      String first = lines.get(i++);
      int from = i;
      if (first.strip().matches("```\\w*")) {
        while (i < lines.size() && !lines.get(i).strip().equals("```")) {
          i++;
        }
        blocks.add(
            new Block(
                Role.VERBATIM,
                "",
                List.of(new Span(Style.PROSE, String.join("\n", lines.subList(from, i))))));
        i++;
      } else if (!first.isBlank()) {
        Matcher marker = MARKER.matcher(first);
        boolean item = marker.lookingAt();
        StringBuilder text = new StringBuilder(item ? first.substring(marker.end()) : first);
        while (i < lines.size()
            && !lines.get(i).isBlank()
            && (isInsideDisplay(text.toString()) || !startsBlock(lines.get(i), item))) {
          text.append('\n').append(lines.get(i++));
        }
        blocks.add(
            new Block(
                item ? Role.ITEM : Role.PARAGRAPH,
                item ? marker.group(1).replaceAll("[-*]", "•") : "",
                spans(text.toString(), dollarIsSymbol)));
      }
    }
    return new RichText(blocks);
  }

  private static boolean startsBlock(String line, boolean afterItem) {
    return MARKER.matcher(line).lookingAt()
        || line.strip().startsWith("```")
        || (afterItem && !line.startsWith(" "));
  }

  private static boolean isInsideDisplay(String text) {
    return text.lastIndexOf("\\[") > text.lastIndexOf("\\]")
        || (text.length() - text.replace("$$", "").length()) % 4 == 2;
  }

  private static List<Span> spans(String text, boolean dollarIsSymbol) {
    List<Span> spans = new ArrayList<>();
    StringBuilder prose = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      String open = "";
      for (String sign : List.of("`", "\\(", "\\[", "$", "$$")) {
        open = text.startsWith(sign, at) ? sign : open;
      }
      int from = at + open.length();
      int end = open.isEmpty() ? -1 : closing(text, from, open.replace('(', ')').replace('[', ']'));
      if (end > from
          && (open.charAt(0) != '$'
              || isMath(
                  text.substring(from, end),
                  text.substring(end + open.length()),
                  dollarIsSymbol))) {
        spans.add(new Span(Style.PROSE, prose.toString()));
        prose.setLength(0);
        spans.add(
            new Span(
                open.equals("`")
                    ? Style.CODE
                    : open.equals("$$") || open.equals("\\[") ? Style.DISPLAYED_MATH : Style.MATH,
                text.substring(from, end)));
        at = end + open.length();
      } else {
        at += text.startsWith("\\$", at) ? 1 : 0;
        prose.append(text.charAt(at++));
      }
    }
    spans.add(new Span(Style.PROSE, prose.toString()));
    spans.removeIf(span -> span.text().isEmpty());
    return spans;
  }

  /** Dollars within braces, as in \text{if $x$ is odd}, close nothing. */
  private static int closing(String text, int from, String sign) {
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (text.startsWith(sign, at) && (depth <= 0 || !sign.equals("$"))) {
        return at;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      at += c == '\\' && !sign.equals("`") ? 1 : 0;
    }
    return depth > 0 && sign.equals("$") ? text.indexOf('$', from) : -1;
  }

  /** "From $5 to $6" and "a $ or a $" have none. */
  private static boolean isMath(String inside, String after, boolean dollarIsSymbol) {
    if (inside.matches("(?s).*\\\\[A-Za-z{].*")) {
      return !inside.matches("(?s)(?:\\d[\\d.,]*)?[,.;]? +[a-z]{2,} .* ");
    }
    boolean padded = !inside.strip().equals(inside);
    return !dollarIsSymbol
        && !inside.contains("`")
        && !(!after.isEmpty() && Character.isDigit(after.charAt(0)))
        && !inside.isBlank()
        && (!padded
            || (!inside.matches("(?s).*[a-z]{2,}\\s.*")
                && (Text.containsAny(inside, "^_=") || inside.strip().matches("[A-Za-z]"))));
  }

  /** The formulas, in order. */
  public List<Span> mathematics() {
    return blocks.stream()
        .flatMap(block -> block.spans.stream())
        .filter(span -> span.style == Style.MATH || span.style == Style.DISPLAYED_MATH)
        .toList();
  }

  /** As plain text, with each formula as a function writes it. */
  public String plain(UnaryOperator<String> formula) {
    StringBuilder text = new StringBuilder();
    for (Block block : blocks) {
      text.append(text.length() == 0 ? "" : "\n")
          .append(block.marker.isEmpty() ? "" : block.marker + " ");
      for (Span span : block.spans) {
        text.append(
            span.style == Style.PROSE
                ? span.text
                : span.style == Style.CODE ? "\"" + span.text + "\"" : formula.apply(span.text));
      }
    }
    return text.toString();
  }
}
