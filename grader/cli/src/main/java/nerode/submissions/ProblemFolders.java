package nerode.submissions;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.assignment.Problem;
import nerode.text.Text;

/** Tells q1/ada.jff, a folder for each problem, from p1/q1.jff, whose student is called p1. */
record ProblemFolders(Set<String> names, boolean sure) {
  /** Enough files to tell how all of them are named. */
  private static final int SAMPLE = 40;

  /** {@code files} have paths from the class's folder, and {@code folders} are those in it. */
  static ProblemFolders of(Set<String> folders, List<Entry> files, Naming naming) {
    Map<String, Problem> named = new HashMap<>();
    folders.forEach(
        folder -> naming.problems.exactly(folder).ifPresent(problem -> named.put(folder, problem)));
    if (named.isEmpty()) {
      return new ProblemFolders(Set.of(), true);
    }
    double outside =
        named.keySet().stream()
                .mapToDouble(folder -> weight(folder, requireNonNull(named.get(folder))))
                .sum()
            / folders.size();
    List<Entry> within =
        files.stream()
            .filter(file -> file.path().contains("/") && !file.isBackup())
            .filter(file -> named.containsKey(Naming.top(file.path(), "")))
            .toList();
    int step = 1 + within.size() / SAMPLE;
    double inside =
        IntStream.range(0, within.size())
            .filter(i -> i % step == 0)
            .mapToObj(within::get)
            .mapToDouble(
                file ->
                    weight(file, requireNonNull(named.get(Naming.top(file.path(), ""))), naming))
            .average()
            .orElse(0);
    boolean numbered = named.keySet().stream().anyMatch(name -> Character.isDigit(name.charAt(0)));
    // Beside p3, which is no problem, p1 is a student; but q3 may be a problem graded by hand.
    boolean plausible =
        named.size() == folders.size()
            ? !(numbered && naming.oneProblem && inside > 0)
            : !numbered
                && (2 * named.size() > folders.size()
                    || named.keySet().stream()
                        .allMatch(name -> weight(name, requireNonNull(named.get(name))) == 1));
    return new ProblemFolders(
        plausible && outside > inside ? named.keySet() : Set.of(),
        !plausible || outside != inside || folders.size() == 1);
  }

  /** How clearly a name means a problem: its very id does more than p1 does for q1. */
  private static double weight(String name, Problem problem) {
    return Naming.key(name).equals(Naming.key(problem.id())) ? 1 : 0.5;
  }

  /** How clearly a file says by itself which problem it answers, whatever its folder says. */
  private static double weight(Entry file, Problem ofFolder, Naming naming) {
    List<String> parts = Text.split(file.path(), '/');
    String name = parts.size() == 2 ? Naming.stem(parts.get(1)) : parts.get(1);
    double byName =
        naming.cuts(name).stream()
            .filter(cut -> cut.standsAlone() || (cut.isStrong() && !cut.problem().equals(ofFolder)))
            .mapToDouble(cut -> weight(cut.written(), cut.problem()))
            .max()
            .orElse(0);
    boolean answersOthers =
        naming.answeredInside(file).stream().anyMatch(problem -> !problem.equals(ofFolder));
    return answersOthers ? 1 : byName;
  }
}
