package nerode.text;

import java.util.ArrayList;
import java.util.List;

/** A sentence whose words and regexes are set apart, so that each medium can show them its way. */
public record Sentence(List<Part> parts) {
  /** Prose, or a word or regex if {@code code}. */
  public record Part(String text, boolean code) {}

  /**
   * Fills a template. {0} is a fact, `0` a fact set as code, and {0|one|many} picks by whether the
   * fact is 1. Facts are never searched for such signs.
   */
  public static Sentence of(String template, List<String> facts) {
    List<Part> parts = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      if (c == '{' || c == '`') {
        int end = template.indexOf(c == '{' ? '}' : '`', i + 1);
        String fact = facts.get(template.charAt(i + 1) - '0');
        parts.add(new Part(template.substring(from, i), false));
        parts.add(
            new Part(
                end == i + 2
                    ? fact
                    : Text.split(template.substring(i, end), '|').get(fact.equals("1") ? 1 : 2),
                c == '`'));
        i = end;
        from = end + 1;
      }
    }
    parts.add(new Part(template.substring(from), false));
    return new Sentence(parts);
  }

  public static Sentence of(String template, String... facts) {
    return of(template, List.of(facts));
  }

  /** The {@link #text} of each sentence of some lists. */
  @SafeVarargs
  public static List<String> texts(List<Sentence>... lists) {
    List<String> texts = new ArrayList<>();
    for (List<Sentence> list : lists) {
      for (Sentence sentence : list) {
        texts.add(sentence.text());
      }
    }
    return texts;
  }

  /** As plain text, with code in quotation marks. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      text.append(
          part.code() && !part.text().equals("ε") ? "\"" + part.text() + "\"" : part.text());
    }
    return text.toString();
  }
}
