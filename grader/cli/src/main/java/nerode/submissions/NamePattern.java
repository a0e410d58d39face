package nerode.submissions;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.assignment.Problem;
import nerode.intake.Extensions;
import nerode.text.Text;
import nerode.text.Tokens;

/** What {@code --names} says, as in "cs301_{problem}_{student}" or "{problem}/{student}". */
final class NamePattern {
  private static final Pattern PIECE = Pattern.compile("\\{[^{}]*\\}|\\*|[^{*]+|\\{");

  private final String text;
  private final Naming naming;

  /** What must stand before and after the problem; with no problem, the first is all. */
  private final List<Pattern> sides = new ArrayList<>();

  NamePattern(String text, Naming naming) {
    this.text = text;
    this.naming = naming;
    StringBuilder side = new StringBuilder();
    String plain = Extensions.stem(text.replace('\\', '/').replaceFirst("(\\.\\*|/)$", ""));
    for (MatchResult match : PIECE.matcher(plain).results().toList()) {
      String piece = match.group();
      if (piece.equals("{problem}") && sides.isEmpty()) {
        sides.add(Pattern.compile(side.toString(), Pattern.CASE_INSENSITIVE));
        side.setLength(0);
      } else if (piece.equals("{student}")) {
        side.append("([^/]+)");
      } else if (piece.equals("{problem}") || piece.equals("*")) {
        side.append("[^/]*?");
      } else if (piece.startsWith("{")) {
        throw new UsageException(
            "--names knows {student}, {problem} and *, but not " + Text.quote(piece));
      } else {
        side.append(Pattern.quote(piece));
      }
    }
    sides.add(Pattern.compile(side + "(?=/|$)", Pattern.CASE_INSENSITIVE));
    if (!plain.contains("{student}")) {
      throw new UsageException("--names needs {student}, as in --names \"{student}_{problem}\"");
    }
  }

  /** Empty if the path does not fit. */
  Optional<Claim> claim(Entry file) {
    String folder = file.path().substring(0, file.path().length() - file.name().length());
    String stem = Naming.stem(file.name());
    if (text.endsWith("/") && folder.isEmpty()) {
      return Optional.empty();
    }
    String unversioned = stem.replaceFirst("[ _.-]+[^ _.-]+$", "");
    return claim(file, folder + stem)
        .or(
            () ->
                Naming.isNoName(stem.substring(unversioned.length()))
                    ? claim(file, folder + unversioned)
                    : Optional.empty());
  }

  private Optional<Claim> claim(Entry file, String path) {
    if (sides.size() == 1) {
      Matcher whole = sides.get(0).matcher(path);
      return whole.lookingAt()
          ? Optional.of(claim(file, groups(whole), "", whole.end() < path.length(), whole.end()))
          : Optional.empty();
    }
    List<Claim> found = new ArrayList<>();
    List<Tokens.Token> tokens = Tokens.of(path).list();
    for (int first = 0; first < tokens.size(); first++) {
      Matcher before = sides.get(0).matcher(path).region(0, tokens.get(first).from());
      // The longest id first, so that q1_a goes before q1.
      for (int last = before.matches() ? Math.min(tokens.size(), first + 12) - 1 : -1;
          last >= first;
          last--) {
        int to = tokens.get(last).to();
        String written = path.substring(tokens.get(first).from(), to);
        Matcher after = sides.get(1).matcher(path).region(to, path.length());
        Optional<Problem> problem =
            written.contains("/") || !after.lookingAt()
                ? Optional.empty()
                : naming.problems.exactly(written).or(() -> naming.problems.byNumber(written));
        if (problem.isPresent()) {
          List<String> parts = new ArrayList<>(groups(before));
          parts.addAll(groups(after));
          found.add(claim(file, parts, problem.get().id(), false, after.end()));
          break;
        }
      }
    }
    List<String> students = found.stream().map(Claim::student).distinct().toList();
    return found.stream()
        .findFirst()
        .map(
            claim ->
                students.size() == 1
                    ? claim
                    : claim.doubting(
                        file.path() + " fits --names for each of " + Text.some(students) + "."));
  }

  private Claim claim(Entry file, List<String> parts, String problem, boolean isFolder, int end) {
    String student = parts.stream().distinct().collect(joining("_"));
    if (isFolder) {
      return new Claim(file.at(file.path().substring(end + 1)), student, text);
    }
    return new Claim(file.labelled(problem), student, text);
  }

  private static List<String> groups(Matcher match) {
    return IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group).toList();
  }

  /** The folders around the class: those below which most files, and then most students, fit. */
  String wrapper(List<Entry> files) {
    String best = "";
    long[] most = {-1, -1};
    for (String prefix = ""; ; ) {
      List<Entry> below = Wrapper.below(files, prefix);
      List<Claim> claims = below.stream().flatMap(file -> claim(file).stream()).toList();
      long students = claims.stream().map(Claim::student).distinct().count();
      if (Arrays.compare(new long[] {claims.size(), students}, most) > 0) {
        best = prefix;
        most = new long[] {claims.size(), students};
      }
      Set<String> folders = Wrapper.folders(below, List.of(), "");
      if (folders.size() != 1
          || (students > 1)
          || (students == 1 && namesProblems(below, folders))) {
        return best;
      }
      prefix += folders.iterator().next() + "/";
    }
  }

  /** Whether the one folder is a student's, since it holds a file named after a problem alone. */
  private boolean namesProblems(List<Entry> files, Set<String> folder) {
    return Wrapper.below(files, folder.iterator().next() + "/").stream()
        .anyMatch(file -> naming.problems.exactly(Naming.stem(file.path())).isPresent());
  }

  @Override
  public String toString() {
    return text;
  }
}
