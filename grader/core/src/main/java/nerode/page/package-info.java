/** The HTML of one problem, shared by the feedback page, the handout and the self-check page. */
@NullMarked
package nerode.page;

import org.jspecify.annotations.NullMarked;
