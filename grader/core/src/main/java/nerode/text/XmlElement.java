package nerode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of an XML document.
 *
 * @param text its character data; empty if it has children
 */
public record XmlElement(
    String name, Map<String, String> attributes, String text, List<XmlElement> children, int line) {

  /** Parses XML, with DTDs refused. The JVM and the browser each bring their own. */
  public interface Parser {
    XmlElement parse(String text) throws UnreadableException;
  }

  /** The error for text that a parser refused at some line. */
  public static UnreadableException malformed(String text, int line) {
    boolean cutOff = !text.stripTrailing().endsWith("</structure>");
    return new UnreadableException(
        cutOff
            ? "the XML breaks off or is damaged; save the file again"
            : "the XML is damaged here",
        line);
  }

  /** The text of an element that may hold nothing else. */
  public String content() throws UnreadableException {
    if (!children.isEmpty()) {
      XmlElement inner = children.get(0);
      throw new UnreadableException(
          "<" + inner.name + "> does not belong inside <" + name + ">", inner.line);
    }
    return text;
  }

  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public List<XmlElement> all(String childName) {
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.name.equalsIgnoreCase(childName)) {
        found.add(child);
      }
    }
    return found;
  }

  /** The child of a name. Two of them are an error, since taking one would drop the other. */
  public Optional<XmlElement> optional(String childName) throws UnreadableException {
    XmlElement found = null;
    for (XmlElement child : children) {
      if (child.name.equalsIgnoreCase(childName)) {
        if (found != null) {
          throw new UnreadableException("<" + name + "> has <" + childName + "> twice", child.line);
        }
        found = child;
      }
    }
    return Optional.ofNullable(found);
  }

  /** The text of the child of a name; empty if there is none. */
  public String textOf(String childName) throws UnreadableException {
    Optional<XmlElement> child = optional(childName);
    return child.isPresent() ? child.get().content() : "";
  }

  public XmlElement required(String childName) throws UnreadableException {
    Optional<XmlElement> child = optional(childName);
    if (child.isEmpty()) {
      throw new UnreadableException("<" + name + "> has no <" + childName + ">", line);
    }
    return child.get();
  }
}
