package nerode.language.set;

import java.util.Optional;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.format.Format;

/** The language of a minimal DFA. */
record Regular(Dfa minimal) implements Language {
  @Override
  public Alphabet alphabet() {
    return minimal.alphabet();
  }

  @Override
  public Optional<String> witness(Runs word, Budget budget) {
    return minimal.isAccepting(word.run(minimal, budget)) ? Optional.of("") : Optional.empty();
  }

  @Override
  public boolean contains(Word word, Budget budget) {
    return minimal.accepts(word);
  }

  @Override
  public Optional<Dfa> regular() {
    return Optional.of(minimal);
  }

  @Override
  public String yaml() {
    return Format.asReference(Machine.of(minimal));
  }

  /** As a part of another language, it may count as far as it has states. */
  @Override
  public long largestConstant() {
    return minimal.size() - 1L;
  }
}
