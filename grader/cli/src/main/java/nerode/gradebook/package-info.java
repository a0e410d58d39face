/** Gradebooks and rosters, and how a submission finds its row. */
@NullMarked
package nerode.gradebook;

import org.jspecify.annotations.NullMarked;
