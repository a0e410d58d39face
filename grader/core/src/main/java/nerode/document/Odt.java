package nerode.document;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import nerode.automata.Limits;

/** OpenDocument text, as LibreOffice writes it. */
final class Odt {
  private Odt() {}

  static String text(String content) {
    Flow flow = new Flow();
    Set<String> raised = new HashSet<>();
    Set<String> struck = new HashSet<>();
    Set<String> numbered = new HashSet<>();
    // The styles of the open paragraphs and spans, and the count of each open list, or -1.
    Deque<String> styles = new ArrayDeque<>();
    Deque<Integer> lists = new ArrayDeque<>();
    String defined = "";
    for (Tags tag = new Tags(content); tag.next(); ) {
      if (tag.name.isEmpty() && !styles.isEmpty() && Collections.disjoint(styles, struck)) {
        flow.text(tag.text(), !Collections.disjoint(styles, raised));
      }
      Limits.check(styles.size(), Limits.NESTING, "levels of nesting");
      switch (tag.opens ? tag.name : "") {
        case "style:style", "text:list-style" -> defined = tag.attribute("style:name");
        case "text:list-level-style-number" ->
            numbered.add(tag.attribute("text:level").equals("1") ? defined : "-");
        case "style:text-properties" -> {
          raised.add(
              tag.attribute("style:text-position").matches("super.*|[1-9].*") ? defined : "-");
          struck.add(
              tag.attribute("style:text-line-through-style").matches("|none") ? "-" : defined);
        }
        case "text:p", "text:h", "text:span" -> styles.push(tag.attribute("text:style-name"));
        case "text:s" ->
            flow.text(
                " "
                    .repeat(
                        tag.attribute("text:c").matches("\\d{1,2}")
                            ? Integer.parseInt(tag.attribute("text:c"))
                            : 1));
        case "text:tab" -> flow.text("\t");
        case "text:line-break" -> flow.endLine();
        case "table:table-cell", "table:covered-table-cell" -> flow.beginCell();
        case "text:list" ->
            lists.push(
                lists.isEmpty()
                        && numbered.contains(tag.attribute("text:style-name"))
                        && tag.attribute("text:continue-numbering").isEmpty()
                        && tag.attribute("text:continue-list").isEmpty()
                    ? 0
                    : -1);
        case "text:list-item" -> {
          if (!lists.isEmpty() && lists.element() >= 0) {
            lists.push(lists.pop() + 1);
            flow.text(lists.element() + ". ");
          }
        }
        case "draw:frame", "draw:g", "draw:custom-shape" -> {
          flow.picture();
          tag.skip();
        }
        case "office:annotation", "text:tracked-changes" -> tag.skip();
        default -> {}
      }
      switch (tag.closes ? tag.name : "") {
        case "text:p", "text:h" -> {
          styles.poll();
          flow.endLine();
        }
        case "text:span" -> styles.poll();
        case "text:list" -> lists.poll();
        case "table:table-row" -> flow.endRow();
        default -> {}
      }
    }
    return flow.finish();
  }
}
