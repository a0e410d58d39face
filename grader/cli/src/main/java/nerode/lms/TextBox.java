package nerode.lms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import nerode.automata.Limits;
import nerode.submissions.Entry;
import nerode.text.Decoder;
import nerode.text.Text;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeTraversor;
import org.jsoup.select.NodeVisitor;

/** Turns what a student typed into an LMS's text box, which is HTML, into the text they saw. */
final class TextBox implements NodeVisitor {
  /** The name under which it is graded. It is long so that any real file is taken before it. */
  static final String FILE_NAME = "typed-into-the-submission-form.txt";

  private final StringBuilder text = new StringBuilder();
  private int preformatted;
  private int cells;

  private TextBox() {}

  /** The entry as a text file; {@code heading} is whether the page starts with the LMS's own. */
  static Entry of(Entry page, boolean heading) {
    return new Entry(
        FILE_NAME,
        page.size(),
        () ->
            new ByteArrayInputStream(
                text(Decoder.characters(page.read(Limits.FILE_BYTES)), heading).getBytes(UTF_8)));
  }

  static String text(String html, boolean heading) {
    Element body = Jsoup.parse(html).body();
    Element first = body.firstElementChild();
    if (heading && first != null && first.tagName().matches("h\\d")) {
      first.remove();
    }
    body.select("script, style, a[data-bbfile], s, strike, del, [style*=line-through]").remove();
    TextBox box = new TextBox();
    NodeTraversor.traverse(box, body);
    return Text.clean(box.text.toString()).replaceAll("(?m) ++$", "").replaceFirst("^\n++", "");
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof TextNode leaf) {
      String words =
          preformatted > 0
              ? leaf.getWholeText()
              : leaf.getWholeText().replaceAll("[ \t\r\n]++", " ");
      text.append(
          preformatted == 0 && atLineStart() && words.startsWith(" ") ? words.substring(1) : words);
    } else if (node instanceof Element element) {
      switch (element.normalName()) {
        case "sup" -> text.append("^{");
        case "br" -> text.append(cells > 0 ? " " : "\n");
        case "img" ->
            text.append(
                element.hasAttr("data-equation-content")
                    ? "$" + element.attr("data-equation-content") + "$"
                    : "<picture>");
        case "td", "th" -> {
          text.append("| ");
          cells++;
        }
        default -> {
          preformatted += element.nameIs("pre") ? 1 : 0;
          endLine(element);
          if (element.nameIs("li") && element.parent() != null && element.parent().nameIs("ol")) {
            text.append(element.elementSiblingIndex() + 1).append(". ");
          }
        }
      }
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element) {
      switch (element.normalName()) {
        case "sup" -> text.append('}');
        case "td", "th" -> {
          text.append(' ');
          cells--;
        }
        case "tr" -> text.append("|\n");
        default -> {
          preformatted -= element.nameIs("pre") ? 1 : 0;
          endLine(element);
        }
      }
    }
  }

  private void endLine(Element element) {
    if (element.isBlock() && cells == 0 && !atLineStart()) {
      text.append('\n');
    }
  }

  private boolean atLineStart() {
    return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
  }
}
