package nerode.repair;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.answer.Expression;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.regex.Plus;
import nerode.text.UnreadableException;

/**
 * One small edit to a regex's text, or two to a short one. An edit inserts, deletes or replaces a
 * sign, swaps two neighbours, or puts a stretch in parentheses or takes it out of them.
 */
public final class RegexRepair {
  private static final int MOST_SIGNS_FOR_TWO_EDITS = 8;
  private static final int STEPS_PER_SIGN = 150;

  /** The text after some edits, and how many characters come before the first of them. */
  public record Mended(String text, int edits, int offset) {}

  private final Expression expression;
  private final List<Plus> meanings;
  private final Dfa reference;
  private final Alphabet alphabet;
  private final Budget budget = new Budget(Limits.HINT_WORK);
  private final List<Word> samples = new ArrayList<>();
  private final Set<String> tried = new HashSet<>();
  private final List<String> insertable;

  private RegexRepair(Expression expression, List<Plus> meanings, Dfa reference) {
    this.expression = expression;
    this.meanings = meanings;
    this.reference = reference;
    this.alphabet = reference.alphabet();
    boolean plusIsUnion = meanings.get(0) == Plus.UNION && expression.text(alphabet).contains("+");
    insertable = new ArrayList<>(List.of("*", plusIsUnion ? "+" : "|", "?"));
    alphabet
        .symbols()
        .forEach(symbol -> insertable.add(alphabet.isSpaced() ? " " + symbol + " " : symbol));
    insertable.add("ε");
  }

  public static Optional<Mended> search(Expression expression, List<Plus> meanings, Dfa reference) {
    try {
      return new RegexRepair(expression, meanings, reference).search();
    } catch (TooLargeException e) {
      return Optional.empty();
    }
  }

  private Optional<Mended> search() {
    String text = expression.text(alphabet);
    Limits.check(text.length(), 10 * Limits.REPAIR_SIGNS, "characters");
    List<String> signs = signs(text);
    Limits.check(signs.size(), Limits.REPAIR_SIGNS, "signs");
    List<List<String>> once = neighbours(signs);
    for (List<String> candidate : once) {
      if (isRight(candidate)) {
        return Optional.of(found(text, candidate, 1));
      }
    }
    for (List<String> first :
        signs.size() <= MOST_SIGNS_FOR_TWO_EDITS ? once : List.<List<String>>of()) {
      for (List<String> candidate : neighbours(first)) {
        if (isRight(candidate)) {
          return Optional.of(found(text, candidate, 2));
        }
      }
    }
    return Optional.empty();
  }

  private static Mended found(String before, List<String> signs, int edits) {
    String after = String.join("", signs);
    int offset = 0;
    while (offset < Math.min(before.length(), after.length())
        && before.charAt(offset) == after.charAt(offset)) {
      offset++;
    }
    return new Mended(after, edits, offset);
  }

  /** Symbols, LaTeX commands and single characters, each with the spaces after it. */
  private List<String> signs(String text) {
    List<String> signs = new ArrayList<>();
    for (int from = 0, to; from < text.length(); from = to) {
      int a = alphabet.longestAt(text, from);
      to =
          from
              + (a >= 0
                  ? alphabet.symbol(a).length()
                  : Character.charCount(text.codePointAt(from)));
      while (to < text.length()
          && text.charAt(from) == '\\'
          && (to == from + 1 || Character.isLetter(text.charAt(to)))) {
        to++;
      }
      while (to < text.length() && Character.isWhitespace(text.charAt(to))) {
        to++;
      }
      signs.add(text.substring(from, to));
    }
    return signs;
  }

  private List<List<String>> neighbours(List<String> signs) {
    List<List<String>> all = new ArrayList<>();
    for (int i = 0; i <= signs.size(); i++) {
      for (String sign : insertable) {
        all.add(replaced(signs, i, i, List.of(sign)));
        if (i < signs.size()) {
          all.add(replaced(signs, i, i + 1, List.of(sign)));
        }
      }
      if (i < signs.size()) {
        all.add(replaced(signs, i, i + 1, List.of()));
      }
      if (i + 1 < signs.size()) {
        all.add(replaced(signs, i, i + 2, List.of(signs.get(i + 1), signs.get(i))));
      }
    }
    for (int from = 0; from < signs.size(); from++) {
      int depth = 0;
      for (int last = from; last < signs.size() && depth >= 0; last++) {
        depth += signs.get(last).startsWith("(") ? 1 : signs.get(last).startsWith(")") ? -1 : 0;
        if (depth == 0 && last > from) {
          all.add(
              replaced(
                  replaced(signs, last + 1, last + 1, List.of(")")), from, from, List.of("(")));
          if (signs.get(from).startsWith("(") && signs.get(last).startsWith(")")) {
            all.add(replaced(signs, from, last + 1, signs.subList(from + 1, last)));
          }
        }
      }
    }
    return all;
  }

  private static List<String> replaced(List<String> signs, int from, int to, List<String> by) {
    List<String> result = new ArrayList<>(signs.subList(0, from));
    result.addAll(by);
    result.addAll(signs.subList(to, signs.size()));
    return result;
  }

  private boolean isRight(List<String> signs) {
    String text = String.join("", signs);
    if (!tried.add(text)) {
      return false;
    }
    for (Plus plus : meanings) {
      budget.spend(STEPS_PER_SIGN * (signs.size() + 1));
      Nfa nfa;
      try {
        nfa = expression.withText(text).parse(alphabet, plus).toNfa();
      } catch (UnreadableException e) {
        continue;
      }
      budget.spend(nfa.size() * (samples.size() + 10));
      if (samples.stream().allMatch(word -> nfa.accepts(word) == reference.accepts(word))) {
        Optional<Word> wrong = Equivalence.counterexample(nfa.determinize(budget), reference);
        if (wrong.isEmpty()) {
          return true;
        }
        samples.add(wrong.get());
      }
    }
    return false;
  }
}
