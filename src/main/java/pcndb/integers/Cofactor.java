package pcndb.integers;

import java.math.BigInteger;

/**
 * A composite that is not split yet, and what has been tried on it.
 *
 * @param n the number, with no prime below 2^12, and no perfect power
 * @param exponent how often it divides the whole
 * @param curves the number of elliptic curves tried, which is the number of the next
 * @param effort the sum of the curves' first bounds
 */
record Cofactor(BigInteger n, int exponent, int curves, long effort) {
  /** A divisor, which has withstood the same curves. */
  Cofactor part(BigInteger divisor) {
    return new Cofactor(divisor, exponent, curves, effort);
  }

  Cofactor after(int moreCurves, int bound) {
    return new Cofactor(n, exponent, curves + moreCurves, effort + ((long) moreCurves * bound));
  }

  /** Starts again with small bounds, but with new curves. */
  Cofactor restarted() {
    return new Cofactor(n, exponent, curves, 0);
  }

  int bits() {
    return n.bitLength();
  }
}
