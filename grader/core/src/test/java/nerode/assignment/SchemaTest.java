package nerode.assignment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nerode.language.Builders;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import org.junit.jupiter.api.Test;

/** Generates the editors' schema from the options, and holds the one in the docs to it. */
class SchemaTest {
  private static String quoted(String text) {
    return "\"" + text.replace("\"", "\\\"") + "\"";
  }

  private static String mapping(List<Option> options, int depth) {
    String indent = "\n" + "  ".repeat(depth);
    return "\"type\": \"object\", \"additionalProperties\": false, \"properties\": {"
        + options.stream()
            .map(
                option ->
                    indent
                        + "  "
                        + quoted(option.key())
                        + ": {\"description\": "
                        + quoted(option.about())
                        + ", "
                        + body(option.shape(), depth + 1)
                        + "}")
            .collect(joining(","))
        + indent
        + "}";
  }

  private static String body(Shape shape, int depth) {
    String parts =
        shape.parts().stream().map(part -> "{" + body(part, depth) + "}").collect(joining(", "));
    return switch (shape.type()) {
      case TEXT, WORD, LANGUAGE -> "\"$ref\": \"#/definitions/" + Fields.key(shape.type()) + "\"";
      case WHOLE -> "\"type\": \"integer\"";
      case NUMBER -> "\"type\": \"number\", \"minimum\": 0";
      case FLAG -> "\"type\": \"boolean\"";
      case MAPPING -> "\"type\": \"object\"";
      case CHOICE -> "\"enum\": " + shape.values().stream().map(SchemaTest::quoted).toList();
      case KEYS -> mapping(shape.options(), depth);
      case ONE_KEY ->
          "\"minProperties\": 1, \"maxProperties\": 1, " + mapping(shape.options(), depth);
      case LIST -> "\"type\": \"array\", \"items\": " + parts;
      case MAP -> "\"type\": \"object\", \"additionalProperties\": " + parts;
      case EITHER -> "\"anyOf\": [" + parts + "]";
    };
  }

  @Test
  void theSchemaIsThatOfTheOptions() throws IOException {
    String schema =
        """
        {
          "$schema": "http://json-schema.org/draft-07/schema#",
          "title": "Nerode assignment",
          "required": ["problems"],
          %s,
          "definitions": {
            "text": {"type": ["string", "number", "boolean"]},
            "word": {%s},
            "language": {%s}
          }
        }
        """
            .formatted(
                mapping(AssignmentReader.OPTIONS, 1),
                body(Shape.TEXT.oneOrMore(), 2),
                body(Shape.TEXT.or(Shape.oneKey(Builders.ALL)), 2));
    Path generated =
        Files.writeString(
            Files.createDirectories(Path.of("target")).resolve("assignment.schema.json"), schema);
    assertThat(Path.of("../../docs/assignment.schema.json"))
        .as("copy %s to docs", generated.toAbsolutePath())
        .hasSameTextualContentAs(generated);
  }
}
