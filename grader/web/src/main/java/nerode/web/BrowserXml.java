package nerode.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import nerode.automata.Limits;
import nerode.text.UnreadableException;
import nerode.text.XmlElement;
import org.teavm.jso.JSBody;

/**
 * XML through the browser's DOMParser. A worker has none, so the page parses the text and hands it
 * over as a flat list: for each element its depth, line, name, text, and then its attributes.
 */
final class BrowserXml implements XmlElement.Parser {
  /** A single item is the line of an error. */
  @JSBody(params = "text", script = "return parsedXml(text);")
  private static native String[] parsed(String text);

  @Override
  public XmlElement parse(String text) throws UnreadableException {
    String[] flat = parsed(text);
    if (flat.length == 1) {
      throw XmlElement.malformed(text, Integer.parseInt(flat[0]));
    }
    List<XmlElement> path = new ArrayList<>();
    for (int at = 0, count = 1; at < flat.length; count++) {
      int depth = Integer.parseInt(flat[at]);
      Limits.check(depth + 1L, Limits.NESTING, "levels of nesting");
      Limits.check(count, Limits.NODES, "elements");
      XmlElement element =
          new XmlElement(
              flat[at + 2],
              new HashMap<>(),
              flat[at + 3],
              new ArrayList<>(),
              Integer.parseInt(flat[at + 1]));
      int attributes = Integer.parseInt(flat[at + 4]);
      for (at += 5; attributes-- > 0; at += 2) {
        element.attributes().put(flat[at], flat[at + 1]);
      }
      path.subList(depth, path.size()).clear();
      if (depth > 0) {
        path.get(depth - 1).children().add(element);
      }
      path.add(element);
    }
    return path.get(0);
  }
}
