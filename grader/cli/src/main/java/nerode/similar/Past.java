package nerode.similar;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.intake.Extensions;
import nerode.intake.ProblemNames;
import nerode.intake.Upload;
import nerode.lms.Course;
import nerode.lms.Systems;
import nerode.submissions.Disk;
import nerode.submissions.Download;
import nerode.submissions.Downloads;
import nerode.submissions.Entry;
import nerode.submissions.Stray;
import nerode.submissions.Student;
import nerode.submissions.Unpacker;
import nerode.submissions.UsageException;
import nerode.text.FileTypes;
import nerode.text.Text;

/**
 * What {@code --past} names.
 *
 * @param starters the positions in the course's own starter files, which are nobody's
 * @param summary how each path was read, for the terminal
 */
public record Past(List<Drawn> drawings, Set<Point> starters, List<String> summary) {
  private static final Pattern STARTER =
      Pattern.compile("(?i)starter|template|skeleton|handout|\\bgiven\\b");

  public static Past read(Assignment assignment, List<Path> paths, Downloads opened) {
    Past past = new Past(new ArrayList<>(), new HashSet<>(), new ArrayList<>());
    Set<String> terms = new HashSet<>();
    for (Path path : paths) {
      boolean single = Files.isRegularFile(path) && !FileTypes.isZip(Disk.read(path, 1 << 16));
      List<Download> downloads = single ? List.of() : opened.open(path, Systems::claim);
      List<Entry> starters =
          new ArrayList<>(
              single
                  ? List.of(Entry.of(Disk.name(path), Disk.read(path, Limits.FILE_BYTES)))
                  : List.of());
      String name =
          downloads.isEmpty() ? "" : Extensions.stem(Disk.name(path.toAbsolutePath().normalize()));
      String term = terms.add(name) ? name : name + "~" + terms.size();
      terms.add(term);
      int students = 0;
      for (Student student :
          single ? List.<Student>of() : students(assignment, downloads, starters)) {
        // A folder whose files name no student is taken for one student, who has the folder's name.
        if (STARTER.matcher(name + " " + student.id()).find()
            || downloads.stream().anyMatch(download -> download.name().equals(student.id()))) {
          starters.addAll(student.files());
        } else {
          past.add(
              assignment,
              student.named(term + "/" + student.id(), student.name() + " (" + term + ")"));
          students++;
        }
      }
      List<Machine> machines =
          Unpacker.unpack(starters).stream()
              .flatMap(file -> Drawn.machine(file, assignment.problems().get(0)).stream())
              .toList();
      machines.forEach(machine -> past.starters.addAll(Drawn.places(machine)));
      past.summary.add(
          "--past "
              + path
              + " was read as "
              + Text.count(students, "earlier student")
              + " and "
              + Text.count(machines.size(), "starter file")
              + ".");
    }
    return past;
  }

  /**
   * Another term's problems may have other names, so failing all else each folder or file is one
   * student's.
   */
  private static List<Student> students(
      Assignment assignment, List<Download> downloads, List<Entry> starters) {
    try {
      Course course = new Course(assignment, downloads, new Course.Options(null, null, null, null));
      List<Student> students = new ArrayList<>(course.students());
      ProblemNames names = new ProblemNames(assignment.problems());
      for (Stray stray : course.strays()) {
        if (names.exactly(Extensions.stem(stray.file().name())).isPresent()) {
          starters.add(stray.file());
        } else {
          students.add(new Student(stray.path(), stray.path(), List.of(stray.file())));
        }
      }
      return students;
    } catch (UsageException e) {
      return downloads.stream()
          .flatMap(download -> download.files().stream())
          .collect(
              Collectors.groupingBy(
                  file -> Text.split(file.path(), '/').get(0), TreeMap::new, Collectors.toList()))
          .entrySet()
          .stream()
          .map(own -> new Student(own.getKey(), own.getKey(), own.getValue()))
          .toList();
    }
  }

  private void add(Assignment assignment, Student student) {
    ProblemNames names = new ProblemNames(assignment.problems());
    for (Upload file : Unpacker.unpack(student.files())) {
      List<Problem> named = names.of(file);
      List<Point> places =
          Drawn.isFromAnEditor(file)
              ? Drawn.places(Drawn.machine(file, assignment.problems().get(0)).orElse(null))
              : List.of();
      if (places.size() > 1) {
        drawings.add(
            new Drawn(student, true, named.size() == 1 ? named.get(0) : null, file.path(), places));
      }
    }
  }
}
