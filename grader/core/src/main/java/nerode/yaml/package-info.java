/** YAML with the place of each value, and the checking of its keys. */
@NullMarked
package nerode.yaml;

import org.jspecify.annotations.NullMarked;
