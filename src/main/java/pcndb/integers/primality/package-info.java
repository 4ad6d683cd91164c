/**
 * Probable-prime tests and primality proofs.
 *
 * <p>Evidence digests hash the proofs, so every bound and every order of trial in this package is
 * part of the published result. Changing one gives other proofs, equally valid.
 */
@NullMarked
package pcndb.integers.primality;

import org.jspecify.annotations.NullMarked;
