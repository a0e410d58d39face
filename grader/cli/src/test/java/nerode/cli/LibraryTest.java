package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import nerode.language.Builders;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class LibraryTest extends Sandbox {
  @Test
  void everyModelAnswerIsCorrectWithTheAssignmentAndItsPacks() throws IOException {
    int problems = 0;
    for (Path homework : homeworks()) {
      assertThat(nerode("validate", homework, "--html", dir.resolve("handout.html")).ok().err())
          .isEmpty();
      List<String> verdicts =
          nerode("check", homework, modelAnswers(homework), "--json")
              .json()
              .findValuesAsText("verdict");
      assertThat(verdicts)
          .isEqualTo(
              AssignmentFile.read(homework).assignment().problems().stream()
                  .map(problem -> problem.exercise().isGradedByStaff() ? "unchecked" : "correct")
                  .toList())
          .hasSameSizeAs(Jsoup.parse(read("handout.html")).select("section"));
      problems += verdicts.size();
      nerode("pack", homework, "-o", dir.resolve("sealed.yaml")).ok();
      nerode("check", dir.resolve("sealed.yaml"), modelAnswers(homework)).ok();
      nerode("pack", homework, "--open", "-o", dir.resolve("open.yaml")).ok();
      assertThat(
              nerode("check", dir.resolve("open.yaml"), modelAnswers(homework), "--json")
                  .json()
                  .findValuesAsText("verdict"))
          .isEqualTo(verdicts);
    }
    assertThat(problems).isGreaterThanOrEqualTo(40);
  }

  @Test
  void theStarterValidatesAndIsNeverWrittenOverAFile() {
    nerode("init", dir.resolve("hw.yaml")).ok();
    assertThat(nerode("validate", dir.resolve("hw.yaml")).ok().err()).isEmpty();
    assertThat(nerode("init", dir.resolve("hw.yaml")).refusal()).contains("is there already");
  }

  @Test
  void theSchemaAcceptsTheLibraryAndRefusesAMisspeltKey() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Files.readString(ROOT.resolve("docs/assignment.schema.json")));
    Function<String, List<?>> errors =
        yaml ->
            schema.validate(
                new ObjectMapper().valueToTree(new org.yaml.snakeyaml.Yaml().load(yaml)));
    for (Path homework : homeworks()) {
      assertThat(errors.apply(Files.readString(homework))).as(homework.toString()).isEmpty();
    }
    assertThat(errors.apply(Files.readString(DEMO))).isEmpty();
    assertThat(errors.apply(Files.readString(DEMO).replace("contains", "contain"))).isNotEmpty();
  }

  @Test
  void theLibraryShowsEveryKindAndEveryBuilder() throws IOException {
    StringBuilder library = new StringBuilder();
    for (Path homework : homeworks()) {
      library.append(Files.readString(homework));
    }
    assertThat(library)
        .contains(
            Builders.ALL.stream()
                .map(option -> option.key() + ":")
                .filter(key -> !key.equals("file:"))
                .toList());
    assertThat(library)
        .contains(ContractTest.cases().stream().map(one -> one.answer()).distinct().toList());
  }
}
