package nerode.assignment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.answer.Construct;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Kind;
import nerode.exercise.classes.ClassKind;
import nerode.exercise.construction.Form;
import nerode.exercise.manual.ManualKind;
import nerode.exercise.proof.ProofKind;
import nerode.exercise.states.StateKind;
import nerode.exercise.trace.TraceKind;
import nerode.exercise.words.WordKind;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;

/** The one list of the kinds of answer. The first is the default. */
final class Kinds {
  static final List<Kind> ALL =
      of(
          Form.values(),
          ClassKind.values(),
          StateKind.values(),
          WordKind.values(),
          ProofKind.values(),
          TraceKind.values(),
          ManualKind.values());

  private Kinds() {}

  private static List<Kind> of(Kind[]... folders) {
    List<Kind> all = new ArrayList<>();
    for (Kind[] folder : folders) {
      all.addAll(List.of(folder));
    }
    return List.copyOf(all);
  }

  static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Kind kind : ALL) {
      keys.add(kind.key());
    }
    return keys;
  }

  /** One kind, or a list of the forms that a student may choose from. */
  static Kind named(YamlNode node) throws UnreadableException {
    List<Kind> kinds = new ArrayList<>();
    for (YamlNode item : node instanceof YamlNode.Sequence list ? list.items() : List.of(node)) {
      kinds.add(ALL.get(Fields.choice(item, keys())));
    }
    if (kinds.isEmpty()) {
      throw node.error("this list needs at least one kind of answer");
    }
    return kinds.size() == 1 ? kinds.get(0) : new Choice(kinds.stream().distinct().toList());
  }

  private record Choice(List<Kind> kinds) implements Kind {
    @Override
    public String key() {
      return Yaml.list(kinds.stream().map(Kind::key).toList());
    }

    @Override
    public List<Option> options() {
      return kinds.stream().flatMap(kind -> kind.options().stream()).toList();
    }

    @Override
    public Exercise<?> read(Context context) throws UnreadableException {
      return forms(kinds.stream().map(Kind::key).toList(), context);
    }
  }

  /** Every kind's options, each once. */
  static List<Option> options() {
    Map<String, Option> options = new LinkedHashMap<>();
    for (Kind kind : ALL) {
      for (Option option : kind.options()) {
        options.put(option.key(), option);
      }
    }
    return List.copyOf(options.values());
  }

  static boolean takes(Kind kind, String key) {
    for (Option option : kind.options()) {
      if (option.key().equals(key)) {
        return true;
      }
    }
    return false;
  }

  static Exercise<Construct> forms(List<String> kinds, Context context) throws UnreadableException {
    return Form.anyOf(kinds, context);
  }
}
