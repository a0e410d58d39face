/** Terms and conditions over the natural numbers, and deciding the linear ones by automata. */
@NullMarked
package nerode.arithmetic;

import org.jspecify.annotations.NullMarked;
