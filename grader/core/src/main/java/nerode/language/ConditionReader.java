package nerode.language;

import java.util.List;
import nerode.automata.Limits;
import nerode.automata.Patterns.Condition;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;

/** Reads the comparisons that the counting builders share. */
final class ConditionReader {
  static final List<Option> OPTIONS =
      List.of(
          new Option("equals", Shape.WHOLE.oneOrMore(), "The values allowed."),
          new Option("not_equals", Shape.WHOLE.oneOrMore(), "The values ruled out."),
          new Option("at_least", Shape.WHOLE, "The least value allowed."),
          new Option("at_most", Shape.WHOLE, "The greatest value allowed."),
          new Option("more_than", Shape.WHOLE, "The value must be above this."),
          new Option("less_than", Shape.WHOLE, "The value must be below this."),
          new Option("mod", Shape.WHOLE, "Test the remainder instead."));

  /** Under a key of its own, a number n may stand for {equals: n}. */
  static final Shape NESTED = Shape.WHOLE.or(Shape.keys(OPTIONS));

  private ConditionReader() {}

  static boolean isIn(Fields fields) {
    return OPTIONS.stream()
        .anyMatch(option -> fields.has(option.key()) || fields.isMisspelt(option.key()));
  }

  static Condition nested(Fields outer, YamlNode node, boolean signed) throws UnreadableException {
    return node instanceof YamlNode.Mapping
        ? read(outer.nested(node, OPTIONS), signed)
        : new Condition(
            0, List.of(number(signed).parse(node)), List.of(), -Condition.FAR, Condition.FAR);
  }

  /** Only a {@code signed} number may be compared with a negative one. */
  static Condition read(Fields fields, boolean signed) throws UnreadableException {
    if (OPTIONS.stream()
        .noneMatch(option -> !option.key().equals("mod") && fields.has(option.key()))) {
      throw fields.node.error(
          "say which values count, with equals, not_equals, at_least, at_most, more_than or"
              + " less_than");
    }
    int mod = fields.has("mod") ? fields.require("mod", Fields.whole(1, Limits.STATES)) : 0;
    Fields.Parser<Integer> value = mod > 0 ? Fields.whole(0, mod - 1) : number(signed);
    int atLeast =
        Math.max(
            fields.has("at_least") ? fields.require("at_least", value) : -Condition.FAR,
            fields.has("more_than") ? fields.require("more_than", value) + 1 : -Condition.FAR);
    int atMost =
        Math.min(
            fields.has("at_most") ? fields.require("at_most", value) : Condition.FAR,
            fields.has("less_than") ? fields.require("less_than", value) - 1 : Condition.FAR);
    return new Condition(
        mod, values(fields, "equals", value), values(fields, "not_equals", value), atLeast, atMost);
  }

  static Fields.Parser<Integer> number(boolean signed) {
    return Fields.whole(signed ? -Limits.STATES : 0, Limits.STATES);
  }

  private static List<Integer> values(Fields fields, String key, Fields.Parser<Integer> value)
      throws UnreadableException {
    List<Integer> values =
        fields.has(key) ? fields.require(key, node -> fields.oneOrMore(node, value)) : List.of();
    if (fields.has(key) && values.isEmpty()) {
      throw fields.node.required(key).error("this list needs at least one number");
    }
    return values;
  }
}
