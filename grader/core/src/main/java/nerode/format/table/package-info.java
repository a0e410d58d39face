/** Transition tables. */
@NullMarked
package nerode.format.table;

import org.jspecify.annotations.NullMarked;
