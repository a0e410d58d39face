package nerode.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.diagram.Markup;
import nerode.gradebook.Grade;
import nerode.submissions.Entry;
import nerode.submissions.Zips;
import nerode.text.Decoder;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * Feedback in the form of the student's own file, for an LMS that shows it under that file's name:
 * a JFLAP automaton with a note, text with a comment on top, or a zip or page with the feedback
 * page.
 */
final class Annotated {
  private static final int WIDTH = 72;
  private static final Pattern LAST_Y = Pattern.compile("<y>\\s*(\\d{1,6})");
  private static final Map<String, String> COMMENT_SIGNS =
      Map.of(
          "txt", "# ", "yaml", "# ", "yml", "# ", "regex", "# ", "dfa", "# ", "nfa", "# ", "md",
          "> ", "tex", "% ", "dot", "// ", "gv", "// ");

  private Annotated() {}

  /**
   * Each file that can carry feedback gets that on its own problems; the first also gets the rest.
   *
   * @param attachments each file, with the name to give its annotated copy
   */
  static List<Entry> of(Map<Entry, String> attachments, Grade grade) {
    Map<Entry, Function<String, byte[]>> carriers = new LinkedHashMap<>();
    attachments
        .keySet()
        .forEach(file -> carrier(file, grade).ifPresent(carrier -> carriers.put(file, carrier)));
    List<Entry> annotated = new ArrayList<>();
    carriers.forEach(
        (file, carrier) -> {
          String text =
              grade.problems().stream()
                  .filter(
                      comment ->
                          comment.file().equals(file.path())
                              || (annotated.isEmpty()
                                  && carriers.keySet().stream()
                                      .noneMatch(other -> other.path().equals(comment.file()))))
                  .map(
                      comment ->
                          "\n"
                              + (comment.text() + " " + String.join(" ", comment.details()))
                                  .strip())
                  .collect(joining());
          annotated.add(
              Entry.of(
                  requireNonNull(attachments.get(file)),
                  carrier.apply(wrapped(grade.summary() + text))));
        });
    return annotated;
  }

  private static Optional<Function<String, byte[]>> carrier(Entry file, Grade grade) {
    String extension =
        file.name().substring(file.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    try {
      if (extension.equals("zip") || extension.equals("html")) {
        byte[] page = grade.page().read(Limits.SHEET_BYTES);
        return Optional.of(
            text ->
                extension.equals("zip")
                    ? Zips.bytes(List.of(Entry.of("feedback.html", page)))
                    : page);
      }
      String own = Decoder.decode(file.read(Limits.FILE_BYTES));
      String sign = COMMENT_SIGNS.get(extension);
      if (sign != null) {
        return Optional.of(
            text -> (sign + text.replace("\n", "\n" + sign) + "\n\n" + own).getBytes(UTF_8));
      }
      if (extension.equals("csv") || extension.equals("tsv")) {
        return Optional.of(
            text ->
                ("\uFEFF"
                        + text.lines()
                            .map(line -> "\"# " + line.replace("\"", "\"\"") + "\"\n")
                            .collect(joining())
                        + own)
                    .getBytes(UTF_8));
      }
      if (extension.equals("jff")) {
        return Optional.of(text -> withNote(own, text).getBytes(UTF_8));
      }
    } catch (IOException | UnreadableException | TooLargeException e) {
      // A file that cannot be read cannot be annotated either.
    }
    return Optional.empty();
  }

  /** JFLAP shows notes only beside automata, so a regex or a broken file gets an empty one. */
  private static String withNote(String own, String text) {
    boolean drawn = own.contains("<type>fa</type>") && own.strip().endsWith("</structure>");
    String file =
        drawn
            ? own.strip().replaceFirst("^<\\?xml[^>]*>", "")
            : "<structure><type>fa</type><automaton></automaton></structure>";
    int bottom =
        LAST_Y
            .matcher(file)
            .results()
            .mapToInt(y -> Integer.parseInt(y.group(1)))
            .max()
            .orElse(-50);
    int end =
        file.contains("</automaton>")
            ? file.lastIndexOf("</automaton>")
            : file.lastIndexOf("</structure>");
    String note =
        new Markup()
            .open("note")
            .leaf("text", text)
            .leaf("x", "20.0")
            .leaf("y", (bottom + 70) + ".0")
            .finish();
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>"
        + file.substring(0, end)
        + note
        + "\n"
        + file.substring(end)
        + "\n";
  }

  private static String wrapped(String text) {
    return Text.safe(text)
        .replaceAll("(?m)(?=.{" + (WIDTH + 1) + "})(.{1," + WIDTH + "}) ", "$1\n");
  }
}
