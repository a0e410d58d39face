package nerode.desk;

import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.automata.TooLargeException;
import nerode.diagram.Diagram;
import nerode.diagram.Markup;
import nerode.document.Documents;
import nerode.intake.Extensions;
import nerode.intake.Upload;
import nerode.page.ProblemView;
import nerode.similar.Drawn;
import nerode.text.FileTypes;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Shows the files of one student, or of a stray, as they were handed in. */
record FileView(Markup html, Desk desk, Spot spot, List<Upload> files) {
  static final String PDF = "application/pdf";
  private static final int LONGEST_TEXT = 100_000;

  /**
   * By the first bytes, never by the name; empty for what a browser must not be left to interpret.
   */
  static String type(byte[] bytes) {
    Map<String, String> types =
        Map.of(
            "%PDF-",
            PDF, "\u0089PNG", "image/png", "\u00FF\u00D8\u00FF", "image/jpeg", "GIF8", "image/gif");
    return types.entrySet().stream()
        .filter(type -> FileTypes.startsWith(bytes, 0, type.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(FileTypes.startsWith(bytes, 8, "WEBPVP8") ? "image/webp" : "");
  }

  String name(int number) {
    return desk.namesHidden ? "file " + (number + 1) : files.get(number).path();
  }

  /**
   * A sentence as it may be shown: with names hidden, it loses those of the files and the student.
   */
  String discreet(String sentence) {
    if (!desk.namesHidden) {
      return sentence;
    }
    String told = sentence;
    for (int number :
        IntStream.range(0, files.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> -files.get(i).path().length()))
            .toList()) {
      told = told.replace(files.get(number).path(), name(number));
    }
    return spot.student() < 0
        ? told
        : told.replaceAll(
            "(?<![\\p{L}\\d])"
                + Pattern.quote(desk.student(spot.student()).student().name())
                + "(?![\\p{L}\\d])",
            "this student");
  }

  void show(int number) {
    Upload file = files.get(number);
    String address = spot.address() + "-file-" + number;
    try {
      byte[] bytes = file.content().read();
      String type = type(bytes);
      if (type.equals(PDF)) {
        html.leaf(
            "iframe",
            "",
            "src",
            address + "#navpanes=0&view=FitH",
            "title",
            name(number),
            "loading",
            "lazy",
            "tabindex",
            "-1");
      } else if (!type.isEmpty()) {
        html.open("a", "href", address, "target", "_blank")
            .open("img", "src", address, "alt", name(number) + ", in full size", "loading", "lazy")
            .close();
      } else {
        text(bytes, number);
      }
    } catch (UnreadableException e) {
      html.leaf("p", "This cannot be shown: " + e.flaw().reason() + ".");
    } catch (TooLargeException e) {
      html.leaf("p", "This cannot be shown: it has " + e.getMessage() + ".");
    }
    html.open("p")
        .leaf(
            "a",
            "Download",
            "href",
            address,
            "download",
            desk.namesHidden
                ? name(number) + file.name().substring(Extensions.stem(file.name()).length())
                : file.name())
        .close();
  }

  private void text(byte[] bytes, int number) throws UnreadableException {
    String text = Documents.text(bytes);
    Machine drawn =
        Drawn.machine(files.get(number), desk.problems().get(Math.max(0, spot.problem())))
            .filter(machine -> machine.states().get(0).position() != null)
            .orElse(null);
    boolean svg = text.stripLeading().startsWith("<") && text.contains("<svg");
    if (svg) {
      // No script runs in an image.
      html.open(
          "img",
          "src",
          "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(bytes),
          "alt",
          name(number));
    } else if (drawn != null) {
      new ProblemView(html, desk.report.layout(), tex -> Optional.empty())
          .figure(drawn, Diagram.Emphasis.none(), "As it was drawn");
    }
    if (text.contains(Text.PICTURE)) {
      html.leaf("p", "This document has pictures. Download it to see them.", "class", "warning");
    }
    // XML and JSON say little to a person, and other text is the thing itself.
    boolean folded = svg || (drawn != null && text.stripLeading().matches("(?s)[<{].*"));
    html.open(folded ? "details" : "div");
    if (folded) {
      html.leaf("summary", "The file's text");
    }
    html.open("pre", "class", "lines", "tabindex", "0");
    text.substring(0, Math.min(text.length(), LONGEST_TEXT))
        .replace(Text.PICTURE, "[picture]")
        .lines()
        .forEach(line -> html.leaf("span", line).text("\n"));
    html.close().close();
    if (text.length() > LONGEST_TEXT) {
      html.leaf("p", "The rest is too long to show.");
    }
  }
}
