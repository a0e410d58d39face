/** What staff look at, and what they decide. */
@NullMarked
package nerode.review;

import org.jspecify.annotations.NullMarked;
