/**
 * The special number field sieve for many values Φ_d(x) of one d.
 *
 * <p>Modulo a divisor N of Φ_d(x), x is a d-th root of unity, so θ = ζ + 1/ζ ↦ x + 1/x maps the
 * ring Z[θ] to Z/N. The ring does not depend on x. Its smooth elements a − bθ are therefore found
 * once, and each N only has to pick those whose image (ax − b(x² + 1))/x is smooth too. This is
 * Coppersmith's "factorization factory".
 *
 * <p>Nothing here has to be trusted: every factor comes out of a gcd with N.
 */
@NullMarked
package pcndb.integers.nfs;

import org.jspecify.annotations.NullMarked;
