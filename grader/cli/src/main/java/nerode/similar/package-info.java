/** Finds drawings whose states stand in exactly the same places. */
@NullMarked
package nerode.similar;

import org.jspecify.annotations.NullMarked;
