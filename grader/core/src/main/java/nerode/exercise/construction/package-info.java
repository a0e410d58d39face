/** Give an automaton or a regex for a language. */
@NullMarked
package nerode.exercise.construction;

import org.jspecify.annotations.NullMarked;
