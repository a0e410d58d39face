package nerode.lms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.gradebook.Attempt;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Gradebook.Row;
import nerode.gradebook.Key;
import nerode.gradebook.Lookup;
import nerode.gradebook.Status;
import nerode.submissions.Entry;
import nerode.submissions.Student;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds the students of the folders and files that staff put into an LMS's download, such as work
 * that came by mail.
 *
 * @param export null if there is none, and only those who handed in are known
 */
record AddedByHand(List<Member> members, @Nullable Gradebook export, String lms) {
  /** All members, with each addition given to its student or standing alone. */
  List<Member> join(List<Student> added) {
    if (added.isEmpty()) {
      return members;
    }
    Map<Row, Integer> places = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i++) {
      Student student = members.get(i).student();
      Row row =
          export != null
              ? members.get(i).row()
              : new Row(
                  student.id(),
                  student.name(),
                  List.of(new Key(Key.Kind.UNKNOWN, student.id())),
                  Status.NONE,
                  List.of());
      if (row != null) {
        places.put(row, i);
      }
    }
    Gradebook book = export != null ? export : Gradebook.of(List.copyOf(places.keySet()), null);
    List<Attempt> attempts = added.stream().map(student -> new Attempt(student, "", "")).toList();
    List<Member> all = new ArrayList<>(members);
    for (Attempt attempt : attempts) {
      Student student = attempt.student();
      // Each by itself, since they were not named by one rule.
      Lookup lookup = new Lookup(book, List.of(attempt));
      List<Row> rows = lookup.of(attempt).rows();
      Integer place = rows.size() == 1 ? places.get(rows.get(0)) : null;
      if (place != null) {
        all.set(place, receiving(all.get(place), student));
      } else {
        all.add(new Member(student.flagging(whyAlone(rows)), null, null, true));
      }
      int own = place != null ? place : all.size() - 1;
      for (Entry file : student.files()) {
        for (Row row : lookup.namedIn(file)) {
          Integer other = places.get(row);
          if (other != null && !rows.contains(row)) {
            String doubt =
                file.name()
                    + " was added by hand under "
                    + Text.quote(student.id())
                    + ", but is named like "
                    + row.name()
                    + ".";
            Stream.of(own, other)
                .forEach(i -> all.set(i, all.get(i).with(all.get(i).student().flagging(doubt))));
          }
        }
      }
    }
    return all;
  }

  private static Member receiving(Member member, Student added) {
    Student student = member.student();
    if (student.files().isEmpty()) {
      return member.with(
          student
              .adding(added.files())
              .flagging(added.review())
              .noting("This work was added to the download by hand, as " + added.id() + "."));
    }
    List<Entry> files =
        added.files().stream()
            .map(
                file ->
                    new Entry(
                        added.id() + "/" + file.path(), file.label(), file.size(), file.opener()))
            .toList();
    return member.with(
        student
            .adding(files)
            .flagging(added.review())
            .flagging(
                "This student has a submission, and also work that was added by hand as "
                    + Text.quote(added.id())
                    + ". The files of both were graded together."));
  }

  private String whyAlone(List<Row> rows) {
    return export == null
        ? "This was added to the download by hand, and has no "
            + lms
            + " id. With --gradebook it joins the student of that id, login or name."
        : Join.untied(
            rows,
            "It was added to the download by hand; name it after the student's id, login or full"
                + " name.",
            export);
  }
}
