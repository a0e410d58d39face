package nerode.bench;

import static java.util.Objects.requireNonNull;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * The peer of {@code grade}: reads JFLAP files with DOM, and asks dk.brics only whether each is
 * right.
 */
final class BricsScript {
  private BricsScript() {}

  public static void main(String[] args) throws Exception {
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    Path folder = Path.of(args[0]);
    List<Automaton> references = new ArrayList<>();
    for (int p = 0; p < WholeProcess.PROBLEMS; p++) {
      references.add(read(parser, folder.resolve("q" + p + ".jff")));
    }
    StringBuilder verdicts = new StringBuilder();
    try (Stream<Path> students = Files.list(folder.resolve("class"))) {
      for (Path student : students.sorted().toList()) {
        for (int p = 0; p < references.size(); p++) {
          verdicts.append(
              read(parser, student.resolve("q" + p + ".jff")).equals(references.get(p))
                  ? "correct\n"
                  : "incorrect\n");
        }
      }
    }
    System.out.print(verdicts);
  }

  private static Automaton read(DocumentBuilder parser, Path file)
      throws IOException, SAXException {
    Document document = parser.parse(file.toFile());
    Automaton automaton = new Automaton();
    Map<String, State> states = new HashMap<>();
    NodeList nodes = document.getElementsByTagName("state");
    for (int i = 0; i < nodes.getLength(); i++) {
      Element element = (Element) nodes.item(i);
      State state = new State();
      state.setAccept(element.getElementsByTagName("final").getLength() > 0);
      if (element.getElementsByTagName("initial").getLength() > 0) {
        automaton.setInitialState(state);
      }
      states.put(element.getAttribute("id"), state);
    }
    nodes = document.getElementsByTagName("transition");
    for (int i = 0; i < nodes.getLength(); i++) {
      Element arrow = (Element) nodes.item(i);
      requireNonNull(states.get(text(arrow, "from")))
          .addTransition(
              new Transition(text(arrow, "read").charAt(0), states.get(text(arrow, "to"))));
    }
    return automaton;
  }

  private static String text(Element parent, String name) {
    return parent.getElementsByTagName(name).item(0).getTextContent();
  }
}
