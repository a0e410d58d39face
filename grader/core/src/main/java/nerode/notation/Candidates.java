package nerode.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.text.Text;

/**
 * The places in a text that could be its one answer. The likeliest is chosen by where it stands,
 * never by what it says.
 */
public final class Candidates<A> {
  /** How an answer stands in the text, the most convincing first. */
  public enum Rank {
    /** Called the final answer. */
    FINAL,
    /** Alone on its line. */
    ALONE,
    /** Where a sentence would put it. */
    ANNOUNCED,
    /** Anywhere in a sentence. */
    MENTIONED
  }

  private static final int MOST_RIVALS = 4;

  private record Candidate<A>(Rank rank, String text, int line, List<Reading<A>> readings) {}

  private final List<Candidate<A>> all = new ArrayList<>();

  /** Of two with one rank, the one that is added first counts. */
  public void add(Rank rank, String text, int line, List<Reading<A>> readings) {
    all.add(new Candidate<>(rank, text, line, readings));
  }

  public void add(Rank rank, String text, int line, A answer) {
    add(rank, text, line, List.of(Reading.of(answer)));
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** For candidates from the lines of a typed answer, whose words may qualify the likeliest. */
  public List<Reading<A>> readings(TypedAnswer answer) {
    Candidate<A> best = best();
    List<Note> notes = new ArrayList<>(answer.notes());
    answer.lines().stream()
        .filter(line -> line.number() == best.line)
        .forEach(line -> notes.addAll(Qualifiers.around(best.text, line)));
    return readings(notes);
  }

  /** What each says, in the order in which they were added. */
  List<String> texts() {
    return all.stream().map(Candidate::text).distinct().toList();
  }

  private Candidate<A> best() {
    return Collections.min(all, Comparator.comparing(Candidate::rank));
  }

  /** Another answer is a rival; one that is only mentioned beside a plain answer is a long shot. */
  public List<Reading<A>> readings(List<Note> notes) {
    Candidate<A> best = best();
    List<Note> told = new ArrayList<>(notes);
    if (best.rank.compareTo(Rank.ALONE) > 0) {
      told.add(Note.of(Note.Kind.OUT_OF_SENTENCE, best.text, "" + best.line));
    }
    List<Reading<A>> others = new ArrayList<>();
    Set<Object> seen = new HashSet<>(List.of(best.text, best.readings.get(0).answer()));
    for (Candidate<A> other : all) {
      if (seen.size() <= 2 * MOST_RIVALS
          && !seen.contains(other.readings.get(0).answer())
          && seen.add(other.text)) {
        seen.add(other.readings.get(0).answer());
        String condition = Text.quote(other.text) + " on line " + other.line + " were the answer";
        boolean rival =
            other.rank == best.rank
                || (other.rank != Rank.MENTIONED
                    && best.rank != Rank.FINAL
                    && !best.text.contains(other.text));
        told.addAll(
            rival
                ? List.of(Note.of(Note.Kind.SEVERAL_ANSWERS, best.text, "" + best.line))
                : List.of());
        other.readings.stream()
            .filter(reading -> reading.standing() == Reading.Standing.USUAL)
            .limit(MOST_RIVALS)
            .forEach(
                reading ->
                    others.add(
                        rival
                            ? reading.asRival(condition)
                            : Reading.longShot(reading.answer(), condition)));
      }
    }
    return Stream.concat(
            best.readings.stream().map(reading -> reading.noting(told)), others.stream())
        .toList();
  }
}
