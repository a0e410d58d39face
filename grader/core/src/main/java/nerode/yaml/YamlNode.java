package nerode.yaml;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** A value of a YAML or JSON file with its place. Scalars stay text, and repeated keys stay. */
public sealed interface YamlNode {
  /** Line and column count from 1; start and end are offsets in code points. */
  record Span(int line, int column, int start, int end) {}

  Span span();

  /** Text, which was written in quotes or as a block if {@code quoted}. */
  record Scalar(String text, boolean quoted, Span span) implements YamlNode {}

  /** A list. */
  record Sequence(List<YamlNode> items, Span span) implements YamlNode {}

  /** One key with its value. */
  record Entry(YamlNode key, YamlNode value) {
    /** The key as written, or empty text if it is a list or mapping. */
    public String name() {
      return key instanceof Scalar scalar ? scalar.text().strip() : "";
    }

    /** Whether the key is this one, whatever its letter case and word separators. */
    public boolean is(String wanted) {
      return is(List.of(wanted));
    }

    /** Whether the key {@link #is(String)} one of these. */
    public boolean is(List<String> names) {
      String folded = fold(name());
      for (String wanted : names) {
        if (fold(wanted).equals(folded)) {
          return true;
        }
      }
      return false;
    }

    private static String fold(String name) {
      return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }
  }

  /** Keys and values in the order written. */
  record Mapping(List<Entry> entries, Span span) implements YamlNode {
    /** The value under any of these names. Two such keys are an error. */
    public Optional<YamlNode> optional(List<String> names) throws UnreadableException {
      Entry found = null;
      for (Entry entry : entries) {
        if (entry.is(names)) {
          if (found != null) {
            throw entry
                .key()
                .error(
                    Text.quote(entry.name())
                        + " is given twice; it is also on line "
                        + found.key().line());
          }
          found = entry;
        }
      }
      return found == null ? Optional.empty() : Optional.of(found.value());
    }

    public Optional<YamlNode> optional(String name) throws UnreadableException {
      return optional(List.of(name));
    }

    public YamlNode required(String name) throws UnreadableException {
      return optional(name).orElseThrow(() -> error(Text.quote(name) + " is missing here"));
    }

    public boolean isTrue(String name) throws UnreadableException {
      String value = text(name).toLowerCase(Locale.ROOT);
      if (!List.of("true", "false", "null", "").contains(value)) {
        throw required(name).error(name + " must be true or false");
      }
      return value.equals("true");
    }

    public String text(String name) throws UnreadableException {
      Optional<YamlNode> value = optional(name);
      return value.isPresent() ? value.get().asText() : "";
    }
  }

  default int line() {
    return span().line();
  }

  /** Whether nothing at all was written here. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && !scalar.quoted() && scalar.text().isEmpty();
  }

  default UnreadableException error(String reason) {
    return new UnreadableException(new Flaw(reason, span().line(), span().column(), ""));
  }

  default String asText() throws UnreadableException {
    if (this instanceof Scalar scalar) {
      return scalar.text();
    }
    if (this instanceof Sequence list && list.items().size() != 1) {
      throw error(
          "expected one piece of text here, not a list; for several lines, write | after the key"
              + " and indent them below it");
    }
    throw error(
        this instanceof Sequence
            ? "expected text here, not a list; drop the brackets, unless they are part of the text,"
                + " which then needs quotes"
            : "expected text here; put it in quotes if it holds a brace or a colon");
  }

  default List<YamlNode> asList() throws UnreadableException {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    throw error("expected a list here, as in [x, y]");
  }

  default Mapping asMapping() throws UnreadableException {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    throw error("expected keys with values here, as in {key: value}, with a space after the colon");
  }

  /** The members of a list, or of a set such as {x, y}. Empty for any other value. */
  default Optional<List<YamlNode>> members() {
    if (this instanceof Mapping mapping
        && mapping.entries().stream().allMatch(e -> e.value().isBlank())) {
      return Optional.of(mapping.entries().stream().map(Entry::key).toList());
    }
    return this instanceof Sequence sequence ? Optional.of(sequence.items()) : Optional.empty();
  }
}
