/** Coverage-guided fuzzing. */
@NullMarked
package nerode.fuzz;

import org.jspecify.annotations.NullMarked;
