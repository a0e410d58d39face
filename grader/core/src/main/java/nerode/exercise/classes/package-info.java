/** The Myhill-Nerode classes of a language. */
@NullMarked
package nerode.exercise.classes;

import org.jspecify.annotations.NullMarked;
