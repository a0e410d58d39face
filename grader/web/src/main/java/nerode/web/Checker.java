package nerode.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Formula;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.answer.State;
import nerode.answer.StateNames;
import nerode.answer.Typed;
import nerode.assignment.Assignment;
import nerode.assignment.InvalidAssignmentException;
import nerode.assignment.Problem;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.diagram.ColumnLayout;
import nerode.diagram.Diagram;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.exercise.Exercise;
import nerode.exercise.Input;
import nerode.exercise.Mismatch;
import nerode.feedback.Feedback;
import nerode.format.Answers;
import nerode.grading.Grader;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.ProblemNames;
import nerode.intake.Upload;
import nerode.page.ProblemView;
import nerode.page.Sketch;
import nerode.regex.Regex;
import nerode.text.FileTypes;
import nerode.text.UnreadableException;

/** The grader, as the page's worker uses it. */
final class Checker {
  private static final Layout LAYOUT = new ColumnLayout();

  private final Assignment assignment;
  private final Grader grader;
  private final Map<String, String> math = new HashMap<>();

  Checker(String pack, List<String> texAndMathMl) throws InvalidAssignmentException {
    assignment = Assignment.read(pack, path -> new byte[0], new Answers(new BrowserXml()));
    grader = new Grader(assignment);
    for (int i = 0; i < texAndMathMl.size(); i += 2) {
      math.put(texAndMathMl.get(i), texAndMathMl.get(i + 1));
    }
  }

  private Problem problem(String id) {
    return assignment.problem(id).orElseThrow();
  }

  private Result grade(Problem problem, String text) {
    return grader
        .grade(List.of(Upload.of("", text.getBytes(UTF_8))), problem)
        .results()
        .get(0)
        .forStudent();
  }

  /** The reading that counted; empty if there was none. */
  private <A> Optional<A> answer(Exercise<A> exercise, Result result, String text) {
    try {
      return result.work() == null
          ? Optional.empty()
          : Optional.of(
              exercise
                  .read(
                      grader
                          .texts(List.of(Upload.of("", text.getBytes(UTF_8))), result.problem())
                          .getOrDefault(result.problem().id(), ""))
                  .get(result.reading())
                  .answer());
    } catch (UnreadableException e) {
      return Optional.empty();
    }
  }

  private <A> String ticked(Exercise<A> exercise, Result result, String text) {
    return answer(exercise, result, text)
        .map(answer -> String.join(",", exercise.ticked(answer)))
        .orElse("");
  }

  /**
   * The verdict; the counterexample; one sentence for a screen reader; the feedback as HTML; the
   * states to look at; the ticked controls; a regex as plain text; "placed" if an automaton has its
   * own positions; and then its {@link Sketch}.
   */
  List<String> check(String id, String text) {
    Problem problem = problem(id);
    Result result = grade(problem, text);
    Machine machine = result.work() == null ? null : result.work().machine();
    Input.Type input = problem.exercise().input().type();
    boolean onCanvas =
        machine != null
            && Diagram.fits(machine)
            && List.of(Input.Type.CANVAS, Input.Type.DFA_CANVAS, Input.Type.FIELDS_OR_CANVAS)
                .contains(input);
    Markup html = new Markup();
    ProblemView view = new ProblemView(html, LAYOUT, tex -> Optional.ofNullable(math.get(tex)));
    view.badge(result.verdict());
    view.feedback(result, machine != null && !onCanvas);
    String regex = "";
    if (machine == null
        && answer(problem.exercise(), result, text).orElse(null) instanceof Formula formula) {
      regex = formula.expression().portableText(problem.alphabet());
      parsed(formula)
          .ifPresent(
              read ->
                  html.open("p", "class", "read-as")
                      .text("Read as ")
                      .leaf("code", read.explicit())
                      .close());
    }
    Mismatch mismatch = result.mismatch();
    List<String> reply =
        new ArrayList<>(
            List.of(
                result.verdict().key(),
                mismatch == null ? "" : mismatch.alphabet().spell(mismatch.counterexample()),
                result.verdict().label() + ". " + Feedback.summary(result),
                html.finish(),
                result.judgement().findings().stream()
                    .filter(finding -> finding.state() >= 0)
                    .map(finding -> "" + finding.state())
                    .collect(joining(" ")),
                input == Input.Type.GRID || input == Input.Type.BOXES
                    ? ticked(problem.exercise(), result, text)
                    : "",
                regex));
    if (onCanvas && machine != null) {
      reply.add(machine.states().get(0).position() == null ? "" : "placed");
      reply.addAll(Sketch.of(namedByCaptions(machine, problem), LAYOUT).flat());
    }
    return reply;
  }

  /**
   * JFLAP labels that name sets of given states count for the grade, so the editor must show and
   * keep them.
   */
  private static Machine namedByCaptions(Machine machine, Problem problem) {
    Machine given = problem.brief().given().map(Given::machine).orElse(null);
    if (given == null
        || machine
            .names(
                state ->
                    !state.caption().isEmpty()
                        && new StateNames(given).set(state.caption()).isPresent())
            .isEmpty()) {
      return machine;
    }
    List<State> states =
        machine.states().stream()
            .map(
                state ->
                    state.caption().isEmpty()
                        ? state
                        : new State(
                            state.caption(),
                            "",
                            state.start(),
                            state.accepting(),
                            state.position()))
            .toList();
    return states.stream().map(State::name).distinct().count() < states.size()
        ? machine
        : new Machine(machine.alphabet(), states, machine.edges(), machine.notes());
  }

  private static Optional<Regex> parsed(Formula formula) {
    try {
      return Optional.of(formula.parse());
    } catch (UnreadableException e) {
      return Optional.empty();
    }
  }

  /** Whether a regex matches a word, as a sentence. */
  String tryWord(String id, String text, String typed) {
    Problem problem = problem(id);
    try {
      Word word = Typed.word(typed, problem.alphabet(), 0);
      return answer(problem.exercise(), grade(problem, text), text).orElse(null)
              instanceof Formula formula
          ? "Your regex "
              + (formula.parse().toNfa().accepts(word) ? "matches " : "does not match ")
              + problem.alphabet().spell(word)
              + "."
          : "There is no regex to try it on.";
    } catch (UnreadableException e) {
      return "This cannot be tried: " + e.flaw().reason() + ".";
    } catch (TooLargeException e) {
      return "This cannot be tried: it has " + e.getMessage() + ".";
    }
  }

  /**
   * Sorts files to problems as grading does. Each file gives four texts: what becomes of it
   * (answer, attach, stray or refused), its name, a problem's id, and the answer's text or else a
   * reason.
   *
   * @param id the problem that the files are meant for, or empty
   * @param files names and contents in turn, the contents with one character for each byte
   */
  List<String> sort(String id, List<String> files) {
    Problem only = id.isEmpty() ? null : problem(id);
    ProblemNames names = new ProblemNames(assignment.problems());
    List<String> reply = new ArrayList<>();
    List<Upload> uploads = new ArrayList<>();
    for (int i = 0; i < files.size(); i += 2) {
      byte[] bytes = new byte[files.get(i + 1).length()];
      for (int b = 0; b < bytes.length; b++) {
        bytes[b] = (byte) files.get(i + 1).charAt(b);
      }
      Upload upload = Upload.of(files.get(i), bytes);
      List<Problem> named = only != null ? List.of(only) : names.of(upload);
      if (named.size() == 1
          && named.get(0).exercise().isGradedByStaff()
          && FileTypes.describe(bytes).isPresent()) {
        reply.addAll(List.of("attach", upload.path(), named.get(0).id(), ""));
      } else {
        uploads.add(upload);
      }
    }
    Map<String, String> texts = grader.texts(uploads, only);
    Paper paper = only == null ? grader.grade(uploads) : grader.grade(uploads, only);
    for (Result result : paper.results()) {
      String text = texts.get(result.problem().id());
      if (text != null) {
        reply.addAll(
            text.isBlank()
                ? List.of("refused", result.file(), "", Feedback.summary(result))
                : List.of(
                    "answer",
                    result.file(),
                    result.problem().id(),
                    text.replaceFirst("^\n++", "")));
      }
    }
    paper
        .unmatched()
        .forEach(file -> reply.addAll(List.of("stray", file.file(), "", file.reason())));
    return reply;
  }
}
