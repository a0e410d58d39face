package nerode.grading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.answer.Expression;
import nerode.answer.TypedAnswer;
import nerode.assignment.Key;
import nerode.assignment.Level;
import nerode.assignment.Problem;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.Patterns;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.grading.Finding.Kind;
import nerode.regex.Plus;
import nerode.regex.StateElimination;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** A regex for each Myhill-Nerode class, one a line or with commas between. */
final class ClassesExercise {
  private static final Pattern NAME =
      Pattern.compile("(?:\\[[^\\]]{0,30}+\\]|[A-Za-z][\\w ]{0,30}+) ?[:=] *+");

  private final Draft draft;
  private final Problem problem;
  private final Budget budget = Budget.standard();
  private final List<Expression> expressions = new ArrayList<>();

  ClassesExercise(Draft draft) {
    this.draft = draft;
    this.problem = draft.problem;
  }

  void grade(TypedAnswer answer) throws UnreadableException {
    read(answer);
    // One meaning of + holds for the whole list.
    Expression all =
        new Expression(
            expressions.stream().map(e -> e.text(problem.alphabet())).collect(joining("\n")), 0);
    List<Plus> meanings = all.meaningsOfPlus(problem.alphabet(), problem.settings().plus());
    Map<Plus, List<Dfa>> readings = new LinkedHashMap<>();
    UnreadableException failure = null;
    for (Plus plus : meanings) {
      try {
        readings.put(plus, languages(plus));
      } catch (UnreadableException e) {
        failure = e;
      }
    }
    if (readings.isEmpty()) {
      throw requireNonNull(failure);
    }
    PlusChoice<List<Dfa>> choice = PlusChoice.among(readings, this::isRight);
    choice.report(draft, all, meanings);
    if (!choice.right()) {
      draft.verdict = Verdict.INCORRECT;
      explain(choice.reading());
    }
  }

  private void read(TypedAnswer answer) {
    String whole = answer.lines().stream().map(TypedAnswer.Line::text).collect(joining(" "));
    boolean wrapped = isWrapped(whole);
    for (int i = 0; i < answer.lines().size(); i++) {
      TypedAnswer.Line line = answer.lines().get(i);
      String text = line.text();
      text =
          text.substring(
              wrapped && i == 0 ? 1 : 0,
              text.length() - (wrapped && i == answer.lines().size() - 1 ? 1 : 0));
      for (String item : items(text)) {
        Matcher name = NAME.matcher(item);
        expressions.add(
            new Expression(name.lookingAt() ? item.substring(name.end()) : item, line.number()));
        Limits.check(expressions.size(), 2 * Limits.DIAGRAM_STATES, "regexes");
      }
    }
  }

  /** Whether the text is a list in brackets, as opposed to a regex such as [ab]*[b]. */
  private boolean isWrapped(String text) {
    if (text.length() < 3
        || !List.of("[]", "{}").contains("" + text.charAt(0) + text.charAt(text.length() - 1))) {
      return false;
    }
    int depth = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      depth += bracket(text.charAt(i));
      if (depth == 0) {
        return false;
      }
    }
    return Text.containsAny(text, ",\"*");
  }

  private List<String> items(String line) {
    StringBuilder marked = new StringBuilder(line);
    int depth = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      depth += bracket(c);
      if (c == '\\') {
        i++;
      } else if (depth == 0
          && (c == ',' || c == ';')
          && !problem.alphabet().contains(String.valueOf(c))) {
        marked.setCharAt(i, '\n');
      }
    }
    return Text.items(marked.toString(), "\n");
  }

  private static int bracket(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  private List<Dfa> languages(Plus plus) throws UnreadableException {
    List<Dfa> languages = new ArrayList<>();
    int cells = 0;
    for (Expression expression : expressions) {
      Dfa language = expression.parse(problem.alphabet(), plus).language(budget);
      cells += language.size() * (problem.alphabet().size() + 1);
      Limits.check(cells, Limits.TABLE_CELLS, "transitions in its DFAs");
      languages.add(language);
    }
    return languages;
  }

  private boolean isRight(List<Dfa> classes) {
    if (problem.key() instanceof Key.Seal seal) {
      return seal.holds(classes);
    }
    List<Dfa> model = Languages.classes(problem.reference().orElseThrow());
    return classes.size() == model.size() && classes.containsAll(model);
  }

  private void explain(List<Dfa> classes) {
    Dfa reference = problem.reference().orElse(null);
    try {
      if (isPartition(classes) && reference != null) {
        compare(classes, reference);
      }
      if (reference != null) {
        List<Dfa> model = Languages.classes(reference);
        new Credit(draft)
            .forItems(
                (int) model.stream().filter(classes::contains).count(),
                Math.max(model.size(), classes.size()));
        if (problem.settings().feedback() == Level.SOLUTION) {
          draft.add(
              Kind.MODEL_ANSWER,
              model.stream()
                  .map(c -> StateElimination.regex(c.toNfa(), budget))
                  .collect(joining(", ")));
        }
      }
    } catch (TooLargeException e) {
      draft.add(Kind.CREDIT_MAY_BE_LOW);
    }
  }

  private boolean isPartition(List<Dfa> classes) {
    Dfa covered = Patterns.everything(problem.alphabet()).complement();
    for (int i = 0; i < classes.size(); i++) {
      if (Words.first(classes.get(i)).isEmpty()) {
        draft.add(Kind.EMPTY_CLASS, text(i));
        return false;
      }
      Optional<Word> shared = Words.first(Languages.intersection(covered, classes.get(i), budget));
      if (shared.isPresent()) {
        draft.add(
            Kind.IN_TWO_CLASSES,
            draft.spell(shared.get()),
            text(classOf(shared.get(), classes)),
            text(i));
        return false;
      }
      covered = Languages.union(covered, classes.get(i), budget);
    }
    Optional<Word> left = Words.first(covered.complement());
    left.ifPresent(word -> draft.add(Kind.IN_NO_CLASS, draft.spell(word)));
    return left.isEmpty();
  }

  private void compare(List<Dfa> classes, Dfa reference) {
    Map<Integer, Word> firstOfClass = new HashMap<>();
    for (int i = 0; i < classes.size(); i++) {
      Word first = Words.first(classes.get(i)).orElseThrow();
      int c = reference.run(first);
      Optional<Word> stranger =
          Words.first(
              Languages.difference(classes.get(i), reference.withAccepting(q -> q == c), budget));
      if (stranger.isPresent()) {
        Word suffix =
            Equivalence.separator(reference, c, reference.run(stranger.get())).orElseThrow();
        draft.add(
            Kind.WRONGLY_TOGETHER,
            draft.spell(first),
            draft.spell(stranger.get()),
            text(i),
            draft.spell(suffix));
        return;
      }
      Word twin = firstOfClass.putIfAbsent(c, first);
      if (twin != null) {
        draft.add(Kind.WRONGLY_APART, draft.spell(twin), draft.spell(first));
        return;
      }
    }
  }

  private static int classOf(Word word, List<Dfa> classes) {
    return IntStream.range(0, classes.size())
        .filter(i -> classes.get(i).accepts(word))
        .findFirst()
        .orElseThrow();
  }

  private String text(int index) {
    return expressions.get(index).text(problem.alphabet());
  }
}
