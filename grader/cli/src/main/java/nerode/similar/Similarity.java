package nerode.similar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.diagram.Diagram;
import nerode.diagram.Layout;
import nerode.submissions.Student;

/** Finds the pairs of students whose answers to one problem share two or more exact positions. */
public final class Similarity {
  /** A position that more have is nobody's. This also keeps the work linear in the class. */
  private static final int MOST_SHARING = 50;

  public record Match(Problem problem, Drawn one, Drawn other, List<Point> shared) {}

  /** The second student may be of an earlier term. */
  public record Pair(Student one, Student other, List<Match> matches) {
    public int positions() {
      return matches.stream().mapToInt(match -> match.shared.size()).sum();
    }
  }

  private final Problem problem;
  private final Layout layout;
  private final List<Drawn> drawings;
  private final Map<Point, List<Integer>> byPlace = new HashMap<>();
  private final IdentityHashMap<Drawn, List<Point>> computed = new IdentityHashMap<>();

  private Similarity(Problem problem, List<Drawn> all, Past past, Layout layout) {
    this.problem = problem;
    this.layout = layout;
    List<Drawn> current = all.stream().filter(drawn -> problem.equals(drawn.problem())).toList();
    drawings =
        current.isEmpty()
            ? current
            : Stream.concat(
                    current.stream(),
                    past.drawings().stream()
                        .filter(
                            drawn -> drawn.problem() == null || problem.equals(drawn.problem())))
                .toList();
    for (int i = 0; i < drawings.size(); i++) {
      for (Point place : drawings.get(i).places()) {
        if (!Regularity.isRound(place)) {
          byPlace.computeIfAbsent(place, key -> new ArrayList<>(2)).add(i);
        }
      }
    }
    byPlace.keySet().removeAll(past.starters());
    problem
        .brief()
        .givens()
        .values()
        .forEach(given -> Drawn.places(given.machine()).forEach(byPlace::remove));
    byPlace
        .values()
        .removeIf(
            having ->
                having.size() < 2
                    || having.size() > MOST_SHARING
                    || isLargeShare(
                        having.stream().filter(i -> i < current.size()).count(), current.size()));
  }

  private static boolean isLargeShare(long having, long all) {
    return having == 4 ? 2 * having > all : having > 4 && 3 * having > all;
  }

  /** Those with the most problems first, then those with the most positions. */
  public static List<Pair> pairs(
      Assignment assignment, List<Drawn> drawings, Past past, Layout layout) {
    Map<List<String>, Pair> pairs = new HashMap<>();
    for (Problem problem : assignment.problems()) {
      for (Match match : new Similarity(problem, drawings, past, layout).matches()) {
        List<Match> matches =
            pairs.computeIfAbsent(
                    List.of(match.one.author().id(), match.other.author().id()),
                    ids -> new Pair(match.one.author(), match.other.author(), new ArrayList<>()))
                .matches;
        if (matches.stream().noneMatch(earlier -> earlier.problem.equals(problem))) {
          matches.add(match);
        }
      }
    }
    return pairs.values().stream()
        .sorted(
            Comparator.comparingInt((Pair pair) -> -pair.matches.size())
                .thenComparingInt(pair -> -pair.positions())
                .thenComparing(pair -> pair.one.id())
                .thenComparing(pair -> pair.other.id()))
        .toList();
  }

  private List<Match> matches() {
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < drawings.size() && !drawings.get(i).past(); i++) {
      Drawn one = drawings.get(i);
      Map<Integer, List<Point>> shared = new TreeMap<>();
      for (Point place : one.places()) {
        for (int j : byPlace.getOrDefault(place, List.of())) {
          if (j > i) {
            shared.computeIfAbsent(j, key -> new ArrayList<>(2)).add(place);
          }
        }
      }
      shared.forEach(
          (j, places) -> {
            Match match = new Match(problem, one, drawings.get(j), places);
            if (places.size() > 1 && isEvidence(match)) {
              matches.add(match);
            }
          });
    }
    return matches;
  }

  private boolean isEvidence(Match match) {
    List<Point> common =
        match.one.places().stream().filter(match.other.places()::contains).toList();
    boolean oneGroup = match.one.author().files().equals(match.other.author().files());
    boolean partly =
        common.size() < Math.max(match.one.places().size(), match.other.places().size());
    return !oneGroup
        && !(partly && Regularity.isLeftOfLayout(common))
        && Stream.of(match.one, match.other)
            .noneMatch(
                drawn -> Regularity.isLaidOut(drawn.places()) || isOurLayout(drawn, match.shared));
  }

  /**
   * {@code convert} and the page lay out an automaton that has no positions. That is slow to redo,
   * so chance is spared it.
   */
  private boolean isOurLayout(Drawn drawn, List<Point> shared) {
    Function<Machine, List<Point>> place =
        machine -> Diagram.fits(machine) ? layout.place(machine) : List.of();
    return problem.brief().givens().values().stream()
            .anyMatch(
                given ->
                    given.machine() != null && place.apply(given.machine()).containsAll(shared))
        || ((shared.size() > 2 || drawn.places().size() <= 4)
            && layout.mayHavePlaced(drawn.places())
            && computed
                .computeIfAbsent(drawn, same -> drawn.machine(problem).map(place).orElse(List.of()))
                .containsAll(shared));
  }
}
