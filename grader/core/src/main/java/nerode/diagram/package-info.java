/** From a positioned automaton to SVG. */
@NullMarked
package nerode.diagram;

import org.jspecify.annotations.NullMarked;
