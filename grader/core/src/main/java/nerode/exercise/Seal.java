package nerode.exercise;

import static nerode.text.Text.joining;

import java.util.List;
import nerode.automata.Dfa;
import nerode.text.Sha256;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.YamlNode;

/**
 * What a sealed pack holds in place of a reference.
 *
 * @param hash empty where the kind of answer has none
 * @param labels 1 or 0 for whether each of the first words, in shortlex order, is accepted
 */
public record Seal(String salt, String hash, String labels) {
  static final String DAMAGED = "this seal is damaged; download the pack again";

  public static Seal read(YamlNode node, Fields outer) throws UnreadableException {
    Fields seal =
        outer.nested(
            node,
            List.of(
                new Option("salt", Shape.TEXT, ""),
                new Option("sha256", Shape.TEXT, ""),
                new Option("labels", Shape.TEXT, "")));
    String hash = seal.get("sha256", YamlNode::asText).orElse("");
    String labels = seal.get("labels", YamlNode::asText).orElse("");
    if (!hash.matches("([0-9a-f]{64})?") || !labels.matches("[01]{0,1024}")) {
      throw node.error(DAMAGED);
    }
    return new Seal(seal.require("salt", YamlNode::asText), hash, labels);
  }

  /** Whether these minimal DFAs, in any order, are the ones that were sealed. */
  public boolean holds(List<Dfa> languages) {
    return hash.equals(hash(salt, languages));
  }

  static String hash(String salt, List<Dfa> languages) {
    return Sha256.of(
        salt + "\n" + languages.stream().map(Dfa::table).sorted().collect(joining("\n")));
  }
}
