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
  private static final int OPEN = 0;
  private static final int CLOSE = 1;

  /** The text after some edits, and how many characters come before the first of them. */
  public record Mended(String text, int edits, int offset) {}

  private final Expression expression;
  private final List<Plus> meanings;
  private final Dfa reference;
  private final Alphabet alphabet;
  private final Budget budget = new Budget(Limits.HINT_WORK);
  private final List<Word> samples = new ArrayList<>();
  private final Set<String> tried = new HashSet<>();

  /** Every sign in play; a candidate is a row of their numbers. */
  private final List<String> spellings = new ArrayList<>(List.of("(", ")"));

  private final int[] insertable;
  private int[] codes = new int[0];

  private RegexRepair(Expression expression, List<Plus> meanings, Dfa reference) {
    this.expression = expression;
    this.meanings = meanings;
    this.reference = reference;
    this.alphabet = reference.alphabet();
    boolean plusIsUnion = meanings.get(0) == Plus.UNION && expression.text(alphabet).contains("+");
    List<String> signs = new ArrayList<>(List.of("*", plusIsUnion ? "+" : "|", "?"));
    alphabet
        .symbols()
        .forEach(symbol -> signs.add(alphabet.isSpaced() ? " " + symbol + " " : symbol));
    signs.add("ε");
    insertable = numbers(signs);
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
    int[] signs = numbers(signs(text));
    Limits.check(signs.length, Limits.REPAIR_SIGNS, "signs");
    codes = spellings.stream().mapToInt(sign -> Sieve.code(sign, alphabet)).toArray();
    List<int[]> once = neighbours(signs);
    for (int[] candidate : once) {
      if (isRight(candidate)) {
        return Optional.of(found(text, spelled(candidate), 1));
      }
    }
    for (int[] first : signs.length <= MOST_SIGNS_FOR_TWO_EDITS ? once : List.<int[]>of()) {
      for (int[] candidate : neighbours(first)) {
        if (isRight(candidate)) {
          return Optional.of(found(text, spelled(candidate), 2));
        }
      }
    }
    return Optional.empty();
  }

  private int[] numbers(List<String> signs) {
    signs.stream().distinct().filter(sign -> !spellings.contains(sign)).forEach(spellings::add);
    return signs.stream().mapToInt(spellings::indexOf).toArray();
  }

  private String spelled(int[] signs) {
    StringBuilder text = new StringBuilder();
    for (int sign : signs) {
      text.append(spellings.get(sign));
    }
    return text.toString();
  }

  private static Mended found(String before, String after, int edits) {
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

  private List<int[]> neighbours(int[] signs) {
    List<int[]> all = new ArrayList<>();
    for (int i = 0; i <= signs.length; i++) {
      // Deleting comes first, since replacing a sign with * or ε often does the same less plainly.
      if (i < signs.length) {
        all.add(replaced(signs, i, i + 1));
      }
      for (int sign : insertable) {
        all.add(replaced(signs, i, i, sign));
        if (i < signs.length) {
          all.add(replaced(signs, i, i + 1, sign));
        }
      }
      if (i + 1 < signs.length) {
        all.add(replaced(signs, i, i + 2, signs[i + 1], signs[i]));
      }
    }
    for (int from = 0; from < signs.length; from++) {
      int depth = 0;
      for (int last = from; last < signs.length && depth >= 0; last++) {
        depth += nesting(signs[last]);
        if (depth == 0 && last > from) {
          all.add(replaced(replaced(signs, last + 1, last + 1, CLOSE), from, from, OPEN));
          if (nesting(signs[from]) > 0 && nesting(signs[last]) < 0) {
            all.add(replaced(replaced(signs, last, last + 1), from, from + 1));
          }
        }
      }
    }
    return all;
  }

  private int nesting(int sign) {
    char first = spellings.get(sign).charAt(0);
    return first == '(' ? 1 : first == ')' ? -1 : 0;
  }

  private static int[] replaced(int[] signs, int from, int to, int... by) {
    int[] result = new int[signs.length - (to - from) + by.length];
    System.arraycopy(signs, 0, result, 0, from);
    System.arraycopy(by, 0, result, from, by.length);
    System.arraycopy(signs, to, result, from + by.length, signs.length - to);
    return result;
  }

  private boolean isRuledOut(int[] signs) {
    int[] plain = new int[signs.length];
    for (int i = 0; i < signs.length; i++) {
      plain[i] = codes[signs[i]];
      if (plain[i] == Sieve.UNKNOWN) {
        return false;
      }
    }
    for (Plus plus : meanings) {
      Sieve sieve = new Sieve(plain, plus);
      boolean fails = false;
      for (int i = 0; i < samples.size() && !fails; i++) {
        Word word = samples.get(i);
        fails = word.length() <= Sieve.LONGEST_WORD && sieve.fails(word, reference.accepts(word));
      }
      if (!fails) {
        return false;
      }
    }
    return true;
  }

  private boolean isRight(int[] signs) {
    if (isRuledOut(signs)) {
      return false;
    }
    String text = spelled(signs);
    if (!tried.add(text)) {
      return false;
    }
    for (Plus plus : meanings) {
      budget.spend(STEPS_PER_SIGN * (signs.length + 1));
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
