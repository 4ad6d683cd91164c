/** Side-by-side runs against PARI/GP. scripts/benchmark starts each in a JVM of its own. */
@NullMarked
package pcndb.bench;

import org.jspecify.annotations.NullMarked;
