package nerode.yaml;

import java.util.ArrayList;
import java.util.List;

/**
 * What the value of an {@link Option} looks like.
 *
 * @param values those of a choice
 * @param options the keys of a mapping
 * @param parts what a list or map holds, or the alternatives
 */
public record Shape(Type type, List<String> values, List<Option> options, List<Shape> parts) {
  /** LANGUAGE stands for any reference, since references nest. */
  public enum Type {
    TEXT,
    WORD,
    WHOLE,
    NUMBER,
    FLAG,
    LANGUAGE,
    MAPPING,
    CHOICE,
    KEYS,
    ONE_KEY,
    LIST,
    MAP,
    EITHER
  }

  public static final Shape TEXT = of(Type.TEXT);
  public static final Shape WORD = of(Type.WORD);
  public static final Shape WHOLE = of(Type.WHOLE);
  public static final Shape NUMBER = of(Type.NUMBER);
  public static final Shape FLAG = of(Type.FLAG);
  public static final Shape LANGUAGE = of(Type.LANGUAGE);
  public static final Shape MAPPING = of(Type.MAPPING);

  private static Shape of(Type type, Shape... parts) {
    return new Shape(type, List.of(), List.of(), List.of(parts));
  }

  public static Shape choice(List<String> values) {
    return new Shape(Type.CHOICE, values, List.of(), List.of());
  }

  public static Shape choice(Enum<?>[] values) {
    List<String> keys = new ArrayList<>();
    for (Enum<?> value : values) {
      keys.add(Fields.key(value));
    }
    return choice(keys);
  }

  public static Shape keys(List<Option> options) {
    return new Shape(Type.KEYS, List.of(), options, List.of());
  }

  public static Shape oneKey(List<Option> options) {
    return new Shape(Type.ONE_KEY, List.of(), options, List.of());
  }

  public Shape list() {
    return of(Type.LIST, this);
  }

  public Shape map() {
    return of(Type.MAP, this);
  }

  public Shape or(Shape other) {
    return of(Type.EITHER, this, other);
  }

  public Shape oneOrMore() {
    return or(list());
  }
}
