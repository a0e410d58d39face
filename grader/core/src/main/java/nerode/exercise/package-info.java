/** What every kind of exercise is given, and what it must answer. */
@NullMarked
package nerode.exercise;

import org.jspecify.annotations.NullMarked;
