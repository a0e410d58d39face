package nerode.exercise;

import java.util.List;
import java.util.Optional;
import nerode.answer.Construct;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.language.LanguageReader;
import nerode.language.set.Language;
import nerode.text.Flaw;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.YamlNode;

/**
 * What a kind has at hand while it reads a problem.
 *
 * @param kind its key, for messages
 * @param fields the problem's keys
 */
public record Context(
    String kind,
    Fields fields,
    Brief brief,
    LanguageReader languages,
    List<Flaw> warnings,
    Forms forms) {
  /**
   * Makes the exercise that takes an automaton or regex in any of some forms, named by their kinds.
   */
  public interface Forms {
    Exercise<Construct> of(List<String> kinds, Context context) throws UnreadableException;
  }

  /** For a kind that takes an automaton or regex beside answers of its own. */
  public Exercise<Construct> forms(List<String> kinds) throws UnreadableException {
    return forms.of(kinds, this);
  }

  /** Requires a reference. Empty in a sealed pack, and if an error in it has been recorded. */
  public Optional<Language> reference() throws UnreadableException {
    if (brief.reference() == null
        && brief.seal() == null
        && !(fields.has("given") && brief.givens().size() <= 1)) {
      fields.require("reference", node -> node);
    }
    return Optional.ofNullable(brief.reference());
  }

  /** Like {@link #reference}, for a kind that needs its minimal DFA. */
  public Optional<Dfa> regular() throws UnreadableException {
    if (reference().isPresent() && brief.regular().isEmpty()) {
      throw place()
          .error(
              "this language is not known to be regular, and answer: " + kind + " needs its DFA");
    }
    return brief.regular();
  }

  /** Requires a given automaton whose own states the answer is about. */
  public Machine givenMachine() throws UnreadableException {
    YamlNode node = fields.require("given", value -> value);
    if (brief.givens().isEmpty()) {
      throw Fields.recorded();
    }
    Machine machine = brief.given().map(Given::machine).orElse(null);
    if (machine == null || machine.hasWords()) {
      throw node.error(
          "a " + kind + " problem starts from an automaton whose arrows read single symbols");
    }
    Limits.check(machine.size(), Limits.DIAGRAM_STATES, "states");
    if (brief.reference() != null
        && !brief.regular().equals(Optional.of(machine.language(Budget.standard())))) {
      throw place()
          .error(
              "this differs from the given automaton's language; a "
                  + kind
                  + " problem needs no reference");
    }
    return machine;
  }

  /** In a sealed pack, requires the hash that {@link Sealer#seal} writes. */
  public void requireHash() throws UnreadableException {
    if (brief.seal() != null && brief.seal().hash().isEmpty()) {
      throw fields.node.required("seal").error(Seal.DAMAGED);
    }
  }

  /** Warns of something about the reference. */
  public void warn(String reason) throws UnreadableException {
    warnings.add(place().error(reason).flaw());
  }

  /** Where the reference stands. */
  public YamlNode place() throws UnreadableException {
    return fields.node.optional("reference").orElse(fields.node);
  }
}
