/** Benchmarks. docs/measurements.md has their results and method. */
@NullMarked
package nerode.bench;

import org.jspecify.annotations.NullMarked;
