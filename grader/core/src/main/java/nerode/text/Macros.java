package nerode.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Budget;
import nerode.automata.Limits;
import org.jspecify.annotations.Nullable;

/** Expands simple macros and {@code \foreach} over a list. Lines keep their numbers. */
public final class Macros {
  private static final Set<String> DEFINERS =
      Set.of("newcommand", "renewcommand", "providecommand", "def");

  /** {@code optional} is the default of a first argument in brackets, if there is one. */
  private record Macro(int arguments, @Nullable String optional, String body) {}

  private final Map<String, Macro> macros = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private final Budget budget = new Budget(Limits.MACRO_WORK);

  private Macros() {}

  /** {@code text} has no comments. */
  public static String expand(String text) throws UnreadableException {
    if (!text.contains("command") && !text.contains("\\def") && !text.contains("\\foreach")) {
      return text;
    }
    Macros macros = new Macros();
    macros.expand(text, 0);
    return macros.out.toString();
  }

  private void expand(String text, int depth) throws UnreadableException {
    Limits.check(depth, Limits.NESTING, "macros inside one another");
    for (int at = 0; at < text.length(); ) {
      int end =
          text.charAt(at) == '\\'
              ? Math.max(Latex.endOfCommand(text, at + 1), Math.min(at + 2, text.length()))
              : at + 1;
      String name = text.substring(at + 1, end);
      if (DEFINERS.contains(name) || name.equals("foreach") || macros.containsKey(name)) {
        Cursor in = new Cursor(text, end, text.length());
        String replacement =
            DEFINERS.contains(name)
                ? define(in)
                : name.equals("foreach")
                    ? loop(in, text)
                    : call(requireNonNull(macros.get(name)), in);
        budget.spend(10 + replacement.length());
        expand(replacement.replace('\n', ' '), depth + 1);
        end = in.offset();
        out.append("\n".repeat(Text.lineAt(text.substring(at, end), end - at) - 1));
      } else {
        out.append(text, at, end);
      }
      at = end;
    }
  }

  private String define(Cursor in) throws UnreadableException {
    in.take("*");
    String name = argument(in).strip().replace("\\", "");
    String parameters =
        in.peek() == '['
            ? in.enclosed(']').strip()
            : "" + in.takeWhile(c -> c == '#' || Character.isDigit(c)).length() / 2;
    String optional = in.peek() == '[' ? in.enclosed(']') : null;
    String body = argument(in);
    // What we know already is better left alone, and a macro that uses its own old meaning would
    // loop.
    if (parameters.matches("\\d")
        && !name.matches("node|path|draw|item|(sub)*section|begin|end")
        && !(body + " ").matches("(?s).*\\\\" + Pattern.quote(name) + "[^A-Za-z].*")) {
      macros.put(name, new Macro(Integer.parseInt(parameters), optional, body));
    }
    return "";
  }

  private String call(Macro macro, Cursor in) throws UnreadableException {
    String body = macro.body();
    for (int i = 1; i <= macro.arguments(); i++) {
      String value =
          i == 1 && macro.optional() != null
              ? (in.peek() == '[' ? in.enclosed(']') : macro.optional())
              : argument(in);
      budget.spend(cost(body, '#', value));
      body = body.replace("#" + i, value);
    }
    return body;
  }

  /** At most the length of a body once a value stands for each of its signs. */
  private static int cost(String body, char sign, String value) {
    return (int)
        Math.min(
            Limits.MACRO_WORK + 1L,
            body.length() + body.chars().filter(c -> c == sign).count() * value.length());
  }

  private static String argument(Cursor in) throws UnreadableException {
    if (in.peek() == '{') {
      return in.enclosed('}');
    }
    if (in.take("\\")) {
      return "\\" + in.takeWhile(c -> Character.isLetter(c) || c == '@');
    }
    String one = String.valueOf(in.peek());
    in.expect(one);
    return one;
  }

  private String loop(Cursor in, String text) throws UnreadableException {
    List<String> variables = new ArrayList<>();
    do {
      variables.add(argument(in));
    } while (in.take("/"));
    String options = in.peek() == '[' ? in.enclosed(']').replace(" ", "") : "";
    if (!(options.isEmpty() || options.matches("count=\\\\[A-Za-z]+"))
        || !in.take("in")
        || in.peek() != '{') {
      throw in.error(
          "only \\foreach over a list in braces is read; write these states or arrows out");
    }
    List<String> items = items(in.enclosed('}'), in);
    int from = in.offset();
    String body =
        in.peek() == '{'
            ? in.enclosed('}')
            : in.skipPast(";") ? text.substring(from, in.offset()) : "";
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      List<String> values = Text.split(items.get(i), '/');
      String once =
          options.isEmpty()
              ? body
              : substitute(body, options.substring("count=".length()), "" + (i + 1));
      for (int v = 0; v < variables.size(); v++) {
        once =
            substitute(
                once,
                variables.get(v),
                values
                    .get(Math.min(v, values.size() - 1))
                    .strip()
                    .replaceFirst("^\\{(.*)\\}$", "$1"));
      }
      all.append(once).append(' ');
    }
    return all.toString();
  }

  private String substitute(String body, String variable, String value) {
    budget.spend(10 + cost(body, '\\', value));
    return body.replaceAll(
        Pattern.quote(variable) + "(?![A-Za-z])", Matcher.quoteReplacement(value));
  }

  /** With 1,...,4 and 0,2,...,8 written out. */
  private List<String> items(String list, Cursor in) throws UnreadableException {
    List<String> written = Text.outsideBrackets(list, ",");
    List<String> items = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      if (!written.get(i).contains("...")) {
        items.add(written.get(i));
        continue;
      }
      if (i == 0
          || ++i == written.size()
          || !(written.get(i - 2) + written.get(i - 1) + written.get(i))
              .matches("\\d{1,6}\\.{3}\\d{1,6}")) {
        throw in.error("the dots of a \\foreach are read only between whole numbers");
      }
      int first = Integer.parseInt(written.get(i - 2));
      int last = Integer.parseInt(written.get(i));
      int step =
          i > 2 && written.get(i - 3).matches("\\d{1,6}")
              ? first - Integer.parseInt(written.get(i - 3))
              : Integer.signum(last - first);
      for (int value = first + step;
          step > 0 ? value <= last : step < 0 && value >= last;
          value += step) {
        budget.spend(10);
        items.add("" + value);
      }
    }
    return items;
  }
}
