package nerode.lms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.gradebook.Attempt;
import nerode.gradebook.ColumnChoice;
import nerode.gradebook.Grade;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Lms;
import nerode.gradebook.Names;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.text.Decoder;
import nerode.text.Text;

/**
 * Moodle: a folder {@code name_participantId_assignsubmission_plugin} for each student or group.
 */
final class Moodle implements Lms {
  private static final Pattern PATH =
      Pattern.compile("(?:.*?/)??([^/]*?)(?:_(\\d+))?_+assignsubmission_([a-z]+)_?/?(.*)");

  @Override
  public String name() {
    return "Moodle";
  }

  @Override
  public boolean claims(String path) {
    return path.contains("_assignsubmission_");
  }

  @Override
  public List<Attempt> attempts(List<Entry> files, Set<String> knownIds, Consumer<Entry> strays) {
    Map<String, Student> students = new TreeMap<>();
    for (Entry file : files) {
      Matcher path = PATH.matcher(file.path());
      if (!path.matches() || path.group(4).isEmpty()) {
        strays.accept(file);
        continue;
      }
      String id = path.group(2) != null ? path.group(2) : path.group(1);
      boolean typed = path.group(3).equals("onlinetext") && path.group(4).endsWith(".html");
      // Two unzipped downloads side by side are two attempts.
      String key = file.path().substring(0, path.start(1)) + path.group(1) + "_" + id;
      Entry own = typed ? TextBox.of(file, false) : file.at(path.group(4));
      students.merge(
          key,
          new Student(id, path.group(1), List.of(own)),
          (old, more) -> old.adding(more.files()));
    }
    return students.values().stream()
        .map(student -> new Attempt(student, "", student.name()))
        .toList();
  }

  @Override
  public Optional<Gradebook> gradebook(Sheet whole, ColumnChoice choice) {
    return Worksheet.read(whole, choice, this);
  }

  /** A group's id may equal some participant's, so the name has to agree as well. */
  @Override
  public Gradebook.Match match(Attempt attempt, Gradebook gradebook) {
    String name = attempt.address();
    List<Gradebook.Row> byId = gradebook.withId(attempt.student().id());
    if (byId.size() == 1 && Names.parts(byId.get(0).name()).equals(Names.parts(name))) {
      return new Gradebook.Match(byId);
    }
    return group(name, gradebook, Moodle::folderName)
        .or(() -> group(name.replace("amp;", ""), gradebook, Names::runTogether))
        .orElseGet(
            () -> new Gradebook.Match(byId.stream().filter(row -> isOf(name, row)).toList()));
  }

  /** A group's name as it stands in the download: escaped for HTML, then made safe for a file. */
  private static String folderName(String group) {
    return group
        .replace("&", "amp;")
        .replace("<", "lt;")
        .replace(">", "gt;")
        .replaceAll("[\"`|':\\\\/]", "")
        .replaceAll("[_\\s]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** Groups may share a name, and then the status tells whose the one folder is. */
  private static Optional<Gradebook.Match> group(
      String folder, Gradebook gradebook, UnaryOperator<String> spelling) {
    String wanted = spelling.apply(folder);
    Predicate<String> fits = group -> !wanted.isEmpty() && spelling.apply(group).equals(wanted);
    List<Gradebook.Row> named =
        gradebook.rows().stream()
            .filter(row -> row.status().groups().stream().anyMatch(fits))
            .toList();
    List<Gradebook.Row> sent =
        named.stream().filter(row -> !row.status().submission().isEmpty()).toList();
    List<Gradebook.Row> members = sent.isEmpty() ? named : sent;
    long groups =
        members.stream()
            .flatMap(row -> row.status().groups().stream())
            .filter(fits)
            .distinct()
            .count();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(new Gradebook.Match(members, groups == 1, "", named));
  }

  /**
   * Older releases put the group's name before each member's; newer ones have the group's alone.
   * Under blind marking the download and the worksheet each have their own word for "participant".
   */
  private static boolean isOf(String folder, Gradebook.Row row) {
    List<String> name = Names.parts(folder);
    List<String> own = Names.parts(row.name());
    String identifier = row.cells().get(0).strip();
    boolean mayBeGroup =
        !row.status().groups().isEmpty() || name.contains("team") || name.contains("group");
    return (!own.isEmpty() && name.containsAll(own))
        || Names.runTogether(folder + row.id()).equals(Names.runTogether(identifier))
        || (!mayBeGroup && (row.name().equals(identifier) || !Collections.disjoint(name, own)));
  }

  @Override
  public boolean isOfOnePerson(Attempt attempt, Gradebook gradebook) {
    return attempt.student().id().matches("\\d+")
        && gradebook.withId(attempt.student().id()).isEmpty()
        && gradebook.withName(attempt.address()).isEmpty()
        && gradebook.rows().stream().allMatch(row -> row.status().groups().isEmpty());
  }

  @Override
  public boolean exportsPlainComments() {
    return true;
  }

  /** Releases differ on whether a number means a group or a participant, so groups get no file. */
  @Override
  public List<Entry> feedback(Attempt attempt, Grade grade) {
    String name = attempt.address().replaceAll("[_/\\\\]|^[.~]++", " ").strip();
    String id = attempt.student().id();
    // Releases before 4.1 need the last underscore, and later ones allow it.
    String folder = (name.isEmpty() ? "Student" : name) + "_" + id + "_assignsubmission_file_";
    return attempt.address().isEmpty() || !id.matches("\\d+")
        ? List.of()
        : List.of(grade.page().at(folder + "/feedback.html"));
  }

  /** A folder that fits no participant may be a group's, whose number is someone else's. */
  @Override
  public boolean mayMisrouteStrangers() {
    return true;
  }

  @Override
  public List<String> uploadAdvice(Gradebook.Target target, List<Gradebook.Row> zeros) {
    Sheet.Dialect dialect = target.dialect();
    List<String> advice = new ArrayList<>();
    if (dialect.encoding() != Decoder.Encoding.UTF_8) {
      advice.add("When Moodle asks for the encoding, choose " + dialect.charset() + ".");
    }
    if (dialect.separator() != ',') {
      String separator = dialect.separator() == '\t' ? "tab" : "\"" + dialect.separator() + "\"";
      advice.add("When Moodle asks for the separator, choose " + separator + ".");
    }
    // The importer compares with PHP's ==, under which the missing grade of such a row equals 0.
    List<String> skipped =
        zeros.stream()
            .filter(row -> !row.status().graded().isEmpty())
            .filter(row -> row.cells().get(target.gradeColumn()).isBlank())
            .map(Gradebook.Row::name)
            .toList();
    if (!skipped.isEmpty()) {
      advice.add(
          "Warning: Moodle will skip the 0 of "
              + Text.some(skipped)
              + ", as it does wherever staff have commented but given no grade. Enter the 0 by"
              + " hand.");
    }
    return advice;
  }

  @Override
  public String exportAdvice() {
    return "the CSV from the assignment's \"Download grading worksheet\"";
  }

  @Override
  public String gradesStep() {
    return "In Moodle's list of submissions, choose \"Upload grading worksheet\", tick \"Allow"
        + " updating records\" and upload";
  }

  @Override
  public String feedbackStep() {
    return "After that, choose \"Upload multiple feedback files in a zip\" and upload";
  }
}
