/** Alphabets, words, finite automata and their algorithms. Uses the JDK alone. */
@NullMarked
package nerode.automata;

import org.jspecify.annotations.NullMarked;
