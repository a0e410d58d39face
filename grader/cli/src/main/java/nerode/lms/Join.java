package nerode.lms;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.lms.Course.Member;
import nerode.lms.Gradebook.Match;
import nerode.lms.Gradebook.Row;
import nerode.submissions.Student;
import org.jspecify.annotations.Nullable;

/**
 * Joins submissions to gradebook rows. Where that is not one to one, nothing is guessed.
 *
 * @param exported whether the gradebook is the user's, and not one made from the download
 */
record Join(@Nullable Lms lms, @Nullable Gradebook gradebook, boolean exported) {
  List<Member> members(List<Attempt> attempts) {
    if (gradebook == null || !exported) {
      return attempts.stream()
          .map(
              attempt ->
                  new Member(
                      attempt.student(),
                      attempt,
                      gradebook == null
                          ? null
                          : gradebook.withId(attempt.student().id()).stream()
                              .findFirst()
                              .orElse(null)))
          .toList();
    }
    List<Match> matches = attempts.stream().map(attempt -> match(attempt, gradebook)).toList();
    IdentityHashMap<Row, Integer> claims = new IdentityHashMap<>();
    matches.forEach(match -> match.rows().forEach(row -> claims.merge(row, 1, Integer::sum)));
    List<Member> members = new ArrayList<>();
    Set<Row> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < attempts.size(); i++) {
      Attempt attempt = attempts.get(i);
      Match match = matches.get(i);
      Student student = attempt.student();
      boolean contested = match.rows().stream().anyMatch(row -> claims.getOrDefault(row, 0) > 1);
      if (match.rows().isEmpty() || contested || (match.rows().size() > 1 && !match.group())) {
        String rows = match.rows().stream().limit(5).map(Row::id).collect(joining(", "));
        String reason =
            rows.isEmpty()
                ? "This submission matches no row of the gradebook"
                : "This submission cannot be tied to one row of the gradebook (it could be "
                    + rows
                    + ")";
        members.add(
            new Member(
                student.flagging(
                    reason
                        + (gradebook.target() == null
                            ? "."
                            : ", so its grade is not in the upload.")),
                attempt,
                null));
        continue;
      }
      for (Row row : match.rows()) {
        taken.add(row);
        Student joined =
            match
                .remarks()
                .apply(student)
                .named(match.group() ? row.id() : student.id(), row.name());
        members.add(
            match.group()
                ? new Member(
                    joined.noting(
                        "This is the work of "
                            + student.name()
                            + ", and every member gets its grade."),
                    new Attempt(joined, "", ""),
                    row)
                : new Member(joined, attempt, row));
      }
    }
    for (Row row : gradebook.rows()) {
      if (!taken.contains(row)) {
        Student absent = new Student(row.id(), row.name(), List.of());
        members.add(
            claims.containsKey(row)
                ? new Member(
                    absent.flagging(
                        "One of the submissions that could not be tied to a row may be this"
                            + " student's."),
                    null,
                    null)
                : new Member(absent, null, row));
      }
    }
    return withDistinctIds(members.stream().map(Join::withHold).toList());
  }

  /** An excused student is graded like any other, and should not take that for their grade. */
  private static Member withHold(Member member) {
    Row row = member.row();
    return row == null || row.hold().isEmpty()
        ? member
        : new Member(
            member
                .student()
                .noting("These points are not entered as a grade, since " + row.hold() + "."),
            member.attempt(),
            row);
  }

  private Match match(Attempt attempt, Gradebook book) {
    if (lms != null && book.target() != null && lms.equals(book.target().lms())) {
      return lms.match(attempt, book);
    }
    List<Row> byId = book.target() == null ? book.withId(attempt.student().id()) : List.of();
    return new Match(
        byId.isEmpty()
            ? Stream.concat(Stream.of(attempt.student().id()), attempt.keys().stream())
                .flatMap(key -> book.withKey(key).stream())
                .distinct()
                .toList()
            : byId,
        false);
  }

  /** Ids from the download and from the gradebook may clash without meaning the same person. */
  private static List<Member> withDistinctIds(List<Member> members) {
    Map<String, Member> byId = new TreeMap<>();
    for (Member member : members) {
      String id = member.student().id();
      for (int n = 2; byId.containsKey(id); n++) {
        id = member.student().id() + "~" + n;
      }
      byId.put(
          id,
          new Member(
              member.student().named(id, member.student().name()), member.attempt(), member.row()));
    }
    return List.copyOf(byId.values());
  }
}
