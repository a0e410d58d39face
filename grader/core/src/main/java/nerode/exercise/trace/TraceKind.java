package nerode.exercise.trace;

import java.util.List;
import nerode.answer.Machine;
import nerode.answer.StateNames;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Kind;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;

/** The kind whose answer is a run. */
public enum TraceKind implements Kind {
  TRACE;

  @Override
  public String key() {
    return Fields.key(this);
  }

  @Override
  public List<Option> options() {
    return List.of(
        new Option("word", Shape.WORD, "The word to run; the empty word asks for an ε-closure."),
        new Option(
            "from",
            Shape.TEXT.oneOrMore(),
            "The state, or states, to start in. Default: the start."));
  }

  @Override
  public Exercise<?> read(Context context) throws UnreadableException {
    Machine given = context.givenMachine();
    Fields fields = context.fields();
    Word word = fields.require("word", context.languages()::word);
    Limits.check(word.length(), Limits.LABEL_LENGTH, "symbols in its word");
    List<Integer> from =
        !fields.has("from")
            ? given.starts()
            : fields.require(
                "from",
                list ->
                    fields.oneOrMore(
                        list,
                        node -> {
                          int state = given.indexOf(node.asText().strip());
                          if (state < 0) {
                            throw node.error(
                                new StateNames(given).unknown(node.asText(), 0).flaw().reason());
                          }
                          return state;
                        }));
    if (from.isEmpty()) {
      throw fields.node.required("from").error("this list needs at least one state");
    }
    return new Trace(context.brief(), given, word, from);
  }
}
