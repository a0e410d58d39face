package nerode.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import nerode.report.Resources;
import nerode.text.Text;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, for the tests of pages. */
abstract class Browser extends Sandbox {
  static final String POSSIBLE = "nerode.cli.Browser#isPossible";
  private static final Optional<File> CHROMIUM =
      onPath("chromium", "chromium-browser", "google-chrome");
  private static final Optional<File> DRIVER = onPath("chromedriver");
  static ChromeDriver browser;

  static Optional<File> onPath(String... names) {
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
        "--window-size=1280,1000",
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

  /** Opens an assignment's self-check page, with nothing stored. */
  void open(Path homework, Object... options) throws IOException {
    openAgain(homework, options);
    forget();
  }

  void openAgain(Path homework, Object... options) throws IOException {
    Path page = dir.resolve("check.html");
    nerode(Stream.concat(Stream.of("pack", homework, "-o", page), Stream.of(options)).toArray())
        .ok();
    assertThat(Files.size(page)).isLessThan(2_500_000);
    browser.get(page.toUri().toString());
  }

  static void forget() {
    browser.executeScript("localStorage.clear()");
    browser.navigate().refresh();
  }

  static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  static WebElement in(String problem, String selector) {
    return find("[data-problem='" + problem + "']" + selector);
  }

  static WebDriverWait waiting() {
    return new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(15));
  }

  static void await(BooleanSupplier condition) {
    waiting()
        .ignoring(org.openqa.selenium.StaleElementReferenceException.class)
        .until(driver -> condition.getAsBoolean());
  }

  static String verdict(String problem) {
    return waiting().until(driver -> in(problem, "").getDomAttribute("data-verdict"));
  }

  static void upload(Stream<Path> files) {
    find("#files input").sendKeys(files.map(Path::toString).collect(joining("\n")));
    await(() -> !find("#files .messages").getText().isEmpty());
  }

  /** Presses a button, and waits for the file that it saves. */
  Path download(WebElement button, String name) throws IOException {
    Path saved = Files.createTempDirectory(dir, "saved");
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", saved.toString()));
    button.sendKeys(Keys.ENTER);
    await(() -> saved.resolve(name).toFile().length() > 0);
    return saved.resolve(name);
  }

  /** What axe-core finds serious, in light and in dark. */
  static List<Object> accessibilityFaults() {
    List<Object> faults = new ArrayList<>();
    browser.executeScript(Resources.text("/axe.min.js"));
    for (String scheme : List.of("dark", "light")) {
      browser.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      faults.addAll(
          (List<?>)
              browser.executeAsyncScript(
                  """
                  axe.run({iframes: false}).then(found => arguments[0](found.violations
                    .filter(fault => ['serious', 'critical'].includes(fault.impact))
                    .map(fault => fault.id + ' ' + fault.nodes[0].html)))
                  """));
    }
    return faults;
  }
}
