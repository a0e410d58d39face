package nerode.lms;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import nerode.assignment.Assignment;
import nerode.gradebook.Attempt;
import nerode.gradebook.ColumnChoice;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Lms;
import nerode.gradebook.Roster;
import nerode.submissions.Download;
import nerode.submissions.Entry;
import nerode.submissions.PlainLayout;
import nerode.submissions.Sheet;
import nerode.submissions.Stray;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import org.jspecify.annotations.Nullable;

/** The students of a class: found in the downloads, and joined to the gradebook if there is one. */
public final class Course {
  /**
   * What the command line says.
   *
   * @param lms the name of one, "none", or null to recognize it
   * @param column the gradebook's column, or null for the one with the assignment's title
   * @param names the pattern of plain files' names, or null to infer it
   */
  public record Options(
      @Nullable String lms,
      @Nullable Sheet gradebook,
      @Nullable String column,
      @Nullable String names) {}

  /** Some of the headers of the gradebooks and rosters, by which their separator is told. */
  public static final List<String> HEADERS =
      List.of("ID", "Section", "Identifier", "Status", "Username", "OrgDefinedId", "Name", "Email");

  final @Nullable Lms lms;
  final @Nullable Gradebook gradebook;
  final boolean hasExport;
  final List<Member> members;
  private final List<Stray> strays;
  private final List<String> patterns;

  public Course(Assignment assignment, List<Download> downloads, Options options) {
    // A pattern for the names says that they are not an LMS's.
    lms =
        options.lms() != null
            ? Systems.named(options.lms())
            : options.names() != null ? null : Systems.recognized(downloads);
    String column = options.column() != null ? options.column() : assignment.title();
    Gradebook export = options.gradebook() == null ? null : export(options.gradebook(), column);
    List<Download> plain = new ArrayList<>(lms == null ? downloads : List.of());
    List<Attempt> ofLms = lms == null ? List.of() : attempts(lms, downloads, export, plain::add);
    PlainLayout layout = new PlainLayout(assignment, plain, options.names());
    List<Student> named = layout.students();
    strays = layout.strays();
    patterns = lms == null ? layout.patterns() : List.of();
    List<Attempt> attempts =
        lms == null ? named.stream().map(student -> new Attempt(student, "", "")).toList() : ofLms;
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
                  .map(stray -> "\n  " + stray.path() + ": " + stray.reason())
                  .collect(joining()));
    }
    hasExport = export != null;
    gradebook =
        export != null || lms == null ? export : lms.gradebookOf(attempts, column).orElse(null);
    List<Student> added =
        named.stream().filter(student -> lms != null && !student.files().isEmpty()).toList();
    members = new Join(lms, gradebook, hasExport).members(attempts, added);
  }

  /** How the files' names were read, the commonest way first; none for an LMS's download. */
  public List<String> patterns() {
    return patterns;
  }

  /** The names of those whose work is in an LMS's download though the LMS did not put it there. */
  public List<String> addedByHand() {
    return members.stream()
        .filter(member -> member.attempt() == null && !member.student().files().isEmpty())
        .map(member -> member.student().name())
        .toList();
  }

  /** In order of id. */
  public List<Student> students() {
    return members.stream().map(Member::student).toList();
  }

  /** Files that belong to no student. */
  public List<Stray> strays() {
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

  private Gradebook export(Sheet sheet, String column) {
    for (Lms candidate : Systems.ALL) {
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

  /** {@code rest} receives what the LMS did not name, with paths from the LMS's own folder. */
  private static List<Attempt> attempts(
      Lms source, List<Download> downloads, @Nullable Gradebook export, Consumer<Download> rest) {
    Set<String> ids =
        export == null ? Set.of() : export.rows().stream().map(Gradebook.Row::id).collect(toSet());
    List<Attempt> attempts = new ArrayList<>();
    for (Download download : downloads) {
      List<Entry> others = new ArrayList<>();
      attempts.addAll(source.attempts(download.files(), ids, others::add));
      if (others.size() == download.files().size()) {
        rest.accept(download);
      } else if (!others.isEmpty()) {
        String root =
            Systems.root(
                source, download.files().stream().map(Entry::path).filter(source::claims).toList());
        others.replaceAll(
            file ->
                file.path().startsWith(root)
                    ? file.at(file.path().substring(root.length()))
                    : file);
        rest.accept(new Download("", false, others, List.of()));
      }
    }
    return Attempt.latest(attempts);
  }
}
