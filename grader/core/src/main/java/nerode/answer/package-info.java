/** An answer as its author wrote it. */
@NullMarked
package nerode.answer;

import org.jspecify.annotations.NullMarked;
