package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that release 1.0 read and wrote. They are never regenerated. */
class StoredFilesTest extends Sandbox {
  private static final Path STORED = Path.of("src/test/resources/nerode/cli/release-1.0");

  private static JsonNode stored(String name) throws IOException {
    return new ObjectMapper().readTree(STORED.resolve(name).toFile());
  }

  /** Every key is still there, with its value; but sentences may change, and points may rise. */
  private static void assertKept(String path, JsonNode old, JsonNode now) {
    assertThat(now.isMissingNode()).as(path).isFalse();
    if (path.endsWith("/points") || path.endsWith("/computed_points")) {
      assertThat(now.decimalValue()).as(path).isGreaterThanOrEqualTo(old.decimalValue());
    } else if (old.isObject()) {
      old.properties()
          .forEach(
              key -> assertKept(path + "/" + key.getKey(), key.getValue(), now.path(key.getKey())));
    } else if (path.matches(".*/(students|problems)")) {
      assertThat(now).as(path).hasSameSizeAs(old);
      IntStream.range(0, old.size())
          .forEach(i -> assertKept(path + "/" + i, old.get(i), now.get(i)));
    } else if (!path.matches(".*/(feedback|notes|review)")) {
      assertThat(now).as(path).isEqualTo(old);
    }
  }

  @Test
  void anAssignmentWithItsOverridesGivesTheSameVerdictsAndNoFewerPoints() throws IOException {
    assertThat(
            grade(
                    STORED.resolve("hw.yaml"),
                    STORED.resolve("class"),
                    "--overrides",
                    STORED.resolve("overrides.csv"))
                .ok()
                .err())
        .isEmpty();
    assertKept("", stored("results.json"), results());
  }

  @ParameterizedTest
  @CsvSource({"sealed, ada", "sealed, bo", "open, ada", "open, bo"})
  void aPackOfEitherKindChecksAsItDid(String pack, String student) throws IOException {
    assertKept(
        "",
        stored(pack + "-" + student + ".json"),
        nerode(
                "check",
                STORED.resolve(pack + ".yaml"),
                STORED.resolve("class/" + student),
                "--json")
            .json());
  }
}
