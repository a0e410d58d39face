package nerode.exercise.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Notation;
import nerode.arithmetic.Term;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.language.set.Block;
import nerode.language.set.Shaped;
import nerode.notation.TypedAnswer;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads the two parts of an argument, whatever they are labelled. */
final class ArgumentReader {
  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)(?:(?:let|take|choose|pick|consider|use|with|and|then|the|a) )*+([a-z|_"
              + " -]{1,40}?)(?:_?\\{?[ijn,]{1,3}\\}?|\\([a-z, ]{1,4}\\))? ?(?::=|:|=| is | be )(?:"
              + " ?\\$?([A-Za-z])(?:_\\{?\\w{1,3}\\}?)? ?=)? ?(.+)");
  private static final Map<String, String> ROLES =
      Map.of(
          "family",
              "F|S|X|[xu]|(?i)(?:infinite )?(?:family|fooling[ -]?set|set|prefix(?:es)?)(?: [FS])?",
          "suffix", "[zv]|(?i)(?:distinguishing |separating )?(?:suffix|extension)(?: z)?",
          "word", "[ws]|(?i)(?:pumping |pumped )?(?:word|string)(?: [wsz])?",
          "pump",
              "[ikt]|(?i)pump(?:ing|ed)?(?: (?:count|times|with|to))?(?:"
                  + " [ik])?|count|times|repeat");

  private interface Parser<T> {
    T parse(String text) throws UnreadableException;
  }

  private final Alphabet alphabet;
  private final Map<String, TypedAnswer.Line> parts = new HashMap<>();
  private final List<Note> notes = new ArrayList<>();

  ArgumentReader(String text, Alphabet alphabet) throws UnreadableException {
    this.alphabet = alphabet;
    // Both parts may stand on one line.
    TypedAnswer answer =
        TypedAnswer.of(
            text.replaceAll(
                "(?i)(?:[;,]|\\.(?= )) *+(?=(?:suffix|pump) ?[:=]|(?:(?:take|choose|pick|let)"
                    + " )?[zi] ?= ?[^=,]*+$)",
                "\\\\\\\\"),
            alphabet);
    notes.addAll(answer.notes());
    for (TypedAnswer.Line line : answer.lines()) {
      Limits.check(line.whole().length(), Limits.LABEL_LENGTH, "characters on one line");
      String plain =
          line.whole()
              .replaceAll("\\*\\*|[`$]|\\\\[()]", "")
              .replaceFirst("(?i)^pump (down|up)\\b.*", "pump: $1")
              .strip();
      Matcher labelled = LABELLED.matcher(plain);
      String label = labelled.matches() ? labelled.group(1).strip() : line.label();
      String value = labelled.matches() ? labelled.group(3) : plain;
      Optional<String> role =
          ROLES.keySet().stream()
              .filter(name -> label.matches(requireNonNull(ROLES.get(name))))
              .findFirst();
      if (role.isPresent() && !line.text().isEmpty()) {
        String bare =
            answer
                .prose()
                .withoutRemarks(value)
                .replaceFirst("(?: ?(?:∈|\\\\in) ?L)?[.,;]?$", "")
                .replaceFirst("^\"(.*)\"$", "$1");
        offer(role.get(), new TypedAnswer.Line("", plain, label, bare, line.number()));
      }
    }
    for (String role : List.of("suffix", "pump")) {
      if (parts.containsKey(role) && clarity(part(role)) == 0) {
        notes.add(Note.of(Note.Kind.AMBIGUOUS_SIGN, part(role).whole(), "the " + role));
      }
    }
    // Hopcroft and Ullman call the pumped word z.
    if (parts.containsKey("pump") && parts.containsKey("suffix") && parts.size() == 2) {
      parts.put("word", parts.remove("suffix"));
    }
  }

  /** Of several lines for one part the most clearly labelled counts, and of those the first. */
  private void offer(String role, TypedAnswer.Line line) throws UnreadableException {
    TypedAnswer.Line earlier = parts.get(role);
    if (earlier == null) {
      // In the proof that follows a word, "x = a^k" and "z = …" are the parts of a split.
      if (clarity(line) == 2 || !parts.containsKey("word") || role.equals("pump")) {
        parts.put(role, line);
      }
    } else if (clarity(line) == 2 && clarity(earlier) == 2) {
      throw new UnreadableException(
          "the " + role + " is given twice; hand in one argument", line.number());
    } else if (clarity(line) > clarity(earlier)) {
      parts.put(role, line);
    } else if (clarity(line) > 0 && isSecondThought(role, line.text(), earlier.text())) {
      notes.add(Note.of(Note.Kind.QUALIFIED, line.whole(), "" + line.number()));
    }
  }

  /** 2 for a word, 1 for the letter of the textbooks, and 0 for one that has other uses too. */
  private static int clarity(TypedAnswer.Line line) {
    return line.label().length() > 1 ? 2 : line.label().matches("[ktuvx]") ? 0 : 1;
  }

  /** Unlike "w = xyz", or "i = 2 gives a longer word" after "i = 2". */
  private boolean isSecondThought(String role, String later, String earlier) {
    if (later.replace(" ", "").startsWith(earlier.replace(" ", ""))) {
      return false;
    }
    try {
      return role.equals("pump") || !Shaped.parse(later, alphabet, false).blocks().isEmpty();
    } catch (UnreadableException e) {
      return false;
    }
  }

  /** Whether the text tries to be an argument at all. */
  boolean isArgument() {
    return parts.size() > 1
        || parts.values().stream()
            .anyMatch(line -> line.label().length() > 3 && !line.label().equalsIgnoreCase("set"));
  }

  List<Reading<Argument>> read() throws UnreadableException {
    List<Reading<Argument>> readings = new ArrayList<>();
    if (parts.containsKey("family") && parts.containsKey("suffix")) {
      readings.add(Reading.of(fooling(), notes));
    }
    if (parts.containsKey("word") && parts.containsKey("pump")) {
      Reading<Argument> pumping = Reading.of(pumping(), notes);
      readings.replaceAll(
          first ->
              first.noting(
                  List.of(
                      Note.of(
                          Note.Kind.SEVERAL_ANSWERS,
                          part("family").text(),
                          "" + part("family").number()))));
      readings.add(
          readings.isEmpty() ? pumping : pumping.asRival("the pumping argument were the answer"));
    }
    if (readings.isEmpty()) {
      String missing =
          parts.containsKey("word")
              ? "a line such as \"pump: 2\" is missing"
              : parts.containsKey("family")
                  ? "a line such as \"suffix: b^i\" is missing"
                  : "give \"family:\" and \"suffix:\", or \"word:\" and \"pump:\", each on a line"
                      + " of its own";
      throw new UnreadableException(missing, 0);
    }
    return readings;
  }

  private TypedAnswer.Line part(String role) {
    return requireNonNull(parts.get(role));
  }

  private <T> T parsed(String role, Parser<T> parser) throws UnreadableException {
    try {
      return parser.parse(part(role).text());
    } catch (UnreadableException e) {
      throw new UnreadableException(
          new Flaw(
              "in the " + role + ", " + e.flaw().reason(),
              part(role).number(),
              0,
              e.flaw().excerpt()));
    }
  }

  private Argument fooling() throws UnreadableException {
    Shaped family = parsed("family", text -> Shaped.parse(text, alphabet, false));
    Shaped suffix = parsed("suffix", text -> Shaped.parse(text, alphabet, false));
    requireOnly(
        "family",
        family.variables().stream().skip(1).toList(),
        family.condition(),
        "a family has one index, as in a^i");
    String index = family.variables().stream().findFirst().orElse("i");
    Map<String, Term> names = new HashMap<>();
    Set<String> others = new TreeSet<>(suffix.variables());
    if (!others.contains("i") && !(index.equals("j") && others.size() > 1)) {
      names.put(index, Term.variable("i"));
    }
    others.removeAll(List.of(index, "i", "j"));
    // Beside n, m is the other index unless a condition chooses it.
    List<String> free =
        others.stream()
            .filter(
                name ->
                    suffix.condition().conjuncts().stream()
                        .noneMatch(part -> part.variables().contains(name) && !isOrder(part)))
            .toList();
    if (free.size() == 1
        && !suffix.variables().contains("j")
        && !index.equals("i")
        && suffix.variables().contains(index)) {
      names.put(free.get(0), Term.variable("j"));
    }
    Shaped renamed = suffix.substituting(names);
    List<Condition> orders =
        renamed.condition().conjuncts().stream()
            .filter(part -> isOrder(part) && part.variables().equals(Set.of("i", "j")))
            .toList();
    Shaped rest =
        new Shaped(
            renamed.blocks(),
            Condition.all(
                renamed.condition().conjuncts().stream()
                    .filter(part -> !orders.contains(part))
                    .toList()));
    requireChosen("suffix", rest.variables(), Set.of("i", "j"), rest.condition(), "i and j");
    int order =
        orders.stream()
            .filter(part -> part.operator() == Condition.Operator.LESS)
            .findFirst()
            .map(part -> part.terms().get(0).name().equals("i") ? -1 : 1)
            .orElse(0);
    return new Argument.Fooling(
        family.substituting(Map.of(index, Term.variable("i"))), rest, order);
  }

  /** Such as i &lt; j or i ≠ j. */
  private static boolean isOrder(Condition part) {
    Condition atom = part.operator() == Condition.Operator.NOT ? part.parts().get(0) : part;
    return atom.operator()
            == (atom.equals(part) ? Condition.Operator.LESS : Condition.Operator.EQUAL)
        && atom.terms().stream().allMatch(term -> term.operator() == Term.Operator.VARIABLE);
  }

  private Argument pumping() throws UnreadableException {
    Shaped word = parsed("word", text -> Shaped.parse(text, alphabet, false));
    List<String> pump =
        Text.items(
            Notation.plain(part("pump").text())
                    .replaceFirst("(?i)^down\\b.*", "0")
                    .replaceFirst("(?i)^(up|twice)\\b.*", "2")
                    .replaceFirst("(?i) times$", "")
                    .replaceFirst("^x ?y\\^(\\w+|\\(.*\\)) ?z$", "$1")
                + " ",
            ":");
    Term count = parsed("pump", text -> Notation.term(pump.isEmpty() ? "" : pump.get(0)));
    Condition choice =
        parsed("pump", text -> Notation.condition(pump.size() > 1 ? pump.get(1) : "", Set.of()));
    // The pumping length is p, or else the word's one letter, or else the one that only its
    // condition has.
    Set<String> letters = word.variables();
    Set<String> inExponents = Block.variables(word.blocks());
    String length =
        letters.contains("p")
            ? "p"
            : letters.stream()
                .filter(name -> letters.size() == 1 || !inExponents.contains(name))
                .findFirst()
                .orElse("p");
    Map<String, Term> names = Map.of(length, Term.variable("p"));
    Shaped renamed = word.substituting(names);
    requireChosen("word", renamed.variables(), Set.of("p"), renamed.condition(), "p");
    Set<String> known = renamed.variables();
    known.addAll(List.of("p", "|x|", "|y|"));
    Set<String> used = count.substituting(names).variables();
    used.addAll(choice.substituting(names).variables());
    requireChosen("pump", used, known, choice.substituting(names), "p and |y|");
    return new Argument.Pumping(renamed, count.substituting(names), choice.substituting(names));
  }

  private void requireChosen(
      String role, Set<String> used, Set<String> known, Condition choice, String allowed)
      throws UnreadableException {
    List<String> further = used.stream().filter(name -> !known.contains(name)).toList();
    List<String> loose =
        further.size() > 1
            ? further
            : further.stream()
                .filter(name -> !choice.variables().contains(name) || name.length() > 1)
                .toList();
    requireOnly(
        role,
        loose,
        choice,
        "it may use "
            + allowed
            + ", and one further letter that a condition after a colon chooses");
  }

  private void requireOnly(String role, List<String> surplus, Condition condition, String rule)
      throws UnreadableException {
    if (!surplus.isEmpty()) {
      throw new UnreadableException(
          "the " + role + " uses " + Text.some(surplus) + ", but " + rule, part(role).number());
    }
    if (condition.atoms().stream().anyMatch(atom -> !atom.words().isEmpty())) {
      throw new UnreadableException(
          "the condition of the " + role + " must be about numbers, as in i >= 1",
          part(role).number());
    }
  }
}
