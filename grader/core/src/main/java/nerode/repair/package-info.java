/** The smallest changes that make an automaton or a regex right. */
@NullMarked
package nerode.repair;

import org.jspecify.annotations.NullMarked;
