/** Primes, cyclotomic values, factoring and primality proofs. */
@NullMarked
package pcndb.integers;

import org.jspecify.annotations.NullMarked;
