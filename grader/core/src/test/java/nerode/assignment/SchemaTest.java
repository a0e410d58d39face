package nerode.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import nerode.regex.Plus;
import nerode.yaml.Fields;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;
import org.junit.jupiter.api.Test;

/** Keeps the editors' schema in step with the keys that the reader knows. */
class SchemaTest {
  private static YamlNode at(String... path) throws Exception {
    YamlNode node = Yaml.parse(Files.readString(Path.of("../../docs/assignment.schema.json")));
    for (String key : path) {
      node = node.asMapping().required(key);
    }
    return node;
  }

  private static List<String> keys(String... path) throws Exception {
    return at(path).asMapping().required("properties").asMapping().entries().stream()
        .map(YamlNode.Entry::name)
        .toList();
  }

  private static List<String> values(String key) throws Exception {
    return at("definitions", "problem", "properties", key, "enum").asList().stream()
        .map(node -> ((YamlNode.Scalar) node).text())
        .toList();
  }

  @Test
  void hasExactlyTheReadersKeysAndValues() throws Exception {
    assertThat(keys())
        .containsExactlyInAnyOrderElementsOf(
            AssignmentReader.KEYS.stream().filter(key -> !key.equals("pack")).toList());
    Map<String, List<String>> known =
        Map.of(
            "problem",
            ProblemReader.KEYS,
            "mistake",
            ProblemReader.MISTAKE_KEYS,
            "given",
            LanguageReader.DRAWN,
            "built",
            LanguageReader.KEYS,
            "map",
            LanguageReader.MAP_KEYS,
            "nth",
            PatternReader.NTH_KEYS,
            "length",
            PatternReader.LENGTH_KEYS,
            "count",
            PatternReader.COUNT_KEYS,
            "number",
            PatternReader.NUMBER_KEYS);
    for (Map.Entry<String, List<String>> entry : known.entrySet()) {
      assertThat(keys("definitions", entry.getKey()))
          .containsExactlyInAnyOrderElementsOf(entry.getValue());
    }
    assertThat(values("answer"))
        .isEqualTo(Arrays.stream(AnswerKind.values()).map(AnswerKind::key).toList());
    assertThat(values("feedback"))
        .isEqualTo(Arrays.stream(Level.values()).map(Level::key).toList());
    assertThat(values("regex_plus"))
        .isEqualTo(Arrays.stream(Plus.values()).map(Fields::key).toList());
  }
}
