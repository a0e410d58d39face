/** Words that are in a language, and words that are not. */
@NullMarked
package nerode.exercise.words;

import org.jspecify.annotations.NullMarked;
