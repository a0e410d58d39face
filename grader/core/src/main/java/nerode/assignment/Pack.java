package nerode.assignment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.format.Format;
import nerode.text.Sha256;
import nerode.text.Text;
import nerode.yaml.Fields;
import nerode.yaml.Yaml;

/** Writes the version of an assignment that students get. {@link Assignment#read} reads it back. */
public final class Pack {
  static final int FORMAT = 1;

  /** A seal labels all words up to the greatest length that these two bounds allow. */
  private static final int MOST_LABELS = 300;

  private static final int LONGEST_LABELLED = 12;

  private final StringBuilder out = new StringBuilder();

  private Pack(Assignment assignment, String comment) {
    line("# " + comment);
    line("pack: " + FORMAT);
    line("title: " + Yaml.scalar(assignment.title()));
    line("problems:");
  }

  /** A pack without references. Its salts follow from the source, so packing is repeatable. */
  public static String sealed(Assignment assignment, String source) {
    Pack pack = new Pack(assignment, "Check your answers with: nerode check THIS-FILE YOUR-FILES");
    for (Problem problem : assignment.problems()) {
      Level level = problem.settings().feedback();
      pack.problem(problem, level);
      Dfa reference = problem.reference().orElseThrow();
      String salt = Sha256.of(problem.id() + "\n" + source).substring(0, 32);
      pack.line("    seal:\n      salt: \"" + salt + "\"");
      if (isHashed(problem.answer())) {
        List<Dfa> sealed =
            problem.answer().isLanguage() ? List.of(reference) : Languages.classes(reference);
        pack.line("      sha256: \"" + Key.Seal.hash(salt, sealed) + "\"");
      }
      if (problem.answer().isLanguage() && level.allows(Level.COUNTEREXAMPLE)) {
        pack.line("      labels: \"" + labels(reference) + "\"");
      }
    }
    return pack.out.toString();
  }

  /** A pack for practice, with the references inside and at least hints. */
  public static String open(Assignment assignment) {
    Pack pack = new Pack(assignment, "For practice: this file holds the solutions.");
    for (Problem problem : assignment.problems()) {
      Level level = problem.settings().feedback();
      pack.problem(problem, level.allows(Level.HINT) ? level : Level.HINT);
      Key.Reference key = (Key.Reference) problem.key();
      pack.automaton("    reference:", Machine.of(key.language()), 6);
      pack.out.append(key.mistakes().isEmpty() ? "" : "    mistakes:\n");
      for (Key.Mistake mistake : key.mistakes()) {
        pack.line("      - message: " + Yaml.scalar(mistake.message()));
        pack.out.append(
            mistake.points() == null
                ? ""
                : "        points: " + Points.text(mistake.points()) + "\n");
        pack.automaton("        language:", Machine.of(mistake.language()), 10);
      }
    }
    return pack.out.toString();
  }

  static boolean isHashed(AnswerKind kind) {
    return kind.isLanguage() || kind == AnswerKind.CLASSES;
  }

  private static String labels(Dfa reference) {
    List<Word> words = Words.all(reference.alphabet(), MOST_LABELS + 1);
    int tooLong = Math.min(words.get(MOST_LABELS).length(), LONGEST_LABELLED + 1);
    return words.stream()
        .filter(word -> word.length() < tooLong)
        .map(word -> reference.accepts(word) ? "1" : "0")
        .collect(joining());
  }

  /** All that a student may know of a problem. */
  private void problem(Problem problem, Level level) {
    Settings settings = problem.settings();
    Alphabet alphabet = problem.alphabet();
    line("  - id: " + Yaml.scalar(problem.id()));
    field("prompt", Yaml.scalar(problem.prompt()));
    field("points", Points.text(problem.points()));
    field("answer", problem.answer().key());
    field("alphabet", Yaml.list(alphabet.symbols()));
    field("feedback", level.key());
    field("missing_transitions", settings.needsEveryArrow() ? "error" : "");
    field("regex_plus", settings.plus() == null ? "" : Fields.key(settings.plus()));
    field(
        "partial_credit",
        settings.givesPartialCredit()
            ? "{max: " + Points.text(settings.partialCredit()) + "}"
            : "");
    field("max_states", problem.maxStates() > 0 ? "" + problem.maxStates() : "");
    field("min_words", problem.answer() == AnswerKind.WORDS ? "" + problem.minWords() : "");
    field("accepts", Yaml.list(problem.accepts().stream().map(alphabet::spell).toList()));
    field("rejects", Yaml.list(problem.rejects().stream().map(alphabet::spell).toList()));
    field("pair", Yaml.list(problem.pair().stream().map(alphabet::spell).toList()));
    field("files", Yaml.list(problem.files()));
    Given given = problem.given();
    if (given != null && given.machine() != null) {
      automaton("    given:", given.machine(), 6);
    } else if (given != null) {
      field("given", "{regex: " + Yaml.scalar(given.regex()) + "}");
    }
  }

  private void automaton(String key, Machine machine, int indent) {
    line(key + "\n" + " ".repeat(indent) + "automaton:");
    for (String row : Text.split(Format.YAML.write(machine, List::of).stripTrailing(), '\n')) {
      line(" ".repeat(indent + 2) + row);
    }
  }

  private void field(String key, String value) {
    if (!value.isEmpty() && !value.equals("[]")) {
      line("    " + key + ": " + value);
    }
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
