package nerode.submissions;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import nerode.submissions.Scheme.Named;
import nerode.submissions.Scheme.Read;
import nerode.submissions.Scheme.Side;

/** Takes one scheme for all the names that hold a problem, and doubts it where another fits too. */
final class Inference {
  private Inference() {}

  /** A claim for each file, in their order. */
  static List<Claim> of(List<Named> files) {
    HomeworkNumbers numbers =
        new HomeworkNumbers(
            files.stream().flatMap(file -> file.cuts().stream()).map(Cut::head).collect(toSet()));
    List<Scheme> ranked =
        Arrays.stream(Side.values())
            .map(side -> new Scheme(side, files, numbers))
            .filter(Scheme::applies)
            .sorted(Comparator.comparing(Scheme::takesSharedPart).thenComparing(Scheme::cost))
            .toList();
    Scheme best = ranked.get(0);
    List<Claim> claims =
        new ArrayList<>(best.reads.stream().map(read -> claim(read, best)).toList());
    for (Scheme rival : ranked.subList(1, ranked.size())) {
      // A few files with a shared part and no problem twice may be one student's after all.
      if (rival.takesSharedPart()
          ? rival.clashes() == 0 && best.students() == files.size()
          : 4 * rival.cost() <= 5 * best.cost()) {
        doubtWhereTheyDiffer(claims, best, rival);
      }
    }
    return claims;
  }

  private static Claim claim(Read read, Scheme scheme) {
    Named named = read.named();
    // What follows the problem may name a part of it, or a second one.
    String label =
        read.side() == Side.BEFORE && read.cut().isStrong() && named.folder().isEmpty()
            ? read.cut().written() + read.cut().after()
            : read.cut().problem().id();
    Entry file = named.file();
    return new Claim(
        file.labelled(label + file.label()),
        read.student(),
        scheme.rest(read),
        scheme.pattern(read),
        "");
  }

  private static void doubtWhereTheyDiffer(List<Claim> claims, Scheme best, Scheme rival) {
    Map<String, Long> ours = best.reads.stream().collect(groupingBy(Read::student, counting()));
    Map<String, Long> theirs = rival.reads.stream().collect(groupingBy(Read::student, counting()));
    List<List<String>> pairs =
        IntStream.range(0, claims.size())
            .mapToObj(i -> List.of(best.reads.get(i).student(), rival.reads.get(i).student()))
            .toList();
    Map<List<String>, Long> both = pairs.stream().collect(groupingBy(pair -> pair, counting()));
    for (int i = 0; i < claims.size(); i++) {
      Long shared = both.get(pairs.get(i));
      Read other = rival.reads.get(i);
      if (!Objects.equals(shared, ours.get(best.reads.get(i).student()))
          || !Objects.equals(shared, theirs.get(other.student()))
          || !other.cut().problem().equals(best.reads.get(i).cut().problem())) {
        claims.set(
            i,
            claims
                .get(i)
                .doubting(
                    "The names of the files were read as "
                        + claims.get(i).pattern()
                        + ", but "
                        + rival.pattern(other)
                        + " fits too. Say which with --names."));
      }
    }
  }
}
