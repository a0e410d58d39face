package nerode.toolbox;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import nerode.answer.Machine;
import nerode.diagram.Diagram;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.format.Format;
import nerode.page.ProblemView;
import nerode.report.Pages;
import nerode.report.Tex;
import nerode.text.Grid;

/** A worked solution, which can be written as text or as a page with diagrams. */
public final class Document {
  private record Block(Supplier<String> text, Consumer<ProblemView> html) {}

  private final String title;
  private final List<Block> blocks = new ArrayList<>();

  Document(String title) {
    this.title = title;
  }

  void heading(String text) {
    blocks.add(new Block(() -> "## " + text + "\n", view -> view.html().leaf("h2", text)));
  }

  void paragraph(String text) {
    blocks.add(new Block(() -> text + "\n", view -> view.html().leaf("p", text)));
  }

  /** The first row is the header. */
  void table(List<List<String>> rows) {
    blocks.add(new Block(() -> Grid.markdown(rows), view -> table(view.html(), rows)));
  }

  private static void table(Markup html, List<List<String>> rows) {
    html.open("div", "class", "scroll").open("table", "class", "grid");
    for (int r = 0; r < rows.size(); r++) {
      html.open("tr");
      for (int c = 0; c < rows.get(r).size(); c++) {
        html.leaf(r == 0 || c == 0 ? "th" : "td", rows.get(r).get(c));
      }
      html.close();
    }
    html.close().close();
  }

  /** A transition table in text, and a diagram on a page. */
  void automaton(Machine machine, String caption) {
    blocks.add(
        new Block(
            () -> caption + ":\n\n" + Format.TABLE.write(machine, List::of),
            view -> view.figure(machine, Diagram.Emphasis.none(), caption)));
  }

  /** A diagram on a page, and nothing in text. */
  void diagram(Machine machine, String caption) {
    blocks.add(new Block(() -> "", view -> view.figure(machine, Diagram.Emphasis.none(), caption)));
  }

  public String text() {
    return blocks.stream()
        .map(block -> block.text().get())
        .filter(text -> !text.isEmpty())
        .collect(joining("\n"));
  }

  public String html(Layout layout) {
    Markup html = Pages.begin(title);
    html.open("header").leaf("h1", title).close().open("section", "class", "worked");
    blocks.forEach(block -> block.html().accept(new ProblemView(html, layout, Tex.SETTER)));
    return html.finish();
  }
}
