package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** A TA at the desk. */
@EnabledIf(Browser.POSSIBLE)
class DeskBrowserIT extends Browser {
  private RunningDesk desk(String homework) throws IOException {
    return RunningDesk.start(
        write("hw.yaml", homework), dir.resolve("class"), "-o", dir.resolve("out"));
  }

  private static void press(CharSequence keys, String thenHeading) {
    new Actions(browser).sendKeys(keys).perform();
    await(
        () ->
            find("h1").getText().contains(thenHeading)
                && "complete".equals(browser.executeScript("return document.readyState")));
  }

  @Test
  void oneKeyAcceptsAReadingGivesPointsOrUndoesAndAPhotoIsRedrawn() throws Exception {
    write("class/ada/q1.png", DeskIT.PHOTO);
    write("class/bo/q1.txt", "{start: p, accept: [q], transitions: {p: {ab: q}}}");
    write("class/ada/q2.txt", "A proof.");
    write("class/bo/q2.txt", "Another.");
    try (RunningDesk desk =
        desk(
            "alphabet: [a, b]\n"
                + "problems: [{id: q1, points: 10, answer: nfa, reference: {regex: a|b}}, {id: q2,"
                + " points: 2, answer: manual}]")) {
      browser.get(desk.address().toString());
      assertThat(accessibilityFaults()).isEmpty();
      press("n", "bo, q1");
      assertThat(accessibilityFaults()).isEmpty();
      press("z", "ada, q1");
      press("u", "bo, q1");
      press("1", "ada, q1");
      press("r", "ada, q1");
      await(() -> find("#redraw").getDomAttribute("data-ready") != null);
      browser.switchTo().frame(find("#redraw iframe"));
      in("q1", " .canvas")
          .sendKeys("nnf", Keys.ESCAPE, Keys.ARROW_RIGHT, "a", Keys.ARROW_RIGHT, Keys.ENTER);
      new Actions(browser).sendKeys("a,b", Keys.ENTER).perform();
      assertThat(verdict("q1")).isEqualTo("correct");
      browser.switchTo().defaultContent();
      find("[data-action=redraw]").click();
      await(() -> find("#decide").getText().contains("Staff redrew"));
      press("n", "ada, q2");
      press("p1.5" + Keys.ESCAPE + "cA step is missing." + Keys.ENTER, "bo, q2");
      press("1", "review desk");
      find("[data-post=finish]").click();
      await(() -> find("h1").getText().contains("closed"));
    }
    assertThat(scores()).isEqualTo("ada=11.5 bo=11.5");
    assertThat(read("out/students/bo/feedback.html"))
        .contains("A step is missing.", "Graded as if");
  }

  @Test
  void aStudentsHtmlAndSvgNeverRun() throws Exception {
    String script =
        "<script>localStorage.ran = 1</script><img src=x onerror='localStorage.ran = 1'/>";
    write("class/ada/q1.html", "<html><p>a</p>" + script);
    write(
        "class/ada/q2.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' onload='localStorage.ran = 1'>"
            + script
            + "</svg>");
    write("class/ada/q3.gif", "GIF89a" + script);
    write("class/ada/<img src=x onerror=localStorage.ran=1>.txt", script);
    try (RunningDesk desk = desk(DeskIT.HOMEWORK)) {
      browser.executeCdpCommand("Browser.setDownloadBehavior", Map.of("behavior", "deny"));
      for (String page :
          List.of(
              "",
              "answer-0-0",
              "answer-0-1",
              "student-0-file-1",
              "student-0-file-2",
              "student-0-file-3",
              "student-0")) {
        browser.get(desk.address() + page);
      }
      assertThat(find("main").getText()).contains("<img src=x onerror=");
      assertThat(browser.executeScript("return localStorage.length")).isEqualTo(0L);
      assertThat(desk.get("student-0-file-2").headers().firstValue("Content-Type"))
          .hasValue("application/octet-stream");
    }
  }
}
