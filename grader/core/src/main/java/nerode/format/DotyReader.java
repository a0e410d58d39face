package nerode.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Reader;
import nerode.text.Cursor;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The older text form of Doty's simulator: five sections, the last of them {@code delta}. */
final class DotyReader implements Reader {
  private static final Pattern FIRST = Pattern.compile("(?im)^[ \\t]*+states\\s*+=\\s*+\\{");

  @Override
  public boolean recognizes(String text) {
    return FIRST.matcher(text).find() && text.toLowerCase(Locale.ROOT).contains("input_alphabet");
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    Cursor in = new Cursor(text.replaceAll("//[^\n]*+", ""));
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    int line = section(in, "states");
    for (String state : names(in)) {
      drawing.mention(state, line);
    }
    section(in, "input_alphabet");
    drawing.declared.addAll(names(in));
    line = section(in, "start_state");
    for (String state : names(in)) {
      drawing.start(state, line);
    }
    line = section(in, "accept_states");
    for (String state : names(in)) {
      drawing.accept(state, line);
    }
    section(in, "delta");
    while (!in.atEnd()) {
      line = in.line();
      String from = name(in);
      in.expect(",");
      String symbol = "";
      if (!in.take("->")) {
        symbol = String.valueOf(in.peek());
        in.expect(symbol);
        symbol += in.takeWhile(Character::isLetterOrDigit);
        in.expect("->");
      }
      for (String to : names(in)) {
        drawing.arrow(from, symbol, to, line);
      }
      in.expect(";");
    }
    return drawing.build();
  }

  private static int section(Cursor in, String name) throws UnreadableException {
    int line = in.line();
    if (!in.takeWhile(c -> c == '_' || Character.isLetter(c)).equalsIgnoreCase(name)) {
      throw in.error("expected the section " + name + " here");
    }
    in.expect("=");
    return line;
  }

  private static List<String> names(Cursor in) throws UnreadableException {
    return in.peek() == '{' ? Text.items(in.enclosed('}'), ",") : List.of(name(in));
  }

  private static String name(Cursor in) throws UnreadableException {
    String name = in.takeWhile(c -> Character.isLetterOrDigit(c) || "_-()'’".indexOf(c) >= 0);
    if (name.isEmpty()) {
      throw in.error("expected a state's name here");
    }
    return name;
  }
}
