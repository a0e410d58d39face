package nerode.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.exercise.Input;
import nerode.text.Latex;
import nerode.text.Macros;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a LaTeX document into its answers. A picture belongs to the problem of a comment "% nerode:
 * ID" above it, else of its figure's label or caption, else of the {@link Outline}. What stands
 * under a problem's heading with no picture is read as text.
 */
final class LatexSections {
  private static final Pattern COMMENT =
      Pattern.compile("(?i)%[ \\t]*+nerode:[ \\t]*+([^\\n]{1,80}+)");
  private static final Pattern LABEL =
      Pattern.compile("\\\\(?:label|caption)\\s*+\\{([^{}]{1,200}+)");

  private record Span(int from, int to) {}

  private final String text;
  private final ProblemNames names;
  private final List<Span> pictures = new ArrayList<>();
  private final List<Outline.Entry> comments = new ArrayList<>();
  private final List<Outline.Entry> entries;

  private LatexSections(String source, ProblemNames names) throws UnreadableException {
    this.text = Macros.expand(Latex.withoutComments(source));
    this.names = names;
    for (int from = text.indexOf(Latex.BEGIN_PICTURE); from >= 0; ) {
      int end = text.indexOf(Latex.END_PICTURE, from);
      int to = end < 0 ? text.length() : end + Latex.END_PICTURE.length();
      pictures.add(new Span(from, to));
      Limits.check(pictures.size(), Limits.PICTURES, "pictures");
      from = text.indexOf(Latex.BEGIN_PICTURE, to);
    }
    for (Matcher comment = COMMENT.matcher(source); comment.find(); ) {
      int end = -1;
      for (int line = Text.lineAt(source, comment.start()); line > 0; line--) {
        end = (text + "\n").indexOf('\n', end + 1);
      }
      comments.add(
          new Outline.Entry(
              end, end, names.exactly(requireNonNull(comment.group(1))).orElse(null)));
      Limits.check(comments.size(), Limits.PICTURES, "nerode comments");
    }
    entries = new ArrayList<>(new Outline(text, names).entries);
    entries.removeIf(
        entry ->
            pictures.stream()
                .anyMatch(picture -> picture.from < entry.offset() && entry.offset() < picture.to));
    entries.addAll(comments);
    entries.sort(Comparator.comparingInt(Outline.Entry::offset));
  }

  static List<Sections.Section> of(String source, ProblemNames names, @Nullable Problem own) {
    try {
      LatexSections document = new LatexSections(source, names);
      // In a file that is named after its problem, numbers are those of the steps.
      boolean single = own != null && document.comments.isEmpty() && document.pictures.size() <= 1;
      List<Sections.Section> sections = single ? List.of() : document.sections();
      return sections.stream()
              .anyMatch(
                  section ->
                      section.problem() != null
                          && (own == null
                              || own.equals(section.problem())
                              || !document.comments.isEmpty()))
          ? sections
          : List.of();
    } catch (UnreadableException e) {
      return List.of(); // Whoever reads the file as a whole reports this.
    }
  }

  private List<Sections.Section> sections() {
    Map<Span, @Nullable Problem> ties = new LinkedHashMap<>();
    Set<@Nullable Problem> picked = new HashSet<>();
    List<Sections.Section> sections = new ArrayList<>();
    for (Outline.Entry comment : comments) {
      int end = endOf(comment);
      Span picture =
          pictures.stream()
              .filter(span -> span.to > comment.offset() && span.from < end)
              .findFirst()
              .orElse(null);
      String next = text.substring(Math.min(comment.end(), end), end).stripLeading();
      picked.add(comment.problem());
      if (picture == null || next.matches("(?s)(\\$|\\\\[\\[(]).*")) {
        sections.add(
            new Sections.Section(
                comment.problem(),
                Text.lineAt(text, comment.offset()),
                part(comment.end(), picture == null ? end : picture.from)));
      } else {
        ties.put(picture, comment.problem());
      }
    }
    // Beside what a comment picks out, all else under the same heading is working.
    for (Span picture : pictures) {
      Problem problem = ties.containsKey(picture) ? ties.get(picture) : tie(picture);
      if (ties.containsKey(picture)
          || problem == null
          || !(picked.contains(problem) || isTyped(problem))) {
        sections.add(
            new Sections.Section(
                problem, Text.lineAt(text, picture.from), problem == null ? "" : alone(picture)));
      }
    }
    for (int i = 0; i < entries.size(); i++) {
      Outline.Entry first = entries.get(i);
      Problem problem = first.problem();
      while (problem != null
          && i + 1 < entries.size()
          && problem.equals(entries.get(i + 1).problem())) {
        i++;
      }
      if (problem != null
          && !picked.contains(problem)
          && sections.stream()
              .noneMatch(
                  section ->
                      problem.equals(section.problem())
                          && Latex.hasPicture(section.text())
                          && !isTyped(problem))) {
        sections.add(
            new Sections.Section(
                problem,
                Text.lineAt(text, first.offset()),
                part(first.end(), endOf(entries.get(i)))));
        Limits.check(sections.size(), Limits.PARTS, "parts");
      }
    }
    return sections;
  }

  /** Whether a picture under its heading is only working. */
  private boolean isTyped(Problem problem) {
    return problem.exercise().input().type() != Input.Type.CANVAS
        && entries.stream().anyMatch(entry -> problem.equals(entry.problem()));
  }

  private int endOf(Outline.Entry entry) {
    return entries.stream()
        .mapToInt(Outline.Entry::offset)
        .filter(offset -> offset > entry.offset())
        .findFirst()
        .orElse(text.length());
  }

  private @Nullable Problem tie(Span picture) {
    int figure = text.lastIndexOf("\\begin{figure", picture.from);
    int figureEnd = figure < 0 ? -1 : text.indexOf("\\end{figure", figure);
    Set<Problem> labelled =
        figureEnd > picture.from ? labelled(figure, figureEnd) : labelled(picture.from, picture.to);
    if (!labelled.isEmpty()) {
      return labelled.size() == 1 ? labelled.iterator().next() : null;
    }
    Outline.Entry heading =
        entries.stream()
            .filter(entry -> entry.offset() < picture.from)
            .reduce((earlier, later) -> later)
            .orElse(new Outline.Entry(0, 0, null));
    int index = pictures.indexOf(picture);
    labelled =
        labelled(
            Math.max(heading.offset(), index == 0 ? 0 : pictures.get(index - 1).to), picture.from);
    return labelled.size() == 1 && text.lastIndexOf("\\end{figure", picture.from) < heading.offset()
        ? labelled.iterator().next()
        : heading.problem();
  }

  private Set<Problem> labelled(int from, int to) {
    Set<Problem> problems = new HashSet<>();
    for (Matcher label = LABEL.matcher(text.substring(from, to)); label.find(); ) {
      names.within(requireNonNull(label.group(1))).forEach(match -> problems.add(match.problem()));
    }
    return problems;
  }

  /** A stretch on its own lines, as a document. */
  private String part(int from, int to) {
    return "\\begin{document}"
        + "\n".repeat(Text.lineAt(text, Math.min(from, to)) - 1)
        + text.substring(Math.min(from, to), to).stripTrailing();
  }

  /** A picture with the styles before it, but for those inside other pictures. */
  private String alone(Span picture) {
    StringBuilder document = new StringBuilder(text.substring(0, picture.to));
    pictures.stream()
        .filter(other -> other.to <= picture.from)
        .forEach(other -> Text.blank(document, other.from, other.to));
    return document.toString();
  }
}
