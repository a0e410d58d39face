package nerode.lms;

import java.util.ArrayList;
import java.util.List;
import nerode.gradebook.Grade;
import nerode.gradebook.Gradebook;
import nerode.submissions.PlainLayout;
import nerode.text.Text;

/** The one rule of {@code --missing zero}: no 0 for anyone who may have handed something in. */
final class Zeros {
  private final Gradebook.Target target;

  /** Why nobody can be called absent; empty if that is not so. */
  private final String blanket;

  /** {@code grades} has one for each of the course's members. */
  Zeros(Course course, Gradebook.Target target, List<Grade> grades) {
    this.target = target;
    List<String> groups = new ArrayList<>();
    List<String> unmatched = new ArrayList<>();
    for (int i = 0; i < grades.size(); i++) {
      Member member = course.members.get(i);
      if (target.lms().equals(course.lms)
          && member.attempt() != null
          && member.row() != null
          && target.lms().mayHideGroup(member.attempt(), member.row())) {
        groups.add(member.student().name());
      } else if (member.anyones() && !grades.get(i).settled()) {
        unmatched.add(member.student().name());
      }
    }
    course.strays().stream()
        .filter(stray -> !PlainLayout.isOfStaff(stray))
        .forEach(stray -> unmatched.add(stray.path()));
    if (!groups.isEmpty()) {
      blanket =
          "the files of "
              + Text.some(groups)
              + " may be group work, and a 0 for one member could replace the whole group's grade";
    } else {
      blanket =
          unmatched.isEmpty()
              ? ""
              : "work on the review list may be theirs (" + Text.some(unmatched) + ")";
    }
  }

  /** Why a student with no files gets no 0; empty if they may. */
  String objection(Member member, Gradebook.Row row, Grade grade) {

    if (!row.status().submission().isEmpty()) {
      return target.lms().name() + " shows a submission or an earlier attempt";

    } else if (!member.student().review().isEmpty() && !grade.settled()) {
      return "a submission on the review list may be theirs";
    }
    return blanket;
  }
}
