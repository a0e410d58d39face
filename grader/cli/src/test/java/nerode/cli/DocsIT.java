package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.automata.Limits;
import nerode.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to the product. */
class DocsIT extends Sandbox {
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md", "assignments/README.md").map(ROOT::resolve),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** In a console block, each line after a command must be part of what it prints. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void commandsPrintWhatThePagesSay() throws Exception {
    for (String folder : List.of("assignments", "submissions-sample", "nerode")) {
      Files.createSymbolicLink(dir.resolve(folder), ROOT.resolve(folder));
    }
    int commands = 0;
    for (Path page : pages()) {
      String printed = "";
      for (String line : String.join("", blocks(page, "console")).lines().toList()) {
        if (line.startsWith("$ ")) {
          printed = process(Map.of(), "sh", "-c", "./" + line.substring(2)).ok().out();
          commands++;
        } else {
          assertThat(printed).as(page.toString()).contains(line);
        }
      }
    }
    assertThat(commands).isGreaterThan(5);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesAreReadAndLinksLeadSomewhere(Path page) throws IOException {
    for (String yaml : blocks(page, "yaml")) {
      assertThat(
              nerode(yaml.contains("problems:") ? "validate" : "info", write("example.yaml", yaml))
                  .ok()
                  .err())
          .isEmpty();
    }
    for (Matcher link =
            Pattern.compile("\\]\\(([\\w./-]+)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
        link.find(); ) {
      Path target = page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readString(target).toLowerCase(Locale.ROOT).replace(' ', '-'))
            .contains("#-" + link.group(2) + "\n");
      }
    }
  }

  @Test
  void theTableOfLimitsHasEveryLimit() throws Exception {
    String page = Files.readString(ROOT.resolve("docs/limits.md"));
    for (Field limit : Limits.class.getFields()) {
      assertThat(page)
          .contains(
              String.format(Locale.ROOT, "| %,d | `%s` |", limit.getInt(null), limit.getName()));
    }
  }

  @Test
  void everyColumnAndKeyIsDocumented() throws IOException {
    grade(DEMO, ROOT.resolve("submissions-sample/canvas/submissions.zip")).ok();
    Set<String> names =
        new TreeSet<>(
            Pattern.compile("\"(\\w+)\": ")
                .matcher(read("out/results.json"))
                .results()
                .map(key -> key.group(1))
                .toList());
    for (String file : List.of("results.csv", "students/101/feedback.csv")) {
      names.addAll(
          Text.items(read("out/" + file).lines().findFirst().orElseThrow().substring(1), ","));
    }
    assertThat(Files.readString(ROOT.resolve("docs/reports.md")))
        .contains(names.stream().map(name -> "`" + name + "`").toList());
  }
}
