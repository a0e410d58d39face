package nerode.language.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.arithmetic.Notation;
import nerode.arithmetic.Term;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.regex.Spellings;
import nerode.text.Cursor;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Parses a pattern such as (01)^n 1 w^R. Neighbouring powers of one symbol become one block. */
final class BlockParser {
  private final String text;
  private final Alphabet alphabet;
  private final boolean wordLetters;
  private int at;
  private int stars;

  BlockParser(String text, Alphabet alphabet, boolean wordLetters) {
    this.text = text;
    this.alphabet = alphabet;
    this.wordLetters = wordLetters;
  }

  List<Block> parse() throws UnreadableException {
    if (text.isBlank()) {
      throw error("a word is missing here; the empty word is ε");
    }
    List<Block> blocks = sequence(0);
    if (at < text.length()) {
      throw error("this ) closes nothing");
    }
    return blocks;
  }

  private List<Block> sequence(int depth) throws UnreadableException {
    Limits.check(depth, Limits.NESTING, "levels of nesting");
    List<Block> blocks = new ArrayList<>();
    while (at < text.length()
        && (text.charAt(at) != ')' || (depth == 0 && alphabet.contains(")")))) {
      if (text.charAt(at) == ' '
          || (" *.".indexOf(text.charAt(at)) >= 0
              && !alphabet.contains("" + text.charAt(at))
              && (text.charAt(at) == '.' || !wordLetters))) {
        if (text.charAt(at) == '*'
            && (at + 1 == text.length()
                || (text.charAt(at - 1 < 0 ? 0 : at - 1) != ' '
                    && !text.substring(0, at).matches(".*\\^(\\w+|\\(.*\\))")))) {
          throw error("write an exponent such as ^i in place of *");
        }
        at++;
        continue;
      }
      Block block = raised(factor(depth));
      for (Block one :
          block.symbol() < 0 && block.word().isEmpty() && block.exponent().equals(Term.ONE)
              ? block.group()
              : List.of(block)) {
        add(blocks, one);
      }
      Limits.check(blocks.size(), Limits.FORMULA_SIZE, "blocks in a pattern");
    }
    return List.copyOf(blocks);
  }

  /** A difference is kept apart, since it must be a natural number by itself. */
  private static void add(List<Block> blocks, Block block) {
    Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
    if (last != null
        && block.symbol() >= 0
        && last.symbol() == block.symbol()
        && !(last.exponent().toString() + block.exponent()).matches(".*(MINUS|OVER).*")) {
      Term sum = Term.of(Term.Operator.PLUS, last.exponent(), block.exponent());
      blocks.set(blocks.size() - 1, block.raised(sum.constant().map(Term::number).orElse(sum)));
    } else {
      blocks.add(block);
    }
  }

  private Block factor(int depth) throws UnreadableException {
    int symbol = alphabet.longestAt(text, at);
    Optional<String> empty =
        Spellings.EPSILON.stream()
            .filter(spelling -> text.startsWith(spelling, at) && alphabet.split(spelling).isEmpty())
            .findFirst();
    if (empty.isPresent()) {
      at += empty.get().length();
      return new Block(-1, "", List.of(), Term.ONE);
    }
    if (symbol >= 0) {
      at += alphabet.symbol(symbol).length();
      return Block.of(symbol, Term.ONE);
    }
    if (text.charAt(at) == '(') {
      at++;
      List<Block> group = sequence(depth + 1);
      if (at++ == text.length()) {
        throw error("a ( is never closed");
      }
      return group.size() == 1 && group.get(0).exponent().equals(Term.ONE)
          ? group.get(0)
          : new Block(-1, "", group, Term.ONE);
    }
    if (!wordLetters || !Character.isLetter(text.charAt(at)) || text.charAt(at) == 'Σ') {
      throw error(
          Text.quote("" + text.charAt(at))
              + " is not in the alphabet "
              + alphabet
              + (text.substring(0, at).contains("^")
                  ? "; put a longer exponent in parentheses, as in a^(2p+1)"
                  : ""));
    }
    return new Block(-1, "" + text.charAt(at++), List.of(), Term.ONE);
  }

  private Block raised(Block base) throws UnreadableException {
    Matcher power =
        Pattern.compile("\\^(?:(\\(?R\\)?)|(\\d++|[A-Za-z])(!?))|(\\^\\(?[*+]\\)?|\\*)")
            .matcher(text.substring(at));
    if (text.startsWith("^(", at) && !text.substring(at).matches("\\^\\([R*+]\\).*")) {
      Cursor in = new Cursor(text, at + 1, text.length());
      Term exponent = Notation.term(in.enclosed(')'));
      at = in.offset();
      return base.raised(exponent);
    }
    if (!power.lookingAt()
        || (power.group(4) != null && (!wordLetters || alphabet.contains("*")))) {
      if (text.startsWith("^", at)) {
        throw error("an exponent is a number, a letter, or a term in parentheses");
      }
      return base;
    }
    int end = power.group(1) != null && power.group(1).equals("R)") ? power.end() - 1 : power.end();
    at += end;
    if (wordLetters
        && power.group(2) != null
        && Character.isDigit(text.charAt(at - 1))
        && at < text.length()
        && Character.isLetter(text.charAt(at))
        && alphabet.longestAt(text, at) < 0) {
      throw error("put a longer exponent in parentheses, as in a^(2n), or else a space after it");
    }
    if (power.group(1) != null) {
      if (base.word().isEmpty()) {
        throw error("only a letter that stands for a word can be reversed");
      }
      return new Block(-1, base.word() + "^R", List.of(), Term.ONE);
    }
    Term any = Term.variable("*" + ++stars);
    return base.raised(
        power.group(4) == null
            ? Notation.term(power.group(2) + power.group(3))
            : power.group(4).contains("+") ? Term.of(Term.Operator.PLUS, any, Term.ONE) : any);
  }

  private UnreadableException error(String reason) {
    return new UnreadableException(new Flaw(reason, 0, 0, Flaw.at(text, at, reason).excerpt()));
  }
}
