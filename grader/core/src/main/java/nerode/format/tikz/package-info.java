/** TikZ pictures. */
@NullMarked
package nerode.format.tikz;

import org.jspecify.annotations.NullMarked;
