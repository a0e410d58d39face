/** Reference languages, and the reading of them. */
@NullMarked
package nerode.language;

import org.jspecify.annotations.NullMarked;
