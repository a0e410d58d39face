/** Runs of a given automaton. */
@NullMarked
package nerode.exercise.trace;

import org.jspecify.annotations.NullMarked;
