/** Regular expressions as courses write them, to and from automata. */
@NullMarked
package nerode.regex;

import org.jspecify.annotations.NullMarked;
