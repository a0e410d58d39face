/** Readers and writers of automata and regexes. */
@NullMarked
package nerode.format;

import org.jspecify.annotations.NullMarked;
