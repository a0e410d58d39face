package nerode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.answer.State;
import nerode.assignment.Assignment;
import nerode.assignment.InvalidAssignmentException;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.automata.Word;
import nerode.feedback.Feedback;
import nerode.format.Answers;
import nerode.format.Format;
import nerode.grading.Grader;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.regex.Dialect;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.regex.RegexException;
import nerode.regex.StateElimination;
import nerode.text.UnreadableException;
import nerode.text.XmlElement;
import nerode.yaml.Yaml;

/** Seeded random automata and regexes, and brute-force ways to look at them. */
public final class Samples {
  public static final Alphabet AB = Alphabet.of("a", "b");

  /** Core has no XML parser of its own; JFLAP is tested where one is supplied. */
  public static final Answers ANSWERS =
      new Answers(
          text -> {
            throw XmlElement.malformed(text, 1);
          });

  private Samples() {}

  public static Dfa dfa(Random random, Alphabet alphabet, int size) {
    return Dfa.of(
        alphabet,
        size,
        random.nextInt(size),
        (q, a) -> random.nextInt(size),
        q -> random.nextBoolean());
  }

  public static Nfa nfa(Random random, Alphabet alphabet, int size) {
    Nfa.Builder nfa = new Nfa.Builder(alphabet);
    nfa.addStates(size);
    for (int i = random.nextInt(3 * size + 1); i > 0; i--) {
      nfa.arrow(
          random.nextInt(size), random.nextInt(alphabet.size() + 1) - 1, random.nextInt(size));
    }
    return nfa.start(0).accept(random.nextInt(size)).accept(random.nextInt(size)).build();
  }

  /** A DFA that lacks some of its arrows. */
  public static Machine partial(Random random, int size) {
    Machine whole = Machine.of(dfa(random, AB, size));
    return whole.withEdges(whole.edges().stream().filter(edge -> random.nextInt(5) > 0).toList());
  }

  /** In the syntax that we share with java.util.regex and dk.brics. */
  public static String regex(Random random, int depth) {
    return switch (depth == 0 ? random.nextInt(3) : 3 + random.nextInt(8)) {
      case 0 -> "a";
      case 1 -> "b";
      case 2 -> random.nextBoolean() ? "[a-b]" : "()";
      case 3, 4, 5 -> regex(random, depth - 1) + regex(random, random.nextInt(depth));
      case 6, 7 ->
          "(" + regex(random, depth - 1) + "|" + regex(random, random.nextInt(depth)) + ")";
      case 8, 9 -> "(" + regex(random, depth - 1) + ")" + "*+?".charAt(random.nextInt(3));
      default ->
          "("
              + regex(random, depth - 1)
              + ")"
              + List.of("{2}", "{0}", "{0,2}", "{1,3}", "{2,}").get(random.nextInt(5));
    };
  }

  /** Every word up to a length, in shortlex order, made without the code under test. */
  public static List<Word> words(Alphabet alphabet, int length) {
    List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
    for (int i = 0; words.get(i).length() < length; i++) {
      for (int a = 0; a < alphabet.size(); a++) {
        words.add(words.get(i).append(a));
      }
    }
    return words;
  }

  public static String text(Alphabet alphabet, Word word) {
    return String.join("", alphabet.symbolsOf(word));
  }

  public static Dfa language(String regex, Alphabet alphabet) {
    try {
      return Regex.parse(regex, new Dialect(alphabet, Plus.REPEAT))
          .toNfa()
          .determinize(Budget.standard())
          .minimal();
    } catch (RegexException e) {
      throw new AssertionError(regex, e);
    }
  }

  /** The same machine with its states renamed and reordered, and its arrows reordered. */
  public static Machine shuffled(Machine machine, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, machine.size()).boxed().toList());
    Collections.shuffle(order, random);
    List<State> states =
        order.stream()
            .map(machine.states()::get)
            .map(
                s ->
                    new State("s" + random.nextInt(1_000_000) + s.name(), s.start(), s.accepting()))
            .toList();
    List<Machine.Edge> edges = new ArrayList<>();
    machine
        .edges()
        .forEach(
            e ->
                edges.add(
                    new Machine.Edge(order.indexOf(e.from()), e.word(), order.indexOf(e.to()))));
    Collections.shuffle(edges, random);
    return new Machine(machine.alphabet(), states, edges, List.of());
  }

  public static String yaml(Machine machine) {
    return Format.YAML.write(machine, List::of);
  }

  /** A reference for a problem's flow mapping. */
  public static String reference(Dfa dfa) {
    return "reference: {regex: "
        + Yaml.scalar(StateElimination.regex(dfa.toNfa(), Budget.standard()))
        + "}";
  }

  public static Assignment assignment(String yaml) {
    try {
      return Assignment.read(
          yaml,
          path -> {
            throw new UnreadableException("there is no such file", 0);
          },
          ANSWERS);
    } catch (InvalidAssignmentException e) {
      throw new AssertionError(e);
    }
  }

  /** An assignment over {a, b} whose one problem, q, has these keys. */
  public static String source(String keys) {
    return "alphabet: [a, b]\nproblems: [{id: q, points: 10, " + keys + "}]";
  }

  public static Result grade(String keys, String answer) {
    return grade(assignment(source(keys)), answer);
  }

  public static Result grade(Assignment assignment, String answer) {
    return new Grader(assignment)
        .grade(List.of(Upload.of("q", answer.getBytes(UTF_8))))
        .results()
        .get(0);
  }

  /** All that the student is told. */
  public static String told(Result result) {
    return String.join(" ", Feedback.of(result.forStudent()).sentences());
  }

  /** A text with a few random cuts, copies and stray signs. */
  public static String mutant(String text, Random random) {
    String signs = "{}[]()<>\\\"',;:|*+-$%&#=\n \t0aε→";
    StringBuilder mutant = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && mutant.length() > 1; edits--) {
      int at = random.nextInt(mutant.length());
      int end = Math.min(mutant.length(), at + random.nextInt(12));
      switch (random.nextInt(4)) {
        case 0 -> mutant.delete(at, end);
        case 1 -> mutant.insert(at, signs.charAt(random.nextInt(signs.length())));
        case 2 -> mutant.insert(random.nextInt(mutant.length()), mutant.substring(at, end));
        default -> mutant.setLength(at + 1);
      }
    }
    return mutant.toString();
  }
}
