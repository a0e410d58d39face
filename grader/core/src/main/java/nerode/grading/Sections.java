package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.format.Latex;
import nerode.format.Text;
import nerode.format.UnreadableException;
import nerode.format.Yaml;
import nerode.format.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file that answers several problems at its headings: "q1:", "Problem 1.", "## q1", or the
 * keys of a JSON object. Each part is then read as if it were a file, so one broken answer does not
 * cost the others.
 */
public final class Sections {
  private static final Pattern HEADING =
      Pattern.compile(
          "(#{1,6} *+|//"
              + " *+|\\*\\*)?[\"'“‘(]?([^\\s:\"'“‘(){}\\[\\]|*,;=][^:\"'”’(){}\\[\\]|*,;=]{0,70}?(?:\\([a-z]\\))?)[\"'”’]?(\\*\\*)?"
              + " ?(:(?:\\*\\*)?|\\)|\\.(?= |$)|$)");
  private static final Pattern WRAPPER = Pattern.compile("(?i)(?:answers|problems|solutions): *+");
  private static final Pattern OTHER_KEY = Pattern.compile("([\\w-]{1,40}+):.*+");
  private static final List<String> ABOUT =
      List.of("name", "student", "id", "author", "title", "date", "email", "course");
  private static final int MOST_SECTIONS = 200;

  /**
   * One part.
   *
   * @param problem null if its heading names none
   * @param text with blank lines in place of all that came before, so that line numbers hold
   */
  record Section(@Nullable Problem problem, int line, String text) {}

  /** A heading on the line at an index, whose answer starts at {@code end}. */
  private record Heading(@Nullable Problem problem, int index, int end) {}

  private Sections() {}

  /** Whether a text answers problems under their ids. */
  public static boolean isCombined(String text, ProblemNames names) {
    return !of(text, names, null).isEmpty();
  }

  /** The parts; none if the file is one answer. {@code own} is the problem it is named after. */
  static List<Section> of(String text, ProblemNames names, @Nullable Problem own) {
    String start = text.stripLeading();
    if (start.isEmpty() || start.startsWith("<")) {
      return List.of();
    }
    if (Latex.isDocument(text)) {
      return LatexSections.of(text, names, own);
    }
    List<Section> sections =
        start.startsWith("{") ? ofJson(text, names) : ofLines(text, names, own == null);
    // The file q2.txt is the answer to q2, whatever its lines look like, unless it says otherwise.
    boolean believed =
        sections.stream()
            .anyMatch(
                section ->
                    section.problem() != null && (own == null || own.equals(section.problem())));
    if (believed || own == null) {
      return believed ? sections : List.of();
    }
    // Still, what looks like another problem's answer must not pass unnoticed.
    List<String> lines = Text.split(text, '\n');
    List<Section> doubts =
        sections.stream()
            .filter(
                section ->
                    section.problem() != null
                        && Character.isLetter(lines.get(section.line() - 1).concat(" ").charAt(0)))
            .map(section -> new Section(null, section.line(), ""))
            .toList();
    return doubts.isEmpty()
        ? doubts
        : Stream.concat(Stream.of(new Section(own, 1, text)), doubts.stream()).toList();
  }

  private static List<Section> ofJson(String text, ProblemNames names) {
    List<Section> sections = new ArrayList<>();
    try {
      // Tabs would shift the offsets, and mean nothing in JSON.
      String source = text.replace('\t', ' ');
      YamlNode.Mapping root = Yaml.parse(source).asMapping();
      for (YamlNode.Entry entry : root.optional("answers").orElse(root).asMapping().entries()) {
        Limits.check(sections.size(), MOST_SECTIONS, "parts");
        YamlNode.Span span = entry.value().span();
        String value =
            entry.value() instanceof YamlNode.Scalar scalar
                ? scalar.text()
                : source.substring(
                    source.offsetByCodePoints(0, span.start()),
                    source.offsetByCodePoints(0, span.end()));
        if (!entry.is(ABOUT)) {
          sections.add(
              new Section(
                  names.exactly(entry.name()).orElse(null),
                  span.line(),
                  "\n".repeat(span.line() - 1) + value));
        }
      }
    } catch (UnreadableException e) {
      return List.of(); // Whoever reads the file as a whole reports this.
    }
    return sections;
  }

  private static List<Section> ofLines(String text, ProblemNames names, boolean unnamed) {
    List<String> lines = unwrapped(Text.split(text, '\n'));
    boolean loose = unnamed && names.problems.size() > 1;
    List<Heading> headings = headings(lines, names, "", loose);
    if (headings.isEmpty() && loose) {
      headings = headings(lines, names, "q", true);
    }
    Limits.check(headings.size(), MOST_SECTIONS, "parts");
    List<Section> sections = new ArrayList<>();
    for (int h = 0; h < headings.size(); h++) {
      Heading heading = headings.get(h);
      String rest = lines.get(heading.index()).substring(heading.end()).strip();
      List<String> body =
          lines.subList(
              heading.index() + 1,
              h + 1 < headings.size() ? headings.get(h + 1).index() : lines.size());
      // In "# q1: ends in b" with more below it, the rest of the line is a title.
      if (Text.containsAny(lines.get(heading.index()).substring(0, 1), "#/")
          && !body.stream().allMatch(String::isBlank)) {
        rest = "";
      }
      sections.add(
          new Section(
              heading.problem(),
              heading.index() + 1,
              "\n".repeat(heading.index()) + answer(rest, body)));
    }
    List<String> above = headings.isEmpty() ? List.of() : lines.subList(0, headings.get(0).index());
    // A lone comment such as "# q1" in the midst of an answer is no heading.
    if (!unnamed
        && headings.size() == 1
        && lines.get(headings.get(0).index()).matches("(#|//).*")
        && above.stream().anyMatch(Sections::isContent)) {
      return List.of();
    }
    // A name or a title may stand above the first heading, but so may an answer that lacks its own.
    IntStream.range(0, above.size())
        .filter(
            i ->
                isContent(above.get(i))
                    && (Text.containsAny(above.get(i), "*|+∪→>{")
                        || above.get(i).strip().length() <= 3))
        .findFirst()
        .ifPresent(i -> sections.add(new Section(null, i + 1, "")));
    return sections;
  }

  private static boolean isContent(String line) {
    return !line.isBlank() && Stream.of("#", "//", "---", "**", "```").noneMatch(line::startsWith);
  }

  /** Takes off the indentation below a key such as "answers:". */
  private static List<String> unwrapped(List<String> lines) {
    for (int i = 0; i + 1 < lines.size(); i++) {
      if (WRAPPER.matcher(lines.get(i)).matches()) {
        List<String> result = new ArrayList<>(Collections.nCopies(i + 1, ""));
        result.addAll(dedented(lines.subList(i + 1, lines.size())));
        return result;
      }
    }
    return lines;
  }

  /**
   * With {@code prefix} "q", a bare "2." is the heading of q2. If {@code loose}, an id needs no
   * colon.
   */
  private static List<Heading> headings(
      List<String> lines, ProblemNames names, String prefix, boolean loose) {
    List<Heading> headings = new ArrayList<>();
    boolean yamlStyle = false;
    for (int i = 0; i < lines.size() && headings.size() <= MOST_SECTIONS; i++) {
      String line = lines.get(i);
      Matcher heading = HEADING.matcher(line);
      Optional<Problem> problem = Optional.empty();
      if (heading.lookingAt() && !heading.group(2).isBlank()) {
        String title = requireNonNull(heading.group(2)).strip();
        boolean bare = heading.group(1) == null && heading.group(4).isEmpty();
        // Alone on a line, "3" is an answer, and "q1" or "p q1" may be a row or a block of states.
        boolean plausible =
            !bare
                || title.indexOf(' ') > 2
                || (loose
                    && !title.contains(" ")
                    && !Character.isDigit(title.charAt(0))
                    && (i == 0 || lines.get(i - 1).isBlank()));
        problem = plausible ? names.exactly(prefix + title) : problem;
      }
      Matcher other = OTHER_KEY.matcher(line);
      if (problem.isPresent()) {
        headings.add(new Heading(problem.get(), i, heading.end()));
        String next = i + 1 < lines.size() ? lines.get(i + 1) : "";
        String rest = line.substring(heading.end());
        yamlStyle =
            heading.group(1) == null
                && (next.startsWith(" ")
                    || next.startsWith("\t")
                    || (!rest.isBlank() && !rest.contains(":")));
      } else if (other.matches()
          && (yamlStyle
              || (headings.isEmpty()
                  && line.chars().limit(other.end(1)).anyMatch(Character::isDigit)))) {
        if (ABOUT.contains(requireNonNull(other.group(1)).toLowerCase(Locale.ROOT))) {
          lines.set(i, "");
        } else {
          headings.add(new Heading(null, i, line.length()));
        }
      }
    }
    return headings;
  }

  /** The text after a heading, without YAML's quotes or block marker and without code fences. */
  private static String answer(String rest, List<String> body) {
    List<String> lines = new ArrayList<>(dedented(body));
    lines.replaceAll(
        line -> line.startsWith("```") || line.equals("---") || line.equals("...") ? "" : line);
    String first =
        rest.matches("[|>][+-]?|#.*") && !lines.stream().allMatch(String::isBlank) ? "" : rest;
    if (Text.straighten(rest).startsWith("\"") || Text.straighten(rest).startsWith("'")) {
      try {
        first = Yaml.parse(rest).asText();
        first = first.isEmpty() ? "\"\"" : first;
      } catch (UnreadableException e) {
        first = rest; // Not one YAML string, but perhaps a list of quoted words.
      }
    }
    return first + "\n" + String.join("\n", lines);
  }

  private static List<String> dedented(List<String> given) {
    // Where tabs and spaces are mixed, a tab stands for the next level of indentation.
    int spaces =
        given.stream()
            .filter(line -> line.startsWith(" "))
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    List<String> lines =
        spaces == 0
            ? given
            : given.stream()
                .map(
                    line -> {
                      int tabs = (int) line.chars().takeWhile(c -> c == '\t').count();
                      return " ".repeat(tabs * (spaces < 4 ? 4 : 8)) + line.substring(tabs);
                    })
                .toList();
    int indent =
        lines.stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    return lines.stream()
        .map(line -> line.isBlank() || line.startsWith("#") ? line.strip() : line.substring(indent))
        .toList();
  }
}
