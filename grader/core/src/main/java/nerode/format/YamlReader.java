package nerode.format;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Expression;
import nerode.answer.Reader;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;

/** A YAML or JSON file that holds an automaton, or a regex under {@code regex}. */
final class YamlReader implements Reader {
  private static final Pattern KEY =
      Pattern.compile(
          "(?im)(?:^|[{,]) {0,40}+"
              + "\t{0,8}+[\"'“‘]?(?:transitions?|delta|start\\w{0,8}|initial\\w{0,8}|accept\\w{0,10}|states|regex|automaton)[\"'”’]?"
              + " {0,4}:");
  private static final Pattern REGEX_LINE =
      Pattern.compile("(?i)\\s*+regex *+: *+([^\"'“‘|>\\s][^\n]*+)\\s*+");

  /** Whether the text has YAML's own layout, and not just some of its keys. */
  static boolean isLaidOut(String text) {
    return text.stripLeading().startsWith("{")
        || Pattern.compile(
                "(?im)(?:transitions?|delta)[\"']? ?: *+(?:[{\\[!]|(?:#.*+)?\\n"
                    + "\\s++(?:[^\\s:>]++ ?:(?: *+$| *+\\{| #)|- [\\[{]))|^(?:regex|automaton) ?:|:"
                    + " !")
            .matcher(text)
            .find();
  }

  /** Blanks the lines before and after the YAML that have no key: a name, or an explanation. */
  private static String withoutProse(String text) {
    List<String> lines = Text.split(text, '\n');
    Predicate<String> prose =
        line ->
            line.isBlank()
                || line.matches(
                    "[A-Z][^:{}\\[\\]>=]* [^:{}\\[\\]>=]*:?|(?i:student"
                        + " ?(id|number)|date|e-?mail|course):.*");
    for (int i = 0;
        i < lines.size() - 1
            && prose.test(lines.get(i))
            && !KEY.matcher(lines.get(i)).find()
            && !lines.get(i + 1).startsWith(" ");
        i++) {
      lines.set(i, "");
    }
    for (int i = lines.size() - 1; i > 0 && prose.test(lines.get(i)); i--) {
      lines.set(i, "");
    }
    return String.join("\n", lines);
  }

  @Override
  public boolean recognizes(String text) {
    return KEY.matcher(text).find();
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    // To YAML, "regex: [ab]*" is a broken list; its author's meaning is plain all the same.
    Matcher line = REGEX_LINE.matcher(text);
    if (line.matches()) {
      return new Expression(requireNonNull(line.group(1)), Text.lineAt(text, line.start(1)));
    }
    YamlNode.Mapping root = Yaml.parse(withoutProse(text)).asMapping();
    Optional<YamlNode> regex = root.optional("regex");
    Optional<YamlNode> automaton = root.optional("automaton");
    if (regex.isEmpty() && automaton.isEmpty()) {
      return new YamlAutomaton(root).read();
    }
    for (YamlNode.Entry entry : root.entries()) {
      if (!entry.is(List.of(regex.isPresent() ? "regex" : "automaton"))
          && !entry.is(YamlAutomaton.ABOUT)
          && !entry.is(YamlAutomaton.ALPHABET)) {
        throw entry
            .key()
            .error(
                Text.quote(entry.name())
                    + " does not belong here; give one regex or one automaton");
      }
    }
    return regex.isPresent()
        ? new Expression(regex.get().asText(), regex.get().line())
        : Answers.automaton(automaton.orElseThrow());
  }
}
