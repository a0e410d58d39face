/**
 * From files to problems, and from a problem and an answer to verdict, diagnosis, repair and score.
 */
@NullMarked
package nerode.grading;

import org.jspecify.annotations.NullMarked;
