package nerode.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sentence whose words and regexes are set apart, so that each medium can show them its way. */
public record Sentence(List<Part> parts) {
  /** Prose, or a word or regex if {@code code}. */
  public record Part(String text, boolean code) {}

  /**
   * Fills a template. {x} is a fact, `x` a fact set as code, and {x|one|many} picks by whether the
   * fact is 1. Facts are never searched for such signs.
   */
  public static Sentence of(String template, Map<String, String> facts) {
    List<Part> parts = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      if (c == '{' || c == '`') {
        int end = template.indexOf(c == '{' ? '}' : '`', i + 1);
        List<String> choices = Text.split(template.substring(i + 1, end), '|');
        String fact = facts.get(choices.get(0));
        if (fact == null) {
          throw new IllegalArgumentException("no fact " + choices.get(0) + " for: " + template);
        }
        parts.add(new Part(template.substring(from, i), false));
        parts.add(
            new Part(choices.size() == 1 ? fact : choices.get(fact.equals("1") ? 1 : 2), c == '`'));
        i = end;
        from = end + 1;
      }
    }
    parts.add(new Part(template.substring(from), false));
    return new Sentence(parts);
  }

  /** Fills a template whose facts are named 0, 1 and so on. */
  public static Sentence of(String template, String... facts) {
    Map<String, String> named = new HashMap<>();
    for (String fact : facts) {
      named.put("" + named.size(), fact);
    }
    return of(template, named);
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
