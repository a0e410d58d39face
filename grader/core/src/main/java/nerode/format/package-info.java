/** From bytes to an answer as its author wrote it, with names, positions and notes, and back. */
@NullMarked
package nerode.format;

import org.jspecify.annotations.NullMarked;
