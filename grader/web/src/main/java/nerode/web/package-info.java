/** The core as the self-check page calls it, compiled to JavaScript by TeaVM. */
@NullMarked
package nerode.web;

import org.jspecify.annotations.NullMarked;
