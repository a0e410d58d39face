package nerode.exercise.proof;

import nerode.answer.Construct;
import nerode.arithmetic.Condition;
import nerode.arithmetic.Term;
import nerode.language.set.Shaped;

/** An argument as the student gave it, with its index renamed to i, or its pumping length to p. */
sealed interface Argument {
  /**
   * The claim that, for any two indices, the suffix puts exactly one of the family's two words in
   * the language.
   *
   * @param family its condition narrows the indices
   * @param suffix its condition chooses a further variable
   * @param order -1 if the student wrote i &lt; j, 1 for i &gt; j, and otherwise 0
   */
  record Fooling(Shaped family, Shaped suffix, int order) implements Argument {}

  /**
   * The claim that the word is in the language, and leaves it when any y is repeated so many times.
   *
   * @param choice chooses a further variable of the count
   */
  record Pumping(Shaped word, Term count, Condition choice) implements Argument {}

  /** The claim that the language is regular. */
  record Built(Construct construct) implements Argument {}
}
