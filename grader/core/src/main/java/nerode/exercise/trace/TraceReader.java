package nerode.exercise.trace;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.answer.StateNames;
import nerode.automata.Limits;
import nerode.notation.Prose;
import nerode.notation.TypedAnswer;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * Reads a run: states or sets between commas or arrows, on one line or several, or configurations
 * such as (q0, ab).
 *
 * @param oneSet whether a closure is asked for, so that all states named are one set
 */
record TraceReader(Machine given, boolean oneSet, boolean deterministic) {
  private static final String ARROW =
      "\\\\xrightarrow\\{[^{}]*+\\}|[-–—=]{1,20}+\\(?[^\\s,;{}>→-]{1,40}?\\)?[-–—=]{0,20}+[>→]|[-–—=]{0,20}+[>→⟶⇒⊢](?:\\([^()]{1,40}\\))?|\\|-";
  private static final String OUTCOME =
      "(?i)[,;:.]? *+\\(?(?:so |and"
          + " )?(?:accept(?:s|ed|ing)?|reject(?:s|ed|ing)?|start|final)\\)?\\.?$";
  private static final Pattern CONFIGURATION =
      Pattern.compile("\\((\\{[^{}]*+\\}|[^(),]++),[^(),]*+\\)");

  Reading<List<BitSet>> read(String text) throws UnreadableException {
    StateNames names = new StateNames(given);
    Prose prose =
        new Prose(
            token ->
                names.of(token) >= 0
                    || isStuck(token)
                    || given.alphabet().split(token).isPresent());
    TypedAnswer answer =
        TypedAnswer.of(
            text.replaceAll("\\\\xrightarrow\\{[^{}]*+\\}", " → ")
                .replaceAll(
                    "(?m)^(?:δ|delta) ?\\(([^(){},]++|\\{[^{}]*+\\}), ?[^(),]++\\) ?= ?",
                    oneSet ? "" : "$1 → "),
            given.alphabet(),
            prose);
    List<Note> notes = new ArrayList<>(answer.notes());
    List<List<BitSet>> lines = new ArrayList<>();
    boolean grouped = Text.containsAny(text.replaceAll("_\\{\\w++\\}", ""), "{>→⊢δ(");
    for (TypedAnswer.Line line : answer.lines()) {
      Limits.check(line.text().length(), 10 * Limits.LABEL_LENGTH, "characters on one line");
      String rest = prose.withoutRemarks(plain(line.text()));
      rest =
          names.of(rest) >= 0
              ? rest
              : rest.replaceFirst(
                  oneSet ? "^[^={}]*+(?:\\{[^{}]*+\\}\\))? ?= ?" : "^(?:\\d++|[^\\s:]{1,40}+): ",
                  "");
      rest =
          given.names(state -> state.name().matches("(?i)accept.*|reject.*|start|final")).isEmpty()
              ? rest.replaceFirst(OUTCOME, "")
              : rest;
      if (prose.words(rest.replaceAll(ARROW + "|\\b(?:then|and)\\b", " ")) > 1
          && answer.lines().size() > 1) {
        if (Text.items(rest, " ,.;{}").stream().anyMatch(token -> names.of(token) >= 0)) {
          notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + line.number()));
        }
      } else if (!rest.isBlank()) {
        if (!lines.isEmpty() && line.isFinal()) {
          notes.add(Note.of(Note.Kind.AMBIGUOUS_SIGN, line.whole(), "going on with the run"));
        }
        lines.add(places(rest, names, line.number()));
      }
    }
    lines.removeIf(List::isEmpty);
    if (lines.isEmpty()) {
      throw new UnreadableException(
          "there is no state in the answer; they are " + Text.some(given.names(state -> true)), 0);
    }
    if (oneSet && grouped && lines.stream().mapToInt(List::size).sum() > 1 && text.contains("{")) {
      throw new UnreadableException("give just one set, as in {x, y}", 0);
    }
    List<BitSet> run = new ArrayList<>();
    // One step on each line names every place between twice.
    boolean steps =
        lines.size() > 1
            && grouped
            && lines.stream().allMatch(line -> line.size() == 2)
            && IntStream.range(1, lines.size())
                .allMatch(i -> lines.get(i).get(0).equals(lines.get(i - 1).get(1)));
    for (List<BitSet> line : lines) {
      run.addAll(
          !deterministic && !grouped && lines.size() > 1
              ? List.of(union(line))
              : steps && !run.isEmpty() ? line.subList(1, 2) : line);
    }
    return Reading.of(oneSet ? List.of(union(run)) : run, notes);
  }

  /** Braces are sets here, though TeX would drop them. */
  private static String plain(String text) {
    return Text.containsAny(text, "\\$")
        ? Latex.plain(text)
        : text.replaceAll("_\\{(\\w++)\\}", "$1");
  }

  private static BitSet union(List<BitSet> sets) {
    BitSet union = new BitSet();
    sets.forEach(union::or);
    return union;
  }

  private static boolean isStuck(String token) {
    return token.matches("(?i)∅|Ø|\\{ *\\}|-|dead|trap|stuck|none|empty");
  }

  private List<BitSet> places(String line, StateNames names, int number)
      throws UnreadableException {
    String text = line.replaceFirst("\\.$", "").replaceFirst("^\\[([^\\[\\]]*+)\\]$", "$1");
    if (Text.containsAny(text, "⊢|")) {
      text = CONFIGURATION.matcher(text).replaceAll("$1");
    }
    if (deterministic && !oneSet) {
      text = text.replaceFirst("^\\(([^()]*+)\\)$", names.of(text) >= 0 ? "$0" : "$1");
    }
    if (!deterministic
        && !oneSet
        && !text.contains("{")
        && given.names(state -> Text.containsAny(state.name(), "(),")).isEmpty()) {
      // Without braces, parentheses hold a set, or else what stands between arrows or semicolons.
      String parted = text.replaceAll(ARROW, ";");
      text =
          parted.contains("(")
              ? parted.replace('(', '{').replace(')', '}')
              : parted.contains(";")
                  ? Text.items(parted, ";").stream()
                      .map(set -> isStuck(set) ? set : "{" + set + "}")
                      .collect(joining())
                  : text;
    }
    List<BitSet> places = new ArrayList<>();
    for (String item :
        Text.outsideBrackets(
            text.replaceAll(ARROW + "|\\b(?:then|and)\\b", ",").replace("}", "},"), ",;")) {
      for (String token :
          names.of(item.strip()) >= 0 || item.contains("{")
              ? List.of(item.strip())
              : Text.items(item, " \t")) {
        if (names.of(token) < 0 && !places.isEmpty() && given.alphabet().contains(token)) {
          continue; // The symbol between two places.
        }
        BitSet place = new BitSet();
        if (names.of(token) >= 0) {
          place.set(names.of(token));
        } else if (!isStuck(token)) {
          if (!Text.containsAny(token, "{[")) {
            throw names.unknown(token, number);
          }
          place = names.require(token, number);
        }
        places.add(place);
      }
    }
    return places;
  }
}
