package nerode.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Limits;
import nerode.automata.Nfa;

/** Turns an automaton into a regex by removing its states, the one that adds least text first. */
public final class StateElimination {
  /** Arrows by source and target, and again by target and source. */
  private final List<TreeMap<Integer, Term>> out = new ArrayList<>();

  private final List<TreeMap<Integer, Term>> in = new ArrayList<>();
  private final Budget budget;

  private StateElimination(int states, Budget budget) {
    this.budget = budget;
    for (int q = 0; q < states; q++) {
      out.add(new TreeMap<>());
      in.add(new TreeMap<>());
    }
  }

  /** A regex with | for union and no +. Its length can be exponential in the number of states. */
  public static String regex(Nfa nfa, Budget budget) {
    Alphabet alphabet = nfa.alphabet();
    int start = nfa.size();
    int end = start + 1;
    StateElimination graph = new StateElimination(end + 1, budget);
    nfa.forEachArrow(
        (from, a, to) ->
            graph.add(
                from,
                a == Nfa.EPSILON
                    ? Term.EPSILON
                    : Term.symbol(alphabet.symbol(a), alphabet.isSpaced()),
                to));
    Set<Integer> left = new TreeSet<>();
    for (int q = 0; q < nfa.size(); q++) {
      left.add(q);
      if (nfa.isStart(q)) {
        graph.add(start, Term.EPSILON, q);
      }
      if (nfa.isAccepting(q)) {
        graph.add(q, Term.EPSILON, end);
      }
    }
    while (!left.isEmpty()) {
      Integer cheapest = Collections.min(left, Comparator.comparingDouble(graph::weight));
      left.remove(cheapest);
      graph.eliminate(cheapest);
    }
    Term whole = graph.out.get(start).get(end);
    if (whole == null) {
      return alphabet.contains("∅") ? "\\emptyset" : "∅";
    }
    String text =
        alphabet.contains("ε") || alphabet.contains("(")
            ? whole.text()
            : whole.text().replace("()", "ε");
    return text.replace("  ", " ").replace(" *", "*").replace("( ", "(").replace(" )", ")").strip();
  }

  private void add(int from, Term term, int to) {
    Term old = out.get(from).get(to);
    Term both = old == null ? term : old.or(term);
    budget.spend(20 + 8 * both.text().length());
    Limits.check(both.text().length(), Limits.REGEX_SIZE / 2, "characters in its regex");
    out.get(from).put(to, both);
    in.get(to).put(from, both);
  }

  /** Roughly how much text removing a state adds (Delgado and Morais, 2004). */
  private double weight(int state) {
    Term loop = out.get(state).get(state);
    int loops = loop == null ? 0 : 1;
    double ins = in.get(state).size() - loops;
    double outs = out.get(state).size() - loops;
    budget.spend(10 + in.get(state).size() + out.get(state).size());
    int loopLength = loop == null ? 0 : loop.text().length();
    return (length(in.get(state)) - loopLength) * (outs - 1)
        + (length(out.get(state)) - loopLength) * (ins - 1)
        + loopLength * (ins * outs - 1);
  }

  private static double length(Map<Integer, Term> arrows) {
    return arrows.values().stream().mapToDouble(term -> term.text().length()).sum();
  }

  private void eliminate(int state) {
    Term loop = out.get(state).remove(state);
    in.get(state).remove(state);
    Term middle = loop == null ? Term.EPSILON : loop.star();
    in.get(state).keySet().forEach(from -> out.get(from).remove(state));
    out.get(state).keySet().forEach(to -> in.get(to).remove(state));
    in.get(state)
        .forEach(
            (from, before) ->
                out.get(state)
                    .forEach((to, after) -> add(from, before.then(middle).then(after), to)));
  }
}
