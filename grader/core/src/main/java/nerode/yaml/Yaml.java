package nerode.yaml;

import static java.util.Objects.requireNonNull;
import static nerode.text.Text.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nerode.automata.Limits;
import nerode.regex.Spellings;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds a {@link YamlNode} tree from SnakeYAML's events. No Java object is ever constructed from a
 * tag, nothing recurses, and aliases count with their full size.
 */
public final class Yaml {
  private static final List<String> HARMLESS_TAGS =
      List.of("tag:yaml.org,2002:str", "tag:yaml.org,2002:set", "tag:yaml.org,2002:null");

  private record Open(CollectionStartEvent start, List<YamlNode> children, int nodesBefore) {}

  private record Anchored(YamlNode node, int size, int depth) {}

  private final String text;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Anchored> anchors = new HashMap<>();
  private @Nullable YamlNode root;
  private int nodes;
  private int deepest;

  private Yaml(String text) {
    this.text = text;
  }

  /** Parses one document, forgiving tabs and curly quotes. */
  public static YamlNode parse(String text) throws UnreadableException {
    UnreadableException first = null;
    for (String attempt : YamlText.readings(Text.withoutFences(text))) {
      try {
        return new Yaml(attempt).document();
      } catch (UnreadableException e) {
        first = first == null ? e : first;
      }
    }
    throw requireNonNull(first);
  }

  /** Writes text as a scalar that reads back the same, in any YAML reader. */
  public static String scalar(String text) {
    boolean plain =
        !text.isEmpty()
            && !List.of("no", "yes", "on", "off", "null", "true", "false")
                .contains(text.toLowerCase(Locale.ROOT));
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      plain &= Character.isLetter(c) || (i > 0 && (Character.isDigit(c) || c == '_' || c == '-'));
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c == '\n') {
        quoted.append("\\n");
      } else if (Character.isISOControl(c)
          || c >= 0xFFFE
          || !Text.straighten(Text.clean("" + c)).equals("" + c)) {
        quoted.append("\\u").append(Integer.toHexString(0x10000 + c).substring(1));
      } else {
        quoted.append(c);
      }
    }
    return plain ? text : quoted.append('"').toString();
  }

  /** Writes a list of texts on one line. */
  public static String list(List<String> texts) {
    return texts.stream().map(Yaml::scalar).collect(joining(", ", "[", "]"));
  }

  private YamlNode document() throws UnreadableException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(text), options);
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        accept(parser.getEvent());
      }
    } catch (MarkedYAMLException e) {
      throw error(e.getProblemMark(), explain(e));
    } catch (ReaderException e) {
      int offset = text.indexOf(Spellings.character(e.getCodePoint()));
      throw new UnreadableException(
          Flaw.at(
              text,
              Math.max(offset, 0),
              "YAML does not allow this character; remove it, or save the file as UTF-8"));
    } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // SnakeYAML lets the last two escape on some broken escapes and surrogates.
      throw new UnreadableException("this is not valid YAML", 0);
    }
    if (root == null) {
      throw new UnreadableException("the file is empty", 0);
    }
    return root;
  }

  private static String explain(MarkedYAMLException e) {
    String context = String.valueOf(e.getContext());
    int line = e.getContextMark() == null ? 0 : e.getContextMark().getLine() + 1;
    String problem = String.valueOf(e.getProblem());
    String advice;
    if (problem.contains("escape")) {
      advice = "text with a backslash needs single quotes, not double ones";
    } else if (context.contains("flow") || context.contains("quoted")) {
      advice =
          "a bracket or quote on line " + line + " is not closed, or a comma or quotes are missing";
    } else if (problem.contains("mapping values")) {
      advice = "check the indentation, and put text that holds \": \" in quotes";
    } else {
      advice = "check the indentation and the colons, and put regexes in quotes";
    }
    return "this is not valid YAML: " + advice;
  }

  private void accept(Event event) throws UnreadableException {
    if (event instanceof ScalarEvent scalar) {
      checkTag(scalar.getTag(), event);
      int size = 1 + scalar.getValue().length() / 32;
      nodes += size;
      add(
          new YamlNode.Scalar(scalar.getValue(), !scalar.isPlain(), span(event, event)),
          scalar.getAnchor(),
          size);
    } else if (event instanceof CollectionStartEvent start) {
      checkTag(start.getTag(), event);
      open.push(new Open(start, new ArrayList<>(), nodes++));
      reach(open.size());
    } else if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAnchor());
      if (target == null) {
        throw error(event.getStartMark(), "text that starts with * needs quotes in YAML");
      }
      nodes += target.size();
      reach(open.size() + target.depth());
      add(target.node(), null, 0);
    } else if (event.is(Event.ID.SequenceEnd) || event.is(Event.ID.MappingEnd)) {
      Open done = open.pop();
      YamlNode.Span span = span(done.start(), event);
      YamlNode node =
          event.is(Event.ID.SequenceEnd)
              ? new YamlNode.Sequence(done.children(), span)
              : new YamlNode.Mapping(paired(done.children()), span);
      add(node, done.start().getAnchor(), nodes - done.nodesBefore());
    }
  }

  private void reach(int depth) {
    deepest = Math.max(deepest, depth);
    Limits.check(depth, Limits.NESTING, "levels of nesting");
  }

  private static List<YamlNode.Entry> paired(List<YamlNode> children) {
    List<YamlNode.Entry> entries = new ArrayList<>();
    for (int i = 0; i < children.size(); i += 2) {
      entries.add(new YamlNode.Entry(children.get(i), children.get(i + 1)));
    }
    return entries;
  }

  private void add(YamlNode node, @Nullable String anchor, int size) throws UnreadableException {
    Limits.check(nodes, Limits.NODES, "values");
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, size, deepest - open.size()));
    }
    if (!open.isEmpty()) {
      open.element().children().add(node);
    } else if (root == null) {
      root = node;
    } else if (!node.isBlank()) {
      throw node.error("a second YAML document starts here; a file may hold only one");
    }
  }

  private void checkTag(@Nullable String tag, Event event) throws UnreadableException {
    if (tag != null && !HARMLESS_TAGS.contains(tag)) {
      throw error(
          event.getStartMark(), "YAML tags are not read; text that starts with ! needs quotes");
    }
  }

  private static YamlNode.Span span(Event first, Event last) {
    Mark start = first.getStartMark();
    return new YamlNode.Span(
        start.getLine() + 1, start.getColumn() + 1, start.getIndex(), last.getEndMark().getIndex());
  }

  private UnreadableException error(Mark mark, String reason) {
    int index = Math.min(mark.getIndex(), text.codePointCount(0, text.length()));
    int offset = Math.min(text.offsetByCodePoints(0, index), text.stripTrailing().length());
    return new UnreadableException(Flaw.at(text, offset, reason));
  }

  /** Writes a key with its value, which is a block if it ends with a line break. */
  public static String field(String key, String value) {
    return value.endsWith("\n") ? key + ":\n" + indented(value) : key + ": " + value + "\n";
  }

  /** Moves whole lines one level in. */
  public static String indented(String lines) {
    return "  " + lines.substring(0, lines.length() - 1).replace("\n", "\n  ") + "\n";
  }
}
