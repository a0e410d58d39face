/** Automata that are typed: tables, five-tuples, lists of arrows and grammars. */
@NullMarked
package nerode.format.listing;

import org.jspecify.annotations.NullMarked;
