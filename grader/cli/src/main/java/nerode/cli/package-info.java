/** The commands, and what the JVM supplies to the core: XML parsing and graph layout. */
@NullMarked
package nerode.cli;

import org.jspecify.annotations.NullMarked;
