package nerode.exercise;

import java.math.BigDecimal;
import java.util.List;
import nerode.automata.Dfa;
import nerode.language.AlphabetReader;
import nerode.regex.Plus;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * What an assignment sets for all its problems, and a problem may override.
 *
 * @param needsEveryArrow whether a missing arrow is a fault of form, not a way to a dead state
 * @param plus what + means in a regex, or null if that is left open
 * @param partialCredit the largest share of the points that a wrong answer can earn; 0 for none
 */
public record Settings(
    boolean needsEveryArrow, @Nullable Plus plus, Level feedback, BigDecimal partialCredit) {
  private static final List<Option> MAX =
      List.of(
          new Option("max", Shape.NUMBER, "The share of the points that a wrong answer can earn."));
  public static final Settings DEFAULTS = new Settings(false, null, Level.HINT, BigDecimal.ZERO);
  public static final List<Option> OPTIONS =
      List.of(
          AlphabetReader.OPTION,
          new Option(
              "missing_transitions",
              Shape.choice(MissingTransitions.values()),
              "Whether a missing arrow leads to a dead state or is a fault of form."),
          new Option("regex_plus", Shape.choice(Plus.values()), "What + means in a regex."),
          new Option("feedback", Shape.choice(Level.forStudents()), "How much students are told."),
          new Option(
              "partial_credit",
              Shape.FLAG.or(Shape.keys(MAX)),
              "true gives a wrong answer at most 0.8 of the points."));

  private static final BigDecimal USUAL_SHARE = new BigDecimal("0.8");

  private enum MissingTransitions {
    REJECT,
    ERROR
  }

  public boolean givesPartialCredit() {
    return partialCredit.signum() > 0;
  }

  /** The fewest states that a DFA for the language of a minimal one has to draw. */
  public int fewestStates(Dfa minimal) {
    return minimal.size()
        - (!needsEveryArrow && minimal.size() > 1 && minimal.deadState() >= 0 ? 1 : 0);
  }

  /** These settings, with those that the fields name replaced. */
  public Settings overriddenBy(Fields fields) {
    return new Settings(
        fields
            .get(
                "missing_transitions",
                node ->
                    Fields.choice(node, MissingTransitions.values()) == MissingTransitions.ERROR)
            .orElse(needsEveryArrow),
        fields.get("regex_plus", node -> Fields.choice(node, Plus.values())).orElse(plus),
        fields.get("feedback", node -> Fields.choice(node, Level.forStudents())).orElse(feedback),
        fields.get("partial_credit", node -> partialCredit(node, fields)).orElse(partialCredit));
  }

  private static BigDecimal partialCredit(YamlNode node, Fields outer) throws UnreadableException {
    if (node instanceof YamlNode.Mapping) {
      return outer.nested(node, MAX).require("max", Fields::share);
    }
    return Fields.flag(node) ? USUAL_SHARE : BigDecimal.ZERO;
  }
}
