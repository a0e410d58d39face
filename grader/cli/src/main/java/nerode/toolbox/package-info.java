/** The textbook's constructions with their working shown. */
@NullMarked
package nerode.toolbox;

import org.jspecify.annotations.NullMarked;
