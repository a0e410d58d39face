package nerode.assignment;

import static nerode.text.Text.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import nerode.answer.Given;
import nerode.exercise.Brief;
import nerode.exercise.Level;
import nerode.exercise.Points;
import nerode.exercise.Sealer;
import nerode.exercise.Settings;
import nerode.format.Format;
import nerode.text.Sha256;
import nerode.yaml.Fields;
import nerode.yaml.Yaml;

/** Writes the version of an assignment that students get. {@link Assignment#read} reads it back. */
public final class Pack {
  static final int FORMAT = 2;

  /** A pack that keeps to the keys and kinds of format 1 says so, and older programs open it. */
  private static final String FIRST_KEYS =
      "prompt|points|answer|alphabet|feedback|missing_transitions|regex_plus|partial_credit|accepts|rejects|files|given|seal|reference|max_states|mistakes|pair|min_words";

  private static final String FIRST_KINDS =
      "(minimal-)?dfa|(epsilon-free-)?nfa|regex|subset-construction|index|representatives|suffix|classes|state-partition|marking-table|words";

  private Pack() {}

  /** A pack without references. Its salts follow from the source, so packing is repeatable. */
  public static String sealed(Assignment assignment, String source) {
    return write(
        assignment,
        "Check your answers with: nerode check THIS-FILE YOUR-FILES",
        problem -> new Sealer(false, Sha256.of(problem.id() + "\n" + source).substring(0, 32)));
  }

  /** A pack for practice, with the references inside and at least hints. */
  public static String open(Assignment assignment) {
    return write(
        assignment,
        "For practice: this file holds the solutions.",
        problem -> new Sealer(true, ""));
  }

  private static String write(
      Assignment assignment, String comment, Function<Problem, Sealer> sealers) {
    StringBuilder problems = new StringBuilder();
    boolean first = true;
    for (Problem problem : assignment.problems()) {
      problems.append("- id: ").append(Yaml.scalar(problem.id())).append('\n');
      Map<String, String> fields = fields(problem, sealers.apply(problem));
      first &=
          problem.kind().matches(FIRST_KINDS)
              && fields.keySet().stream().allMatch(key -> key.matches(FIRST_KEYS))
              && problem.brief().givens().keySet().stream().allMatch(String::isEmpty);
      fields.forEach((key, value) -> problems.append(Yaml.indented(Yaml.field(key, value))));
    }
    return "# "
        + comment
        + "\npack: "
        + (first ? 1 : FORMAT)
        + "\ntitle: "
        + Yaml.scalar(assignment.title())
        + "\n"
        + Yaml.field("problems", problems.toString());
  }

  /** All that a student may know of a problem. */
  private static Map<String, String> fields(Problem problem, Sealer sealer) {
    Brief brief = problem.brief();
    Settings settings = brief.settings();
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("title", text(problem.wording().title()));
    fields.put("prompt", Yaml.scalar(problem.prompt()));
    fields.put("points", Points.text(problem.points()));
    fields.put("answer", problem.kind());
    fields.put("alphabet", Yaml.list(brief.alphabet().symbols()));
    fields.put(
        "feedback",
        (sealer.open() && !settings.feedback().allows(Level.HINT)
                ? Level.HINT
                : settings.feedback())
            .key());
    fields.put("missing_transitions", settings.needsEveryArrow() ? "error" : "");
    fields.put("regex_plus", settings.plus() == null ? "" : Fields.key(settings.plus()));
    fields.put(
        "partial_credit",
        settings.givesPartialCredit()
            ? "{max: " + Points.text(settings.partialCredit()) + "}"
            : "");
    fields.put("accepts", Yaml.list(brief.accepts().stream().map(brief::spell).toList()));
    fields.put("rejects", Yaml.list(brief.rejects().stream().map(brief::spell).toList()));
    fields.put("files", Yaml.list(problem.files()));
    fields.put(
        "given",
        brief.givens().entrySet().stream()
            .map(
                given ->
                    given.getKey().isEmpty()
                        ? yaml(given.getValue())
                        : Yaml.field(Yaml.scalar(given.getKey()), yaml(given.getValue())))
            .collect(joining()));
    if (!sealer.open()) {
      fields.put("seal", sealer.blank());
    } else if (brief.reference() != null) {
      fields.put("reference", brief.reference().yaml());
    }
    fields.put(
        "hint",
        sealer.open() || settings.feedback().allows(Level.HINT)
            ? text(problem.wording().hint())
            : "");
    fields.put("solution", sealer.open() ? text(problem.solution()) : "");
    fields.putAll(problem.exercise().packFields(sealer));
    fields.values().removeIf(value -> value.isEmpty() || value.equals("[]"));
    return fields;
  }

  private static String yaml(Given given) {
    return given.machine() != null
        ? Format.asReference(given.machine())
        : Yaml.field("regex", Yaml.scalar(given.regex()));
  }

  private static String text(String text) {
    return text.isEmpty() ? "" : Yaml.scalar(text);
  }
}
