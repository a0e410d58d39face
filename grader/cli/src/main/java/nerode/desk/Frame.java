package nerode.desk;

import java.util.Locale;
import java.util.stream.Stream;
import nerode.diagram.Markup;
import nerode.report.Pages;

/** What every page of the desk has. */
final class Frame {
  private Frame() {}

  static Markup begin(Desk desk, String title) {
    Markup html =
        Pages.beginUnder(Server.POLICY, title + ": review desk", "class.css", "desk/desk.css");
    html.open("nav")
        .leaf("a", "Overview", "href", "./", "data-key", "o")
        .leaf("span", desk.agenda().items().size() + " to review");
    html.leaf(
        "span",
        status(desk),
        "id",
        "status",
        "class",
        "muted",
        "data-behind",
        "" + desk.reporter.isBehind());
    button(html, "u", "Undo", "data-post", "undo");
    button(html, "h", desk.namesHidden ? "Show names" : "Hide names", "data-post", "names");
    button(html, "", "Finish", "data-post", "finish");
    return html.close()
        .leaf("p", "", "id", "error", "class", "warning", "role", "alert", "hidden", "");
  }

  static String end(Markup html) {
    return html.leaf("script", "", "type", "module", "src", "desk.js").finish();
  }

  static String status(Desk desk) {
    return !desk.reporter.isBehind()
        ? "The reports are up to date."
        : desk.reporter.failure().isEmpty()
            ? "Saved. Updating the reports…"
            : desk.reporter.failure();
  }

  /** A button that shows the key that presses it. */
  static void button(Markup html, String key, String label, String... attributes) {
    html.open(
        "button",
        Stream.concat(Stream.of("type", "button", "data-key", key), Stream.of(attributes))
            .toArray(String[]::new));
    if (!key.isEmpty()) {
      html.leaf("kbd", key.toUpperCase(Locale.ROOT)).text(" ");
    }
    html.text(label).close();
  }
}
