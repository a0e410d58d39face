package nerode.exercise.proof;

import java.util.List;
import java.util.Optional;
import nerode.automata.Dfa;
import nerode.exercise.Context;
import nerode.exercise.Exercise;
import nerode.exercise.Kind;
import nerode.language.set.Language;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;

/** The kinds that ask for an argument that a language is not regular. */
public enum ProofKind implements Kind {
  FOOLING_SET,
  PUMPING,
  NON_REGULAR,
  REGULAR_OR_NOT;

  @Override
  public String key() {
    return Fields.key(this);
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Exercise<?> read(Context context) throws UnreadableException {
    Optional<Dfa> regular = context.reference().flatMap(Language::regular);
    if (this != REGULAR_OR_NOT && regular.isPresent()) {
      throw context
          .place()
          .error(
              "this language is regular, with index "
                  + regular.get().size()
                  + ", so no argument can be right; for a trick question, use answer:"
                  + " regular-or-not");
    }
    return new Proof(
        this, context.brief(), regular.isPresent() ? context.forms(List.of("nfa", "regex")) : null);
  }
}
