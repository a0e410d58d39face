/** Arguments that a language is not regular. */
@NullMarked
package nerode.exercise.proof;

import org.jspecify.annotations.NullMarked;
