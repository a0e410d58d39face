/** Which states of a given DFA are equivalent. */
@NullMarked
package nerode.exercise.states;

import org.jspecify.annotations.NullMarked;
