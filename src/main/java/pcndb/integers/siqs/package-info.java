/** The self-initialising quadratic sieve. Internal: use {@link pcndb.integers.Factorizer}. */
@NullMarked
package pcndb.integers.siqs;

import org.jspecify.annotations.NullMarked;
