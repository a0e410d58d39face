package nerode.intake;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.exercise.Input;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file that answers several problems at its headings: "q1:", "Problem 1.", "## q1", or the
 * keys of a JSON object. Each part is then read as if it were a file, so one broken answer does not
 * cost the others.
 */
public final class Sections {
  static final List<String> ABOUT =
      List.of("name", "student", "id", "author", "title", "date", "email", "course");

  /**
   * One part.
   *
   * @param problem null if its heading names none
   * @param text with blank lines in place of all that came before, so that line numbers hold
   */
  record Section(@Nullable Problem problem, int line, String text) {}

  private Sections() {}

  /** The problems that a text answers under their ids. */
  public static List<Problem> answered(String text, ProblemNames names) {
    List<Problem> problems = new ArrayList<>();
    for (Section section : of(text, names, null)) {
      if (section.problem() != null) {
        problems.add(section.problem());
      }
    }
    return problems;
  }

  /** The parts; none if the file is one answer. {@code own} is the problem it is named after. */
  static List<Section> of(String text, ProblemNames names, @Nullable Problem own) {
    String start = text.stripLeading();
    if (start.isEmpty() || start.startsWith("<")) {
      return List.of();
    }
    if (Latex.isDocument(text) || text.contains("\\item")) {
      boolean structured =
          text.contains("\\section")
              || text.contains("\\item")
              || text.contains("\\begin{document}")
              || text.contains("\\documentclass");
      List<Section> parts =
          structured
              ? List.of()
              : ofLines(text.replaceAll("(?im)^% *+nerode: *+(.*+)$", "$1:"), names, own);
      return parts.stream().anyMatch(part -> part.problem() != null)
          ? parts
          : LatexSections.of(text, names, own);
    }
    List<Section> sections =
        start.startsWith("{") ? ofJson(text, names) : ofLines(text, names, own);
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
        Limits.check(sections.size(), Limits.PARTS, "parts");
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

  private static List<Section> ofLines(String text, ProblemNames names, @Nullable Problem own) {
    boolean unnamed = own == null;
    List<String> lines = Indentation.unwrapped(Text.split(text, '\n'));
    boolean loose = unnamed && names.all().size() > 1;
    List<Heading> headings = Heading.findAll(lines, names, "", loose);
    // No regex starts like "2. ", so there that is a heading even in a file of its own.
    if (headings.isEmpty()
        && (loose || (own != null && own.exercise().input().type() == Input.Type.REGEX))) {
      headings = Heading.findAll(lines, names, "q", loose);
    }
    Limits.check(headings.size(), Limits.PARTS, "parts");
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
              styles(lines, headings.get(0).index())
                  + "\n".repeat(heading.index() - headings.get(0).index())
                  + answer(rest, body)));
    }
    List<String> above = headings.isEmpty() ? List.of() : lines.subList(0, headings.get(0).index());
    // A lone comment such as "# q1" in the midst of an answer is no heading.
    if (!unnamed
        && headings.size() == 1
        && lines.get(headings.get(0).index()).matches("(#|//).*")
        && above.stream().anyMatch(Sections::isContent)) {
      return List.of();
    }
    // Nor is a state's name below the start of an automaton, in the problem's own file.
    if (own != null
        && !headings.isEmpty()
        && own.exercise().input().type() == Input.Type.CANVAS
        && (headings.get(0).problem() == null
            || above.stream()
                .anyMatch(
                    line -> line.matches("(?i).*(->|→|δ|\\b(start|initial)( state)? ?[:=)]).*")))) {
      return List.of();
    }
    // A name or a title may stand above the first heading, but so may an answer that lacks its own.
    IntStream.range(0, above.size())
        .filter(
            i ->
                isContent(above.get(i))
                    && !above.get(i).startsWith("\\")
                    && (Text.containsAny(above.get(i), "*|+∪→>{")
                        || above.get(i).strip().length() <= 3))
        .findFirst()
        .ifPresent(i -> sections.add(new Section(null, i + 1, "")));
    return sections;
  }

  /**
   * The lines above the first heading, blank but for the macros and styles that any picture may
   * use.
   */
  private static String styles(List<String> lines, int count) {
    return lines.stream()
        .limit(count)
        .map(
            line ->
                line.matches("\\\\(tikz(set|style)|(re)?newcommand|def)\\b.*") ? line + "\n" : "\n")
        .collect(joining());
  }

  private static boolean isContent(String line) {
    return !line.isBlank() && Stream.of("#", "//", "---", "**", "```").noneMatch(line::startsWith);
  }

  /** The text after a heading, without YAML's quotes or block marker and without code fences. */
  private static String answer(String rest, List<String> body) {
    List<String> lines = new ArrayList<>(Indentation.dedented(body));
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
}
