package nerode.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.regex.Token.Kind;

/**
 * A regex cut into alternatives and factors as its author wrote them, to show how it takes a word.
 */
public final class Parts {
  private static final int LONGEST_WORD = 500;
  private static final int MOST_PARTS = 200;

  /** A part of the regex, and the stretch of the word that it takes. */
  public record Piece(String part, int from, int to) {}

  private record Factor(List<Token> tokens, String text, Dfa language) {}

  private final String text;
  private final Dialect dialect;
  private final Word word;
  private final Budget budget = new Budget(Limits.HINT_WORK);
  private final List<Token> all = new ArrayList<>();

  private Parts(Regex regex, Word word) throws RegexException {
    text = regex.text();
    dialect = regex.dialect();
    this.word = word;
    Limits.check(word.length(), LONGEST_WORD, "symbols");
    RegexLexer lexer = new RegexLexer(text, dialect);
    for (Kind last = Kind.OPEN; last != Kind.END; last = all.get(all.size() - 1).kind()) {
      all.add(lexer.next(last == Kind.OPERAND || last == Kind.REPEAT || last == Kind.CLOSE));
    }
    Limits.check(all.size(), 10 * MOST_PARTS, "signs");
  }

  /**
   * The pieces that match a word. For a word that is not matched, they go as far as any can, and
   * the last is the part that cannot go on or is unfinished. Empty if that is too much to work out.
   */
  public static List<Piece> of(Regex regex, Word word) {
    try {
      Parts parts = new Parts(regex, word);
      return parts.pieces(parts.all.subList(0, parts.all.size() - 1), regex.toNfa().accepts(word));
    } catch (RegexException | TooLargeException e) {
      return List.of();
    }
  }

  private List<Piece> pieces(List<Token> tokens, boolean matched) throws RegexException {
    List<List<Factor>> alternatives = alternatives(tokens);
    List<Piece> best = List.of();
    for (List<Factor> factors : alternatives) {
      List<Piece> found = split(factors, matched);
      if (best.isEmpty() || (!found.isEmpty() && end(found) > end(best))) {
        best = found;
        List<Token> only =
            factors.size() == 1 && !found.isEmpty() ? factors.get(0).tokens : List.of();
        int close =
            only.size()
                - (only.size() > 1 && only.get(only.size() - 1).max() == Token.UNBOUNDED ? 2 : 1);
        if (close > 1 && only.get(0).kind() == Kind.OPEN && only.get(close).kind() == Kind.CLOSE) {
          List<Piece> inner =
              close == only.size() - 1
                  ? pieces(only.subList(1, close), matched)
                  : rounds(only.subList(1, close), matched);
          best = inner.isEmpty() ? best : inner;
        }
      }
    }
    return best;
  }

  private static int end(List<Piece> pieces) {
    return pieces.get(pieces.size() - 1).to();
  }

  /** Plain symbols in a row are one factor. */
  private List<List<Factor>> alternatives(List<Token> tokens) throws RegexException {
    List<List<Factor>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));
    for (int from = 0, to; from < tokens.size(); from = to) {
      to = from + 1;
      Kind kind = tokens.get(from).kind();
      if (kind == Kind.UNION) {
        alternatives.add(new ArrayList<>());
      } else if (kind != Kind.CONCAT) {
        for (int depth = kind == Kind.OPEN ? 1 : 0; depth > 0; to++) {
          depth += kindAt(tokens, to) == Kind.OPEN ? 1 : kindAt(tokens, to) == Kind.CLOSE ? -1 : 0;
        }
        while (kind == Kind.OPERAND
            && kindAt(tokens, to) == Kind.OPERAND
            && kindAt(tokens, to + 1) != Kind.REPEAT) {
          to++;
        }
        while (kindAt(tokens, to) == Kind.REPEAT) {
          to++;
        }
        alternatives.get(alternatives.size() - 1).add(factor(tokens.subList(from, to)));
      }
    }
    return alternatives;
  }

  private static Kind kindAt(List<Token> tokens, int i) {
    return i < tokens.size() ? tokens.get(i).kind() : Kind.END;
  }

  private Factor factor(List<Token> tokens) throws RegexException {
    budget.spend(Limits.HINT_WORK / MOST_PARTS / 2);
    int last = tokens.get(tokens.size() - 1).offset();
    int end =
        all.stream().filter(token -> token.offset() > last).findFirst().orElseThrow().offset();
    String written = text.substring(tokens.get(0).offset(), end).strip();
    return new Factor(tokens, written, Regex.parse(written, dialect).language(budget));
  }

  /** Shares the word out among factors in a row. */
  private List<Piece> split(List<Factor> factors, boolean matched) {
    // For each place in the word, the pieces so far that end there.
    Map<Integer, List<Piece>> ways = Map.of(0, List.of());
    int best = 0;
    List<Piece> furthest = List.of();
    for (Factor factor : factors) {
      Map<Integer, List<Piece>> further = new TreeMap<>();
      for (Map.Entry<Integer, List<Piece>> way : ways.entrySet()) {
        List<Piece> stuck = read(factor, way.getValue(), way.getKey(), further);
        Piece last = stuck.get(stuck.size() - 1);
        // Of parts that get equally far, one that is under way tells more than a later one.
        int rank =
            2 * last.to() + (last.from() < last.to() && !further.containsKey(last.to()) ? 1 : 0);
        furthest = rank >= best ? stuck : furthest;
        best = Math.max(best, rank);
      }
      ways = further;
    }
    return matched ? ways.getOrDefault(word.length(), List.of()) : furthest;
  }

  /** Shares the word out among the rounds of a repeated group, naming the alternative of each. */
  private List<Piece> rounds(List<Token> group, boolean matched) throws RegexException {
    List<Factor> options = new ArrayList<>();
    for (List<Factor> factors : alternatives(group)) {
      List<Token> last = factors.get(factors.size() - 1).tokens;
      options.add(
          factor(
              group.subList(
                  group.indexOf(factors.get(0).tokens.get(0)),
                  group.indexOf(last.get(last.size() - 1)) + 1)));
    }
    Map<Integer, List<Piece>> ways = new HashMap<>(Map.of(0, List.of()));
    List<Piece> furthest = List.of();
    for (int at = 0; at < word.length(); at++) {
      for (int i = 0; ways.containsKey(at) && i < options.size(); i++) {
        List<Piece> stuck = read(options.get(i), ways.getOrDefault(at, List.of()), at, ways);
        furthest = furthest.isEmpty() || end(stuck) > end(furthest) ? stuck : furthest;
      }
    }
    return matched ? ways.getOrDefault(word.length(), List.of()) : furthest;
  }

  /**
   * Notes in {@code ways} each place where a factor may end, and returns how far it can read at
   * all.
   */
  private List<Piece> read(
      Factor factor, List<Piece> before, int from, Map<Integer, List<Piece>> ways) {
    Dfa dfa = factor.language;
    int dead = dfa.deadState();
    int at = from;
    for (int q = dfa.start(); ; at++) {
      budget.spend(10 + before.size());
      if (dfa.isAccepting(q)) {
        ways.putIfAbsent(at, then(before, new Piece(factor.text, from, at)));
      }
      if (at == word.length() || dfa.next(q, word.at(at)) == dead) {
        return then(before, new Piece(factor.text, from, at));
      }
      q = dfa.next(q, word.at(at));
    }
  }

  private static List<Piece> then(List<Piece> before, Piece last) {
    List<Piece> pieces = new ArrayList<>(before);
    pieces.add(last);
    return pieces;
  }
}
