package nerode.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.yaml.YamlNode;

/** Finds what is valid YAML, but hardly what its author meant. */
final class Traps {
  /**
   * YAML's escapes that are also the start of a TeX command. A line break or tab may well be meant.
   */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\\\\\|\\\\(?:[abefrvLNP][A-Za-z]*|n(?:eq?|ot|otin|mid|eg|u|leq|geq|subseteq|ewline|exists)\\b|t(?:ext[a-z]{0,2}|o|imes|heta|au|t|ilde|op|frac|riangle\\w*)\\b|x(?:rightarrow|i)\\b)");

  private final List<String> lines;
  private final List<Flaw> warnings = new ArrayList<>();

  private Traps(String text) {
    lines = Text.split(text, '\n');
  }

  static List<Flaw> in(String text, YamlNode root) {
    Traps traps = new Traps(text);
    traps.cutText();
    traps.visit(root);
    return traps.warnings;
  }

  /** In "Words with #a = 2" YAML takes the count for a comment. */
  private void cutText() {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).contains(" #")
          && lines
              .get(i)
              .matches(
                  "[ -]*+(?:prompt|message|title|hint|set): ++[^\"'“‘|>#](?:(?! #).)*+ #\\S.*+")) {
        warnings.add(
            new Flaw(
                "YAML drops all from the # on; if it is part of the text, put that in quotes",
                i + 1));
      }
    }
  }

  private void visit(YamlNode node) {
    if (node instanceof YamlNode.Scalar scalar) {
      escapes(scalar);
    } else if (node instanceof YamlNode.Sequence list) {
      list.items().forEach(this::visit);
    } else {
      for (YamlNode.Entry entry : ((YamlNode.Mapping) node).entries()) {
        if (entry.is("alphabet")) {
          entry.value().members().orElse(List.of()).forEach(this::range);
        }
        visit(entry.value());
      }
    }
  }

  private void range(YamlNode item) {
    if (item instanceof YamlNode.Scalar symbol
        && symbol.text().matches("[A-Za-z0-9](?:-|–|\\.{2,3}|…)[A-Za-z0-9]|\\.{3}|…")) {
      String text = symbol.text();
      boolean ends = Character.isLetterOrDigit(text.charAt(0));
      warnings.add(
          item.error(
                  Text.quote(text)
                      + " is one symbol; for a range, write {from: "
                      + (ends ? text.charAt(0) : 'a')
                      + ", to: "
                      + (ends ? text.charAt(text.length() - 1) : 'z')
                      + "} in its place")
              .flaw());
    }
  }

  private void escapes(YamlNode.Scalar scalar) {
    if (!scalar.quoted()
        || scalar
            .text()
            .chars()
            .noneMatch(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029)
        || scalar.line() > lines.size()) {
      return;
    }
    String rest =
        String.join(
            "\n", lines.subList(scalar.line() - 1, Math.min(lines.size(), scalar.line() + 100)));
    int[] written =
        rest.codePoints()
            .skip(scalar.span().column() - 1L)
            .limit(scalar.span().end() - (long) scalar.span().start())
            .toArray();
    String source = Text.straighten(new String(written, 0, written.length));
    for (Matcher escape = ESCAPE.matcher(source); source.startsWith("\"") && escape.find(); ) {
      if (!escape.group().equals("\\\\")) {
        warnings.add(
            scalar
                .error(
                    "in double quotes, YAML turns the start of "
                        + escape.group()
                        + " into a control character; put this text in single quotes")
                .flaw());
        return;
      }
    }
  }
}
