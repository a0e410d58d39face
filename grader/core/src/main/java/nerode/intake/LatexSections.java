package nerode.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import nerode.intake.Sections.Section;
import nerode.text.Latex;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Ties the pictures of a LaTeX document to problems: by a comment "% nerode: ID", else by a label
 * or caption of the figure, else by the headings above. After such a comment a regex may stand
 * instead.
 */
final class LatexSections {
  private static final Pattern COMMENT =
      Pattern.compile("(?i)%[ \\t]*+nerode:[ \\t]*+([^\\n]{1,80}+)");
  private static final Pattern LABEL =
      Pattern.compile("\\\\(?:label|caption)\\s*+\\{([^{}]{1,200}+)");
  private static final Pattern HEADING =
      Pattern.compile(
          "\\\\((?:sub){0,2})section\\*?\\s*+\\{([^{}]{0,200}+)|\\\\(?:paragraph\\*?|textbf)\\s*+\\{([^{}]{0,200}+)|\\\\item\\s*+\\[([^\\]]{0,200}+)");

  private record Span(int from, int to) {}

  private record Marker(int at, int end, @Nullable Problem problem) {}

  private final String text;
  private final ProblemNames names;
  private final List<Span> pictures = new ArrayList<>();
  private final List<Marker> markers = new ArrayList<>();

  private LatexSections(String source, ProblemNames names) {
    this.text = Latex.withoutComments(source);
    this.names = names;
    for (int from = text.indexOf(Latex.BEGIN_PICTURE); from >= 0; ) {
      int end = text.indexOf(Latex.END_PICTURE, from);
      int to = end < 0 ? text.length() : end + Latex.END_PICTURE.length();
      pictures.add(new Span(from, to));
      Limits.check(pictures.size(), Limits.PICTURES, "pictures");
      from = text.indexOf(Latex.BEGIN_PICTURE, to);
    }
    for (Matcher comment = COMMENT.matcher(source); comment.find(); ) {
      markers.add(
          new Marker(
              comment.start(),
              comment.end(),
              names.exactly(requireNonNull(comment.group(1))).orElse(null)));
      Limits.check(markers.size(), Limits.PICTURES, "nerode comments");
    }
  }

  static List<Section> of(String source, ProblemNames names, @Nullable Problem own) {
    return new LatexSections(source, names).sections(own);
  }

  private List<Section> sections(@Nullable Problem own) {
    Map<Span, @Nullable Problem> ties = new LinkedHashMap<>();
    List<Section> sections = new ArrayList<>();
    for (Marker marker : markers) {
      Optional<Span> picture =
          pictures.stream().filter(span -> span.to() > marker.at()).findFirst();
      int line = Text.lineAt(text, marker.at());
      String after = text.substring(marker.end());
      String next =
          after.stripLeading().substring(0, (after.stripLeading() + "\n").indexOf('\n')).strip();
      if (next.startsWith("$") || next.startsWith("\\[") || next.startsWith("\\(")) {
        String formula =
            next.startsWith("$")
                ? next
                : next.replace("\\[", "").replace("\\]", "").replace("\\(", "").replace("\\)", "");
        sections.add(new Section(marker.problem(), line, "\n".repeat(line) + formula));
      } else if (picture.isPresent() && !ties.containsKey(picture.get())) {
        ties.put(picture.get(), marker.problem());
      } else {
        sections.add(new Section(null, line, ""));
      }
    }
    if (markers.isEmpty() && pictures.size() <= 1 && own != null) {
      return List.of();
    }
    Set<@Nullable Problem> marked = new HashSet<>(ties.values());
    for (int i = 0; i < pictures.size(); i++) {
      Span picture = pictures.get(i);
      Problem problem = ties.containsKey(picture) ? ties.get(picture) : tie(i);
      // Beside a picture that a comment picks out, others under the same heading are working.
      if (ties.containsKey(picture) || problem == null || !marked.contains(problem)) {
        boolean repeat =
            sections.stream()
                .anyMatch(
                    section -> section.problem() != null && section.problem().equals(problem));
        sections.add(
            new Section(
                problem,
                Text.lineAt(text, picture.from()),
                problem == null || repeat ? "" : alone(picture)));
      }
    }
    return sections.stream().anyMatch(section -> section.problem() != null) ? sections : List.of();
  }

  private @Nullable Problem tie(int index) {
    Span picture = pictures.get(index);
    int figure = text.lastIndexOf("\\begin{figure", picture.from());
    int figureEnd = figure < 0 ? -1 : text.indexOf("\\end{figure", figure);
    Span scope = figureEnd > picture.from() ? new Span(figure, figureEnd) : picture;
    Set<Problem> labelled = labelled(scope.from(), scope.to());
    if (!labelled.isEmpty()) {
      return labelled.size() == 1 ? labelled.iterator().next() : null;
    }
    String[] path = {"", "", "", ""};
    int lastHeading = 0;
    for (Matcher heading = HEADING.matcher(text.substring(0, picture.from())); heading.find(); ) {
      int level = heading.group(1) == null ? 3 : heading.group(1).length() / 3;
      String title =
          Stream.of(2, 3, 4).map(heading::group).filter(Objects::nonNull).findFirst().orElse("");
      // Bold text is a heading only if it numbers something.
      if (level < 3
          || title.length() <= 4
          || title.chars().anyMatch(Character::isDigit)
          || !names.within(title).isEmpty()) {
        Arrays.fill(path, level, path.length, "");
        path[level] = title;
        lastHeading = heading.start();
      }
    }
    labelled =
        labelled(
            Math.max(lastHeading, index == 0 ? 0 : pictures.get(index - 1).to()), picture.from());
    if (labelled.size() == 1 && text.lastIndexOf("\\end{figure", picture.from()) < lastHeading) {
      return labelled.iterator().next();
    }
    // The innermost heading alone, then with those above it: "Problem 2" and "(a)" make q2a.
    for (int level = path.length - 1; level >= 0; level--) {
      for (int last = path.length; last > level; last--) {
        List<ProblemNames.Match> matches =
            names.within(String.join(" ", Arrays.copyOfRange(path, level, last)));
        if (!matches.isEmpty()) {
          return matches.size() == 1 ? matches.get(0).problem() : null;
        }
      }
    }
    return null;
  }

  private Set<Problem> labelled(int from, int to) {
    Set<Problem> problems = new HashSet<>();
    for (Matcher label = LABEL.matcher(text.substring(from, to)); label.find(); ) {
      names.within(requireNonNull(label.group(1))).forEach(match -> problems.add(match.problem()));
    }
    return problems;
  }

  /** The document up to a picture's end, without the other pictures but with its styles. */
  private String alone(Span picture) {
    StringBuilder document = new StringBuilder(text.substring(0, picture.to()));
    for (Span other : pictures) {
      if (other.to() <= picture.from()) {
        Text.blank(document, other.from(), other.to());
      }
    }
    return document.toString();
  }
}
