package nerode.exercise.classes;

import java.util.List;
import java.util.Optional;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Kind;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;

/** The kinds about the Myhill-Nerode classes of a regular language. */
public enum ClassKind implements Kind {
  INDEX,
  REPRESENTATIVES,
  SUFFIX,
  CLASSES;

  @Override
  public String key() {
    return Fields.key(this);
  }

  @Override
  public List<Option> options() {
    return this == SUFFIX
        ? List.of(
            new Option("pair", Shape.WORD.list(), "The two words that a suffix is to separate."))
        : List.of();
  }

  @Override
  public Exercise<?> read(Context context) throws UnreadableException {
    Optional<Dfa> reference = context.regular();
    return switch (this) {
      case INDEX -> new Index(context.brief());
      case REPRESENTATIVES -> new Representatives(context.brief());
      case SUFFIX -> Suffix.of(context);
      case CLASSES -> {
        context.requireHash();
        Limits.check(
            reference.map(Dfa::size).orElse(0),
            Limits.DIAGRAM_STATES,
            "classes to write regexes for");
        yield new Classes(context.brief());
      }
    };
  }
}
