/** Assignments and packs: from YAML to problems with their reference languages, and back. */
@NullMarked
package nerode.assignment;

import org.jspecify.annotations.NullMarked;
