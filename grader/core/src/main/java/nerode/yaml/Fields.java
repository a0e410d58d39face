package nerode.yaml;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.automata.TooLargeException;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The keys of one mapping. A bad value is recorded and skipped, so that all errors are found. */
public final class Fields {
  /** Turns a value into what it stands for. */
  public interface Parser<T> {
    T parse(YamlNode node) throws UnreadableException;
  }

  /** Unwinds from an error that has been recorded already. */
  private static final Flaw RECORDED = new Flaw("", 0);

  private static final Pattern DECIMAL =
      Pattern.compile("\\d{1,6}(\\.\\d{1,2}0{0,4})?|\\.\\d{1,2}");

  public final YamlNode.Mapping node;
  private final Set<Flaw> errors;

  /** Keys that an unknown one was probably meant to be. Saying that they are missing is noise. */
  private final Set<String> misspelt = new HashSet<>();

  public Fields(YamlNode node, List<Option> options, Set<Flaw> errors) throws UnreadableException {
    List<String> known = new ArrayList<>();
    for (Option option : options) {
      known.add(option.key());
    }
    if (!(node instanceof YamlNode.Mapping mapping)) {
      throw node.error(
          "expected keys with values here, as in {"
              + known.get(0)
              + ": …}; the keys are "
              + String.join(", ", known));
    }
    this.node = mapping;
    this.errors = errors;
    for (YamlNode.Entry entry : this.node.entries()) {
      if (!entry.is(known)) {
        List<String> meant = Spelling.meant(entry.name(), known);
        misspelt.addAll(meant);
        report(
            entry.key(),
            "the key "
                + Text.quote(entry.name())
                + " is not known here; "
                + (meant.isEmpty()
                    ? "the keys are " + String.join(", ", known) + "."
                    : "did you mean \"" + String.join("\" or \"", meant) + "\"?")
                + (entry.value().isBlank() ? " Text with a comma needs quotes inside { }." : ""));
      }
    }
  }

  public Fields nested(YamlNode inner, List<Option> known) throws UnreadableException {
    return new Fields(inner, known, errors);
  }

  /** The parsed value; empty if the key is absent or its value is bad. */
  public <T> Optional<T> get(String key, Parser<T> parser) {
    try {
      Optional<YamlNode> value = node.optional(key);
      return value.isPresent() ? attempt(value.get(), parser) : Optional.empty();
    } catch (UnreadableException givenTwice) {
      errors.add(givenTwice.flaw());
      return Optional.empty();
    }
  }

  public <T> T require(String key, Parser<T> parser) throws UnreadableException {
    if (!has(key) && !isMisspelt(key)) {
      report(node, "\"" + key + "\" is missing here");
    }
    return get(key, parser).orElseThrow(Fields::recorded);
  }

  /** Parses every item of a list, and fails if any is bad. */
  public <T> List<T> each(YamlNode list, Parser<T> parser) throws UnreadableException {
    List<T> parsed = new ArrayList<>();
    for (YamlNode item : list.asList()) {
      attempt(item, parser).ifPresent(parsed::add);
    }
    if (parsed.size() < list.asList().size()) {
      throw recorded();
    }
    return List.copyOf(parsed);
  }

  /** Like {@link #each}, where a single value may stand for a list of one. */
  public <T> List<T> oneOrMore(YamlNode value, Parser<T> parser) throws UnreadableException {
    return value instanceof YamlNode.Sequence ? each(value, parser) : List.of(parser.parse(value));
  }

  public <T> Optional<T> attempt(YamlNode value, Parser<T> parser) {
    try {
      return Optional.of(parser.parse(value));
    } catch (UnreadableException e) {
      Flaw flaw = e.flaw();
      if (flaw.column() > 0) {
        errors.add(flaw);
      } else if (!flaw.reason().isEmpty()) {
        errors.add(
            new Flaw(
                flaw.reason(),
                flaw.line() > 0 ? flaw.line() : value.line(),
                value.span().column(),
                flaw.excerpt()));
      }
    } catch (TooLargeException e) {
      report(value, "this is too large: it has " + e.getMessage());
    }
    return Optional.empty();
  }

  public boolean has(String key) {
    for (YamlNode.Entry entry : node.entries()) {
      if (entry.is(key)) {
        return true;
      }
    }
    return false;
  }

  public boolean isMisspelt(String key) {
    return misspelt.contains(key);
  }

  public void report(YamlNode place, String reason) {
    errors.add(place.error(reason).flaw());
  }

  public static UnreadableException recorded() {
    return new UnreadableException(RECORDED);
  }

  public static String key(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> E choice(YamlNode node, E[] values) throws UnreadableException {
    return values[choice(node, Shape.choice(values).values())];
  }

  /** The position of a value among those allowed. */
  public static int choice(YamlNode node, List<String> values) throws UnreadableException {
    int position = values.indexOf(node.asText().strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (position < 0) {
      throw node.error(Text.quote(node.asText()) + " is not one of " + String.join(", ", values));
    }
    return position;
  }

  public static boolean flag(YamlNode node) throws UnreadableException {
    return switch (node.asText().strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw node.error("expected true or false here, not " + Text.quote(node.asText()));
    };
  }

  public static Parser<Integer> whole(int least, int most) {
    return node -> {
      if (!(node instanceof YamlNode.Scalar)) {
        throw node.error("expected one whole number here");
      }
      String text = node.asText().strip();
      if (!text.matches("[-+]?\\d{1,9}")
          || Integer.parseInt(text) < least
          || Integer.parseInt(text) > most) {
        throw node.error(
            "expected a whole number from "
                + least
                + " to "
                + most
                + " here, not "
                + Text.quote(text));
      }
      return Integer.parseInt(text);
    };
  }

  public static BigDecimal decimal(YamlNode node) throws UnreadableException {
    String text = node.asText().strip();
    if (!DECIMAL.matcher(text).matches()) {
      throw node.error(
          "expected a number such as 10 or 2.5 here, with at most two decimals, not "
              + Text.quote(text));
    }
    return new BigDecimal(text).setScale(2, RoundingMode.UNNECESSARY);
  }

  public static BigDecimal share(YamlNode node) throws UnreadableException {
    BigDecimal share = node.asText().contains("%") ? null : decimal(node);
    if (share == null || share.compareTo(BigDecimal.ONE) > 0) {
      throw node.error("expected a share from 0 to 1 here, such as 0.1 for 10%");
    }
    return share;
  }
}
