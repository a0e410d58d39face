package nerode.automata;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The closure operations on regular languages. Each returns a minimal DFA. */
public final class Languages {
  private Languages() {}

  public static Dfa union(Dfa left, Dfa right, Budget budget) {
    return Product.of(left, right, budget).accepting((l, r) -> l || r).minimal();
  }

  public static Dfa intersection(Dfa left, Dfa right, Budget budget) {
    return Product.of(left, right, budget).accepting((l, r) -> l && r).minimal();
  }

  public static Dfa difference(Dfa left, Dfa right, Budget budget) {
    return Product.of(left, right, budget).accepting((l, r) -> l && !r).minimal();
  }

  /** Exponential in the worst case, like {@link #star}, {@link #reverse} and {@link #image}. */
  public static Dfa concat(Dfa left, Dfa right, Budget budget) {
    Nfa.Builder nfa = new Nfa.Builder(left.alphabet());
    int head = copyArrows(left, nfa);
    int tail = copyArrows(right, nfa);
    forEachAccepting(left, q -> nfa.arrow(head + q, Nfa.EPSILON, tail + right.start()));
    forEachAccepting(right, q -> nfa.accept(tail + q));
    return finish(nfa.start(head + left.start()), budget);
  }

  public static Dfa star(Dfa language, Budget budget) {
    Nfa.Builder nfa = new Nfa.Builder(language.alphabet());
    copyArrows(language, nfa);
    int hub = nfa.addStates(1);
    nfa.start(hub).accept(hub).arrow(hub, Nfa.EPSILON, language.start());
    forEachAccepting(language, q -> nfa.arrow(q, Nfa.EPSILON, hub));
    return finish(nfa, budget);
  }

  public static Dfa reverse(Dfa language, Budget budget) {
    return reversed(language).determinize(budget).minimal();
  }

  /** The same states with every arrow turned round. */
  static Nfa reversed(Dfa language) {
    Nfa.Builder nfa = new Nfa.Builder(language.alphabet());
    nfa.addStates(language.size());
    language.toNfa().forEachArrow((from, a, to) -> nfa.arrow(to, a, from));
    forEachAccepting(language, nfa::start);
    return nfa.accept(language.start()).build();
  }

  /** h(L), where {@code map} gives for each symbol of L a word over {@code target}. */
  public static Dfa image(Dfa language, List<Word> map, Alphabet target, Budget budget) {
    Nfa.Builder nfa = new Nfa.Builder(target);
    nfa.addStates(language.size());
    language.toNfa().forEachArrow((from, a, to) -> nfa.path(from, map.get(a), to));
    forEachAccepting(language, nfa::accept);
    return finish(nfa.start(language.start()), budget);
  }

  /** h⁻¹(L), where {@code map} gives for each symbol of {@code source} a word over L's alphabet. */
  public static Dfa preimage(Dfa language, List<Word> map, Alphabet source) {
    return Dfa.of(
            source,
            language.size(),
            language.start(),
            (q, a) -> language.run(q, map.get(a)),
            language::isAccepting)
        .minimal();
  }

  /** The Myhill-Nerode classes of a minimal DFA, one for each of its states. */
  public static List<Dfa> classes(Dfa minimal) {
    return IntStream.range(0, minimal.size())
        .mapToObj(c -> minimal.withAccepting(q -> q == c).minimal())
        .toList();
  }

  /** Exactly these words. */
  public static Dfa finite(Alphabet alphabet, List<Word> words, Budget budget) {
    Nfa.Builder nfa = new Nfa.Builder(alphabet);
    nfa.addStates(2);
    words.forEach(word -> nfa.path(0, word, 1));
    return finish(nfa.start(0).accept(1), budget);
  }

  /** Returns the number that the DFA's state 0 has in the NFA. */
  private static int copyArrows(Dfa dfa, Nfa.Builder nfa) {
    int offset = nfa.addStates(dfa.size());
    dfa.toNfa().forEachArrow((from, a, to) -> nfa.arrow(offset + from, a, offset + to));
    return offset;
  }

  private static void forEachAccepting(Dfa dfa, IntConsumer action) {
    IntStream.range(0, dfa.size()).filter(dfa::isAccepting).forEach(action);
  }

  private static Dfa finish(Nfa.Builder nfa, Budget budget) {
    return nfa.build().determinize(budget).minimal();
  }
}
