/** From results to CSV, HTML, JSON and the terminal. */
@NullMarked
package nerode.report;

import org.jspecify.annotations.NullMarked;
