/**
 * The elliptic curve method, with many curves side by side in vector lanes. Internal: use {@link
 * pcndb.integers.Factorizer}.
 */
@NullMarked
package pcndb.integers.ecm;

import org.jspecify.annotations.NullMarked;
