package nerode.exercise.states;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.automata.MarkingTable;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Brief;
import nerode.exercise.Finding;
import nerode.exercise.Judgement;
import nerode.exercise.Score;
import nerode.exercise.Verdict;

/** The pairs of states of a given DFA, and which of them a suffix separates. */
record Pairs(Brief brief, Machine given, MarkingTable table, Words.Access access) {
  /** Two states, the earlier first. */
  record Pair(int p, int q) {}

  /** Those that count: all that can be reached, and any other that the answer names. */
  List<Integer> states(IntPredicate mentioned) {
    return IntStream.range(0, given.size())
        .filter(q -> access.reaches(q) || mentioned.test(q))
        .boxed()
        .toList();
  }

  static List<Pair> among(List<Integer> states) {
    return states.stream()
        .flatMap(p -> states.stream().filter(q -> q > p).map(q -> new Pair(p, q)))
        .toList();
  }

  boolean isSeparable(Pair pair) {
    return table.separator(pair.p, pair.q).isPresent();
  }

  List<Pair> wrong(List<Integer> states, Predicate<Pair> apart) {
    return among(states).stream().filter(pair -> isSeparable(pair) != apart.test(pair)).toList();
  }

  String name(Pair pair) {
    return "(" + given.name(pair.p) + ", " + given.name(pair.q) + ")";
  }

  /** Explains the first of some wrong pairs, and gives credit for the rest. */
  Judgement judge(
      List<Integer> states, List<Pair> wrong, Finding.Type notApart, Finding.Type wronglyApart) {
    if (wrong.isEmpty()) {
      return Judgement.of(Verdict.CORRECT);
    }
    Pair first = wrong.get(0);
    Optional<Word> suffix = table.separator(first.p, first.q);
    // Calling all pairs alike, or all different, gets this many wrong, and earns nothing.
    int blind = Math.min(wrong(states, pair -> false).size(), wrong(states, pair -> true).size());
    return Judgement.incorrect(
            (suffix.isPresent() ? notApart : wronglyApart)
                .with(
                    "p",
                    given.name(first.p),
                    "q",
                    given.name(first.q),
                    "suffix",
                    suffix.map(brief::spell).orElse("")))
        .earning(Score.forItems(brief, blind - wrong.size(), blind));
  }
}
