package nerode.page;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.assignment.Problem;
import nerode.automata.Alphabet;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.diagram.Diagram;
import nerode.diagram.Diagram.Emphasis;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.exercise.Exercise;
import nerode.exercise.Level;
import nerode.exercise.Verdict;
import nerode.exercise.Work;
import nerode.feedback.Advice;
import nerode.feedback.Feedback;
import nerode.feedback.Run;
import nerode.format.Format;
import nerode.grading.Result;
import nerode.text.Sentence;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Writes a problem, and the feedback on an answer to it, as HTML. */
public record ProblemView(Markup html, Layout layout, Typesetter typesetter) {
  /** The problem's id, and its title if it has one. */
  public void heading(Problem problem) {
    html.open("h2").text(problem.id() + (problem.wording().title().isEmpty() ? "" : ": "));
    new TextView(html, typesetter).inline(problem.rich(problem.wording().title()));
    html.close();
  }

  public void prompt(Problem problem) {
    new TextView(html, typesetter).blocks(problem.rich(problem.prompt()), "prompt");
  }

  /** A hint or solution under its heading. An automaton is drawn. */
  public void advice(Problem problem, Advice advice) {
    html.open("div", "class", "advice").leaf("h3", advice.heading());
    Machine machine = advice.isAnswer() ? drawn(problem.exercise(), advice.text()) : null;
    if (machine != null && Diagram.fits(machine)) {
      figure(machine, Emphasis.none(), "");
    } else if (advice.isAnswer()) {
      html.leaf("pre", advice.text());
    } else {
      new TextView(html, typesetter).blocks(problem.rich(advice.text()), "prompt");
    }
    html.close();
  }

  private static <A> @Nullable Machine drawn(Exercise<A> exercise, String answer) {
    try {
      return exercise.show(exercise.read(answer).get(0).answer(), answer).machine();
    } catch (UnreadableException | TooLargeException e) {
      return null;
    }
  }

  /** A verdict as a label that also reads without colour. */
  public void badge(Verdict verdict) {
    String sign =
        switch (verdict) {
          case CORRECT -> "✓";
          case INCORRECT -> "✗";
          case WRONG_FORM -> "≈";
          case UNREADABLE, TOO_LARGE -> "!";
          case MISSING -> "–";
          case UNCHECKED -> "?";
        };
    html.open("span", "class", "badge " + verdict.key())
        .leaf("span", sign + " ", "aria-hidden", "true")
        .text(verdict.label())
        .close();
  }

  /** The prompt, the rules, the examples and what is given. */
  public void statement(Problem problem) {
    prompt(problem);
    html.open("p", "class", "task").text(problem.task());
    examples(" In the language: ", problem.brief().accepts(), problem.alphabet());
    examples(" Not in it: ", problem.brief().rejects(), problem.alphabet());
    html.close();
    problem.brief().givens().forEach(this::given);
  }

  private void given(String name, Given given) {
    String caption = ("Given " + name).strip();
    if (given.machine() != null) {
      figure(given.machine(), Emphasis.none(), caption);
      // Among crossing arrows a label can be misread; a table cannot.
      html.open("details", given.machine().size() > 5 ? new String[] {"open", ""} : new String[0])
          .leaf("summary", "The same as a table");
      html.leaf("pre", Format.TABLE.write(given.machine(), List::of)).close();
    } else {
      html.open("p").text(caption + ": ").leaf("code", given.regex()).close();
    }
  }

  private void examples(String lead, List<Word> words, Alphabet alphabet) {
    for (int i = 0; i < words.size(); i++) {
      html.text(i == 0 ? lead : " ")
          .leaf("code", alphabet.spell(words.get(i)))
          .text(i + 1 < words.size() ? "," : ".");
    }
  }

  /** All that a student may see of a result; this applies the feedback level itself. */
  public void feedback(Result full) {
    feedback(full, true);
  }

  /** Beside an editor, the answer itself need not be shown again. */
  public void feedback(Result full, boolean withWork) {
    tell(full.forStudent(), withWork);
  }

  /** With hints, whatever the problem's level, but without the length of a solution. */
  public void feedbackForStaff(Result full) {
    tell(full.judged(full.judgement().at(Level.HINT)), true);
  }

  private void tell(Result result, boolean withWork) {
    Feedback feedback = Feedback.of(result);
    sentence("p", "lead", feedback.lead());
    feedback.why().forEach(reason -> sentence("p", "", reason));
    if (!feedback.excerpt().isEmpty()) {
      html.leaf("pre", feedback.excerpt());
    }
    if (withWork) {
      work(result, feedback.run());
    }
    list(
        result.verdict() == Verdict.CORRECT ? "It could be smaller" : "Hints",
        "help",
        feedback.help());
    Advice.of(result).forEach(advice -> advice(result.problem(), advice));
    feedback.score().forEach(sum -> sentence("p", "sum", sum));
    list("How your answer was read", "notes", feedback.notes());
    list("Worth a second look", "review", feedback.review());
    Optional.ofNullable(result.evidence().solution())
        .filter(solution -> result.problem().solution().isEmpty())
        .ifPresent(
            solution ->
                figure(solution, Emphasis.none(), "Solution: the minimal DFA of the language"));
  }

  /** The student's automaton with the run of the counterexample, or their text. */
  public void work(Result result, @Nullable Run run) {
    Work work = result.work();
    if (work == null) {
      return;
    }
    Machine machine = work.machine();
    String source = result.file().isEmpty() ? "Your answer" : result.file();
    if (machine == null) {
      html.open("figure");
      if (!work.text().isEmpty()) {
        html.leaf("pre", work.text());
      }
      html.leaf("figcaption", source).close();
      return;
    }
    BitSet marked = new BitSet();
    result.judgement().findings().stream()
        .filter(finding -> finding.state() >= 0)
        .forEach(finding -> marked.set(finding.state()));
    String legend = marked.isEmpty() ? "" : ". Dashed ring: where to look";
    if (run == null) {
      figure(machine, new Emphasis(new BitSet(), Set.of(), marked), source + legend);
      return;
    }
    BitSet visited = new BitSet();
    run.sets().forEach(visited::or);
    String word = machine.alphabet().spell(run.word());
    figure(
        machine,
        new Emphasis(visited, run.edges(0, run.steps()), marked),
        source + ". Heavy lines: the run on " + word + legend);
    path(run, run.steps());
  }

  /** The places of a run up to some step and, at its end, the outcome. */
  public void path(Run run, int steps) {
    html.open("p", "class", "path").leaf("span", run.place(0), "class", "state");
    for (int step = 0; step < steps; step++) {
      html.text(" ")
          .open("span", "class", "step")
          .leaf("span", run.symbol(step), "class", "symbol")
          .text(" ");
      html.leaf("span", run.place(step + 1), "class", "state").close();
    }
    html.close();
    if (steps == run.steps()) {
      sentence("p", "outcome", run.outcome());
    }
  }

  /** A diagram with a caption. */
  public void figure(Machine machine, Emphasis emphasis, String caption) {
    html.open("figure");
    if (Diagram.fits(machine)) {
      html.open("div", "class", "diagram", "tabindex", "0");
      Diagram.draw(html, machine, layout, emphasis);
      html.close();
    } else {
      html.leaf(
          "p",
          "With "
              + machine.size()
              + " states and "
              + machine.edges().size()
              + " arrows, this automaton is too large to draw.");
    }
    html.leaf("figcaption", caption).close();
  }

  private void list(String title, String style, List<Sentence> sentences) {
    if (!sentences.isEmpty()) {
      html.open("div", "class", style).leaf("h3", title).open("ul");
      sentences.forEach(sentence -> sentence("li", "", sentence));
      html.close().close();
    }
  }

  private void sentence(String tag, String style, Sentence sentence) {
    html.open(tag, "class", style);
    for (Sentence.Part part : sentence.parts()) {
      if (part.code()) {
        html.leaf("code", part.text());
      } else {
        html.text(part.text());
      }
    }
    html.close();
  }
}
