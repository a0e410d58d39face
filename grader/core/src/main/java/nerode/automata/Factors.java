package nerode.automata;

import java.util.stream.IntStream;

/** The operations that take words apart or interleave them. Each returns a minimal DFA. */
public final class Factors {
  private Factors() {}

  /**
   * The right quotient: the words that some word of {@code by} completes to one of {@code
   * language}.
   */
  public static Dfa quotient(Dfa language, Dfa by, Budget budget) {
    return language
        .withAccepting(
            q ->
                Words.first(
                        Product.of(language.startingAt(q), by, budget)
                            .accepting((left, right) -> left && right))
                    .isPresent())
        .minimal();
  }

  public static Dfa prefixes(Dfa minimal) {
    int dead = minimal.deadState();
    return minimal.withAccepting(q -> q != dead).minimal();
  }

  public static Dfa suffixes(Dfa minimal, Budget budget) {
    Nfa.Builder nfa = new Nfa.Builder(minimal.alphabet());
    nfa.addStates(minimal.size());
    minimal.toNfa().forEachArrow(nfa::arrow);
    IntStream.range(0, minimal.size()).forEach(nfa::start);
    IntStream.range(0, minimal.size()).filter(minimal::isAccepting).forEach(nfa::accept);
    return nfa.build().determinize(budget).minimal();
  }

  /** The words that have a word of a language as a factor. */
  public static Dfa containing(Dfa language, Budget budget) {
    Dfa everything = Patterns.everything(language.alphabet());
    return Languages.concat(everything, Languages.concat(language, everything, budget), budget);
  }

  /** All ways to interleave a word of each. */
  public static Dfa shuffle(Dfa left, Dfa right, Budget budget) {
    int n = right.size();
    Limits.check((long) left.size() * n, Limits.STATES, "states");
    Nfa.Builder nfa = new Nfa.Builder(left.alphabet());
    nfa.addStates(left.size() * n);
    int leftDead = left.deadState();
    int rightDead = right.deadState();
    for (int pair = 0; pair < left.size() * n; pair++) {
      for (int a = 0; a < left.alphabet().size(); a++) {
        if (left.next(pair / n, a) != leftDead) {
          nfa.arrow(pair, a, left.next(pair / n, a) * n + pair % n);
        }
        if (right.next(pair % n, a) != rightDead) {
          nfa.arrow(pair, a, pair / n * n + right.next(pair % n, a));
        }
      }
      if (left.isAccepting(pair / n) && right.isAccepting(pair % n)) {
        nfa.accept(pair);
      }
    }
    return nfa.start(left.start() * n + right.start()).build().determinize(budget).minimal();
  }
}
