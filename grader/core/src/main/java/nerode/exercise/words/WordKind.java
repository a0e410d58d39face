package nerode.exercise.words;

import java.util.List;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Kind;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;

/** The kinds whose answer is words. */
public enum WordKind implements Kind {
  WORDS,
  MEMBERSHIP,
  COUNTEREXAMPLE;

  @Override
  public String key() {
    return Fields.key(this);
  }

  @Override
  public List<Option> options() {
    return switch (this) {
      case WORDS ->
          List.of(new Option("min_words", Shape.WHOLE, "How many words are wanted on each side."));
      case MEMBERSHIP ->
          List.of(new Option("words", Shape.WORD.list(), "The words to choose from."));
      case COUNTEREXAMPLE -> List.of();
    };
  }

  @Override
  public Exercise<?> read(Context context) throws UnreadableException {
    return switch (this) {
      case WORDS -> Examples.of(context);
      case MEMBERSHIP -> Membership.of(context);
      case COUNTEREXAMPLE -> Counterexample.of(context);
    };
  }
}
