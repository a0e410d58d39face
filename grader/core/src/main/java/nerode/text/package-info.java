/** Bytes to text, the syntax of XML, LaTeX and grids, and sentences. */
@NullMarked
package nerode.text;

import org.jspecify.annotations.NullMarked;
