package nerode.exercise.construction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.automata.Dfa;
import nerode.exercise.Brief;
import nerode.exercise.Context;
import nerode.exercise.Points;
import nerode.language.set.Language;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** A known wrong language, as a minimal DFA; {@code points} is null if it is scored as usual. */
record Mistake(Dfa language, String message, @Nullable BigDecimal points) {
  private static final List<Option> OPTIONS =
      List.of(
          new Option("language", Shape.LANGUAGE, "The wrong language."),
          new Option("message", Shape.TEXT, "What the student is told."),
          new Option("points", Shape.NUMBER, "What it earns, in place of the usual credit."));
  static final Option OPTION =
      new Option("mistakes", Shape.keys(OPTIONS).list(), "Known wrong languages.");

  static List<Mistake> readAll(Context context) {
    List<Mistake> mistakes = new ArrayList<>();
    context
        .fields()
        .get(
            "mistakes",
            list ->
                context.fields().each(list, node -> mistakes.add(read(node, context, mistakes))));
    return List.copyOf(mistakes);
  }

  private static Mistake read(YamlNode node, Context context, List<Mistake> earlier)
      throws UnreadableException {
    Brief brief = context.brief();
    Fields mistake = context.fields().nested(node, OPTIONS);
    Optional<BigDecimal> earned = mistake.get("points", Fields::decimal);
    Optional<String> message =
        mistake.attempt(node, same -> mistake.require("message", YamlNode::asText));
    Dfa language = mistake.require("language", context.languages()::regular);
    if (brief.regular().equals(Optional.of(language))) {
      throw node.error("this is the reference's own language, so it is no mistake");
    }
    if (earlier.stream().anyMatch(other -> other.language().equals(language))) {
      throw node.error("an earlier mistake has the same language");
    }
    BigDecimal most =
        brief.settings().givesPartialCredit()
            ? brief.points().multiply(brief.settings().partialCredit())
            : brief.points();
    if (earned.isPresent()
        && !context.fields().isMisspelt("points")
        && earned.get().compareTo(most) > 0) {
      throw mistake
          .node
          .required("points")
          .error("a wrong answer may earn at most " + Points.text(most) + " here");
    }
    return new Mistake(language, message.orElse("").strip(), earned.orElse(null));
  }

  /** As an item of a pack's list. */
  String yaml() {
    return "- message: "
        + Yaml.scalar(message)
        + "\n"
        + Yaml.indented(
            (points == null ? "" : Yaml.field("points", Points.text(points)))
                + Yaml.field("language", Language.of(language).yaml()));
  }
}
