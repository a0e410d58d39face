package nerode.lms;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.assignment.Assignment;
import nerode.format.Text;
import nerode.grading.Paper.Unmatched;
import nerode.submissions.Download;
import nerode.submissions.Entry;
import nerode.submissions.PlainLayout;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import org.jspecify.annotations.Nullable;

/** The students of a class: found in the downloads, and joined to the gradebook if there is one. */
public final class Course {
  /** Canvas comes last, since its file names are the least distinctive. */
  private static final List<Lms> ALL =
      List.of(new Moodle(), new Blackboard(), new Brightspace(), new Gradescope(), new Canvas());

  /**
   * One student with all that ties them to the LMS.
   *
   * @param attempt null if they handed in nothing
   * @param row null if the gradebook has none for them, or none for certain
   */
  record Member(Student student, @Nullable Attempt attempt, Gradebook.@Nullable Row row) {
    /** Empty if neither the download nor the gradebook has one. */
    String email() {
      return Stream.concat(
              attempt == null ? Stream.empty() : attempt.keys().stream(),
              row == null ? Stream.empty() : row.keys().stream())
          .filter(key -> key.contains("@"))
          .findFirst()
          .orElse("");
    }
  }

  /**
   * What the command line says.
   *
   * @param lms the name of one, "none", or null to recognize it
   * @param column the gradebook's column, or null for the one with the assignment's title
   */
  public record Options(@Nullable String lms, @Nullable Sheet gradebook, @Nullable String column) {}

  final @Nullable Lms lms;
  final @Nullable Gradebook gradebook;
  final boolean hasExport;
  final List<Member> members;
  private final List<Unmatched> strays = new ArrayList<>();

  public Course(Assignment assignment, List<Download> downloads, Options options) {
    lms = options.lms() != null ? named(options.lms()) : recognized(downloads);
    String column = options.column() != null ? options.column() : assignment.title();
    Gradebook export = options.gradebook() == null ? null : export(options.gradebook(), column);
    List<Attempt> attempts =
        lms == null ? plain(assignment, downloads) : attempts(lms, downloads, export);
    if (attempts.isEmpty()) {
      throw new UsageException(
          "no submissions were found"
              + (lms == null
                  ? "; expected a folder for each student, as in s01/"
                      + assignment.problems().get(0).id()
                      + ".jff"
                  : " that are named as " + lms.name() + " names them")
              + strays.stream()
                  .limit(3)
                  .map(stray -> "\n  " + stray.file() + ": " + stray.reason())
                  .collect(joining()));
    }
    hasExport = export != null;
    gradebook =
        export != null || lms == null ? export : lms.gradebookOf(attempts, column).orElse(null);
    members = new Join(lms, gradebook, hasExport).members(attempts);
  }

  /** Whether some LMS would give a file this path. */
  public static boolean isOfLms(String path) {
    return ALL.stream().anyMatch(lms -> lms.claims(path));
  }

  /** In order of id. */
  public List<Student> students() {
    return members.stream().map(Member::student).toList();
  }

  /** Files that belong to no student. */
  public List<Unmatched> strays() {
    return strays;
  }

  /** Whether there is an LMS or a roster for anything to go back to. */
  public boolean isTied() {
    return lms != null || hasExport;
  }

  /** The name of the LMS that the download came from. */
  public Optional<String> source() {
    return Optional.ofNullable(lms).map(Lms::name);
  }

  private static @Nullable Lms named(String name) {
    if (name.equalsIgnoreCase("none")) {
      return null;
    }
    return ALL.stream()
        .filter(lms -> lms.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--lms is one of canvas, moodle, blackboard, brightspace, gradescope and none,"
                        + " not "
                        + Text.quote(name)));
  }

  private static @Nullable Lms recognized(List<Download> downloads) {
    Set<Lms> found = new LinkedHashSet<>();
    for (Download download : downloads) {
      // Students' own folders may hold files with any name, so the LMS's must be most of them.
      List<String> paths =
          download.files().stream()
              .map(Entry::path)
              .filter(path -> !path.endsWith("index.html"))
              .toList();
      ALL.stream()
          .filter(
              lms ->
                  !paths.isEmpty()
                      && 2 * paths.stream().filter(lms::claims).count()
                          >= paths.size() + (paths.size() > 3 ? 1 : 0))
          .findFirst()
          .ifPresent(found::add);
    }
    if (found.size() > 1) {
      throw new UsageException(
          "these downloads come from "
              + found.stream().map(Lms::name).collect(joining(" and "))
              + "; grade them one at a time");
    }
    return found.stream().findFirst().orElse(null);
  }

  private Gradebook export(Sheet sheet, String column) {
    for (Lms candidate : ALL) {
      Optional<Gradebook> read = candidate.gradebook(sheet, new ColumnChoice(column));
      if (read.isPresent()) {
        if (lms != null && !lms.equals(candidate) && lms.hasGradebook()) {
          throw new UsageException(
              sheet.file()
                  + " is from "
                  + candidate.name()
                  + ", but the submissions are from "
                  + lms.name()
                  + ". Use "
                  + lms.exportAdvice()
                  + ".");
        }
        return read.get();
      }
    }
    return Roster.read(sheet)
        .orElseThrow(
            () ->
                new UsageException(
                    sheet.file()
                        + " is neither a gradebook export nor a roster with a column called id"
                        + (lms == null ? "." : ". Use " + lms.exportAdvice() + ", unedited.")));
  }

  private List<Attempt> plain(Assignment assignment, List<Download> downloads) {
    PlainLayout layout = new PlainLayout(assignment);
    downloads.forEach(layout::add);
    strays.addAll(layout.strays());
    return layout.students().stream().map(student -> new Attempt(student, "", "")).toList();
  }

  private List<Attempt> attempts(Lms source, List<Download> downloads, @Nullable Gradebook export) {
    Set<String> ids =
        export == null
            ? Set.of()
            : export.rows().stream().map(Gradebook.Row::id).collect(Collectors.toSet());
    List<Attempt> attempts = new ArrayList<>();
    for (Download download : downloads) {
      attempts.addAll(
          source.attempts(
              download.files(),
              ids,
              file ->
                  strays.add(
                      new Unmatched(
                          file.path(),
                          "it is not named as " + source.name() + " names a submission"))));
    }
    return Attempt.latest(attempts);
  }
}
