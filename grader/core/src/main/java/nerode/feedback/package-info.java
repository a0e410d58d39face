/** The one place where facts become sentences, for terminal, CSV, HTML and browser alike. */
@NullMarked
package nerode.feedback;

import org.jspecify.annotations.NullMarked;
