package nerode.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Limits;
import nerode.regex.Spellings;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** A right-linear grammar as the automaton that has a state for each variable. */
public final class Grammar {
  private static final Pattern RULE =
      Pattern.compile(
          "(<\\w++>|[A-Z][\\d']{0,3}+|q\\d++) ?(?:-{1,2}>|→|::=)"
              + " ?([^:>→=(\\[]*+(?:<\\w++>[^:<>→=]*+){0,20})");

  /** One alternative of a variable; an empty {@code right} is ε. */
  public record Rule(String left, String right, int line) {}

  private Grammar() {}

  /**
   * Empty unless every line with an arrow is a rule, and no line is a table's or gives accepting
   * states.
   */
  public static Optional<Drawing> read(String text) throws UnreadableException {
    List<Rule> rules = new ArrayList<>();
    int number = 0;
    for (String raw : Text.split(text, '\n')) {
      number++;
      String line =
          raw.length() > Limits.LABEL_LENGTH
              ? "="
              : Latex.plain(raw.replace("&", "")).replaceFirst("(^| )(#|//).*", "").strip();
      Matcher rule =
          RULE.matcher(
              line.replaceAll("(<\\w++)>", "$1›")
                  .replace("<", "‹")
                  .replace("‹", "<")
                  .replace("›", ">"));
      if (rule.matches() && !rule.group(2).matches(".* on .*")) {
        for (String right : Text.split(rule.group(2), '|')) {
          rules.add(new Rule(rule.group(1), right.replace(" ", ""), number));
        }
      } else if (line.startsWith("|") && !rules.isEmpty()) {
        for (String right : Text.items(line, "|")) {
          rules.add(new Rule(rules.get(rules.size() - 1).left(), right.replace(" ", ""), number));
        }
      } else if (Text.containsAny(line, ">→|=\t") || line.matches("(?i)(accept|final|start).*")) {
        return Optional.empty();
      }
    }
    return rules.isEmpty() ? Optional.empty() : Optional.of(of(rules));
  }

  /** The first rule's variable is the start, unless there is an S. */
  public static Drawing of(List<Rule> rules) throws UnreadableException {
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    Set<String> variables =
        new TreeSet<>(
            Comparator.comparingInt((String name) -> -name.length()).thenComparing(name -> name));
    for (Rule rule : rules) {
      drawing.mention(rule.left(), rule.line());
      variables.add(rule.left());
    }
    Limits.check(variables.size(), Limits.SYMBOLS, "variables");
    for (Rule rule : rules) {
      String next = variables.stream().filter(rule.right()::endsWith).findFirst().orElse("");
      String word = rule.right().substring(0, rule.right().length() - next.length());
      if (variables.stream().anyMatch(word::contains) || rule.left().matches("[^<].*[a-zA-Z]")) {
        throw new UnreadableException(
            "this grammar is not right-linear: a rule may have one variable, at its end, as in S →"
                + " aT",
            rule.line());
      }
      if (next.isEmpty() && (word.isEmpty() || Spellings.EPSILON.contains(word))) {
        drawing.accept(rule.left(), rule.line());
        continue;
      }
      if (next.isEmpty()) {
        drawing.mention("(end)", rule.line());
        drawing.accept("(end)", rule.line());
      }
      drawing.arrow(rule.left(), word, next.isEmpty() ? "(end)" : next, rule.line());
    }
    if (!rules.isEmpty()) {
      drawing.start(variables.contains("S") ? "S" : rules.get(0).left(), 0);
    }
    drawing.notes.add(Note.of(Note.Kind.GRAMMAR));
    return drawing.build();
  }
}
