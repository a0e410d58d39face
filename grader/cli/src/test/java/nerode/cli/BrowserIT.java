package nerode.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.text.Text;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The pages, opened from disk in headless Chromium. */
@EnabledIf("isPossible")
class BrowserIT extends Sandbox {
  private static final Optional<File> CHROMIUM =
      onPath("chromium", "chromium-browser", "google-chrome");
  private static final Optional<File> DRIVER = onPath("chromedriver");

  private static ChromeDriver browser;

  private static Optional<File> onPath(String... names) {
    return Text.split(System.getenv("PATH"), File.pathSeparatorChar).stream()
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  static boolean isPossible() {
    boolean possible =
        (CHROMIUM.isPresent() && DRIVER.isPresent())
            || System.getenv("NERODE_REQUIRE_BROWSER") != null;
    if (!possible) {
      System.err.println(
          "The browser tests were skipped: chromium and chromedriver are not both on the PATH.");
    }
    return possible;
  }

  @BeforeAll
  static void start() {
    ChromeOptions options = new ChromeOptions().setBinary(CHROMIUM.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(DRIVER.orElseThrow()).build(),
            options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(Path homework, Object... options) throws IOException {
    Path page = dir.resolve("check.html");
    nerode(Stream.concat(Stream.of("pack", homework, "-o", page), Stream.of(options)).toArray())
        .ok();
    assertThat(Files.size(page)).isLessThan(2_500_000);
    browser.get(page.toUri().toString());
    forget();
  }

  private static void forget() {
    browser.executeScript("localStorage.clear()");
    browser.navigate().refresh();
  }

  private static WebElement in(String problem, String selector) {
    return browser.findElement(By.cssSelector("[data-problem='" + problem + "']" + selector));
  }

  private static WebDriverWait waiting() {
    return new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(15));
  }

  private static void await(BooleanSupplier condition) {
    waiting().until(driver -> condition.getAsBoolean());
  }

  private static String verdict(String problem) {
    return waiting().until(driver -> in(problem, "").getDomAttribute("data-verdict"));
  }

  private static void upload(Path folder) throws IOException {
    browser
        .findElement(By.cssSelector("#files input"))
        .sendKeys(
            tree(folder).keySet().stream()
                .map(name -> folder.resolve(name).toString())
                .collect(joining("\n")));
    await(() -> !browser.findElement(By.cssSelector("#files .messages")).getText().isEmpty());
  }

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
    assertThat(in("has-aba", " .result svg").getDomAttribute("aria-label"))
        .contains("q1 on a to q0");
    in("has-aba", " summary").sendKeys(Keys.ENTER);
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

    Path saved = Files.createDirectory(dir.resolve("saved"));
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", saved.toString()));
    browser.findElement(By.id("save-all")).click();
    await(
        () ->
            Files.exists(saved.resolve("no-bb.txt")) && Files.exists(saved.resolve("has-aba.jff")));
    assertThat(nerode("check", DEMO, saved).out()).contains("no-bb: correct", "has-aba: incorrect");
  }

  @Test
  void aHugeAnswerLeavesThePageFreeToType() throws IOException {
    open(DEMO);
    in("no-bb", " textarea").sendKeys("(a|b)*a(a|b){30}");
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
      for (String text : Pattern.compile("(?m)^== .*\n").splitAsStream(cases).skip(1).toList()) {
        browser.executeScript(
            "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
            in("q1", " textarea"),
            text);
        JsonNode expected =
            nerode("check", homework, write("q1.txt", text), "--json")
                .json()
                .at("/students/0/problems/0");
        assertThat(verdict("q1")).as(text).isEqualTo(expected.get("verdict").asText());
        assertThat(in("q1", " .spoken").getDomProperty("textContent"))
            .contains(expected.at("/feedback/0").asText());
      }
    }
  }

  private void assertSameAsJvm(Path homework, Path answers, boolean withHints) throws IOException {
    upload(answers);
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
