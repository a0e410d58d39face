package nerode.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Reader;
import nerode.text.Cursor;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;

/**
 * A call of automata-lib's DFA or NFA in Python, or of Typst's automaton. It is read as data, never
 * run.
 */
final class CallReader implements Reader {
  private static final Pattern CALL =
      Pattern.compile(
          "\\b[DN]FA\\((?=\\s*+(?:#[^\\n]*+\\s*+)?\\w++\\s*+=)|#(?:finite\\.)?(automaton)\\(");

  @Override
  public boolean recognizes(String text) {
    return CALL.matcher(text).find();
  }

  @Override
  public Answer read(String source) throws UnreadableException {
    String text = Text.straighten(source);
    Matcher call = CALL.matcher(text);
    if (!call.find()) {
      throw new UnreadableException("no automaton is made here", 0);
    }
    boolean typst = call.group(1) != null;
    Cursor in = new Cursor(text, call.end() - 1, text.length());
    String lead = "\n".repeat(in.line() - 1);
    String arguments = in.enclosed(')');
    if (call.find(in.offset())) {
      throw new UnreadableException(
          "a second automaton is made here; hand in one", Text.lineAt(text, call.start()));
    }
    if (typst) {
      return typst(
          Yaml.parse(
                  lead
                      + "{transitions: "
                      + arguments.replaceAll("//[^\n]*+", "").replace('(', '{').replace(')', '}')
                      + "}")
              .asMapping());
    }
    String data =
        arguments
            .replaceAll("(?:frozen)?set\\(\\)", "[]")
            .replaceAll("(?:frozen)?set\\(([\\[{][^()]*+)\\)", "$1")
            .replaceAll("(?<![\"'\\w])(\\w++)\\s*+=", "$1: ")
            .replace("':'", "': '");
    return new YamlAutomaton(Yaml.parse(lead + "{" + data + "\n}").asMapping()).read();
  }

  /** Each state has its targets, and each target its symbols. */
  private static Drawing typst(YamlNode.Mapping call) throws UnreadableException {
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    drawing.startAdvice = "Add initial: \"p\".";
    for (YamlNode.Entry row : call.required("transitions").asMapping().entries()) {
      drawing.mention(row.name(), row.key().line());
      for (YamlNode.Entry target :
          row.value() instanceof YamlNode.Mapping targets
              ? targets.entries()
              : List.<YamlNode.Entry>of()) {
        drawing.mention(target.name(), target.key().line());
        for (YamlNode label : target.value().members().orElse(List.of(target.value()))) {
          drawing.labelledArrow(row.name(), label.asText(), target.name(), label.line());
        }
      }
    }
    if (call.optional("initial").isPresent()) {
      drawing.start(call.text("initial"), call.required("initial").line());
    }
    for (YamlNode state :
        call.required("final").members().orElse(List.of(call.required("final")))) {
      drawing.accept(state.asText(), state.line());
    }
    return drawing.build();
  }
}
