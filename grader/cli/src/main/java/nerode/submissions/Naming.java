package nerode.submissions;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.format.Decoder;
import nerode.format.Tokens;
import nerode.format.UnreadableException;
import nerode.grading.ProblemNames;
import nerode.grading.Sections;

/** What the name of a file or folder says about its student and its problem. */
final class Naming {
  /** The list or homework number that students put between their name and the problem. */
  private static final Pattern LIST_NUMBER =
      Pattern.compile("(?i)[ _.-]+(?:l|hw|list|lista|homework|sheet)[ _-]?\\d+$");

  /** Only the form in parentheses: in a student's id, -2 may be part of the name. */
  private static final Pattern COPY_NUMBER = Pattern.compile(" ?\\(\\d{1,3}\\)$");

  private static final Pattern SEPARATORS = Pattern.compile("^[ _.-]++|[ _.-]++$");

  /** What follows a problem's id without being anyone's name. */
  private static final Pattern NO_NAME =
      Pattern.compile(
          "(?:[den]fa|regex|re|final|new|old|copy|fixed|answers?|solution|min|v|\\d{1,2}+(?!\\d)|\\.)*+");

  /** What a file's name has before and after the id of its problem, as in ada_q1_final. */
  record Around(String before, Problem problem, String after) {
    /** The student is named first or, failing that, last. Empty if the id stands alone. */
    String owner() {
      return before.isEmpty() ? after : before;
    }

    /** What follows the id, in a form for comparing; empty if it is no name, as _v2 is not. */
    String ending() {
      String ending = Tokens.of(after).key();
      return NO_NAME.matcher(ending).matches() ? "" : ending;
    }
  }

  final ProblemNames problems;
  final boolean oneProblem;

  Naming(Assignment assignment) {
    problems = new ProblemNames(assignment.problems());
    oneProblem = assignment.problems().size() == 1;
  }

  /** Empty unless the name holds exactly one problem. */
  Optional<Around> around(String fileName) {
    List<ProblemNames.Match> matches = problems.inFileName(fileName);
    if (matches.size() != 1) {
      return Optional.empty();
    }
    ProblemNames.Match match = matches.get(0);
    String stem = ProblemNames.stem(fileName);
    String before =
        LIST_NUMBER.matcher("_" + trimmed(stem.substring(0, match.from()))).replaceFirst("");
    String after = COPY_NUMBER.matcher(stem.substring(match.to())).replaceFirst("");
    return Optional.of(new Around(trimmed(before), match.problem(), trimmed(after)));
  }

  /** The student that a whole file or zip is named after, without the number of a second copy. */
  static String owner(String fileName) {
    String stem = ProblemNames.stem(fileName);
    String owner = COPY_NUMBER.matcher(stem).replaceFirst("").strip();
    return owner.isEmpty() ? stem : owner;
  }

  /** Whether a name is an id followed by a separator and more, as ada_notes is for ada. */
  static boolean extendsId(String name, String id) {
    return name.length() > id.length()
        && name.startsWith(id)
        && " _-.".indexOf(name.charAt(id.length())) >= 0;
  }

  /** A folder per problem, as in q1/s01.jff. A folder named 1 is more likely a student. */
  boolean isProblem(String folder) {
    return !Character.isDigit(folder.charAt(0)) && problems.exactly(folder).isPresent();
  }

  /** Whether a file answers problems under their ids. */
  boolean isCombined(Entry file) {
    try {
      return Sections.isCombined(Decoder.decode(file.read(Limits.FILE_BYTES)), problems);
    } catch (IOException | UnreadableException | RuntimeException e) {
      return false;
    }
  }

  /** The first file or folder of a path after a prefix. */
  static String top(String path, String prefix) {
    int slash = path.indexOf('/', prefix.length());
    return path.substring(prefix.length(), slash < 0 ? path.length() : slash);
  }

  private static String trimmed(String text) {
    return SEPARATORS.matcher(text).replaceAll("");
  }
}
