package nerode.exercise.states;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.answer.StateNames;
import nerode.notation.TypedAnswer;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads a list of the marked pairs, or of the unmarked ones. */
final class PairListReader {
  private static final Pattern PAIR = Pattern.compile("[{\\[(]([^{}\\[\\]()]++)[}\\])]");
  private static final Pattern UNMARKED =
      Pattern.compile(
          "(?i)unmarked|not (?:marked|distinguish)|never marked|(?<!not"
              + " |non-|non|in)equivalent|indistinguishable|remain|merge|\\bsame\\b|\\bleft\\b|\\bblank\\b|≡");
  private static final Pattern MARKED =
      Pattern.compile(
          "(?i)mark|distinguish|equivalent|different|round|step|pass|iteration|\\bx\\b");

  private PairListReader() {}

  static List<Reading<Marks>> read(Pairs pairs, StateNames names, TypedAnswer answer)
      throws UnreadableException {
    Set<Pairs.Pair> marked = new HashSet<>();
    Set<Pairs.Pair> unmarked = new HashSet<>();
    Set<Integer> states = new HashSet<>();
    List<Note> notes = new ArrayList<>(answer.notes());
    boolean none = false;
    boolean saidOfUnmarked = false;
    Set<Pairs.Pair> section = marked;
    for (TypedAnswer.Line line : answer.lines()) {
      for (String clause :
          Text.items(
              Latex.plain(line.whole())
                  .replaceAll("[;.] (?=[A-Za-z]{3})|, (?=[A-Za-z ]{4,}:)", "\n"),
              "\n")) {
        // What follows "because" or an arrow is the reason for a mark, and may name other pairs.
        String claim =
            clause.replaceFirst(
                "(?i)(?<=[)}\\]]).{0,12}?(?:because|since|->|→| on | via | by ).*", "");
        Set<Pairs.Pair> side =
            UNMARKED.matcher(claim).find() || claim.matches(".*[)}]:? ?(?:-|=|no)")
                ? unmarked
                : MARKED.matcher(claim).find() ? marked : section;
        String text =
            claim.contains(":") && !Text.containsAny(claim.substring(0, claim.indexOf(':')), "({[")
                ? claim.substring(claim.indexOf(':') + 1).strip()
                : claim;
        section = text.equals(claim) ? section : side;
        if (text.matches("(?i)(?:none|∅|\\{\\}|no pairs)\\.?")) {
          none = true;
          saidOfUnmarked |= side.equals(unmarked) && UNMARKED.matcher(claim).find();
          continue;
        }
        List<String> items = new ArrayList<>();
        for (Matcher pair = PAIR.matcher(text); pair.find(); ) {
          if (answer.prose().words(pair.group(1).replace(",", " ")) == 0
              && !(pair.group(1).length() <= 3 && names.set(pair.group(1)).isEmpty())) {
            items.add(pair.group(1));
          }
        }
        if (items.isEmpty() && answer.prose().words(text.replace(",", " ")) == 0) {
          List<String> parts = Text.items(text.replaceAll("[-–≡]", " "), ",;");
          items = parts.size() == 2 && names.of(parts.get(0)) >= 0 ? List.of(text) : parts;
        } else if (items.isEmpty() && !answer.prose().runs(text).isEmpty()) {
          notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + line.number()));
        }
        for (String item : items) {
          BitSet pair = names.require(item, line.number());
          if (pair.cardinality() != 2) {
            throw new UnreadableException(
                Text.quote(item) + " is not a pair of states; write each as in (p, q)",
                line.number());
          }
          side.add(Marks.pair(pair.nextSetBit(0), pair.length() - 1));
          pair.stream().forEach(states::add);
        }
      }
    }
    if (states.isEmpty() && !none) {
      throw new UnreadableException(
          "give a table with the states in its first column and its top or bottom row, or list the"
              + " marked pairs, as in (p, q)",
          answer.lines().get(0).number());
    }
    if (marked.isEmpty() && (!unmarked.isEmpty() || saidOfUnmarked)) {
      Pairs.among(pairs.states(states::contains)).stream()
          .filter(pair -> !unmarked.contains(pair))
          .forEach(marked::add);
    }
    Set<Pairs.Pair> others =
        Pairs.among(pairs.states(states::contains)).stream()
            .filter(pair -> !marked.contains(pair))
            .collect(Collectors.toSet());
    Reading<Marks> usual = Reading.of(new Marks(marked, states), notes);
    return unmarked.isEmpty() && !none
        ? List.of(
            usual,
            Reading.longShot(new Marks(others, states), "the pairs listed were the unmarked ones"))
        : List.of(usual);
  }
}
