/** One class for each LMS: its download, its gradebook and its feedback upload. */
@NullMarked
package nerode.lms;

import org.jspecify.annotations.NullMarked;
