package nerode.submissions;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The names of a class read with the student on one side of the problem, and how well that fits.
 */
final class Scheme {
  /** Where the student stands. A name with nothing there has them on the other side. */
  enum Side {
    BEFORE,
    AFTER,
    BOTH
  }

  /** A file with the ways to cut its name; {@code folder} is its problem's with a /, or empty. */
  record Named(Entry file, String folder, List<Cut> cuts) {}

  /** One file as this scheme reads it; {@code other} is the side that is not the student. */
  record Read(Named named, Cut cut, Side side, String student, String other) {}

  final Side side;
  final List<Read> reads;

  private final HomeworkNumbers numbers;
  private final Map<String, Set<String>> studentsBeside = new HashMap<>();
  private final Map<String, Set<String>> problemsBeside = new HashMap<>();
  private final Set<String> students = new HashSet<>();

  Scheme(Side side, List<Named> files, HomeworkNumbers numbers) {
    this.side = side;
    this.numbers = numbers;
    List<List<Read>> choices = files.stream().map(this::choices).toList();
    Map<String, Set<String>> answered = new HashMap<>();
    choices.stream()
        .flatMap(List::stream)
        .forEach(read -> add(answered, read.student(), read.cut().problem().id()));
    reads = choices.stream().map(some -> likeliest(some, answered)).toList();
    for (Read read : reads) {
      add(studentsBeside, Naming.key(read.other()), read.student());
      add(problemsBeside, Naming.key(read.other()), read.cut().problem().id());
      students.add(read.student());
    }
    students.remove("");
  }

  private static void add(Map<String, Set<String>> sets, String key, String value) {
    sets.computeIfAbsent(key, same -> new HashSet<>()).add(value);
  }

  /** The cuts that put a student on this side, if any do; of those the strong ones, if any are. */
  private List<Read> choices(Named named) {
    List<Read> all = named.cuts().stream().map(cut -> read(named, cut)).toList();
    return preferring(preferring(all, read -> read.side() == side), read -> read.cut().isStrong());
  }

  private static List<Read> preferring(List<Read> all, Predicate<Read> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }

  /** A number may be anything, so the longest id counts; else the one with most answers does. */
  private static Read likeliest(List<Read> choices, Map<String, Set<String>> answered) {
    Comparator<Read> length = Comparator.comparingInt(read -> read.student().length());
    Comparator<Read> answers =
        Comparator.comparingInt(read -> answered.getOrDefault(read.student(), Set.of()).size());
    return Collections.max(
        choices,
        choices.get(0).cut().isStrong() ? answers.thenComparing(length.reversed()) : length);
  }

  private Read read(Named named, Cut cut) {
    String head = numbers.without(cut.head());
    String tail = cut.tail();
    boolean noTail = tail.isEmpty() || (Naming.isVersion(tail) && !head.isEmpty());
    if (head.isEmpty() || (side == Side.AFTER && !noTail)) {
      return new Read(named, cut, Side.AFTER, tail, head);
    }
    return side == Side.BOTH && !noTail
        ? new Read(named, cut, Side.BOTH, head + "_" + tail, "")
        : new Read(named, cut, Side.BEFORE, head, tail);
  }

  int students() {
    return students.size();
  }

  /**
   * What stands beside the student, if it could be part of a name. What several have for one
   * problem describes that problem, and what most have describes the course.
   */
  String rest(Read read) {
    String key = Naming.key(read.other());
    int users = studentsBeside.getOrDefault(key, Set.of()).size();
    boolean describes =
        users > 1
            && (2 * users > students() || problemsBeside.getOrDefault(key, Set.of()).size() == 1);
    return describes || Naming.isNoName(read.other()) ? "" : key;
  }

  /** How many files, beyond the first, answer one student's one problem under different names. */
  int clashes() {
    Map<List<String>, Set<String>> others = new HashMap<>();
    for (Read read : reads) {
      others
          .computeIfAbsent(
              List.of(read.student(), read.cut().problem().id()), key -> new HashSet<>())
          .add(Naming.isVersion(read.other()) ? "" : Naming.key(read.other()));
    }
    return others.values().stream().mapToInt(names -> names.size() - 1).sum();
  }

  /** Lower is better: few students, each with one file for a problem, all named one way. */
  int cost() {
    long odd =
        reads.stream().filter(read -> read.side() != side).count()
            + reads.stream()
                .filter(read -> !read.cut().isStrong())
                .filter(read -> read.named().cuts().stream().anyMatch(Cut::isStrong))
                .count();
    return students() + 2 * clashes() + (int) odd;
  }

  /** Whether all files have the same text where the student should be, and differ elsewhere. */
  boolean takesSharedPart() {
    List<String> others = reads.stream().map(Read::other).toList();
    return students.stream().map(Naming::key).distinct().count() == 1
        && others.stream()
                .filter(other -> !other.isEmpty() && !Naming.isVersion(other))
                .map(Naming::key)
                .distinct()
                .count()
            > 1;
  }

  /** Whether the names have something on this side at all. */
  boolean applies() {
    long fitting = reads.stream().filter(read -> read.side() == side).count();
    return switch (side) {
      case BEFORE -> true;
      case AFTER -> 2 * fitting > reads.size();
      case BOTH ->
          fitting == reads.size()
              && reads.stream().noneMatch(read -> Naming.isNoName(read.cut().after()));
    };
  }

  /** How a name was read, in the notation of {@code --names}. */
  String pattern(Read read) {
    Cut cut = read.cut();
    String before = cut.before();
    String after = cut.after();
    if (read.side() != Side.AFTER) {
      before = replaceFirst(before, numbers.without(cut.head()), "{student}");
    }
    if (read.side() != Side.BEFORE) {
      after = replaceFirst(after, cut.tail(), "{student}");
    }
    if (studentsBeside.getOrDefault(Naming.key(read.other()), Set.of()).size() < students()
        || problemsBeside.getOrDefault(Naming.key(read.other()), Set.of()).size() == 1) {
      before = read.side() == Side.AFTER ? replaceFirst(before, read.other(), "*") : before;
      after = read.side() == Side.BEFORE ? replaceFirst(after, read.other(), "*") : after;
    }
    return (read.named().folder().isEmpty() ? "" : "{problem}/") + before + "{problem}" + after;
  }

  private static String replaceFirst(String text, String part, String by) {
    int at = text.indexOf(part);
    return part.isEmpty() ? text : text.substring(0, at) + by + text.substring(at + part.length());
  }
}
