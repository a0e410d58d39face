package nerode.language.set;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.regex.Spellings;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;

/** The language of a context-free grammar, recognized by Earley's algorithm. */
public final class ContextFree implements Language {
  /**
   * A place in a rule. Variables are numbered from 0; the symbol a is ~a, and END ends the rule.
   */
  private record Dot(int left, int next) {}

  private static final int END = Integer.MAX_VALUE;

  private final Alphabet alphabet;
  private final String source;
  private final List<Dot> dots = new ArrayList<>();
  private final List<List<Integer>> rules = new ArrayList<>();
  private final BitSet nullable = new BitSet();

  /**
   * Rules stand on lines of their own or between semicolons. The first one's variable is the start.
   */
  public ContextFree(String source, Alphabet alphabet) throws UnreadableException {
    this.alphabet = alphabet;
    this.source = source;
    List<List<String>> written = new ArrayList<>();
    for (String rule : Text.items(source, alphabet.contains(";") ? "\n" : "\n;")) {
      written.add(Text.items(rule.replaceFirst("->|→|::=|\\\\to\\b|\\\\rightarrow", "\n"), "\n"));
      if (written.get(written.size() - 1).size() != 2
          || alphabet.split(written.get(written.size() - 1).get(0)).isPresent()) {
        throw new UnreadableException(Text.quote(rule) + " is not a rule such as S -> aSb | ε", 0);
      }
    }
    if (written.isEmpty()) {
      throw new UnreadableException("a grammar needs a rule", 0);
    }
    Alphabet variables = Alphabet.of(written.stream().map(rule -> rule.get(0)).distinct().toList());
    variables.symbols().forEach(variable -> rules.add(new ArrayList<>()));
    for (List<String> rule : written) {
      for (String right : Text.split(rule.get(1).replace("\\mid", "|"), '|')) {
        add(variables.indexOf(rule.get(0)), right.strip(), variables);
      }
    }
    for (int before = -1; nullable.cardinality() > before; ) {
      before = nullable.cardinality();
      rules.stream()
          .flatMap(List::stream)
          .forEach(
              first -> {
                int dot = first;
                while (dots.get(dot).next >= 0
                    && dots.get(dot).next != END
                    && nullable.get(dots.get(dot).next)) {
                  dot++;
                }
                if (dots.get(dot).next == END) {
                  nullable.set(dots.get(dot).left);
                }
              });
    }
  }

  private void add(int left, String right, Alphabet variables) throws UnreadableException {
    rules.get(left).add(dots.size());
    for (int at = Spellings.EPSILON.contains(right) ? right.length() : 0; at < right.length(); ) {
      int variable = variables.longestAt(right, at);
      int symbol = alphabet.longestAt(right, at);
      if (variable < 0 && symbol < 0 && right.charAt(at) != ' ') {
        throw new UnreadableException(
            Text.quote("" + right.charAt(at))
                + " has no rule, and is not in the alphabet "
                + alphabet,
            0);
      }
      if (variable >= 0 || symbol >= 0) {
        dots.add(new Dot(left, variable >= 0 ? variable : ~symbol));
      }
      at +=
          variable >= 0
              ? variables.symbol(variable).length()
              : symbol >= 0 ? alphabet.symbol(symbol).length() : 1;
      Limits.check(dots.size(), Limits.LABEL_LENGTH, "symbols in a grammar");
    }
    dots.add(new Dot(left, END));
  }

  @Override
  public Alphabet alphabet() {
    return alphabet;
  }

  /** An item is a dot with the position where its rule began, as {@code origin * dots + dot}. */
  @Override
  public Optional<String> witness(Runs runs, Budget budget) {
    Word word = runs.word(budget);
    int n = dots.size();
    List<List<Integer>> chart = new ArrayList<>(List.of(new ArrayList<>(rules.get(0))));
    for (int at = 0; at <= word.length(); at++) {
      List<Integer> items = chart.get(at);
      List<Integer> scanned = new ArrayList<>();
      BitSet seen = new BitSet();
      items.forEach(seen::set);
      IntConsumer add =
          item -> {
            if (!seen.get(item)) {
              items.add(item);
            }
            seen.set(item);
          };
      for (int k = 0; k < items.size(); k++) {
        int item = items.get(k);
        Dot dot = dots.get(item % n);
        budget.spend(4 + (dot.next == END ? chart.get(item / n).size() : 0));
        if (dot.next == END && item / n < at) {
          chart.get(item / n).stream()
              .filter(waiting -> dots.get(waiting % n).next == dot.left)
              .forEach(waiting -> add.accept(waiting + 1));
        } else if (dot.next >= 0 && dot.next != END) {
          for (int first : rules.get(dot.next)) {
            add.accept(at * n + first);
          }
          if (nullable.get(dot.next)) {
            add.accept(item + 1);
          }
        } else if (at < word.length() && dot.next == ~word.at(at)) {
          scanned.add(item + 1);
        }
      }
      chart.add(scanned);
    }
    return chart.get(word.length()).stream()
            .anyMatch(item -> item < n && dots.get(item).equals(new Dot(0, END)))
        ? Optional.of("")
        : Optional.empty();
  }

  @Override
  public String yaml() {
    return Yaml.field("grammar", Yaml.scalar(source));
  }
}
