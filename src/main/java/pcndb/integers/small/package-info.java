/** Arithmetic on machine words, shared by all packages but the checker. Not a stable API. */
@NullMarked
package pcndb.integers.small;

import org.jspecify.annotations.NullMarked;
