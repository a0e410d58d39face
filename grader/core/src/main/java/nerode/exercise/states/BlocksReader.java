package nerode.exercise.states;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.answer.StateNames;
import nerode.automata.Limits;
import nerode.notation.Prose;
import nerode.notation.TypedAnswer;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Reads blocks of states, perhaps after rounds of working. */
final class BlocksReader {
  private static final Pattern EQUIVALENT =
      Pattern.compile(
          "(?i)(?:only |states? |merge )*+(.+?)(?: are (?:equivalent|indistinguishable)| can be"
              + " merged| merge)\\b.*+|merge (.+?)\\.?");

  private final Pairs pairs;
  private final StateNames names;
  private final TypedAnswer answer;
  private final List<Note> notes;

  /** Whether some line says which states are equivalent, and so that the others stand alone. */
  private boolean byEquations;

  BlocksReader(Pairs pairs, String text) throws UnreadableException {
    this.pairs = pairs;
    this.names = new StateNames(pairs.given());
    this.answer =
        TypedAnswer.of(
            text, pairs.brief().alphabet(), new Prose(token -> names.set(token).isPresent()));
    this.notes = new ArrayList<>(answer.notes());
  }

  List<Reading<List<BitSet>>> read() throws UnreadableException {
    // A line that names a state again starts a new round.
    List<List<BitSet>> rounds = new ArrayList<>(List.of(new ArrayList<>()));
    List<Integer> starts = new ArrayList<>(List.of(answer.lines().get(0).number()));
    List<TypedAnswer.Line> lines = joined();
    for (TypedAnswer.Line line : lines) {
      List<BitSet> blocks = blocks(line);
      List<BitSet> round = rounds.get(rounds.size() - 1);
      if (union(round).intersects(union(blocks)) && isWhole(round)) {
        rounds.add(new ArrayList<>(blocks));
        starts.add(line.number());
      } else {
        round.addAll(blocks);
      }
    }
    // What follows a whole partition without being one only remarks on it.
    if (rounds.size() > 1 && !isWhole(rounds.get(rounds.size() - 1))) {
      rounds.remove(rounds.size() - 1);
      notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + starts.remove(starts.size() - 1)));
    }
    List<BitSet> last = rounds.get(rounds.size() - 1);
    if (last.isEmpty()) {
      throw new UnreadableException(
          "no blocks of states were found; write them as in {p, q}, {r}", starts.get(0));
    }
    List<Reading<List<BitSet>>> readings =
        new ArrayList<>(List.of(Reading.of(byEquations ? completed(last) : last, notes)));
    for (int i = Math.max(0, rounds.size() - 5); i < rounds.size() - 1; i++) {
      List<BitSet> round = rounds.get(i);
      boolean working =
          last.stream()
              .allMatch(
                  block ->
                      round.stream()
                          .anyMatch(earlier -> union(List.of(earlier, block)).equals(earlier)));
      String condition = "the blocks on line " + starts.get(i) + " were the answer";
      readings.add(
          working ? Reading.longShot(round, condition) : Reading.of(round).asRival(condition));
      if (!working) {
        readings.set(
            0,
            readings
                .get(0)
                .noting(
                    List.of(
                        Note.of(
                            Note.Kind.SEVERAL_ANSWERS,
                            last.stream().map(pairs.given()::names).collect(joining(", ")),
                            "" + starts.get(starts.size() - 1)))));
      }
    }
    readings.add(
        Reading.longShot(completed(last), "each state that is left out were a block of its own"));
    if (last.size() == 1
        && lines.stream().noneMatch(line -> Text.containsAny(line.text(), "{[("))
        && !byEquations) {
      readings.add(Reading.longShot(completed(List.of()), "each state were a block of its own"));
    }
    return readings;
  }

  /** With a bracket that runs over several lines on one. */
  private List<TypedAnswer.Line> joined() throws UnreadableException {
    List<TypedAnswer.Line> lines = new ArrayList<>();
    String open = "";
    for (TypedAnswer.Line line : answer.lines()) {
      String text = open + Latex.plain(open.isEmpty() ? line.text() : line.whole());
      open =
          text.replaceAll("[^{\\[(]", "").length() > text.replaceAll("[^}\\])]", "").length()
              ? text + " "
              : "";
      Limits.check(text.length(), Limits.LINE_LENGTH, "characters on one line");
      if (open.isEmpty()) {
        lines.add(
            new TypedAnswer.Line(line.part(), line.whole(), line.label(), text, line.number()));
      }
    }
    if (!open.isEmpty()) {
      throw new UnreadableException(
          "the last bracket is never closed",
          answer.lines().get(answer.lines().size() - 1).number());
    }
    return lines;
  }

  private List<BitSet> blocks(TypedAnswer.Line line) throws UnreadableException {
    String text =
        answer
            .prose()
            .withoutRemarks(
                line.text()
                    .replace("\"", "")
                    .replace(
                        "'",
                        names.set("'").isPresent()
                                || pairs.given().names(state -> state.name().contains("'")).size()
                                    > 0
                            ? "'"
                            : ""))
            .replaceFirst("\\.$", "");
    // A name for the round or block, as in "P1 =" or "≡2:".
    text = text.replaceAll("(?<![^ ,;])[^ ,;{}\\[\\]()=:]{1,8}+ ?[:=] ?(?=[{\\[(])", "");
    Matcher named = Pattern.compile("([^ ,:=]{1,8}+) ?(?::|=) ?(.*+)").matcher(text);
    text =
        named.matches() && (names.of(named.group(1)) < 0 || text.contains(":"))
            ? named.group(2)
            : text;
    Matcher sentence = EQUIVALENT.matcher(text);
    if (sentence.matches() && !text.matches("(?i).*\\b(not|no)\\b.*")) {
      text =
          sentence
              .group(sentence.group(1) != null ? 1 : 2)
              .replaceAll("[{}()]", "")
              .replaceAll(",? (?:and|with) |, ?", "=");
    }
    text = text.replaceAll(",? and ", ", ");
    if (answer.prose().words(text.replaceAll("[{}\\[\\](),]", " ")) > 0) {
      List<Prose.Run> runs =
          answer.prose().runs(text).stream()
              .filter(run -> Text.containsAny(run.text(), "{["))
              .toList();
      if (runs.size() != 1 || !runs.get(0).isAnnounced()) {
        if (!answer.prose().runs(text).isEmpty()) {
          notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + line.number()));
        }
        return List.of();
      }
      notes.add(Note.of(Note.Kind.OUT_OF_SENTENCE, runs.get(0).trimmed(), "" + line.number()));
      text = runs.get(0).trimmed();
    }
    boolean equations = Text.containsAny(text, "=≡~≈");
    byEquations |=
        equations
            || line.label()
                .matches("(?!.*(class|block|group|partition|\\d)).*(equivalent|merge).*");
    List<BitSet> blocks = new ArrayList<>();
    for (String block :
        Text.containsAny(text, "{[(")
            ? bracketed(text)
            : equations ? Text.items(text.replaceAll("[=≡~≈]", " "), ",;") : bare(text)) {
      BitSet states = names.require(block, line.number());
      if (!states.isEmpty()) {
        blocks.add(states);
      }
    }
    return blocks;
  }

  /** The innermost brackets are blocks, and a bare name beside them is a block of its own. */
  private static List<String> bracketed(String text) {
    List<String> blocks = new ArrayList<>();
    int from = 0;
    for (Matcher inner = Pattern.compile("[{\\[(]([^{}\\[\\]()]*+)[}\\])]").matcher(text + " ()");
        inner.find();
        from = inner.end()) {
      blocks.addAll(Text.items((text + " ").substring(from, inner.start()), " ,;|/{}[]()"));
      blocks.add(inner.group(1));
    }
    return blocks;
  }

  /** The strongest separator on a line parts its blocks, if a weaker one holds any together. */
  private List<String> bare(String text) {
    if (Text.containsAny(text, "|;/")) {
      return Text.items(text, "|;/");
    }
    for (String separator : List.of(",", " ")) {
      List<String> items = Text.items(text, separator);
      if (items.size() > 1
          && items.stream()
              .anyMatch(item -> names.set(item).filter(set -> set.cardinality() > 1).isPresent())) {
        return items;
      }
    }
    return List.of(text);
  }

  private boolean isWhole(List<BitSet> blocks) {
    return pairs.states(q -> false).stream().allMatch(union(blocks)::get);
  }

  private List<BitSet> completed(List<BitSet> blocks) {
    List<BitSet> all = new ArrayList<>(blocks);
    BitSet named = union(blocks);
    for (int q : pairs.states(state -> false)) {
      if (!named.get(q)) {
        all.add(new BitSet());
        all.get(all.size() - 1).set(q);
      }
    }
    return all;
  }

  private static BitSet union(List<BitSet> blocks) {
    BitSet all = new BitSet();
    blocks.forEach(all::or);
    return all;
  }
}
