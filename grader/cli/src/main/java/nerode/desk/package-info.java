/** The review desk: a local server on which staff settle what is in doubt. */
@NullMarked
package nerode.desk;

import org.jspecify.annotations.NullMarked;
