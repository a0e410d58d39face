package nerode.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;

/** Web pages, as editors export them. Nothing in them is run or fetched. */
final class Html {
  private static final Set<String> BLOCKS =
      Set.of("p", "div", "li", "pre", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "table");

  private Html() {}

  static String text(String page) {
    Flow flow = new Flow();
    Deque<Integer> lists = new ArrayDeque<>();
    boolean raised = false;
    boolean verbatim = false;
    boolean lineOpen = false;
    for (Tags tag = new Tags(page); tag.next(); ) {
      String name = tag.name.toLowerCase(Locale.ROOT);
      if (name.isEmpty()) {
        String text = verbatim ? tag.text() : tag.text().replaceAll("[ \\t\\n]++", " ");
        flow.text(lineOpen || verbatim ? text : text.replaceFirst("^ ", ""), raised);
        lineOpen |= !text.isBlank();
      } else if (name.equals("br") || (BLOCKS.contains(name) && lineOpen)) {
        flow.endLine();
        lineOpen = false;
      }
      switch (tag.opens ? name : "/" + name) {
        case "head", "script", "style", "del", "s", "strike", "annotation" -> tag.skip();
        case "img" -> flow.picture();
        case "svg", "math" -> {
          flow.picture();
          tag.skip();
        }
        case "sup", "/sup" -> raised = tag.opens;
        case "pre", "/pre" -> verbatim = tag.opens;
        case "td", "th" -> flow.beginCell();
        case "tr", "/tr", "/table" -> flow.endRow();
        case "ol", "ul" ->
            lists.push(
                name.equals("ol") && lists.isEmpty()
                    ? (tag.attribute("start").matches("\\d{1,2}")
                        ? Integer.parseInt(tag.attribute("start"))
                        : 1)
                    : -1);
        case "/ol", "/ul" -> lists.poll();
        case "li" -> {
          if (!lists.isEmpty() && lists.element() >= 0) {
            flow.text(lists.element() + ". ");
            lists.push(lists.pop() + 1);
          }
        }
        default -> {}
      }
    }
    return flow.finish();
  }
}
