package nerode.language.set;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.answer.Typed;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Linear;
import nerode.arithmetic.Notation;
import nerode.arithmetic.Presburger;
import nerode.arithmetic.Relation;
import nerode.arithmetic.Solver;
import nerode.arithmetic.Term;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.regex.StateElimination;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;

/** The words that fit a pattern, for some values that meet a condition. */
public final class SetLanguage implements Language {
  /** Reads what follows "w in": a regex, or the name of a language. */
  public interface Members {
    Dfa read(String text) throws UnreadableException;
  }

  /** A length or count: |w| if {@code part} is empty, else #part(w). */
  record Measure(String name, String word, Word part) {}

  final Alphabet alphabet;
  final Shaped shaped;
  final List<Measure> measures = new ArrayList<>();
  final Map<String, Dfa> members = new HashMap<>();

  /** Also holds, for each block, that its exponent is the variable named by its position. */
  final Solver solver;

  private final String source;

  private SetLanguage(String written, Alphabet alphabet, Members reader)
      throws UnreadableException {
    this.alphabet = alphabet;
    this.shaped = Shaped.parse(written, alphabet, true);
    String portable = Notation.plain(written);
    for (Condition atom : shaped.condition().atoms()) {
      for (String word :
          atom.words()
              .subList(0, atom.operator() == Condition.Operator.IN ? 1 : atom.words().size())) {
        requireWord(word.substring(0, 1));
      }
      String name = atom.operator() == Condition.Operator.IN ? atom.words().get(1) : "";
      if (!name.isEmpty()
          && members.put(name, reader.read(name)) == null
          && name.matches("[\\w-]++")
          && alphabet.split(name).isEmpty()) {
        portable =
            portable.replaceAll(
                " in " + Pattern.quote(name) + "(?![\\w-])",
                Matcher.quoteReplacement(
                    " in ("
                        + StateElimination.regex(reader.read(name).toNfa(), Budget.standard())
                        + ")"));
      }
    }
    source = portable;
    for (String name : shaped.variables()) {
      if (shaped.words().contains(name)) {
        throw new UnreadableException(
            name
                + " stands both for a word and for a number; put a longer exponent in parentheses,"
                + " as in a^(2n), and write |"
                + name
                + "| for a length",
            0);
      }
      if (name.startsWith("|") || name.startsWith("#")) {
        String word = name.substring(name.length() - 2, name.length() - 1);
        requireWord(word);
        measures.add(
            new Measure(
                name,
                word,
                name.startsWith("|")
                    ? Word.EMPTY
                    : Typed.word(name.substring(1, name.length() - 3), alphabet, 0)));
      }
    }
    List<Condition> all = new ArrayList<>();
    for (Block block : shaped.blocks()) {
      if (!Block.variables(block.group()).isEmpty()
          || block.group().stream().anyMatch(inner -> inner.symbol() < 0)) {
        throw new UnreadableException(
            "a group with an exponent may hold only symbols, as in (ab)^n", 0);
      }
      all.add(
          Condition.of(
              Condition.Operator.EQUAL, block.exponent(), Term.variable("@" + all.size())));
    }
    all.add(shaped.condition());
    solver = new Solver(Condition.all(all));
  }

  /** A regular language if it is known to be one. */
  public static Language parse(String written, Alphabet alphabet, Members members, Budget budget)
      throws UnreadableException {
    SetLanguage set = new SetLanguage(written, alphabet, members);
    return SetAutomaton.of(set, budget).map(Language::of).orElse(set);
  }

  private void requireWord(String letter) throws UnreadableException {
    if (!letter.equals("ε") && !shaped.words().contains(letter)) {
      throw new UnreadableException(
          letter + " is used as a word, but does not stand in the pattern", 0);
    }
  }

  @Override
  public Alphabet alphabet() {
    return alphabet;
  }

  @Override
  public Optional<String> witness(Runs word, Budget budget) {
    return new SetMatch(this, word, budget).witness();
  }

  /** Whether the pattern is one word, of which the condition may ask anything. */
  boolean isOneWord() {
    return shaped.blocks().size() == 1
        && shaped.blocks().get(0).word().length() == 1
        && shaped.blocks().get(0).exponent().equals(Term.ONE);
  }

  @Override
  public boolean isLinear() {
    return shaped.condition().isLinear()
        && (Block.areLinear(shaped.blocks())
            || (isOneWord() && measures.stream().allMatch(measure -> measure.part.length() <= 1)));
  }

  @Override
  public Relation membership(List<Power> word, Presburger logic) {
    Map<String, Linear> values = new HashMap<>();
    shaped.variables().forEach(name -> values.put(name, Linear.of("set " + name)));
    measures.forEach(
        measure ->
            values.put(
                measure.name, count(word, measure.part.isEmpty() ? -1 : measure.part.at(0))));
    Relation fits =
        isOneWord()
            ? logic.of(shaped.condition(), values)
            : logic.cases(
                Block.exponents(shaped.blocks()),
                values,
                exponents ->
                    spellAlike(
                        word,
                        IntStream.range(0, exponents.size())
                            .mapToObj(
                                k -> new Power(shaped.blocks().get(k).symbol(), exponents.get(k)))
                            .toList(),
                        logic.of(shaped.condition(), values),
                        logic));
    for (String name : shaped.variables()) {
      fits = fits.exists("set " + name, logic.budget());
    }
    return fits;
  }

  private static Linear count(List<Power> word, int symbol) {
    return word.stream()
        .filter(power -> symbol < 0 || power.symbol() == symbol)
        .map(Power::count)
        .reduce(Linear.of(0), Linear::plus);
  }

  /** Two words are equal if they are as long, and no two blocks of different symbols overlap. */
  private Relation spellAlike(
      List<Power> word, List<Power> pattern, Relation condition, Presburger logic) {
    Linear zero = Linear.of(0);
    Relation alike = condition;
    // Equal counts come first, as they keep the automata small.
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      alike = logic.all(alike, logic.equal(count(word, symbol), count(pattern, symbol)));
    }
    for (int b = 0; b < pattern.size(); b++) {
      alike = logic.all(alike, logic.atMost(zero, pattern.get(b).count()));
      for (int a = 0; a < word.size() && !alike.isEmpty(); a++) {
        if (word.get(a).symbol() != pattern.get(b).symbol()) {
          // Each case is cut down to what is left before the cases are joined.
          Relation left = alike;
          for (Relation apart :
              List.of(
                  logic.atMost(count(word.subList(0, a + 1), -1), count(pattern.subList(0, b), -1)),
                  logic.atMost(count(pattern.subList(0, b + 1), -1), count(word.subList(0, a), -1)),
                  logic.atMost(word.get(a).count(), zero),
                  logic.atMost(pattern.get(b).count(), zero))) {
            left = logic.all(left, apart.not());
          }
          alike = logic.all(alike, left.not());
        }
      }
    }
    return alike;
  }

  @Override
  public long largestConstant() {
    return shaped.largestConstant();
  }

  @Override
  public String yaml() {
    return Yaml.field("set", Yaml.scalar(source));
  }
}
