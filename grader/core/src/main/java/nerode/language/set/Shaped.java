package nerode.language.set;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Notation;
import nerode.arithmetic.Term;
import nerode.automata.Alphabet;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** A pattern of words with a condition, as in a^n b^m : n > m. */
public record Shaped(List<Block> blocks, Condition condition) {
  /**
   * With {@code wordLetters}, a letter outside the alphabet stands for any word, and * for any
   * number.
   */
  public static Shaped parse(String written, Alphabet alphabet, boolean wordLetters)
      throws UnreadableException {
    String text = Notation.plain(written).replaceFirst("^[A-Z]\\w? ?= ?(?=\\{)", "");
    text =
        text.startsWith("{") && text.endsWith("}") && !alphabet.contains("{")
            ? text.substring(1, text.length() - 1)
            : text;
    String bar =
        Text.outsideBrackets(
                text + " ", alphabet.contains(":") ? "|" : alphabet.contains("|") ? ":" : ":|")
            .stream()
            .findFirst()
            .orElse("");
    Matcher words =
        Pattern.compile(
                ",? (?:for(?: all| any)?|where|with|such that|s\\.t\\.) |,"
                    + " (?=[^,]*(?:[<>=]|prime))")
            .matcher(bar);
    boolean worded = words.find();
    String pattern = worded ? bar.substring(0, words.start()) : bar;
    String rest =
        text.substring(
                Math.min(text.length(), text.indexOf(bar) + (worded ? words.end() : bar.length())))
            .strip()
            .replaceFirst(worded ? "^" : "^[:|]", "");
    // In "w in Σ* : …" the first part is a condition too.
    Matcher member = Pattern.compile("([A-Za-z]) in .*").matcher(pattern);
    if (wordLetters && member.matches()) {
      rest = rest.isBlank() ? pattern : pattern + " and (" + rest + ")";
      pattern = member.group(1);
    }
    List<Block> blocks = new BlockParser(pattern, alphabet, wordLetters).parse();
    return new Shaped(blocks, Notation.condition(rest, new Shaped(blocks, Condition.TRUE).words()));
  }

  /** The letters that stand for words. */
  Set<String> words() {
    return blocks.stream()
        .filter(block -> !block.word().isEmpty())
        .map(block -> block.word().substring(0, 1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Those in exponents and in the condition. */
  public Set<String> variables() {
    Set<String> names = Block.variables(blocks);
    names.addAll(condition.variables());
    return names;
  }

  public Shaped substituting(Map<String, Term> values) {
    return new Shaped(Block.substituting(blocks, values), condition.substituting(values));
  }

  public long largestConstant() {
    return Math.max(
        condition.largestConstant(),
        Block.exponents(blocks).stream().mapToLong(Term::largestConstant).max().orElse(0));
  }
}
