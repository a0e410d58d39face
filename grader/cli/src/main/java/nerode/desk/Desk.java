package nerode.desk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.assignment.Problem;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.report.ClassReport;
import nerode.review.Agenda;
import nerode.review.Decisions;
import nerode.review.Examiner;
import nerode.review.Graded;
import nerode.review.Overrides;
import nerode.submissions.Stray;
import nerode.submissions.Unpacker;
import nerode.submissions.UsageException;
import nerode.text.Sha256;

/** The class as the decisions so far leave it. One request is served at a time. */
public final class Desk {
  final ClassReport report;
  final Decisions decisions;
  final Reporter reporter;
  boolean namesHidden;

  private final List<Graded> graded;
  private final Map<String, Integer> positions = new HashMap<>();

  /** The students in an order that does not give their names away. */
  private final List<Integer> shuffled;

  /**
   * All that has been on the agenda, in its first order, so that deciding does not reshuffle what
   * is left.
   */
  private final Set<Spot> queue = new LinkedHashSet<>();

  private final Deque<Spot> decided = new ArrayDeque<>();
  private Overrides overrides;
  private List<Graded> listed = List.of();
  private Agenda agenda = new Agenda(List.of());

  public Desk(ClassReport report, Decisions decisions, Overrides overrides, Reporter reporter) {
    this.report = report;
    this.decisions = decisions;
    this.overrides = overrides;
    this.reporter = reporter;
    graded = new ArrayList<>(reporter.outcome().students());
    graded.forEach(one -> positions.put(one.student().id(), positions.size()));
    List<String> hashes =
        graded.stream()
            .map(one -> Sha256.of(report.assignment().title() + one.student().id()))
            .toList();
    shuffled =
        IntStream.range(0, graded.size())
            .boxed()
            .sorted(Comparator.comparing(hashes::get))
            .toList();
    list();
  }

  private void list() {
    listed = Graded.listedOnce(graded);
    agenda = Agenda.of(report.assignment(), listed, report.examiner().openStrays(overrides));
    queue.addAll(open());
  }

  List<Problem> problems() {
    return report.assignment().problems();
  }

  Overrides overrides() {
    return overrides;
  }

  Agenda agenda() {
    return agenda;
  }

  Graded student(int position) {
    return listed.get(position);
  }

  Stray stray(Spot spot) {
    return report.course().strays().get(spot.stray());
  }

  Result result(Spot spot) {
    return student(spot.student()).paper().results().get(spot.problem());
  }

  /** Graded afresh, with the automata and fingerprints that the class is kept without. */
  Graded whole(int position) {
    return examine(position, overrides);
  }

  private Graded examine(int position, Overrides changes) {
    Graded known = graded.get(position);
    return report
        .examiner()
        .grade(
            known.student(),
            known.folder(),
            Unpacker.unpack(known.student().files()),
            changes,
            true);
  }

  boolean has(Spot spot) {
    return spot.student() < graded.size()
        && spot.problem() < problems().size()
        && spot.stray() < report.course().strays().size();
  }

  List<Upload> files(Spot spot) {
    return spot.stray() >= 0
        ? Examiner.filesOf(stray(spot))
        : Examiner.filesOf(student(spot.student()).student());
  }

  /** The students' positions, in the order in which they are shown. */
  List<Integer> roster() {
    return namesHidden ? shuffled : IntStream.range(0, graded.size()).boxed().toList();
  }

  String name(int position) {
    return namesHidden
        ? "Student " + (shuffled.indexOf(position) + 1)
        : student(position).student().name();
  }

  Spot spot(Agenda.Item item) {
    if (item.student() == null) {
      return Spot.ofStray(report.course().strays().indexOf(item.stray()));
    }
    int student = requireNonNull(positions.get(item.student().student().id()));
    return item.result() == null
        ? Spot.submission(student)
        : Spot.answer(student, problems().indexOf(item.result().problem()));
  }

  Set<Spot> open() {
    return agenda.items().stream()
        .map(this::spot)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * The address of the next open item, or of the next student's answer to this problem; the
   * overview's after the last.
   */
  String next(Spot from, boolean byProblem) {
    if (byProblem && from.problem() >= 0) {
      List<Integer> roster = roster();
      int next = roster.indexOf(from.student()) + 1;
      return next == roster.size()
          ? "./"
          : Spot.answer(roster.get(next), from.problem()).address() + "?by=problem";
    }
    List<Spot> all = List.copyOf(queue);
    return all.subList(all.indexOf(from) + 1, all.size()).stream()
        .filter(open()::contains)
        .findFirst()
        .map(Spot::address)
        .orElse("./");
  }

  void put(Spot spot, List<Decisions.Row> rows) {
    change(check -> decisions.put(rows, check));
    decided.push(spot);
  }

  void remove(Spot spot, Decisions.Row row) {
    change(check -> decisions.remove(row, check));
    decided.push(spot);
  }

  /** Takes the last decision back, and tells where it was made. */
  Spot undo() {
    if (!decisions.canUndo()) {
      throw new UsageException(
          "There is nothing to undo. To take back an older decision, open its answer and press"
              + " Clear.");
    }
    change(decisions::undo);
    return decided.pop();
  }

  /** Takes in what somebody wrote into the files meanwhile. */
  void reread() {
    Overrides now = decisions.read();
    if (!now.saysTheSameAs(overrides)) {
      change(check -> check.accept(now));
    }
  }

  /**
   * The class is graded under the new overrides before they are saved, so that none are saved that
   * cannot be used.
   */
  private void change(Consumer<Consumer<Overrides>> edit) {
    List<Graded> fresh = new ArrayList<>(graded);
    AtomicReference<Overrides> accepted = new AtomicReference<>(overrides);
    edit.accept(
        changes -> {
          for (int i = 0; i < fresh.size(); i++) {
            Graded known = fresh.get(i);
            if (!changes.of(known.student(), known.paper()).equals(known.adjustments())) {
              fresh.set(i, examine(i, changes).with(Result::withoutWork));
            }
          }
          changes.requireAllUsed(fresh);
          accepted.set(changes);
        });
    overrides = requireNonNull(accepted.get());
    Collections.copy(graded, fresh);
    list();
    reporter.follow(overrides);
  }
}
