package nerode.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import nerode.automata.Limits;
import nerode.text.Decoder;
import nerode.text.FileTypes;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;

/** Turns the bytes of an answer into text. Tables become rows of cells, and superscripts ^{…}. */
public final class Documents {
  private Documents() {}

  public static String text(byte[] bytes) throws UnreadableException {
    if (FileTypes.startsWith(bytes, 0, "PK\3\4") && bytes.length <= Limits.FILE_BYTES) {
      Map<String, byte[]> parts =
          ZipFiles.read(
              bytes,
              name -> name.matches("word/(document|numbering)\\.xml|content\\.xml|mimetype"));
      if (parts.containsKey("word/document.xml")) {
        return Docx.text(part(parts, "word/document.xml"), part(parts, "word/numbering.xml"));
      }
      if (part(parts, "mimetype").endsWith("opendocument.text")) {
        return Odt.text(part(parts, "content.xml"));
      }
    }
    String text = Decoder.decode(bytes);
    String head =
        text.substring(0, Math.min(text.length(), 400)).stripLeading().toLowerCase(Locale.ROOT);
    if (head.startsWith("{\\rtf")) {
      return Rtf.text(text);
    }
    if (head.startsWith("{") && text.contains("\"cell_type\"")) {
      return notebook(text);
    }
    return head.startsWith("<")
            && !head.contains("<structure")
            && head.matches(
                "(?s).*<(?:!doctype html|html|body|p|div|pre|table|h\\d|span|code)\\b.*")
        ? Html.text(text)
        : text;
  }

  private static String part(Map<String, byte[]> parts, String name) {
    return new String(parts.getOrDefault(name, new byte[0]), UTF_8);
  }

  /** The cells' sources. What running them printed is not the student's writing. */
  private static String notebook(String json) throws UnreadableException {
    StringBuilder text = new StringBuilder();
    // A picture in an output is one line, and longer than YAML takes.
    for (YamlNode cell :
        Yaml.parse(json.replaceAll("\"[A-Za-z0-9+/=]{2000}[^\"]*+\"", "\"\""))
            .asMapping()
            .required("cells")
            .asList()) {
      YamlNode source = cell.asMapping().required("source");
      for (YamlNode line : source.members().orElse(List.of(source))) {
        text.append(line.asText());
      }
      text.append("\n\n");
    }
    return Text.clean(text.toString());
  }
}
