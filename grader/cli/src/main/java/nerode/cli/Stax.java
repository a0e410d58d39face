package nerode.cli;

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

/** The JDK's XML parser, with DTDs refused, so that no entity can reach outside the file. */
final class Stax implements XmlElement.Parser {
  /** Factories are not safe to share between threads, and slow to make. */
  private static final ThreadLocal<XMLInputFactory> FACTORY =
      ThreadLocal.withInitial(Stax::factory);

  private record Open(
      String name,
      Map<String, String> attributes,
      StringBuilder text,
      List<XmlElement> children,
      int line) {}

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    return factory;
  }

  @Override
  public XmlElement parse(String text) throws UnreadableException {
    Deque<Open> open = new ArrayDeque<>();
    Open document = new Open("", Map.of(), new StringBuilder(), new ArrayList<>(), 0);
    open.push(document);
    try {
      XMLStreamReader reader = FACTORY.get().createXMLStreamReader(new StringReader(text));
      for (int elements = 0; reader.hasNext(); ) {
        switch (reader.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            Limits.check(open.size(), Limits.NESTING, "levels of nesting");
            Limits.check(++elements, Limits.NODES, "elements");
            open.push(
                new Open(
                    reader.getLocalName(),
                    attributes(reader),
                    new StringBuilder(0),
                    new ArrayList<>(0),
                    reader.getLocation().getLineNumber()));
          }
          case XMLStreamConstants.END_ELEMENT -> {
            Open done = open.pop();
            open.element()
                .children()
                .add(
                    new XmlElement(
                        done.name(),
                        done.attributes(),
                        done.text().toString(),
                        done.children(),
                        done.line()));
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
            // What follows a child is only indentation.
            if (open.element().children().isEmpty()) {
              open.element()
                  .text()
                  .append(
                      reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
          }
          default -> {}
        }
      }
      reader.close();
    } catch (XMLStreamException e) {
      // The parser's own message depends on the locale, which reports must not.
      throw XmlElement.malformed(
          text, e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()));
    }
    return document.children().get(0);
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
