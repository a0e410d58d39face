/** Sorts one student's files, and the parts of them, to problems. */
@NullMarked
package nerode.intake;

import org.jspecify.annotations.NullMarked;
