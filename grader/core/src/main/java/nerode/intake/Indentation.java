package nerode.intake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Takes off the indentation that a part has from the file around it. */
final class Indentation {
  private static final Pattern WRAPPER = Pattern.compile("(?i)(?:answers|problems|solutions): *+");

  private Indentation() {}

  /** Takes off the indentation below a key such as "answers:". */
  static List<String> unwrapped(List<String> lines) {
    for (int i = 0; i + 1 < lines.size(); i++) {
      if (WRAPPER.matcher(lines.get(i)).matches()) {
        List<String> result = new ArrayList<>(Collections.nCopies(i + 1, ""));
        result.addAll(dedented(lines.subList(i + 1, lines.size())));
        return result;
      }
    }
    return lines;
  }

  static List<String> dedented(List<String> given) {
    List<String> lines = withTabsAsSpaces(given);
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

  /**
   * Where tabs and spaces are mixed, a tab stands for the next level of indentation; but no line is
   * further out than the first, so there it stands for the outermost.
   */
  private static List<String> withTabsAsSpaces(List<String> lines) {
    int spaces =
        lines.stream()
            .filter(line -> line.startsWith(" ") && !line.isBlank())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    if (spaces == 0) {
      return lines;
    }
    String first = lines.stream().filter(line -> !line.isBlank()).findFirst().orElseThrow();
    int width = first.startsWith("\t") ? spaces : spaces < 4 ? 4 : 8;
    return lines.stream()
        .map(
            line -> {
              int tabs = (int) line.chars().takeWhile(c -> c == '\t').count();
              return " ".repeat(tabs * width) + line.substring(tabs);
            })
        .toList();
  }
}
