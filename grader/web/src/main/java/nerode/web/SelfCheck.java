package nerode.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Answer;
import nerode.answer.Drawing;
import nerode.answer.Expression;
import nerode.answer.Machine;
import nerode.answer.Typed;
import nerode.assignment.Assignment;
import nerode.assignment.InvalidAssignmentException;
import nerode.assignment.Problem;
import nerode.automata.Alphabet;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.diagram.ColumnLayout;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.exercise.Mismatch;
import nerode.feedback.Feedback;
import nerode.feedback.Run;
import nerode.format.Answers;
import nerode.grading.Grader;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.page.ProblemView;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;

/** What the page's worker can ask. Everything goes in and out as strings. */
public final class SelfCheck {
  private static final Answers ANSWERS = new Answers(new BrowserXml());
  private static final Layout LAYOUT = new ColumnLayout();

  private static final Map<String, String> MATH = new HashMap<>();
  private static @Nullable Assignment assignment;

  private SelfCheck() {}

  /** Reads the pack, before anything else is asked. */
  @JSExport
  public static void load(String pack, String[] math) throws InvalidAssignmentException {
    for (int i = 0; i < math.length; i += 2) {
      MATH.put(math[i], math[i + 1]);
    }
    assignment = Assignment.read(pack, path -> new byte[0], ANSWERS);
  }

  /**
   * The verdict, the counterexample, one sentence for a screen reader, and the feedback as HTML.
   */
  @JSExport
  public static String[] check(String id, String text) {
    Result result =
        grader()
            .grade(List.of(Upload.of("", text.getBytes(UTF_8))), problem(id))
            .results()
            .get(0)
            .forStudent();
    Markup html = new Markup();
    ProblemView view = new ProblemView(html, LAYOUT, tex -> Optional.ofNullable(MATH.get(tex)));
    view.badge(result.verdict());
    view.feedback(result);
    Mismatch mismatch = result.mismatch();
    return new String[] {
      result.verdict().key(),
      mismatch == null ? "" : mismatch.alphabet().spell(mismatch.counterexample()),
      result.verdict().label() + ". " + Feedback.summary(result),
      html.finish()
    };
  }

  /** The number of steps in a word's run, and the HTML of the run up to one of them. */
  @JSExport
  public static String[] step(String id, String text, String typed, int step) {
    Markup html = new Markup();
    Problem problem = problem(id);
    try {
      List<Upload> upload = List.of(Upload.of("", text.getBytes(UTF_8)));
      Answer answer =
          ANSWERS.read(grader().texts(upload, problem).getOrDefault(id, ""), problem.alphabet());
      if (answer instanceof Expression expression) {
        Alphabet alphabet = problem.alphabet();
        Word word = Typed.word(typed, alphabet, 0);
        Map<Plus, Regex> readings =
            expression.readings(
                alphabet, expression.meaningsOfPlus(alphabet, problem.settings().plus()));
        readings.forEach(
            (plus, regex) ->
                html.leaf(
                    "p",
                    (readings.size() > 1 ? "With + as \"" + plus.meaning() + "\", your" : "Your")
                        + " regex "
                        + (regex.toNfa().accepts(word) ? "matches " : "does not match ")
                        + alphabet.spell(word)
                        + "."));
        return new String[] {"0", html.finish()};
      }
      Machine machine = ((Drawing) answer).over(problem.alphabet()).requireStart();
      Run run =
          Run.of(machine, Typed.word(typed, machine.alphabet(), 0))
              .orElseThrow(() -> new UnreadableException("this run is too long to show", 0));
      new ProblemView(html, LAYOUT, tex -> Optional.ofNullable(MATH.get(tex)))
          .step(run, Math.min(step, run.steps()));
      return new String[] {"" + run.steps(), html.finish()};
    } catch (UnreadableException e) {
      return new String[] {
        "0", html.leaf("p", "This cannot be run: " + e.flaw().reason() + ".").finish()
      };
    } catch (TooLargeException e) {
      return new String[] {
        "0", html.leaf("p", "This cannot be run: it has " + e.getMessage() + ".").finish()
      };
    }
  }

  /**
   * Sorts files to problems as grading does. Returns triples of a problem's id, its answer's text
   * and a message; the id is empty where there is only a message.
   *
   * @param id the problem that the files are meant for, or empty
   * @param files names and contents in turn, the contents with one character for each byte
   */
  @JSExport
  public static String[] sort(String id, String[] files) {
    List<Upload> uploads = new ArrayList<>();
    for (int i = 0; i < files.length; i += 2) {
      byte[] bytes = new byte[files[i + 1].length()];
      for (int b = 0; b < bytes.length; b++) {
        bytes[b] = (byte) files[i + 1].charAt(b);
      }
      uploads.add(Upload.of(files[i], bytes));
    }
    Problem only = id.isEmpty() ? null : problem(id);
    Map<String, String> texts = grader().texts(uploads, only);
    Paper paper = only == null ? grader().grade(uploads) : grader().grade(uploads, only);
    List<String> triples = new ArrayList<>();
    for (Result result : paper.results()) {
      String text = texts.get(result.problem().id());
      if (text != null) {
        triples.addAll(
            text.isBlank()
                ? List.of("", "", result.file() + ": " + Feedback.summary(result))
                : List.of(
                    result.problem().id(),
                    text.replaceFirst("^\n++", ""),
                    result.file() + " was taken for " + result.problem().id() + "."));
      }
    }
    paper
        .unmatched()
        .forEach(
            file ->
                triples.addAll(
                    List.of("", "", file.file() + " was not used: " + file.reason() + ".")));
    return triples.toArray(new String[0]);
  }

  private static Grader grader() {
    return new Grader(requireNonNull(assignment));
  }

  private static Problem problem(String id) {
    return requireNonNull(assignment).problem(id).orElseThrow();
  }
}
