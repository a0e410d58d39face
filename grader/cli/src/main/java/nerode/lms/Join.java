package nerode.lms;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.gradebook.Attempt;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Gradebook.Match;
import nerode.gradebook.Gradebook.Row;
import nerode.gradebook.Lms;
import nerode.gradebook.Lookup;
import nerode.gradebook.Status;
import nerode.submissions.Entry;
import nerode.submissions.Student;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Joins submissions to gradebook rows. Where that is not one to one, nothing is guessed.
 *
 * @param exported whether the gradebook is the user's, and not one made from the download
 */
record Join(@Nullable Lms lms, @Nullable Gradebook gradebook, boolean exported) {
  /** {@code added} are the students whose files were put into an LMS's download by hand. */
  List<Member> members(List<Attempt> attempts, List<Student> added) {
    List<Member> members =
        gradebook != null && exported ? joined(attempts, gradebook) : unjoined(attempts);
    return withDistinctIds(
        new AddedByHand(members, exported ? gradebook : null, lms == null ? "" : lms.name())
            .join(added).stream().map(Join::withStatus).toList());
  }

  private List<Member> unjoined(List<Attempt> attempts) {
    return attempts.stream()
        .map(
            attempt -> {
              List<Row> rows =
                  gradebook == null ? List.of() : gradebook.withId(attempt.student().id());
              return new Member(
                  attempt.student(), attempt, rows.isEmpty() ? null : rows.get(0), false);
            })
        .toList();
  }

  private List<Member> joined(List<Attempt> attempts, Gradebook book) {
    Lms own = lms != null && book.target() != null && lms.equals(book.target().lms()) ? lms : null;
    Lookup lookup = new Lookup(book, attempts);
    List<Match> matches =
        attempts.stream()
            .map(attempt -> own != null ? own.match(attempt, book) : lookup.of(attempt))
            .toList();
    Map<Row, Integer> claims = new HashMap<>();
    matches.forEach(match -> match.rows().forEach(row -> claims.merge(row, 1, Integer::sum)));
    List<Member> members = new ArrayList<>();
    Set<Row> taken = new HashSet<>();
    Map<Row, String> open = new HashMap<>();
    for (int i = 0; i < attempts.size(); i++) {
      Attempt attempt = attempts.get(i);
      Match match = matches.get(i);
      List<Row> rows = match.rows();
      Stream.concat(rows.stream(), match.passedOver().stream())
          .forEach(row -> open.putIfAbsent(row, attempt.student().name()));
      if ((rows.size() == 1 || (match.group() && !rows.isEmpty()))
          && rows.stream().allMatch(row -> claims.getOrDefault(row, 0) == 1)) {
        taken.addAll(rows);
        rows.forEach(row -> members.add(tied(attempt, match, row)));
      } else {
        boolean stranger = own != null && own.isOfOnePerson(attempt, book);
        members.add(
            new Member(
                attempt.student().flagging(untied(rows, match.doubt(), book)),
                attempt,
                null,
                rows.isEmpty() && !stranger));
      }
    }
    if (lms == null) {
      members.replaceAll(member -> withFilesOfAbsent(member, lookup, taken, open));
    }
    book.rows().stream()
        .filter(row -> !taken.contains(row))
        .forEach(row -> members.add(absent(row, open.get(row))));
    return members;
  }

  /**
   * Flags a file that is named like someone who has handed in nothing, and adds them to {@code
   * open}.
   */
  private static Member withFilesOfAbsent(
      Member member, Lookup lookup, Set<Row> taken, Map<Row, String> open) {
    Student student = member.student();
    for (Entry file : member.student().files()) {
      for (Row row : lookup.namedIn(file)) {
        if (!taken.contains(row) && open.putIfAbsent(row, file.path()) == null) {
          student =
              student.flagging(
                  file.path()
                      + " was taken as this student's, but is named like "
                      + row.name()
                      + ".");
        }
      }
    }
    return member.with(student);
  }

  private Member tied(Attempt attempt, Match match, Row row) {
    Student student = attempt.student();
    // Where names alone say who is who, a student in doubt may hold another's files.
    boolean anyones = lms == null && !student.review().isEmpty();
    Student joined = student.named(match.group() ? row.id() : student.id(), row.name());
    joined = match.doubt().isEmpty() ? joined : joined.flagging(match.doubt());
    joined = row.status().late() ? joined.asLate() : joined;
    if (row.status().submission().startsWith("Draft")) {
      joined = joined.flagging("Moodle has this as a draft that was never submitted.");
    }
    return match.group()
        ? new Member(
            joined.noting(
                "This is the work of " + student.name() + ", and every member gets its grade."),
            new Attempt(joined, "", ""),
            row,
            false)
        : new Member(joined, attempt, row, anyones);
  }

  /** Why a submission that could belong to some rows, or to none, was given to none. */
  static String untied(List<Row> rows, String doubt, Gradebook book) {
    String ids = rows.stream().limit(5).map(Row::id).collect(joining(", "));
    return ((rows.isEmpty()
                ? "This submission matches no row of the gradebook"
                : "This submission cannot be tied to one row of the gradebook (it could be "
                    + ids
                    + ")")
            + (book.target() == null ? ". " : ", so its grade is not in the upload. ")
            + doubt)
        .strip();
  }

  /** {@code claimant} names a submission that may be this student's. */
  private static Member absent(Row row, @Nullable String claimant) {
    Student student = new Student(row.id(), row.name(), List.of());
    return new Member(
        claimant == null
            ? student
            : student.flagging(
                "The submission "
                    + Text.quote(claimant)
                    + " may be this student's, but was not given to them."),
        null,
        row,
        false);
  }

  private static Member withStatus(Member member) {
    Row row = member.row();
    if (row == null) {
      return member;
    }
    Status status = row.status();
    Student student = status.excused() ? member.student().asExcused() : member.student();
    // An excused student is graded like any other, and should not take that for their grade.
    if (!status.hold().isEmpty()) {
      student =
          student.noting("These points are not entered as a grade, since " + status.hold() + ".");
    } else if (student.files().isEmpty()
        && student.review().isEmpty()
        && !status.submission().isEmpty()) {
      student =
          student.flagging(
              "The gradebook says "
                  + Text.quote(status.submission())
                  + ", but the download has no files of this student. Look for their work in the"
                  + " LMS.");
    }
    return member.with(student);
  }

  /** Ids from the download and from the gradebook may clash without meaning the same person. */
  private static List<Member> withDistinctIds(List<Member> members) {
    Map<String, Member> byId = new TreeMap<>();
    for (Member member : members) {
      String id = member.student().id();
      for (int n = 2; byId.containsKey(id); n++) {
        id = member.student().id() + "~" + n;
      }
      byId.put(id, member.with(member.student().named(id, member.student().name())));
    }
    return List.copyOf(byId.values());
  }
}
