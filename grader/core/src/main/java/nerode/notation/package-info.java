/** Finds an answer among the name lines, labels and sentences that people type around it. */
@NullMarked
package nerode.notation;

import org.jspecify.annotations.NullMarked;
