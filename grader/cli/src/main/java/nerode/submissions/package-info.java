/** From folders and zips to students and their files. */
@NullMarked
package nerode.submissions;

import org.jspecify.annotations.NullMarked;
