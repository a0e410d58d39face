package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A student who draws, ticks and hands in. */
@EnabledIf(Browser.POSSIBLE)
class EditorIT extends Browser {
  /**
   * Right answers to the demo: the number of states, the accepting ones, and arrows as from, to and
   * label.
   */
  private static final Map<String, String> DRAWINGS =
      new TreeMap<>(
          Map.of(
              "a-then-b", "2 01 00a 01b 11b",
              "even-b", "2 0 00a 01b 11a 10b",
              "has-aba", "4 3 00b 01a 11a 12b 20b 23a 33a,b",
              "third-last", "4 3 00a,b 01a 12a,b 23a,b"));

  /** One way to work the canvas. */
  private interface Hand {
    void add(int state);

    void accept(int state);

    void arrow(int from, int to, String label);
  }

  private String problem = "";

  @AfterEach
  void leaveThePhone() {
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
  }

  /** Where a state goes, on the screen. */
  private Point place(int state) {
    return within(in(problem, " .canvas"), 85 + 150 * (state % 2), 90 + 130 * (state / 2));
  }

  private static Point within(WebElement element, int x, int y) {
    List<?> corner =
        (List<?>)
            browser.executeScript(
                "const box = arguments[0].getBoundingClientRect(); return [box.x, box.y]", element);
    return new Point(
        ((Number) corner.get(0)).intValue() + x, ((Number) corner.get(1)).intValue() + y);
  }

  private static Actions hands() {
    return new Actions(browser, Duration.ZERO);
  }

  private final Hand mouse =
      new Hand() {
        @Override
        public void add(int state) {
          hands().moveToLocation(place(state).x, place(state).y).doubleClick().perform();
        }

        @Override
        public void accept(int state) {
          add(state);
        }

        @Override
        public void arrow(int from, int to, String label) {
          hands()
              .moveToLocation(place(from).x + 20, place(from).y)
              .clickAndHold()
              .moveByOffset(30, 10)
              .moveToLocation(place(to).x, place(to).y)
              .release()
              .sendKeys(label, Keys.ENTER)
              .perform();
        }
      };

  private final Hand finger =
      new Hand() {
        private void tap(Point at) {
          browser.executeCdpCommand(
              "Input.dispatchTouchEvent",
              Map.of("type", "touchStart", "touchPoints", List.of(Map.of("x", at.x, "y", at.y))));
          browser.executeCdpCommand(
              "Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
        }

        private void press(String selector) {
          tap(within(in(problem, selector), 15, 15));
        }

        @Override
        public void add(int state) {
          Point at = place(state);
          tap(at);
          tap(at);
        }

        @Override
        public void accept(int state) {
          add(state);
        }

        @Override
        public void arrow(int from, int to, String label) {
          press(" [data-command=link]");
          await(
              () ->
                  "true"
                      .equals(in(problem, " [data-command=link]").getDomAttribute("aria-pressed")));
          tap(place(from));
          tap(place(to));
          for (String symbol : Text.split(label, ',')) {
            press(" .label-box .keys button:nth-child(" + (symbol.charAt(0) - 'a' + 1) + ")");
            await(() -> in(problem, " .label-box input").getDomProperty("value").contains(symbol));
          }
          press(" .label-box [type=submit]");
          await(() -> !in(problem, " .label-box").isDisplayed());
        }
      };

  private final Hand keys =
      new Hand() {
        private void select(int state) {
          in(problem, " .canvas")
              .sendKeys(Keys.ESCAPE, Keys.ARROW_RIGHT.toString().repeat(state + 1));
        }

        @Override
        public void add(int state) {
          in(problem, " .canvas").sendKeys("n");
        }

        @Override
        public void accept(int state) {
          select(state);
          hands().sendKeys("f").perform();
        }

        @Override
        public void arrow(int from, int to, String label) {
          in(problem, " .canvas").sendKeys(Keys.ESCAPE, "a");
          hands()
              .sendKeys(
                  Keys.ARROW_RIGHT.toString().repeat(from + 1)
                      + Keys.ENTER
                      + (to > from ? Keys.ARROW_RIGHT : Keys.ARROW_LEFT)
                          .toString()
                          .repeat(Math.abs(to - from))
                      + Keys.ENTER
                      + label
                      + Keys.ENTER)
              .perform();
        }
      };

  private void draw(String id, Hand hand) {
    problem = id;
    browser.executeScript("arguments[0].scrollIntoView()", in(id, ""));
    List<String> parts = Text.split(DRAWINGS.get(id), ' ');
    IntStream.range(0, Integer.parseInt(parts.get(0))).forEach(hand::add);
    parts.get(1).chars().forEach(state -> hand.accept(state - '0'));
    parts.stream()
        .skip(2)
        .forEach(
            arrow -> hand.arrow(arrow.charAt(0) - '0', arrow.charAt(1) - '0', arrow.substring(2)));
    assertThat(verdict(id)).as(in(id, " textarea").getDomProperty("value")).isEqualTo("correct");
  }

  private Path solve(Hand hand) throws IOException {
    open(DEMO);
    DRAWINGS.keySet().forEach(id -> draw(id, hand));
    assertThat(find("#readiness").getText()).isEqualTo("No answer yet: no-bb.");
    in("no-bb", " textarea").sendKeys("(a|ba)*b?");
    return download(find("#save-all"), "homework-1-answers.zip");
  }

  private void assertFullMarks(Path zip, String savedAs) throws IOException {
    write("class/" + savedAs, Files.readAllBytes(zip));
    grade(DEMO, dir.resolve("class")).ok();
    assertThat(scores()).matches("\\S+=50");
  }

  @Test
  void theDemoIsSolvedWithAMouse() throws IOException {
    Path zip = solve(mouse);
    assertFullMarks(zip, "ada/homework-1-answers.zip");
    forget();
    upload(Stream.of(zip));
    await(() -> find("#progress").getText().equals("5 of 5 correct"));
  }

  @Test
  void theDemoIsSolvedOnAPhone() throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 375, "height", 740, "deviceScaleFactor", 1, "mobile", true));
    browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    assertFullMarks(solve(finger), "fakeada_101_9001_homework-1-answers.zip");
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(375L);
  }

  @Test
  void theDemoIsSolvedByKeysAlone() throws IOException {
    assertFullMarks(solve(keys), "Ada Fake_101_assignsubmission_file_/homework-1-answers.zip");
    in("even-b", " .canvas").sendKeys(Keys.ESCAPE, Keys.ARROW_RIGHT);
    assertThat(in("even-b", " .announcer").getDomProperty("textContent"))
        .contains("q0", "start", "accepting");
    assertThat(accessibilityFaults()).isEmpty();
  }

  @Test
  void anArrowAndItsLabelAreOneStepAndTheDrawingOutlivesAReload() throws IOException {
    open(DEMO);
    draw("even-b", mouse);
    in(problem, " .canvas").sendKeys(Keys.chord(Keys.CONTROL, "z"));
    assertThat(verdict(problem)).isEqualTo("incorrect");
    assertThat(in(problem, " .remarks").getText()).isEqualTo("no b");
    in(problem, " .canvas").sendKeys(Keys.chord(Keys.CONTROL, Keys.SHIFT, "z"));
    browser.navigate().refresh();
    assertThat(verdict(problem)).isEqualTo("correct");
  }

  @Test
  void exportsAreReadBackAndTheTikzCompiles() throws Exception {
    open(DEMO);
    draw("has-aba", keys);
    Path tex = download(in(problem, " [data-export=tex]"), "has-aba.tex");
    nerode("equiv", tex, download(in(problem, " [data-export=jff]"), "has-aba.jff")).ok();
    assertThat(Files.readString(download(in(problem, " [data-export=svg]"), "has-aba.svg")))
        .contains("xmlns", ">q3<");
    Assumptions.assumeTrue(onPath("pdflatex").isPresent(), "pdflatex is not installed");
    process(Map.of(), "pdflatex", "-interaction=batchmode", "-halt-on-error", tex).ok();
  }

  @Test
  void assignmentsOfOneTitleKeepApartAndWhatRelease1StoredIsFound() throws IOException {
    open(tiny());
    browser.executeScript("localStorage.setItem('nerode/HW1/q2', 'b')");
    in("q1", " textarea").sendKeys("a");
    browser.navigate().refresh();
    assertThat(List.of(verdict("q1"), verdict("q2"))).containsOnly("correct");
    openAgain(write("other.yaml", TINY.replace("regex: a", "regex: aa")));
    assertThat(in("q1", " textarea").getDomProperty("value")).isEmpty();
    find("#recover button").click();
    assertThat(verdict("q1")).isEqualTo("incorrect");
  }

  @Test
  void boxesAGridAndFieldsWriteTheAnswerAndAStrayFileFindsItsProblem() throws IOException {
    open(
        write(
            "hw.yaml",
            """
            alphabet: [a, b]
            problems:
              - {id: words, answer: membership, words: [a, ab, b], reference: {ends_with: b}}
              - {id: table, answer: marking-table, given: {automaton: {start: "(p,r)", accept: [q], transitions: {"(p,r)": {a: q, b: "(p,r)"}, q: {a: q, b: q}}}}}
              - {id: proof, answer: fooling-set, reference: {set: "a^n b^n"}}
              - {id: rx, answer: regex, reference: {regex: a*}}
            """),
        "--open");
    in("words", " [name=ab]").click();
    in("words", " [name=b]").click();
    in("table", " .grid input").click();
    in("proof", " [name=family]").sendKeys("a^i");
    in("proof", " [name=suffix]").sendKeys("b^i");
    upload(Stream.of(write("untitled.txt", "a*")));
    find("#files select").sendKeys("rx");
    find("#files .messages button").click();
    await(() -> find("#progress").getText().equals("4 of 4 correct"));
    assertThat(accessibilityFaults()).isEmpty();
  }

  @Test
  void aSecondTabsWorkIsFollowedAndSubsetLabelsOutliveAnEdit() throws IOException {
    open(
        write(
            "hw.yaml",
            "alphabet: [a]\n"
                + "problems: [{id: q, answer: subset-construction, given: {automaton: {start: p,"
                + " accept: [r], transitions: {p: {a: [p, r]}}}}}]"));
    String first = browser.getWindowHandle();
    String page = browser.getCurrentUrl();
    browser.switchTo().newWindow(org.openqa.selenium.WindowType.TAB).get(page);
    upload(
        Stream.of(
            write(
                "q.jff",
                """
                <structure><type>fa</type>
                <state id="0" name="q0"><label>p</label><initial/></state>
                <state id="1" name="q1"><label>p,r</label><final/></state>
                <transition><from>0</from><to>1</to><read>a</read></transition>
                <transition><from>1</from><to>1</to><read>a</read></transition></structure>
                """)));
    await(() -> verdict("q").equals("correct"));
    browser.close();
    browser.switchTo().window(first);
    await(() -> verdict("q").equals("correct"));
    in("q", " summary").click();
    in("q", " textarea").sendKeys("\n");
    assertThat(verdict("q")).isEqualTo("correct");
  }
}
