package nerode.grading;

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
