package nerode.language.set;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Linear;
import nerode.arithmetic.Term;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.automata.Word;

/**
 * The DFA of a set that is regular by its form. Each variable stands once, so the pattern is read
 * from left to right; and each sum in the condition needs only a counter that stops or wraps
 * around.
 */
final class SetAutomaton {
  /** It stops just past {@code most}, or is kept modulo a positive {@code modulus}. */
  private record Counter(Linear sum, long most, long modulus) {
    long plus(long value, long more) {
      return modulus > 0
          ? Math.floorMod(value + more, modulus)
          : Math.min(value + more, Math.max(most, 0) + 1);
    }
  }

  /**
   * A word that is read once or, for each unit of a variable, again; or the letter for any word.
   */
  private record Stage(Word word, String variable, boolean anyWord) {}

  /**
   * {@code values} are the counters', then the states of the words' languages; {@code tail} is the
   * end of the present word.
   */
  private record Place(int stage, List<Long> values, Word tail) {}

  private final SetLanguage set;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Counter> counters = new ArrayList<>();
  private final List<Condition> members;
  private final Map<String, Long> least = new HashMap<>();
  private boolean regular = true;

  private SetAutomaton(SetLanguage set) {
    this.set = set;
    this.members =
        set.shaped.condition().atoms().stream().filter(atom -> !atom.words().isEmpty()).toList();
  }

  static Optional<Dfa> of(SetLanguage set, Budget budget) {
    SetAutomaton automaton = new SetAutomaton(set);
    automaton.findStages(budget);
    Condition counted = set.shaped.condition().withAtoms(automaton::counted);
    return automaton.regular ? Optional.of(automaton.build(counted, budget)) : Optional.empty();
  }

  private void findStages(Budget budget) {
    Set<String> seen = new HashSet<>();
    set.measures.forEach(measure -> seen.add(measure.name()));
    for (Block block : set.shaped.blocks()) {
      Linear exponent = Linear.of(block.exponent()).orElse(Linear.of(-1));
      if (!block.word().isEmpty()) {
        regular &=
            block.word().length() == 1
                && block.exponent().equals(Term.ONE)
                && seen.add(block.word());
        stages.add(new Stage(Word.EMPTY, block.word(), true));
        continue;
      }
      long constant = exponent.constant();
      for (Map.Entry<String, Long> part : exponent.coefficients().entrySet()) {
        regular &= part.getValue() > 0 && seen.add(part.getKey());
        // In a^(n-2), n starts at 2.
        if (regular && constant < 0 && exponent.coefficients().size() == 1) {
          least.put(part.getKey(), (part.getValue() - 1 - constant) / part.getValue());
        }
        constant += least.getOrDefault(part.getKey(), 0L) * part.getValue();
        stages.add(new Stage(times(block, part.getValue(), budget), part.getKey(), false));
      }
      regular &= constant >= 0;
      stages.add(new Stage(times(block, constant, budget), "", false));
    }
    set.shaped.variables().stream()
        .filter(seen::add)
        .forEach(name -> stages.add(new Stage(Word.EMPTY, name, false)));
  }

  private Word times(Block block, long count, Budget budget) {
    return regular
        ? requireNonNull(Block.spell(List.of(block.raised(Term.number(count))), Map.of(), budget))
            .word(budget)
        : Word.EMPTY;
  }

  /** The atom in terms of counters, which are named by their positions. */
  private Condition counted(Condition atom) {
    if (atom.terms().size() != 2) {
      regular &= atom.operator() == Condition.Operator.IN;
      return atom;
    }
    Term left = atom.terms().get(0);
    Term right = atom.terms().get(1);
    if (atom.operator() == Condition.Operator.DIVIDES) {
      return Condition.of(
          Condition.Operator.EQUAL,
          remainders(Term.of(Term.Operator.MOD, right, left)),
          Term.number(0));
    }
    Linear difference = Linear.of(Term.of(Term.Operator.MINUS, left, right)).orElse(null);
    if (difference == null) {
      return Condition.of(atom.operator(), remainders(left), remainders(right));
    }
    boolean rising = difference.coefficients().values().stream().allMatch(value -> value > 0);
    Linear sum = rising ? difference : difference.times(-1);
    regular &= sum.coefficients().values().stream().allMatch(value -> value > 0);
    Term counter = counter(new Counter(new Linear(sum.coefficients(), 0), -sum.constant(), 0));
    return rising
        ? Condition.of(atom.operator(), counter, Term.number(-sum.constant()))
        : Condition.of(atom.operator(), Term.number(-sum.constant()), counter);
  }

  private Term remainders(Term term) {
    if (term.operator() == Term.Operator.MOD
        && term.parts().get(1).constant().orElse(0L) > 0
        && Linear.of(term.parts().get(0)).isPresent()) {
      return counter(
          new Counter(
              Linear.of(term.parts().get(0)).orElseThrow(),
              0,
              term.parts().get(1).constant().orElseThrow()));
    }
    regular &= term.operator() != Term.Operator.VARIABLE;
    return new Term(
        term.operator(), term.name(), term.parts().stream().map(this::remainders).toList());
  }

  private Term counter(Counter counter) {
    counters.add(counter);
    return Term.variable("" + (counters.size() - 1));
  }

  private Dfa build(Condition counted, Budget budget) {
    List<Long> zero = new ArrayList<>();
    counters.forEach(counter -> zero.add(counter.plus(0, counter.sum.constant())));
    members.forEach(atom -> zero.add(0L));
    List<Long> first = zero;
    for (Map.Entry<String, Long> start : least.entrySet()) {
      first = adding(first, start.getKey(), start.getValue());
    }
    Nfa.Builder nfa = new Nfa.Builder(set.alphabet);
    Map<Place, Integer> numbers = new HashMap<>();
    Deque<Place> pending = new ArrayDeque<>();
    ToIntFunction<Place> number =
        place ->
            numbers.computeIfAbsent(
                place,
                fresh -> {
                  pending.add(fresh);
                  return nfa.addStates(1);
                });
    nfa.start(number.applyAsInt(new Place(0, first, Word.EMPTY)));
    while (!pending.isEmpty()) {
      Place place = pending.remove();
      int q = number.applyAsInt(place);
      budget.spend(100 * set.alphabet.size());
      if (place.stage == stages.size()) {
        Map<String, BigInteger> values = new HashMap<>();
        IntStream.range(0, counters.size())
            .forEach(k -> values.put("" + k, BigInteger.valueOf(place.values.get(k))));
        if (counted.holds(
            values,
            atom ->
                language(atom)
                    .isAccepting(
                        place.values.get(counters.size() + members.indexOf(atom)).intValue()),
            budget)) {
          nfa.accept(q);
        }
        continue;
      }
      Stage stage = stages.get(place.stage);
      nfa.path(
          q,
          stage.variable.isEmpty() ? stage.word : Word.EMPTY,
          number.applyAsInt(new Place(place.stage + 1, place.values, Word.EMPTY)));
      for (int a = 0; stage.anyWord && a < set.alphabet.size(); a++) {
        nfa.arrow(q, a, number.applyAsInt(reading(place, stage.variable, a)));
      }
      if (!stage.anyWord && !stage.variable.isEmpty()) {
        nfa.path(
            q,
            stage.word,
            number.applyAsInt(
                new Place(place.stage, adding(place.values, stage.variable, 1), Word.EMPTY)));
      }
    }
    return nfa.build().determinize(budget).minimal();
  }

  private Dfa language(Condition atom) {
    return requireNonNull(set.members.get(atom.words().get(1)));
  }

  private List<Long> adding(List<Long> values, String variable, long units) {
    List<Long> next = new ArrayList<>(values);
    for (int k = 0; k < counters.size(); k++) {
      next.set(
          k,
          counters
              .get(k)
              .plus(
                  values.get(k),
                  units * counters.get(k).sum.coefficients().getOrDefault(variable, 0L)));
    }
    return next;
  }

  private Place reading(Place place, String letter, int symbol) {
    Word read = place.tail.append(symbol);
    List<Long> values = new ArrayList<>(place.values);
    int kept = 0;
    for (SetLanguage.Measure measure : set.measures) {
      int length = measure.part().length();
      if (measure.word().equals(letter)) {
        kept = Math.max(kept, length - 1);
        values =
            length <= read.length() && end(read, length).equals(measure.part())
                ? adding(values, measure.name(), 1)
                : values;
      }
    }
    for (int k = 0; k < members.size(); k++) {
      if (members.get(k).words().get(0).equals(letter)) {
        values.set(
            counters.size() + k,
            (long)
                language(members.get(k)).next(values.get(counters.size() + k).intValue(), symbol));
      }
    }
    return new Place(place.stage, values, end(read, Math.min(kept, read.length())));
  }

  private static Word end(Word word, int length) {
    return Word.of(IntStream.range(word.length() - length, word.length()).map(word::at).toArray());
  }
}
