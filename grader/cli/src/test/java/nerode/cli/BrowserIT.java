package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The pages, opened from disk in headless Chromium. */
@EnabledIf(Browser.POSSIBLE)
class BrowserIT extends Browser {

  @Test
  void aStudentTypesFixesStepsReloadsAndSaves() throws IOException {
    open(DEMO);
    in("no-bb", " textarea").sendKeys("(a|ba");
    assertThat(verdict("no-bb")).isEqualTo("unreadable");
    assertThat(in("no-bb", " .result").getText()).contains("this ( is never closed", "^");
    in("no-bb", " textarea").sendKeys(")*");
    assertThat(verdict("no-bb")).isEqualTo("incorrect");
    assertThat(in("no-bb", " .spoken").getDomProperty("textContent"))
        .contains("does not match \"b\"");
    in("no-bb", " textarea").sendKeys("b?");
    assertThat(verdict("no-bb")).isEqualTo("correct");

    in("has-aba", " input[type=file]").sendKeys(CLASS.resolve("s02/has-aba.jff").toString());
    await(() -> verdict("has-aba").equals("incorrect"));
    assertThat(in("has-aba", " textarea").getDomProperty("value"))
        .contains("q1: {a: q0")
        .doesNotContain("<");
    in("has-aba", " .word").sendKeys("aba");
    await(() -> in("has-aba", " .trace").getText().contains("It ends in q3, which is accepting"));
    in("has-aba", " .back").sendKeys(Keys.ENTER);
    await(() -> in("has-aba", " .trace").getText().contains("After 2 of 3"));

    browser.navigate().refresh();
    assertThat(List.of(verdict("no-bb"), verdict("has-aba")))
        .containsExactly("correct", "incorrect");
    assertThat(
            (List<?>)
                browser.executeScript(
                    "return performance.getEntriesByType('resource').map(r => r.name).filter(name"
                        + " => !name.startsWith('blob:'))"))
        .isEmpty();

    Path saved = download(find("#save-all"), "homework-1-answers.zip");
    assertThat(nerode("check", DEMO, saved).out()).contains("no-bb: correct", "has-aba: incorrect");
  }

  @Test
  void aHugeAnswerLeavesThePageFreeToType() throws IOException {
    open(DEMO);
    in("no-bb", " textarea").sendKeys("(a|b)*a(a|b){30}");
    in("third-last", " summary").click();
    in("third-last", " textarea").sendKeys("<b>x</b>");
    assertThat(List.of(verdict("no-bb"), verdict("third-last")))
        .containsExactly("too-large", "unreadable");
  }

  @Test
  void theDemoClassAndTheLibraryGetTheJvmsResults() throws IOException {
    for (Object[] options : List.of(new Object[0], new Object[] {"--open"})) {
      open(DEMO, options);
      for (int student = 1; student <= 12; student++) {
        forget();
        assertSameAsJvm(
            DEMO, CLASS.resolve(String.format(Locale.ROOT, "s%02d", student)), options.length > 0);
      }
    }
    for (Path homework : homeworks()) {
      open(homework, "--open");
      assertSameAsJvm(homework, modelAnswers(homework), true);
    }
  }

  /** TeaVM has its own compiler and its own regex library, so every reader is tried under it. */
  @Test
  void everyFormatIsReadAsOnTheJvm() throws IOException {
    Path homework =
        write(
            "hw.yaml",
            "alphabet: [a, b]\nproblems: [{id: q1, answer: nfa, reference: {regex: abba}}]");
    open(homework, "--open");
    for (String file : List.of("good.txt", "bad.txt")) {
      String cases =
          Files.readString(ROOT.resolve("grader/core/src/test/resources/nerode/format/" + file));
      assertReadAsOnJvm(homework, cases);
    }
  }

  @Test
  void everyTypedAnswerIsReadAsOnTheJvm() throws IOException {
    String all =
        Files.readString(ROOT.resolve("grader/core/src/test/resources/nerode/notation/typed.txt"));
    for (String cases : Pattern.compile("(?m)^@@ ").splitAsStream(all).skip(1).toList()) {
      Path homework =
          write(
              "hw.yaml",
              "alphabet: [a, b]\nproblems: [{id: q1, "
                  + cases.substring(0, cases.indexOf('\n'))
                  + "}]");
      open(homework, "--open");
      assertReadAsOnJvm(homework, cases);
    }
  }

  private void assertReadAsOnJvm(Path homework, String cases) throws IOException {
    for (String text : Pattern.compile("(?m)^== .*\n").splitAsStream(cases).skip(1).toList()) {
      browser.executeScript(
          "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
          in("q1", " textarea"),
          text);
      JsonNode expected =
          nerode("check", homework, write("q1.txt", text), "--problem", "q1", "--json")
              .json()
              .at("/students/0/problems/0");
      assertThat(verdict("q1")).as(text).isEqualTo(expected.get("verdict").asText());
      assertThat(in("q1", " .spoken").getDomProperty("textContent"))
          .contains(expected.at("/feedback/0").asText());
      String shown = in("q1", " .result").getDomProperty("textContent").replace("\"", "");
      for (JsonNode note : expected.get("notes")) {
        assertThat(shown).as(text).contains(note.asText().replace("\"", ""));
      }
    }
  }

  private void assertSameAsJvm(Path homework, Path answers, boolean withHints) throws IOException {
    upload(tree(answers).keySet().stream().map(answers::resolve));
    for (JsonNode problem :
        nerode("check", homework, answers, "--json").json().at("/students/0/problems")) {
      String id = problem.get("id").asText();
      String expected = problem.get("verdict").asText();
      assertThat(verdict(id))
          .as(answers + " " + id)
          .isEqualTo(expected.equals("missing") ? "" : expected);
      String word = problem.at("/counterexample/symbols").toString().replaceAll("[\\[\\]\",]", "");
      assertThat(in(id, "").getDomAttribute("data-counterexample"))
          .isEqualTo(word.isEmpty() && problem.hasNonNull("counterexample") ? "ε" : word);
      if (withHints && expected.matches("incorrect|wrong-form")) {
        String shown = in(id, " .result").getText();
        problem
            .get("feedback")
            .forEach(sentence -> assertThat(shown).contains(sentence.asText().replace("\"", "")));
      }
    }
  }

  @Test
  void theClassTableSortsAndFilters() {
    browser.get(ROOT.resolve("reports/demo/index.html").toUri().toString());
    Supplier<List<String>> ids =
        () ->
            browser.findElements(By.cssSelector(".roster tbody tr:not([hidden]) a")).stream()
                .map(WebElement::getText)
                .toList();
    browser.findElement(By.xpath("//th/button[.='Total']")).click();
    assertThat(ids.get()).startsWith("s10").endsWith("s09").hasSize(12);
    browser.findElement(By.id("filter")).sendKeys("wrong-form");
    assertThat(ids.get()).containsExactlyInAnyOrder("s04", "s05");
  }

  @Test
  void aFileThatReplacesTypedWorkCanBeUndone() throws IOException {
    open(DEMO);
    in("no-bb", " textarea").sendKeys("(a|ba)*b?");
    in("no-bb", " input[type=file]").sendKeys(write("old.txt", "a*").toString());
    await(() -> verdict("no-bb").equals("incorrect"));
    in("no-bb", " .restore").click();
    assertThat(verdict("no-bb")).isEqualTo("correct");
  }

  @Test
  void aSealedPageSaysBeforehandWhatItCannotCheck() throws IOException {
    open(write("hw.yaml", TINY.replace("q2, points: 5, answer: regex", "q2, answer: index")));
    in("q1", " textarea").sendKeys("a");
    assertThat(verdict("q1")).isEqualTo("correct");
    assertThat(browser.findElement(By.id("progress")).getText())
        .isEqualTo("1 of 1 correct, 1 more unchecked");
    assertThat(browser.findElement(By.id("problem-q2")).getText()).contains("cannot tell whether");
  }
}
