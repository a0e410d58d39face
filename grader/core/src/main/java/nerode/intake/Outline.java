package nerode.intake;

import static java.util.Objects.requireNonNullElse;
import static nerode.text.Text.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.assignment.Problem;
import nerode.automata.Limits;
import org.jspecify.annotations.Nullable;

/** The headings and numbered items of a LaTeX document, each with the problem that it names. */
final class Outline {
  private static final Pattern MARK =
      Pattern.compile(
          "\\\\((?:sub){0,2})section(\\*)?\\s*+\\{([^{}]{0,200}+)|\\\\(?:paragraph\\*?|textbf|begin\\{(?:problem|question|exercise)\\})\\s*+[{\\[]([^{}\\]]{0,200}+)"
              + "|\\\\(?:item|question|part)\\b\\s*+(?:\\[([^\\]]{0,200}+))?|\\\\(begin|end)\\{(enumerate|itemize|description|questions|parts)\\}(?:\\[([^\\]]{0,80}+)\\])?|\\\\setcounter\\{(section|enumi)\\}\\{(\\d{1,2})\\}");

  /** A heading's title; {@code number} is what LaTeX prints before it, if anything. */
  private record Level(int depth, String title, String number) {}

  /** From its offset up to the next entry, the text is about {@code problem}, or about none. */
  record Entry(int offset, int end, @Nullable Problem problem) {}

  /** A list that is open: 1 counts in digits, a in letters, and - not at all. */
  private static final class Counter {
    char style;
    int count;

    Counter(char style) {
      this.style = style;
    }
  }

  final List<Entry> entries = new ArrayList<>();
  private final ProblemNames names;
  private final List<Level> path = new ArrayList<>();
  private final Deque<Counter> lists = new ArrayDeque<>();
  private int sections;

  Outline(String text, ProblemNames names) {
    this.names = names;
    for (Matcher mark = MARK.matcher(text); mark.find(); ) {
      Limits.check(entries.size() + (long) lists.size(), Limits.DRAWN_STATES, "headings");
      if (mark.group(6) != null) {
        list(mark.group(6).equals("begin"), mark.group(7), requireNonNullElse(mark.group(8), ""));
      } else if (mark.group(9) != null) {
        Counter counter = mark.group(9).equals("enumi") ? lists.peek() : null;
        sections = counter == null ? Integer.parseInt(mark.group(10)) : sections;
        if (counter != null) {
          counter.count = Integer.parseInt(mark.group(10));
        }
      } else {
        level(mark)
            .ifPresent(
                level ->
                    add(
                        level,
                        mark.start(),
                        mark.end()
                            + (text.startsWith("}", mark.end()) || text.startsWith("]", mark.end())
                                ? 1
                                : 0)));
      }
    }
  }

  private void list(boolean begins, String kind, String options) {
    if (!begins) {
      lists.poll();
    } else if (kind.matches("itemize|description") || options.matches(".*(roman|\\b[iI]\\b).*")) {
      lists.push(new Counter('-'));
    } else {
      lists.push(
          new Counter(
              options.matches(".*(alph|\\b[aA]\\b).*")
                      || (lists.stream().anyMatch(outer -> outer.style == '1')
                          && !options.matches(".*(arabic|1).*"))
                  ? 'a'
                  : '1'));
    }
  }

  private Optional<Level> level(Matcher mark) {
    if (mark.group(1) != null) {
      int depth = mark.group(1).length() / 3;
      return Optional.of(
          new Level(
              depth, mark.group(3), depth == 0 && mark.group(2) == null ? "" + ++sections : ""));
    }
    String title = mark.group(4) != null ? mark.group(4) : mark.group(5);
    if (title != null) {
      // Bold text is a heading only if it numbers something.
      boolean numbers =
          title.matches("\\W*(\\d{1,2}[a-z]?|[a-z])[.):]+\\W*")
              || (mark.group(5) != null && title.length() <= 4)
              || !names.within(title).isEmpty()
              || (mark.group().contains("begin") && title.length() <= 4);
      return numbers
          ? Optional.of(
              new Level(3 + lists.size() + (title.matches("\\W*[a-z]\\W*") ? 1 : 0), title, ""))
          : Optional.empty();
    }
    Counter counter = lists.peek();
    return counter == null || counter.style == '-'
        ? Optional.empty()
        : Optional.of(
            new Level(
                3 + lists.size(),
                "",
                counter.style == '1'
                    ? "" + ++counter.count
                    : "" + (char) ('a' + counter.count++ % 26)));
  }

  private void add(Level level, int offset, int end) {
    // A letter belongs under the number before it, even where the two are headings of one rank.
    boolean letter = level.title.matches("(?i)\\W*(part )?[a-z]\\W*");
    path.removeIf(
        outer ->
            outer.depth >= level.depth
                && !(letter && outer.title.matches(".*\\d.*") && outer.depth == level.depth));
    path.add(level);
    entries.add(new Entry(offset, end, problem().orElse(null)));
  }

  /**
   * By the innermost heading alone, then with those above it: "Problem 2" and "(a)" make q2a.
   * Printed numbers come last.
   */
  private Optional<Problem> problem() {
    for (boolean printed : List.of(false, true)) {
      for (int first = path.size() - 1; first >= 0; first--) {
        for (int last = path.size(); last > first; last--) {
          String title =
              path.subList(first, last).stream()
                  .map(
                      level ->
                          level.title.isEmpty() || (printed && !level.number.isEmpty())
                              ? level.number
                              : level.title.replaceAll("(?i)\\bpart ", ""))
                  .collect(joining(" "));
          List<ProblemNames.Match> matches =
              path.get(first).title.isEmpty() && !printed ? List.of() : names.within(title);
          if (!matches.isEmpty()) {
            return matches.size() == 1 ? Optional.of(matches.get(0).problem()) : Optional.empty();
          }
          if (((printed
                      && path.subList(0, first).stream()
                          .noneMatch(
                              outer ->
                                  outer.title.matches(
                                      "(?i)(problem|question|exercise|answer).*\\d.*")))
                  || !path.get(first).title.isEmpty())
              && names.byNumber(title).isPresent()) {
            return names.byNumber(title);
          }
        }
      }
    }
    return Optional.empty();
  }
}
