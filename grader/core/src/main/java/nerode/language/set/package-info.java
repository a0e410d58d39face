/** Languages in set-builder notation and by grammars, and words with large exponents. */
@NullMarked
package nerode.language.set;

import org.jspecify.annotations.NullMarked;
