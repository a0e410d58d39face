package nerode.format.tikz;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Reader;
import nerode.text.Cursor;
import nerode.text.Latex;
import nerode.text.Macros;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** One TikZ picture, alone or in a document, drawn with the automata library or by FSM Designer. */
public final class TikzReader implements Reader {

  private static final Pattern CIRCLE = Pattern.compile("\\)\\s*+circle\\s*+\\(");

  @Override
  public boolean recognizes(String text) {
    return Latex.hasPicture(text);
  }

  @Override
  public Answer read(String source) throws UnreadableException {
    String text = Macros.expand(Latex.withoutComments(source));
    int begin = text.indexOf(Latex.BEGIN_PICTURE);
    if (begin < 0 && !text.contains("\\node")) {
      throw new UnreadableException(
          "this LaTeX file has no tikzpicture that is not commented out", 0);
    }
    int end = begin < 0 ? text.length() : text.indexOf(Latex.END_PICTURE, begin);
    if (end < 0) {
      throw new UnreadableException(
          "the file ends before this picture does", Text.lineAt(text, begin));
    }
    int second = text.indexOf(Latex.BEGIN_PICTURE, end);
    if (second >= 0) {
      throw new UnreadableException(
          "there are several pictures; put the line \"% nerode: ID\", with the problem's id, above"
              + " the one to grade",
          Text.lineAt(text, second));
    }
    int from = begin < 0 ? 0 : begin + Latex.BEGIN_PICTURE.length();
    Cursor picture = new Cursor(text, from, end);
    String options = picture.peek() == '[' ? picture.enclosed(']') : "";
    Drawing.Builder drawing = new Drawing.Builder(Reader.declaredInComment(source));
    drawing.startAdvice = "In TikZ, give a node the option initial.";
    if (CIRCLE.matcher(text.substring(from, end)).find()) {
      new TikzShapes(picture, drawing).read();
    } else {
      new TikzAutomaton(picture, new TikzStyles(text), options, drawing).read();
    }
    return drawing.build();
  }

  /** The next command that draws something, without its backslash; empty at the end. */
  static String nextCommand(Cursor in) throws UnreadableException {
    while (!in.atEnd()) {
      if (in.take(";")) {
        continue;
      }
      if (!in.take("\\")) {
        throw in.error("expected \\node, \\path or \\draw here; is a semicolon misplaced?");
      }
      String command = in.takeWhile(Character::isLetter);
      switch (command) {
        case "node", "path", "draw", "fill", "coordinate" -> {
          return command;
        }
        case "tikzstyle", "tikzset", "usetikzlibrary" -> {
          argument(in);
          if (in.take("+=") || in.take("=") || in.peek() == '[') {
            in.enclosed(']');
          }
        }
        case "begin", "end" -> {
          if (!argument(in).equals("scope")) {
            throw in.error("only a scope may stand inside the picture");
          }
          if (in.peek() == '['
              && Stream.of("accepting", "initial", "double", "<-")
                  .anyMatch(in.enclosed(']')::contains)) {
            throw in.error(
                "a scope that marks states or turns arrows is not read; put those options on each"
                    + " node");
          }
        }
        case "centering", "small", "footnotesize", "scriptsize", "tiny", "large", "qedhere" -> {}
        case "useasboundingbox" -> in.skipPast(";");
        default -> throw in.error("\\" + command + " is not understood inside a picture");
      }
    }
    return "";
  }

  static String argument(Cursor in) throws UnreadableException {
    if (in.peek() != '{') {
      throw in.error("expected { here");
    }
    return in.enclosed('}');
  }
}
