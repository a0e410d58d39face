package nerode.submissions;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import nerode.assignment.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * Submissions that come from no LMS: a folder or zip for each student, flat files such as
 * s01_q1.jff, or a folder for each problem, perhaps inside a wrapper folder.
 */
public final class PlainLayout {
  /** One download, with its files' paths from the class's folder. */
  private record Source(String name, List<Entry> files, Set<String> folders) {}

  private final Naming naming;
  private final Identities identities;
  private final List<Stray> strays = new ArrayList<>();
  private final Map<String, Integer> patterns = new TreeMap<>();

  /** {@code names} is the pattern of the files' names, or null to infer it. */
  public PlainLayout(Assignment assignment, List<Download> downloads, @Nullable String names) {
    naming = new Naming(assignment);
    identities = new Identities(naming);
    NamePattern pattern = names == null ? null : new NamePattern(names, naming);
    List<Source> sources = downloads.stream().map(download -> source(download, pattern)).toList();
    if (pattern != null) {
      sources.forEach(source -> add(source, sources.indexOf(source), pattern));
      return;
    }
    Claims claims =
        new Claims(
            sources.stream().flatMap(source -> source.files().stream()).toList(),
            sources.stream().flatMap(source -> source.folders().stream()).collect(toSet()),
            naming);
    for (int i = 0; i < sources.size(); i++) {
      add(sources.get(i), i, claims);
    }
  }

  /** In order of id, flagged where the names leave doubt about who is who. */
  public List<Student> students() {
    return identities.students();
  }

  /** Files that belong to no student. */
  public List<Stray> strays() {
    return strays;
  }

  /** How the names were read, in the notation of {@code --names}; the commonest way first. */
  public List<String> patterns() {
    return patterns.keySet().stream()
        .sorted(Comparator.comparingInt(pattern -> -patterns.getOrDefault(pattern, 0)))
        .toList();
  }

  /** Whether a stray is named like a file that staff keep, and so is nobody's work. */
  public static boolean isOfStaff(Stray stray) {
    return Naming.isOfStaff(stray.file().path());
  }

  private Source source(Download download, @Nullable NamePattern pattern) {
    List<Entry> files = new ArrayList<>();
    for (Entry file : download.files()) {
      if (("/" + file.path() + "/").contains("/../")) {
        strays.add(new Stray(file, "its path leads out of the zip"));
      } else {
        files.add(file);
      }
    }
    String wrapper = pattern == null ? Wrapper.of(download, files, naming) : pattern.wrapper(files);
    files.stream()
        .filter(file -> !file.path().startsWith(wrapper))
        .forEach(file -> strays.add(new Stray(file, "it lies beside the folder of the class")));
    List<Entry> below = Wrapper.below(files, wrapper);
    return new Source(download.name(), below, Wrapper.folders(below, download.folders(), wrapper));
  }

  private void add(Source source, int index, NamePattern pattern) {
    if (pattern.toString().startsWith("{student}/")) {
      source.folders().forEach(identities::add);
    }
    for (Entry file : source.files()) {
      Optional<Claim> claim = pattern.claim(file);
      if (claim.isPresent()) {
        add(claim.get(), source, index);
      } else if (!file.isBackup()) {
        strays.add(new Stray(file, "its name does not fit --names " + pattern));
      }
    }
  }

  private void add(Source source, int index, Claims claims) {
    source.folders().stream().filter(claims.studentFolders()::contains).forEach(identities::add);
    // With nobody named in it, the download is one student's own folder.
    boolean own =
        !source.name().isEmpty()
            && source.folders().isEmpty()
            && source.files().stream()
                .flatMap(file -> claims.of(file).stream())
                .allMatch(claim -> claim.student().isEmpty() || Naming.isVersion(claim.student()));
    for (Entry file : source.files()) {
      Claim claim = claims.of(file).orElse(null);
      if (claim != null && (own || !claim.student().isEmpty())) {
        add(own ? new Claim(file, source.name(), "{student}/") : claim, source, index);
      } else if (!file.isBackup()) {
        strays.add(
            new Stray(
                file,
                "it is in no student's folder, and its name "
                    + (claim == null ? "matches no problem" : "has no student in it")));
      }
    }
  }

  private void add(Claim claim, Source source, int index) {
    identities.add(claim, index, source.name());
    if (!claim.file().isBackup()) {
      patterns.merge(claim.pattern(), 1, Integer::sum);
    }
  }
}
