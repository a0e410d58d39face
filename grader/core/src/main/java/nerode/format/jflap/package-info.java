/** JFLAP's files. */
@NullMarked
package nerode.format.jflap;

import org.jspecify.annotations.NullMarked;
