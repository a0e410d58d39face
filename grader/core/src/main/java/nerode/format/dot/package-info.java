/** Graphviz graphs. */
@NullMarked
package nerode.format.dot;

import org.jspecify.annotations.NullMarked;
