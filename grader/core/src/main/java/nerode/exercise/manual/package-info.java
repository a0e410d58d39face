/** Problems that staff grade by hand. */
@NullMarked
package nerode.exercise.manual;

import org.jspecify.annotations.NullMarked;
