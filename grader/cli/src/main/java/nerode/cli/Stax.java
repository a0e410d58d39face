package nerode.cli;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import nerode.automata.Limits;
import nerode.text.UnreadableException;
import nerode.text.XmlElement;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * XML through Aalto, which is quicker than the JDK's parser both to start and to run. It reads no
 * DTDs, so no entity can reach outside the file.
 */
final class Stax implements XmlElement.Parser {

  /** An element whose end has not been seen. */
  private record Open(
      String name, Map<String, String> attributes, List<XmlElement> children, int line) {
    /** What stands between children is only indentation. */
    XmlElement close(StringBuilder text) {
      return new XmlElement(
          name, attributes, children.isEmpty() ? text.toString() : "", children, line);
    }
  }

  /** Once set up, it is safe to share between threads. */
  private final XMLInputFactory factory = new InputFactoryImpl();

  Stax() {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Otherwise a fault in text that nobody asks for would show late, or unchecked.
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
  }

  @Override
  public XmlElement parse(String text) throws UnreadableException {
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
      XmlElement root = root(reader);
      reader.close();
      return root;
    } catch (XMLStreamException e) {
      // The message is our own, so that it is the same here and in the browser.
      throw XmlElement.malformed(
          text, e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()));
    }
  }

  private static XmlElement root(XMLStreamReader reader) throws XMLStreamException {
    Deque<Open> enclosing = new ArrayDeque<>();
    Open current = new Open("", Map.of(), new ArrayList<>(), 0);
    StringBuilder text = new StringBuilder();
    for (int elements = 0; reader.hasNext(); ) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          enclosing.push(current);
          Limits.check(enclosing.size(), Limits.NESTING, "levels of nesting");
          Limits.check(++elements, Limits.NODES, "elements");
          int line = reader.getLocation().getLineNumber();
          current = new Open(reader.getLocalName(), attributes(reader), new ArrayList<>(), line);
          text.setLength(0);
        }
        case XMLStreamConstants.END_ELEMENT -> {
          enclosing.element().children.add(current.close(text));
          current = enclosing.pop();
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        default -> {}
      }
    }
    if (current.children.isEmpty()) {
      throw new XMLStreamException("no element");
    }
    return current.children.get(0);
  }

  private static Map<String, String> attributes(XMLStreamReader reader) {
    if (reader.getAttributeCount() == 0) {
      return Map.of();
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    return attributes;
  }
}
