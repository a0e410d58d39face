/** The text and tables of word processors' files, web pages and notebooks. */
@NullMarked
package nerode.document;

import org.jspecify.annotations.NullMarked;
