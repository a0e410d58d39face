package nerode.automata;

/**
 * The reachable pairs of states of two DFAs, numbered in the shortlex order of their first words.
 */
public final class Product {
  /** A pair costs a hash look-up for each symbol. */
  private static final int STEPS_PER_ARROW = 8;

  private final Dfa left;
  private final Dfa right;
  private final KeyTable pairs = new KeyTable();
  private final int[] next;

  /** Says which pairs accept. */
  public interface Rule {
    boolean accepts(boolean left, boolean right);
  }

  private Product(Dfa left, Dfa right, Budget budget) {
    if (!left.alphabet().equals(right.alphabet())) {
      throw new IllegalArgumentException("different alphabets");
    }
    this.left = left;
    this.right = right;
    int k = left.alphabet().size();
    int[] key = {left.start(), right.start()};
    Ints table = new Ints();
    pairs.intern(key, 2);
    for (int pair = 0; pair < pairs.size(); pair++) {
      Dfa.checkSize(pairs.size(), k);
      budget.spend(STEPS_PER_ARROW * k);
      for (int a = 0; a < k; a++) {
        key[0] = left.next(left(pair), a);
        key[1] = right.next(right(pair), a);
        table.add(pairs.intern(key, 2));
      }
    }
    next = table.toArray();
  }

  /** Builds the product in O(k × reachable pairs). */
  public static Product of(Dfa left, Dfa right, Budget budget) {
    return new Product(left, right, budget);
  }

  public int size() {
    return pairs.size();
  }

  /** The state of the left DFA in a pair. */
  public int left(int pair) {
    return pairs.cell(pair, 0);
  }

  /** The state of the right DFA in a pair. */
  public int right(int pair) {
    return pairs.cell(pair, 1);
  }

  /** The DFA on the pairs that accepts by a rule. */
  public Dfa accepting(Rule rule) {
    boolean[] accepting = new boolean[size()];
    for (int pair = 0; pair < accepting.length; pair++) {
      accepting[pair] = rule.accepts(left.accepting[left(pair)], right.accepting[right(pair)]);
    }
    return new Dfa(left.alphabet(), 0, next, accepting);
  }
}
