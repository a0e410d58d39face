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
import nerode.format.UnreadableException;
import nerode.format.XmlElement;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * XML through Aalto, which is quicker than the JDK's parser both to start and to run. It reads no
 * DTDs, so no entity can reach outside the file.
 */
final class Stax implements XmlElement.Parser {
  /** An element whose end has not been seen. */
  private static final class Open {
    final String name;
    final Map<String, String> attributes;
    final int line;
    final List<XmlElement> children = new ArrayList<>();
    final StringBuilder text = new StringBuilder(0);

    Open(String name, Map<String, String> attributes, int line) {
      this.name = name;
      this.attributes = attributes;
      this.line = line;
    }

    XmlElement close() {
      return new XmlElement(
          name, attributes, text.isEmpty() ? "" : text.toString(), children, line);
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
      // Both parsers, this and the browser's, give the same message.
      throw XmlElement.malformed(
          text, e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()));
    }
  }

  private static XmlElement root(XMLStreamReader reader) throws XMLStreamException {
    Deque<Open> enclosing = new ArrayDeque<>();
    Open current = new Open("", Map.of(), 0);
    for (int elements = 0; reader.hasNext(); ) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          enclosing.push(current);
          Limits.check(enclosing.size(), Limits.NESTING, "levels of nesting");
          Limits.check(++elements, Limits.NODES, "elements");
          current =
              new Open(
                  reader.getLocalName(), attributes(reader), reader.getLocation().getLineNumber());
        }
        case XMLStreamConstants.END_ELEMENT -> {
          enclosing.element().children.add(current.close());
          current = enclosing.pop();
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          // What follows a child is only indentation.
          if (current.children.isEmpty()) {
            current.text.append(reader.getText());
          }
        }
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
