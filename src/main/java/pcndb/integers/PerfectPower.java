package pcndb.integers;

import java.math.BigInteger;
import java.util.Optional;
import pcndb.integers.small.Roots;

/**
 * A number as root^exponent. Neither elliptic curves nor sieves can split a prime's power.
 *
 * @param root the base
 * @param exponent a prime
 */
record PerfectPower(BigInteger root, int exponent) {
  private static final int LEAST_ROOT_BITS = 12;

  /** Writes n, which has no prime below 2^12, as a power if it is one. */
  static Optional<PerfectPower> of(BigInteger n) {
    for (int exponent = 2; exponent <= n.bitLength() / LEAST_ROOT_BITS; exponent++) {
      if (Primes.leastFactor(exponent) == exponent) {
        BigInteger root = Roots.floor(n, exponent);
        if (root.pow(exponent).equals(n)) {
          return Optional.of(new PerfectPower(root, exponent));
        }
      }
    }
    return Optional.empty();
  }
}
