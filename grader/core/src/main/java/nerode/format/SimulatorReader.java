package nerode.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Point;
import nerode.answer.Reader;
import nerode.answer.State;
import nerode.text.Decoder;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;
import nerode.yaml.YamlNode.Entry;
import nerode.yaml.YamlNode.Mapping;

/** The JSON of automatonsimulator.com, also percent-encoded in the link that the site shares. */
final class SimulatorReader implements Reader {
  private static final Pattern MACHINE =
      Pattern.compile("(?i)[\"“](?:dfa|nfa|pda)[\"”]\\s*+:\\s*+\\{");
  private static final Pattern LINK =
      Pattern.compile("\\s*+https?://[^\\s#]*+#((?:%7[Bb]|\\{)\\S*+)\\s*+");

  @Override
  public boolean recognizes(String text) {
    return MACHINE.matcher(text).find() || LINK.matcher(text).matches();
  }

  @Override
  public Answer read(String text) throws UnreadableException {
    Matcher link = LINK.matcher(text);
    Mapping root =
        Yaml.parse(link.matches() ? percentDecoded(requireNonNull(link.group(1))) : text)
            .asMapping();
    String type = root.required("type").asText().toLowerCase(Locale.ROOT);
    if (type.equals("pda")) {
      throw Reader.otherKind(type, root.line());
    }
    // The outer list of transitions is only for drawing; the simulator runs this one.
    Mapping machine = root.required(type).asMapping();
    Drawing.Builder drawing = new Drawing.Builder(List.of());
    for (Entry entry : root.required("states").asMapping().entries()) {
      Mapping state = entry.value().asMapping();
      String name = state.text("displayId").isEmpty() ? entry.name() : state.text("displayId");
      // The site keeps the start state at a fixed place, and saves no position for it.
      Point position =
          entry.name().equals("start")
              ? new Point(55, 200)
              : Point.parse(state.text("left"), state.text("top"));
      drawing.add(entry.name(), new State(name, "", false, false, position), entry.key().line());
    }
    YamlNode start = machine.required("startState");
    drawing.start(start.asText(), start.line());
    for (YamlNode state : machine.required("acceptStates").asList()) {
      drawing.accept(state.asText(), state.line());
    }
    for (Entry row : machine.required("transitions").asMapping().entries()) {
      for (Entry cell : row.value().asMapping().entries()) {
        for (YamlNode to : cell.value().members().orElse(List.of(cell.value()))) {
          drawing.arrow(row.name(), cell.key().asText(), to.asText(), to.line());
        }
      }
    }
    return drawing.build();
  }

  private static String percentDecoded(String text) throws UnreadableException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] raw = text.getBytes(UTF_8);
    for (int i = 0; i < raw.length; i++) {
      if (raw[i] != '%') {
        bytes.write(raw[i]);
      } else if (i + 2 < raw.length
          && Character.digit(raw[i + 1], 16) >= 0
          && Character.digit(raw[i + 2], 16) >= 0) {
        bytes.write(Character.digit(raw[i + 1], 16) * 16 + Character.digit(raw[i + 2], 16));
        i += 2;
      } else {
        throw new UnreadableException("this link is cut off or damaged", 1);
      }
    }
    return Decoder.characters(bytes.toByteArray());
  }
}
