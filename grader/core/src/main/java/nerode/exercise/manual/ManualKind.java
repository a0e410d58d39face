package nerode.exercise.manual;

import java.util.List;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Kind;
import nerode.yaml.Fields;
import nerode.yaml.Option;

/** The kind whose answer is anything at all. */
public enum ManualKind implements Kind {
  MANUAL;

  @Override
  public String key() {
    return Fields.key(this);
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Exercise<?> read(Context context) {
    return new Manual();
  }
}
