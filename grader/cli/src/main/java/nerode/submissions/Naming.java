package nerode.submissions;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.document.Documents;
import nerode.intake.Extensions;
import nerode.intake.ProblemNames;
import nerode.intake.Sections;
import nerode.intake.Upload;
import nerode.text.Tokens;
import nerode.text.UnreadableException;

/** What one name of a file or folder can say. Which of that it does say depends on the class. */
final class Naming {
  /** Only the form in parentheses: in a student's id, -2 may be part of the name. */
  private static final Pattern COPY_NUMBER = Pattern.compile(" ?\\(\\d{1,3}\\)$");

  private static final Pattern SEPARATORS = Pattern.compile("^[ _.-]++|[ _.-]++$");

  private static final String VERSION_WORDS =
      "[den]fa|regexp?|final|new|old|copy|fixed|draft|late|updated|corrected|revised|resubmit"
          + "|resubmission|answers?|solution|minimal|part|v\\d{1,2}+(?!\\d)";

  private static final Pattern VERSION = Pattern.compile("(?:(?:" + VERSION_WORDS + ")\\d?)++");

  private static final Pattern NO_NAME =
      Pattern.compile("[a-z]|(?:" + VERSION_WORDS + "|re|min|v|\\d{1,2}+(?!\\d)|\\.)*+");

  private static final Pattern OF_STAFF =
      Pattern.compile(
          "(?i)readme|index|notes|roster|gradebook|grades|export|overrides|worksheet|rubric");

  final ProblemNames problems;
  final boolean oneProblem;

  Naming(Assignment assignment) {
    problems = new ProblemNames(assignment.problems());
    oneProblem = assignment.problems().size() == 1;
  }

  /** A file's name without its extensions, and without the number of a second copy. */
  static String stem(String fileName) {
    String stem = Extensions.stem(fileName);
    String first = COPY_NUMBER.matcher(stem).replaceFirst("").strip();
    return first.isEmpty() ? stem : first;
  }

  /** The ways to cut a name at a problem, from left to right. */
  List<Cut> cuts(String stem) {
    return problems.places(stem).stream().map(match -> Cut.at(stem, match)).toList();
  }

  /** The ways to cut it at a number that stands alone, as in ada_3 for q3. */
  List<Cut> cutsAtNumbers(String stem) {
    return Pattern.compile("(?<![^ _.-])\\d{1,2}[a-zA-Z]?(?![^ _.-])")
        .matcher(stem)
        .results()
        .flatMap(
            number ->
                problems
                    .byNumber(number.group())
                    .map(problem -> new ProblemNames.Match(problem, number.start(), number.end()))
                    .stream())
        .map(match -> Cut.at(stem, match))
        .toList();
  }

  /** Whether a text says only which version or kind of answer this is, as final and v2 do. */
  static boolean isVersion(String text) {
    return VERSION.matcher(key(text)).matches();
  }

  /** Whether a text is empty, a version, or too slight to tell one person from another. */
  static boolean isNoName(String text) {
    return NO_NAME.matcher(key(text)).matches();
  }

  /** Whether a file is named like one that staff keep beside the submissions. */
  static boolean isOfStaff(String path) {
    return OF_STAFF.matcher(stem(Upload.name(path))).matches();
  }

  /** A name without its case and punctuation. */
  static String key(String name) {
    return Tokens.of(Unpacker.composed(name)).key();
  }

  /** What p1 and p12 have in common. */
  static String shape(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("\\d+", "0");
  }

  /** Whether a name is an id followed by a separator and more, as ada_notes is for ada. */
  static boolean extendsId(String name, String id) {
    return name.length() > id.length() && name.startsWith(id) && isSeparator(name, id.length());
  }

  static boolean isSeparator(String name, int at) {
    return " _-.".indexOf(name.charAt(at)) >= 0;
  }

  /** The problems that a file answers under their ids or, if it is a zip, by its files' names. */
  List<Problem> answeredInside(Entry file) {
    try {
      return file.isNamedZip()
          ? Unpacker.unpack(List.of(file.labelled(""))).stream()
              .flatMap(inner -> problems.ofPath(inner.label()).stream())
              .toList()
          : Sections.answered(Documents.text(file.read(Limits.FILE_BYTES)), problems);
    } catch (IOException | UnreadableException | RuntimeException e) {
      return List.of(); // Grading reports the file.
    }
  }

  /** The first file or folder of a path after a prefix. */
  static String top(String path, String prefix) {
    int slash = path.indexOf('/', prefix.length());
    return path.substring(prefix.length(), slash < 0 ? path.length() : slash);
  }

  static String trimmed(String text) {
    return SEPARATORS.matcher(text).replaceAll("");
  }
}
