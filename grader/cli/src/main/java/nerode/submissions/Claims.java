package nerode.submissions;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.assignment.Problem;
import nerode.intake.Extensions;
import nerode.submissions.Scheme.Named;

/** Reads who is who out of the paths of a class that comes from no LMS. */
final class Claims {
  /** A file that is named after its student alone, or after nobody. */
  private record Loose(Entry file, String stem, boolean holdsAnswers) {}

  private final Naming naming;
  private final ProblemFolders problemFolders;
  private final Map<Entry, Claim> claims = new HashMap<>();
  private final Map<Entry, Named> named = new LinkedHashMap<>();
  private final List<Loose> loose = new ArrayList<>();
  private final Set<String> studentFolders;

  /** {@code files} have paths from the class's folder, and {@code folders} are those in it. */
  Claims(List<Entry> files, Set<String> folders, Naming naming) {
    this.naming = naming;
    problemFolders = ProblemFolders.of(folders, files, naming);
    studentFolders = new TreeSet<>(folders);
    studentFolders.removeAll(problemFolders.names());
    List<Entry> flat = new ArrayList<>();
    for (Entry file : files) {
      String top = Naming.top(file.path(), "");
      if (top.equals(file.path())) {
        flat.add(file);
      } else if (studentFolders.contains(top)) {
        addToFolder(file, top);
      } else {
        addToProblem(file, top);
      }
    }
    sortFlat(flat);
    List<Claim> inferred = Inference.of(List.copyOf(named.values()));
    int i = 0;
    for (Entry file : named.keySet()) {
      claims.put(file, inferred.get(i++));
    }
    claimLoose();
  }

  /** The folders that are students, with or without files. */
  Set<String> studentFolders() {
    return studentFolders;
  }

  boolean hasProblemFolders() {
    return !problemFolders.names().isEmpty();
  }

  /** Empty for a file that is named after neither a student nor a problem. */
  Optional<Claim> of(Entry file) {
    return Optional.ofNullable(claims.get(file));
  }

  private void addToFolder(Entry file, String folder) {
    Claim claim =
        new Claim(file.at(file.path().substring(folder.length() + 1)), folder, "{student}/");
    claims.put(
        file,
        problemFolders.sure()
            ? claim
            : claim.doubting(
                "The folders were taken for students, but are named like problems. Say which with"
                    + " --names \"{student}/\" or --names \"{problem}/{student}\"."));
  }

  /** In the folder q1, both ada.jff and ada_q1.jff are ada's. */
  private void addToProblem(Entry file, String folder) {
    String name = Naming.top(file.path(), folder + "/");
    String below = file.path().substring(folder.length() + 1 + name.length());
    String stem = below.isEmpty() ? Naming.stem(name) : name;
    Problem problem = naming.problems.exactly(folder).orElseThrow();
    List<Cut> cuts =
        naming.cuts(stem).stream()
            .filter(cut -> cut.problem().equals(problem) && !cut.standsAlone())
            .filter(cut -> cut.isStrong() || cut.written().length() > "prob".length())
            .toList();
    if (cuts.isEmpty()) {
      claims.put(file, byName(file.labelled(folder + below), stem, "{problem}/{student}"));
    } else {
      named.put(file, new Named(file.labelled(below), folder + "/", cuts));
    }
  }

  /** A second copy may be a second person of that name, so it counts as another name. */
  private static Claim byName(Entry file, String student, String pattern) {
    String stem = Extensions.stem(file.name());
    boolean copy = !stem.equals(student) && Naming.stem(file.name()).equals(student);
    return new Claim(file, student, copy ? stem : "", pattern, "");
  }

  private void sortFlat(List<Entry> files) {
    Map<Entry, List<Cut>> cuts = new LinkedHashMap<>();
    files.forEach(file -> cuts.put(file, naming.cuts(Naming.stem(file.name()))));
    if (!naming.oneProblem) {
      cutAtNumbers(cuts);
    }
    Map<Entry, Loose> whole = new LinkedHashMap<>();
    cuts.forEach(
        (file, own) -> {
          if (!file.isBackup() && (own.isEmpty() || answersMore(file, own))) {
            boolean answers = file.isNamedZip() || !naming.answeredInside(file).isEmpty();
            whole.put(file, new Loose(file, Naming.stem(file.name()), answers));
          }
        });
    // These are one student's answers, though some look like sheets of several.
    if (2 * whole.size() < files.size()
        && files.stream()
            .allMatch(file -> naming.problems.exactly(Naming.stem(file.name())).isPresent())) {
      whole.clear();
    }
    // If "team 3.zip" is a student, so is "team 1.zip", even where 1 is a problem.
    Set<String> shapes =
        whole.values().stream()
            .filter(file -> file.holdsAnswers() || naming.oneProblem)
            .map(file -> Naming.shape(file.stem()))
            .collect(toSet());
    cuts.forEach(
        (file, own) -> {
          String stem = Naming.stem(file.name());
          if (whole.containsKey(file)) {
            loose.add(whole.get(file));
          } else if (!own.isEmpty() && mayBeId(own) && shapes.contains(Naming.shape(stem))) {
            loose.add(new Loose(file, stem, true));
          } else if (!own.isEmpty()) {
            named.put(file, new Named(file.labelled(""), "", own));
          }
        });
  }

  /** Where most files end like ada_3, for several students, the number is the problem's. */
  private void cutAtNumbers(Map<Entry, List<Cut>> cuts) {
    Map<Entry, List<Cut>> found = new LinkedHashMap<>();
    cuts.forEach(
        (file, own) -> {
          List<Cut> numbered =
              own.isEmpty() && !file.isNamedZip()
                  ? naming.cutsAtNumbers(Naming.stem(file.name()))
                  : List.of();
          if (!numbered.isEmpty() && naming.answeredInside(file).isEmpty()) {
            found.put(file, numbered);
          }
        });
    long owners =
        found.values().stream()
            .map(own -> own.get(own.size() - 1))
            .map(cut -> cut.head() + cut.tail())
            .distinct()
            .count();
    if (owners > 1 && 2 * found.size() > cuts.size()) {
      cuts.putAll(found);
    }
  }

  /** Whether what looks like a problem in a name could as well be part of a student's id. */
  private static boolean mayBeId(List<Cut> cuts) {
    return cuts.stream().noneMatch(cut -> cut.isStrong() && !cut.standsAlone());
  }

  /** Whether a file such as p1.zip answers a problem that its name does not hold. */
  private boolean answersMore(Entry file, List<Cut> cuts) {
    return mayBeId(cuts)
        && !cuts.stream().map(Cut::problem).toList().containsAll(naming.answeredInside(file));
  }

  private void claimLoose() {
    Set<String> students = new HashSet<>(studentFolders);
    claims.values().forEach(claim -> students.add(claim.student()));
    long answering = loose.stream().filter(Loose::holdsAnswers).count();
    boolean allLoose = 2 * students.size() < loose.size();
    // Where a file is a student, so is one that cannot be read.
    boolean fileEach = allLoose && (naming.oneProblem || 2 * answering >= loose.size());
    Predicate<Loose> isStudent =
        file -> file.holdsAnswers() || (fileEach && !Naming.isOfStaff(file.file().path()));
    loose.stream().filter(isStudent).forEach(file -> students.add(file.stem()));
    for (Loose file : loose) {
      Entry entry = file.file().labelled("");
      String stem = file.stem();
      Optional<String> extended =
          IntStream.iterate(stem.length() - 1, end -> end > 0, end -> end - 1)
              .mapToObj(end -> stem.substring(0, end))
              .filter(id -> students.contains(id) && Naming.extendsId(stem, id))
              .findFirst();
      if (students.contains(stem)) {
        claims.put(file.file(), byName(entry, stem, "{student}"));
      } else if (extended.isPresent()) {
        claims.put(file.file(), new Claim(entry, extended.get(), stem, "{student}_*", ""));
      } else if (studentFolders.isEmpty() && stem.chars().anyMatch(Character::isDigit)) {
        claims.put(file.file(), byName(entry, stem, "{student}"));
      }
    }
  }
}
